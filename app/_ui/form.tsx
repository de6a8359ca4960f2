"use client";
import type { ReactNode } from "react";
import type { Problem } from "@/engineering/input-error";
import type { TextValue } from "@/messages/text";
import { SelectField, TextArea, TextField, type Option } from "./field";
import { QuantityField } from "./quantity-field";
import { Callout } from "./status";

export type FieldSpec = {
  label: TextValue;
  hint?: TextValue;
  type?: "email" | "password" | "date" | "paragraph";
  autoComplete?: string;
  placeholder?: string;
  options?: Option[];
  unit?: string;
};
export type Values<Name extends string> = Record<Name, string>;

type Props<Name extends string> = {
  fields: Record<Name, FieldSpec>;
  values: Values<Name>;
  onChange(values: Values<Name>): void;
  onSubmit(): void;
  problems: Problem[];
  className?: string;
  children: ReactNode;
};

function isAt({ field }: Problem, name: string): boolean {
  return field.replace(/^(fields|readOptions)\./, "") === name;
}

/** A flat form. The server's problems stand at their fields, and the rest above the buttons. */
export function Form<Name extends string>({
  fields,
  values,
  onChange,
  onSubmit,
  problems,
  className,
  children,
}: Props<Name>): ReactNode {
  const names = Object.keys(fields) as Name[];
  const general = problems.find((problem) => !names.some((name) => isAt(problem, name)));
  return (
    <form
      noValidate
      method="post"
      className="flex flex-col gap-4"
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
      }}
    >
      <div className={className ?? "flex flex-col gap-3.5 empty:hidden"}>
        {names.map((name) => {
          const { label, hint, type, options, unit, ...rest } = fields[name];
          const problem = problems.find((one) => isAt(one, name))?.text;
          const shared = {
            label,
            hint,
            problem,
            value: values[name],
            onChange: (value: string) => onChange({ ...values, [name]: value }),
          };
          if (options) return <SelectField key={name} {...shared} options={options} />;
          if (unit !== undefined) return <QuantityField key={name} {...shared} unit={unit} />;
          return type === "paragraph" ? (
            <TextArea key={name} {...shared} />
          ) : (
            <TextField key={name} {...shared} {...rest} type={type} />
          );
        })}
      </div>
      {general && <Callout alert mood="fail" title={general.text} />}
      {children}
    </form>
  );
}
