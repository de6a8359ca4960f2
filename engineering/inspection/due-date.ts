import { addDays, addMonths } from "../units/calendar";

export const DUE_SOON_DAYS = 30;
/** An inspection this many days ahead of an anniversary counts for it. */
const EARLY_DAYS = 90;

export type DueBasis = "lastInspection" | "installation" | "contract";
export type ServiceDates = { lastInspection: string | null; installedOn: string | null; contractStart: string | null };

/** Null when no date is known to count from, which lists treat as overdue. */
export function dueDate({ lastInspection, installedOn, contractStart }: ServiceDates, basis: DueBasis): string | null {
  const anchor = { lastInspection: null, installation: installedOn, contract: contractStart }[basis];
  if (!anchor || !lastInspection) {
    const start = lastInspection ?? anchor ?? installedOn ?? contractStart;
    return start && addMonths(start, 12);
  }
  // A contract that begins later does not postpone what an old inspection already makes due.
  if (addDays(lastInspection, EARLY_DAYS) < anchor) return addMonths(lastInspection, 12);
  const covered = addDays(lastInspection, EARLY_DAYS);
  const years = Number(covered.slice(0, 4)) - Number(anchor.slice(0, 4));
  const anniversary = addMonths(anchor, 12 * years);
  return anniversary > covered ? anniversary : addMonths(anchor, 12 * (years + 1));
}

export function dueState(dueOn: string | null, today: string): "overdue" | "soon" | "later" {
  if (!dueOn || dueOn < today) return "overdue";
  return dueOn <= addDays(today, DUE_SOON_DAYS) ? "soon" : "later";
}

/** The most elevators that are scheduled, labelled or put in a calendar at once. */
export const MOST_SELECTED = 5000;
