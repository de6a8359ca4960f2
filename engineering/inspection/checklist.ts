import { itemText, type sectionText } from "@/messages/checklist";
import type { Text } from "@/messages/text";
import type { MeasurementKind } from "./measurements";

export type Section = keyof typeof sectionText;
/** An item keeps its `id` through a team's versions, which is how last year's answer is found. */
export type Item = { id: string; section: Section; label: Text; measurement?: MeasurementKind };
/** Version 0 is the built-in one. */
export type Checklist = { number: number; items: Item[] };

const MEASURED: Partial<Record<string, MeasurementKind>> = {
  ropeDiameter: "ropeDiameter",
  brokenWires: "brokenWires",
  airGap: "airGap",
  trippingSpeed: "trippingSpeed",
  levelling: "levelling",
};

export const BUILT_IN_CHECKLIST: Checklist = {
  number: 0,
  items: Object.entries(itemText).flatMap(([section, labels]) =>
    Object.entries<Text>(labels).map(([id, label]) => ({
      id,
      section: section as Section,
      label,
      ...(MEASURED[id] && { measurement: MEASURED[id] }),
    })),
  ),
};

export function bySection<Row extends { item: Item }>(items: Row[]): [Section, Row[]][] {
  const sections = Object.keys(itemText) as Section[];
  return sections
    .map((section) => [section, items.filter(({ item }) => item.section === section)] as [Section, Row[]])
    .filter(([, own]) => own.length);
}
