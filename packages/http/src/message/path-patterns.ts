/** A server that resolves `..` would serve another path than the one that matched. */
const CLIMBS = /(?:^|[/\\]|%2f|%5c)(?:\.|%2e){2}/i;

/** Returns a test of whether a path is one of `patterns`, in which `*` stands for any text. */
export function pathMatcher(patterns: readonly string[]): (path: string) => boolean {
  const split = patterns.map((pattern) => pattern.split("*"));
  return (path) => split.some((parts) => matches(parts, path)) && !CLIMBS.test(path);
}

function matches(parts: readonly string[], path: string): boolean {
  const first = parts[0] as string;
  if (parts.length === 1) return path === first;
  if (!path.startsWith(first)) return false;
  let position = first.length;
  for (const part of parts.slice(1, -1)) {
    const found = path.indexOf(part, position);
    if (found < 0) return false;
    position = found + part.length;
  }
  return path.slice(position).endsWith(parts.at(-1) as string);
}
