/** What can end a line, drive a terminal or reorder the text around it, and halves of surrogate pairs. */
const UNSAFE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** The part of the above that `JSON.stringify` leaves alone. */
const UNSAFE_IN_JSON = /[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g;

const SHORT: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

function escapeOf(char: string): string {
  return SHORT[char] ?? `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** `text` with each control character shown as an escape, so that it stays text, on one line, in a terminal. */
export function escapeControls(text: string): string {
  return text.replace(UNSAFE, escapeOf);
}

/** `text` as a JSON string that is also safe to show in a terminal. */
export function quote(text: string): string {
  return JSON.stringify(text).replace(UNSAFE_IN_JSON, escapeOf);
}
