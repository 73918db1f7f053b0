/**
 * Shortens and escapes text as the `@trace` packages do. It is for your own layers, formats and instrumentations.
 *
 * @module
 */
export { type DurationStyle, formatDuration } from "./duration.ts";
export { escapeControls, quote, replaceControls } from "./escape.ts";
export { ownString } from "./own-string.ts";
export { truncate, truncateAtWord } from "./truncate.ts";
