import type { FieldSpec, Values } from "@/app/_ui/form";
import { quantityInput } from "@/engineering/method/draft";
import { testRunText } from "@/messages/datasets";
import { detectionText } from "@/messages/detection";
import { monitoringText } from "@/messages/monitoring";
import { fieldText } from "@/messages/records";
import type { Locale } from "@/messages/text";
import type { PlacedTestRun } from "@/server/datasets/test-runs";
import type { Crumb } from "../_shell/page-header";
import type { RecordKind } from "@/server/records/kinds";

export const TEST_RUN_FIELDS = {
  name: { label: fieldText.name },
  date: { label: fieldText.date, type: "date" },
  sampleRate: { label: fieldText.sampleRate, hint: testRunText.rateHint, unit: "Hz" },
  speed: { label: detectionText.speed, hint: monitoringText.speedHint, unit: "rpm" },
  notes: { label: fieldText.notes, type: "paragraph" },
} satisfies Record<string, FieldSpec>;

type Typed = Values<keyof typeof TEST_RUN_FIELDS>;
type Measured = "sampleRate" | "speed";

export function testRunInput(
  values: Typed,
  locale: Locale,
): Omit<Typed, Measured> & Record<Measured, string | number | null> {
  const read = (name: Measured): string | number | null =>
    values[name].trim() ? quantityInput(values[name], TEST_RUN_FIELDS[name].unit, locale) : null;
  return { ...values, sampleRate: read("sampleRate"), speed: read("speed") };
}

export function placeCrumbs(
  { equipment }: Pick<PlacedTestRun, "equipment">,
  pathTo: (kind: RecordKind, id: string) => string,
): Crumb[] {
  return [
    { label: equipment.building.name, href: pathTo("building", equipment.building.id) },
    { label: equipment.name, href: pathTo("equipment", equipment.id) },
  ];
}
