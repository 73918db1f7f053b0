/**
 * Renames a user's field that collides with one of the format's keys: `level` becomes `_level`. To avoid a
 * second collision, `_level` becomes `__level`, and so on. If `_level` is reserved too, each gets two more.
 */
export function freeKey(name: string, reserved: ReadonlySet<string>): string {
  let shortest: string | undefined;
  for (let bare = name; ; bare = bare.slice(1)) {
    if (reserved.has(bare)) shortest = bare;
    if (!bare.startsWith("_")) break;
  }
  if (shortest === undefined) return name;
  let prefix = "_";
  while (reserved.has(prefix + shortest) || reserved.has(prefix + name)) prefix += "_";
  return prefix + name;
}
