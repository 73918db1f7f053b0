/**
 * The key for a user's field where the format has keys of its own: `level` becomes `_level`. So that no
 * two fields can meet on one key, `_level` in turn becomes `__level`.
 */
export function freeKey(name: string, reserved: ReadonlySet<string>): string {
  for (let bare = name; ; bare = bare.slice(1)) {
    if (reserved.has(bare)) break;
    if (!bare.startsWith("_")) return name;
  }
  let key = `_${name}`;
  while (reserved.has(key)) key = `_${key}`;
  return key;
}
