export type { PluginOptions, TransformOptions } from "./options.ts";
export { type Host, type Transformed, transform } from "./transform.ts";
