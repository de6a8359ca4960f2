import type { FieldSpec } from "@/app/_ui/form";
import { fieldText } from "@/messages/records";

export const PROJECT_FIELDS = {
  name: { label: fieldText.name },
  notes: { label: fieldText.notes, type: "paragraph" },
} satisfies Record<string, FieldSpec>;
