import { measurementText as text } from "@/messages/checklist";
import { fill } from "@/messages/text";
import type { Plot } from "../figures/plot";
import { fractionalYear } from "../units/calendar";
import { fromSi } from "../units/unit";
import { MEASUREMENTS } from "./measurements";
import type { ItemSummary } from "./outcome";

export type PastInspection = { date: string; summary: Record<string, ItemSummary> };

/** A plot for each item that has been measured at least twice. `history` is oldest first. */
export function wearPlots(history: PastInspection[]): Plot[] {
  const itemIds = new Set(history.flatMap(({ summary }) => Object.keys(summary)));
  return [...itemIds].flatMap((id): Plot[] => {
    const kind = history.findLast(({ summary }) => summary[id])?.summary[id].measurement;
    const points = history.flatMap(({ date, summary }) => {
      const { measurement, measured, limit } = summary[id] ?? {};
      return measured && measurement === kind
        ? [{ year: Number(fractionalYear(date).toFixed(3)), measured, limit: limit ?? measured.value }]
        : [];
    });
    if (!kind || points.length < 2) return [];
    const [{ title }, { unit }] = [MEASUREMENTS[kind].method, points[0].measured];
    const x = points.map(({ year }) => year);
    const series: Plot["series"] = [
      { label: text.measured, x, y: points.map(({ measured }) => fromSi(measured.value, unit)) },
      { label: text.limit, x, y: points.map(({ limit }) => fromSi(limit, unit)), style: "dashed", tone: "fail" },
    ];
    return [
      {
        name: id,
        title: fill(text.overTheYears, { title }),
        x: { label: text.year, unit: "", whole: true },
        y: { label: title, unit },
        series,
      },
    ];
  });
}
