/**
 * For the other `@trace` packages. Applications do not need this entry point. To write a format, import
 * `escapeControls` and `quote` from `@trace/serde/json`.
 *
 * @module
 */
export { type DurationStyle, formatDuration } from "./duration.ts";
export { escapeControls, quote, replaceControls } from "./escape.ts";
export { ownString } from "./own-string.ts";
export { truncate, truncateAtWord } from "./truncate.ts";
