// Calendar dates are `YYYY-MM-DD` strings: they sort as text, and no time zone can move them.

const DAY_MS = 86_400_000;

export function todayIn(timeZone: string, now = new Date()): string {
  // Swedish writes dates as ISO does.
  return now.toLocaleDateString("sv", { timeZone });
}

export function addDays(date: string, days: number): string {
  return new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10);
}

/** A day that the month lacks becomes its last: a year after 29 February is 28 February. */
export function addMonths(date: string, months: number): string {
  const [year, month, day] = date.split("-").map(Number);
  const lastDay = new Date(Date.UTC(year, month + months, 0)).getUTCDate();
  return new Date(Date.UTC(year, month - 1 + months, Math.min(day, lastDay))).toISOString().slice(0, 10);
}

/** For the axis of a plot: 1 July 2026 is about 2026.5. */
export function fractionalYear(date: string): number {
  const year = Number(date.slice(0, 4));
  return year + (Date.parse(date) - Date.UTC(year, 0)) / (Date.UTC(year + 1, 0) - Date.UTC(year, 0));
}
