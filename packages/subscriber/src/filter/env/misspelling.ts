const LEVELS = ["error", "warn", "info", "debug", "trace"];

/**
 * Warnings for the bare words that are one slip away from a level. `debgu` is a valid directive, for a
 * target of that name, and alone it would silence everything else.
 */
export function misspeltLevels(text: string): string[] {
  return text.split(",", 100).flatMap((piece) => {
    const word = piece.trim();
    const level = /^[a-z]{3,6}$/i.test(word)
      ? LEVELS.find((name) => isOneSlip(word.toLowerCase(), name))
      : undefined;
    return level
      ? [`"${word}" is read as a target; write ${level} for the level, or ${word}=trace for the target`]
      : [];
  });
}

/** One letter added, dropped or changed, or two swapped. */
function isOneSlip(word: string, name: string): boolean {
  if (word === name) return false;
  let at = 0;
  while (word[at] === name[at]) at++;
  const [rest, wanted] = [word.slice(at), name.slice(at)];
  const swapped = rest.charAt(1) + rest.charAt(0) + rest.slice(2);
  return [rest.slice(1), swapped].includes(wanted) || [rest, rest.slice(1)].includes(wanted.slice(1));
}
