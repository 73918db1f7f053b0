/** Room for a mark such as `…[1000 more characters]`. */
const MARK_LENGTH = 32;

/** The first `max` characters of `text` and a mark that counts the rest. It never splits a surrogate pair. */
export function truncate(text: string, max: number): string {
  if (text.length <= max) return text;
  const end = (text.charCodeAt(max - 1) & 0xfc00) === 0xd800 ? max - 1 : max;
  return `${text.slice(0, end)}…[${text.length - end} more characters]`;
}

/**
 * Like {@link truncate}, but the mark counts towards `max` and a partial last word is dropped. Half of a token or
 * URL would no longer match the pattern that redacts it.
 */
export function truncateAtWord(text: string, max: number): string {
  if (text.length <= max) return text;
  let end = Math.max(0, max - MARK_LENGTH);
  while (end > 0 && !' \t\n"'.includes(text.charAt(end))) end--;
  return truncate(text, end);
}
