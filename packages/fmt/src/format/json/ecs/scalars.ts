// The values that Elasticsearch accepts for each type of ECS field. It converts between text and numbers by itself.

type Accepts = (value: unknown) => boolean;

const DECIMAL = /^-?\d+(?:\.\d+)?$/;
const DATE =
  /^(\d{4}-\d\d-\d\d)(?:T(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,9})?)?(?:Z|[+-](?:0\d|1[0-4]):?[0-5]\d)?)?$/;
const IPV4 = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/;
const IPV6_CHARACTERS = /^[\da-f:.]+$/i;

export const SCALARS: Readonly<Record<string, Accepts>> = {
  text: (value) => typeof value !== "object",
  long: (value) => size(value) < 2 ** 63,
  integer: (value) => size(value) < 2 ** 31,
  float: (value) => size(value) < 3.4e38,
  boolean: (value) => typeof value === "boolean" || value === "true" || value === "false",
  date: (value) => (typeof value === "string" ? isDate(value) : Number.isSafeInteger(value)),
  ip: (value) => typeof value === "string" && (IPV4.test(value) || isIpv6(value)),
  point: isPoint,
};

/** The absolute value of a number, or of its text. Otherwise NaN, which is less than nothing. */
function size(value: unknown): number {
  const isNumber = typeof value === "number" || (typeof value === "string" && DECIMAL.test(value));
  return isNumber ? Math.abs(Number(value)) : Number.NaN;
}

/** `Date` moves 30 February into March, so the day is compared with what it becomes. */
function isDate(text: string): boolean {
  const day = DATE.exec(text)?.[1];
  return day !== undefined && new Date(day).toJSON()?.startsWith(day) === true;
}

function isIpv6(text: string): boolean {
  try {
    return IPV6_CHARACTERS.test(text) && Boolean(new URL(`http://[${text}]`));
  } catch {
    return false;
  }
}

/** `{ lat, lon }`, `"lat,lon"` or `[lon, lat]`. */
function isPoint(value: unknown): boolean {
  const isOnEarth = ([lat, lon, ...more]: unknown[]): boolean =>
    size(lat) <= 90 && size(lon) <= 180 && more.length === 0;
  if (typeof value === "string") return isOnEarth(value.split(/, ?/));
  if (Array.isArray(value)) return value.every(Number.isFinite) && isOnEarth([...value].reverse());
  const { lat, lon, ...more } = value as Record<string, unknown>;
  return isOnEarth([lat, lon, ...Object.keys(more)]);
}
