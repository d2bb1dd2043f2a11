export { declaredNames } from "./declarations";
export {
  goImports,
  hasPackageComment,
  isNeverBuilt,
  readHeader,
  rewriteImports,
  type Header,
} from "./header";
export { mentionedNames, readMentions, type Mentions } from "./mentions";
