"use client";
import type { ReactNode } from "react";
import { SelectField, TextField, type FieldProps } from "@/app/_ui/field";
import { QuantityField } from "@/app/_ui/quantity-field";
import { valueField, type ValueName } from "@/engineering/elevator/data-sheet";
import { sheetText } from "@/messages/sheet";

type Props = FieldProps & { name: ValueName; value: string; onChange(text: string): void; blank: string };

const YES_OR_NO = [
  { value: "true", label: sheetText.yes },
  { value: "false", label: sheetText.no },
];

/** One value of a data sheet. `blank` says what leaving it empty means. */
export function ValueField({ name, blank, ...shared }: Props): ReactNode {
  const field = valueField(name);
  if (field.kind === "quantity") return <QuantityField {...shared} unit={field.unit} placeholder={blank} />;
  if (field.kind === "words") return <TextField {...shared} placeholder={blank} />;
  const options =
    field.kind === "choice" ? field.options.map(({ value, label }) => ({ value: String(value), label })) : YES_OR_NO;
  return <SelectField {...shared} options={[{ value: "", label: blank }, ...options]} />;
}
