export { maskedError } from "./database/masked-error.ts";
export { maskSql } from "./database/sql.ts";
export { type Around, type Method, patchMethod } from "./patch/method.ts";
export type { Undo } from "./patch/undo.ts";
