/**
 * For a layer or format that walks logged values itself. With {@link read}, it sees the parts that redaction searched,
 * and no others.
 *
 * @module
 */
export { headline } from "./error.ts";
export { type InspectLimits, inspectable, inspectValue } from "./inspect.ts";
export {
  classNameOf,
  isObject,
  keysOf,
  readProperty,
  rememberedKeys,
  rememberKeys,
  setProperty,
  tagOf,
} from "./properties.ts";
export { isPlainObject, read } from "./read.ts";
export type { CollectionReading, Entry, ErrorReading, Reading } from "./reading.ts";
export { summaryOf } from "./summary/live.ts";
export { displayText, primitiveText, renderedText } from "./text.ts";
