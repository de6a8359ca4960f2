import { optionsOf } from "@/app/_ui/field";
import type { FieldSpec, Values } from "@/app/_ui/form";
import type { Licence } from "@/formats/dataset/licences";
import { datasetText as text, licenceText } from "@/messages/datasets";
import { fieldText } from "@/messages/records";

export function datasetFields(): Record<"name" | "description" | "authors" | "licence" | "citation", FieldSpec> {
  return {
    name: { label: fieldText.name },
    description: { label: fieldText.description, type: "paragraph" },
    authors: { label: fieldText.authors, hint: text.authorsHint },
    licence: { label: fieldText.licence, options: optionsOf({ "": text.noLicence, ...licenceText }) },
    citation: { label: fieldText.citation, hint: text.citationHint },
  };
}

type Typed = Values<keyof ReturnType<typeof datasetFields>>;

export function datasetValues({
  name,
  description,
  authors,
  licence,
  citation,
}: Typed): Typed & { licence: Licence | "" } {
  return { name, description, authors, licence: licence as Licence | "", citation };
}
