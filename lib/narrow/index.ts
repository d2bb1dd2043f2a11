export { type LostNames, narrow, type Needs } from "./narrow";
