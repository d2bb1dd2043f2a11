export { BANNER, isGenerated } from "../print/banner";
