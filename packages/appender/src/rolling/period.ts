/** How often a new file is started. A week starts on Monday. */
export type Rotation = "minutely" | "hourly" | "daily" | "weekly" | "never";

/** How time is cut into periods. */
export interface Schedule {
  readonly rotation: Rotation;
  readonly timeZone: "utc" | "local";
}

/** The start of a period, in as many of year, month, day, hour and minute as it needs: `2026-01-31-09`. */
export type Stamp = string;

export const FIELD_COUNTS: Readonly<Record<Rotation, number>> = {
  minutely: 5,
  hourly: 4,
  daily: 3,
  weekly: 3,
  never: 0,
};

export const DAY_MS = 86_400_000;

/** The period that `time` is in. It goes by the calendar, since a local day may have 23 or 25 hours. */
export function stampAt(time: number, { rotation, timeZone }: Schedule): Stamp {
  const offset = timeZone === "local" ? new Date(time).getTimezoneOffset() * 60_000 : 0;
  const wall = new Date(time - offset);
  if (rotation === "weekly") wall.setUTCDate(wall.getUTCDate() - ((wall.getUTCDay() + 6) % 7));
  return wall.toISOString().split(/[-T:]/, FIELD_COUNTS[rotation]).join("-");
}

/** Whether a period starts then: there is no 30 February, and no week that starts on a Tuesday. */
export function isPeriod(stamp: Stamp, rotation: Rotation): boolean {
  if (rotation === "never") return stamp === "";
  const [year = 0, month = 1, day = 1, hour = 0, minute = 0] = stamp.split("-").map(Number);
  return stampAt(Date.UTC(year, month - 1, day, hour, minute), { rotation, timeZone: "utc" }) === stamp;
}
