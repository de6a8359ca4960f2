"use client";
import type { ReactNode } from "react";
import { formatQuantity } from "@/engineering/units/format";
import { splitQuantity } from "@/engineering/units/quantity";
import { toSi, unitLike, unitSymbol } from "@/engineering/units/unit";
import { shellText } from "@/messages/shell";
import { fill } from "@/messages/text";
import { useLocale } from "../_lib/session";
import { TextField, type FieldProps } from "./field";

type Props = FieldProps & {
  unit: string;
  value: string;
  onChange(value: string): void;
  disabled?: boolean;
  placeholder?: string;
};

/** Takes a number in the unit that it shows, or with any other unit of that kind, and says how it read it. */
export function QuantityField({ unit, hint, ...field }: Props): ReactNode {
  const locale = useLocale();
  const typed = splitQuantity(field.value, locale);
  const meant = typed && unitLike(typed.unit || unit, unit);
  const worthSaying = typed && meant && (typed.unit || /\d[.,]\d{3}\b/.test(field.value));
  const read = worthSaying && formatQuantity({ value: toSi(typed.number, meant), unit }, locale, 7);
  return (
    <TextField
      {...field}
      suffix={typed?.unit ? undefined : unitSymbol(unit)}
      hint={read ? fill(shellText.readAs, { value: read }) : hint}
    />
  );
}
