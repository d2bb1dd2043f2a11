export { addFrameworks, type Choices } from "./add-frameworks";
