export { errorCode, fileError } from "./file-error";
export { compareText, sortedBy } from "./order";
export { position } from "./position";
export { quote } from "./quote";
export { decodeText, plainText, readText } from "./read-text";
export { didYouMean, nearestName } from "./suggest";
export { isUserError, UserError } from "./user-error";
export { writeFileAtomic, writeFilesAtomic } from "./write-file";
