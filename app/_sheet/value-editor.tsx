"use client";
import clsx from "clsx";
import { X } from "lucide-react";
import type { ReactNode } from "react";
import type { Problem } from "@/engineering/input-error";
import type { PlainField } from "@/engineering/method/columns";
import type { Draft } from "@/engineering/method/draft";
import type { Field } from "@/engineering/method/fields";
import { formatNumber } from "@/engineering/units/format";
import { splitQuantity } from "@/engineering/units/quantity";
import { unitSymbol } from "@/engineering/units/unit";
import { sheetText } from "@/messages/sheet";
import { shellText } from "@/messages/shell";
import { fill, type Text } from "@/messages/text";
import { useLocale, useSay } from "../_lib/session";
import { Button } from "../_ui/button";
import { SelectField, TextField, type FieldProps, type Option } from "../_ui/field";
import { QuantityField } from "../_ui/quantity-field";

/** `linked` are the paths of inputs that come from another sheet, and so cannot be typed. */
export type Notes = {
  problems: Problem[];
  warnings: Problem[];
  linked?: string[];
  fixedRecordings?: { field: string; name: string }[];
};
export type Props<Kind = Field["kind"]> = {
  field: Extract<Field, { kind: Kind }>;
  draft: Draft;
  onChange(draft: Draft): void;
  notes: Notes;
  path: string;
  /** Set on an item of a list, which has a number and can be removed. */
  item?: { label: Text; onRemove(): void };
};

export function childPath(path: string, name: string | number): string {
  return path ? `${path}.${name}` : String(name);
}

export function noteAt(notes: Problem[], path: string): Text | undefined {
  return notes.find(({ field }) => field === path)?.text;
}

export function RemoveButton({ label, onRemove }: { label: Text; onRemove(): void }): ReactNode {
  return <Button iconOnly look="quiet" icon={X} label={fill(shellText.remove, { label })} onClick={onRemove} />;
}

export function ValueEditor({
  field,
  draft,
  onChange,
  notes,
  path,
  item,
  look,
}: Props<PlainField["kind"]> & { look?: Partial<FieldProps> }): ReactNode {
  const [say, locale] = [useSay(), useLocale()];
  const notesHere = { problem: noteAt(notes.problems, path), warning: noteAt(notes.warnings, path) };
  const shared: FieldProps = { label: item?.label ?? field.label, hint: field.hint, ...notesHere, ...look };
  const typed = { value: draft === null ? "" : String(draft as string | boolean), onChange };
  const placeholder = field.optional ? say(shellText.optional) : undefined;
  const blank: Option[] = field.optional ? [{ value: "", label: "–" }] : [];
  switch (field.kind) {
    case "quantity":
      if (notes.linked?.includes(path)) {
        const value = formatNumber(splitQuantity(typed.value, locale)?.number ?? 0, locale, 6);
        const className = clsx(shared.className, "[&_input]:border-accent/50 [&_input]:bg-accent/8");
        return <TextField {...{ ...shared, value, onChange, className }} readOnly suffix={unitSymbol(field.unit)} />;
      }
      return <QuantityField {...shared} {...typed} unit={field.unit} placeholder={placeholder} />;
    case "words":
      return <TextField {...shared} {...typed} placeholder={placeholder} />;
    case "choice": {
      const options = field.options.map(({ value, label }) => ({ value: String(value), label }));
      const isWide = options.some(({ label }) => say(label).length > 20);
      return (
        <SelectField
          {...shared}
          {...typed}
          options={[...blank, ...options]}
          className={look?.className ?? (isWide ? "col-span-2" : undefined)}
        />
      );
    }
    case "flag": {
      // Not a checkbox, on which "no" and "not answered" would look the same.
      const options = [...blank, { value: "true", label: sheetText.yes }, { value: "false", label: sheetText.no }];
      return (
        <SelectField
          {...shared}
          {...typed}
          options={options}
          onChange={(value) => onChange(value ? value === "true" : null)}
        />
      );
    }
  }
}
