import { optionsOf } from "@/app/_ui/field";
import type { FieldSpec } from "@/app/_ui/form";
import { buildingKindText, buildingText } from "@/messages/fleet";
import { fieldText } from "@/messages/records";

export type BuildingKind = keyof typeof buildingKindText;

export const BUILDING_FIELDS = {
  name: { label: fieldText.name },
  kind: { label: fieldText.kind, options: optionsOf(buildingKindText) },
  address: { label: fieldText.address },
  district: { label: fieldText.district },
  taxId: { label: fieldText.taxId },
  contactEmail: { label: fieldText.contactEmail, hint: buildingText.contactHint, type: "email" },
  notes: { label: fieldText.notes, type: "paragraph" },
} satisfies Record<string, FieldSpec>;
