const MEMBER = /^[a-z\d][a-z\d_*/@-]{0,255}=[\x20-\x2b\x2d-\x3c\x3e-\x7e]{1,256}$/;
const MAX_MEMBERS = 32;
const MAX_LENGTH = 512;

/** When a list has to be shortened, W3C says to remove the members that are longer than this first. */
const LONG_MEMBER = 128;

/**
 * A W3C `tracestate` without its optional spaces, if every member is well formed. One of over 512 characters loses
 * whole members: the long ones, and then the others, each from the end.
 * @internal
 */
export function validTracestate(value: unknown): string | undefined {
  if (typeof value !== "string") return undefined;
  const members = value
    .split(",")
    .map((member) => member.trim())
    .filter(Boolean);
  if (members.length > MAX_MEMBERS || !members.every((member) => MEMBER.test(member))) return undefined;
  while (members.join(",").length > MAX_LENGTH) {
    // With no long member the index is -1, which is the last one.
    members.splice(members.map((member) => member.length > LONG_MEMBER).lastIndexOf(true), 1);
  }
  return members.join(",") || undefined;
}
