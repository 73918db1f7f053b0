/**
 * Finds where a value in quotes ends. A regular expression would run out of stack on a long one.
 *
 * What looks like an opening quote may be a closing one, as in `"Password:"`, so the search for names goes on inside
 * each value. That is still linear, since the next value in the same quotes ends this one.
 */

/** What comes between two strings, as after `Password:` in `{"label":"Password:","next":…`. */
const PUNCTUATION = /^[,:\]}][\s,:[\]{}]*$/;

/** Whether a value has been replaced already, by a summary or an earlier redaction. */
export function isHidden(value: string): boolean {
  return value === "…" || value === "[redacted]";
}

/** The length of the secret that follows the quote before `start`, or 0 if there is none. */
export function quotedLength(text: string, start: number): number {
  const end = closingQuote(text, start);
  const value = text.slice(start, end);
  // As in `no "token=" was given`.
  const isProse = end === text.length && /^[\s,)\]}]/.test(value);
  return isProse || isHidden(value) || PUNCTUATION.test(value) ? 0 : value.length;
}

/** The length of the strings at `start` in a list such as `["a", "b"]`, with their quotes. */
export function listLength(text: string, start: number): number {
  let end = start;
  for (let at = start; /[\s,"']/.test(text.charAt(at)); at++) {
    if (text[at] !== '"' && text[at] !== "'") continue;
    at = closingQuote(text, at + 1);
    end = Math.min(at + 1, text.length);
  }
  return end - start;
}

/** Where the string that starts at `start` ends. One that was truncated ends with the text. */
function closingQuote(text: string, start: number): number {
  const quote = text[start - 1];
  for (let at = start; at < text.length; at++) {
    // SQL writes a quote inside a string twice.
    if (text[at] === "\\" || (quote === "'" && text.startsWith("''", at))) at++;
    else if (text[at] === quote) return at;
  }
  return text.length;
}
