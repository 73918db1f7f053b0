const UNITS = [
  ["ns", 1],
  ["µs", 1e3],
  ["ms", 1e6],
  ["s", 1e9],
] as const;

const twoDigits = (value: number): string => String(Math.floor(value)).padStart(2, "0");

/** A duration in few characters: `17µs`, `1.25s`, `43m02s`, `14h32m`, `12d03h`, `102d`. */
export function formatDuration(millis: number, decimals = 0): string {
  const nanos = Math.round(millis * 1e6);
  if (nanos < 60e9) {
    for (const [unit, size] of UNITS) {
      const amount = (nanos / size).toFixed(size === 1 ? 0 : decimals);
      if (Number(amount) < 1000) return amount + unit;
    }
  }
  const seconds = nanos / 1e9;
  const minutes = Math.floor(seconds / 60);
  const hours = Math.floor(minutes / 60);
  const days = Math.floor(hours / 24);
  if (hours === 0) return `${minutes}m${twoDigits(seconds % 60)}s`;
  if (days === 0) return `${hours}h${twoDigits(minutes % 60)}m`;
  return days < 100 ? `${days}d${twoDigits(hours % 24)}h` : `${days}d`;
}
