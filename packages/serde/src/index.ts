export { toJson } from "./json/encoder.ts";
export type { Limits } from "./json/limits.ts";
