import type { FieldSpec, Values } from "@/app/_ui/form";
import { quantityInput } from "@/engineering/method/draft";
import { testRunText } from "@/messages/datasets";
import { fieldText } from "@/messages/records";
import type { Locale } from "@/messages/text";
import type { PlacedTestRun } from "@/server/datasets/test-runs";
import type { Crumb } from "../_shell/page-header";
import type { RecordKind } from "@/server/records/kinds";

export const TEST_RUN_FIELDS = {
  name: { label: fieldText.name },
  date: { label: fieldText.date, type: "date" },
  sampleRate: { label: fieldText.sampleRate, hint: testRunText.rateHint, unit: "Hz" },
  notes: { label: fieldText.notes, type: "paragraph" },
} satisfies Record<string, FieldSpec>;

type Typed = Values<keyof typeof TEST_RUN_FIELDS>;

export function testRunInput(
  values: Typed,
  locale: Locale,
): Omit<Typed, "sampleRate"> & { sampleRate: string | number | null } {
  return { ...values, sampleRate: values.sampleRate.trim() ? quantityInput(values.sampleRate, "Hz", locale) : null };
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
