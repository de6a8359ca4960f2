"use client";
import clsx from "clsx";
import { useId, type ComponentProps, type ReactNode } from "react";
import { shellText } from "@/messages/shell";
import type { TextValue } from "@/messages/text";
import { useSay } from "../_lib/session";

export type FieldProps = {
  label: TextValue;
  hint?: TextValue;
  problem?: TextValue;
  warning?: TextValue;
  hideLabel?: boolean;
  className?: string;
};
export type Option = { value: string; label: TextValue };
type Controlled = { value: string; onChange(value: string): void };
type Wiring = { id: string; "aria-invalid": boolean; "aria-describedby": string | undefined };

function Field({
  label,
  hint,
  problem,
  warning,
  hideLabel,
  className,
  children,
}: FieldProps & { children(wiring: Wiring): ReactNode }): ReactNode {
  const [say, id] = [useSay(), useId()];
  const note = problem ?? warning ?? hint;
  return (
    <div className={clsx("flex min-w-0 flex-col gap-1", className)}>
      <label htmlFor={id} className={hideLabel ? "sr-only" : "text-sm font-medium"}>
        {say(label)}
      </label>
      {children({ id, "aria-invalid": Boolean(problem), "aria-describedby": note ? `${id}-note` : undefined })}
      {note && (
        <p id={`${id}-note`} className={clsx("text-xs", problem ? "text-fail" : warning ? "text-warn" : "text-muted")}>
          {say(note)}
        </p>
      )}
    </div>
  );
}

type TextProps = FieldProps &
  Controlled &
  Pick<ComponentProps<"input">, "type" | "autoComplete" | "placeholder" | "readOnly" | "disabled" | "inputMode">;

export function TextField({
  value,
  onChange,
  type,
  suffix,
  autoComplete = "off",
  placeholder,
  readOnly,
  disabled,
  inputMode,
  ...field
}: TextProps & { suffix?: string }): ReactNode {
  return (
    <Field {...field}>
      {(wiring) => (
        <div className="relative">
          <input
            {...{ ...wiring, value, type, autoComplete, placeholder, readOnly, disabled, inputMode }}
            onChange={(event) => onChange(event.target.value)}
            className={clsx("control", suffix && "pr-14")}
          />
          {suffix && (
            <span className="pointer-events-none absolute inset-y-0 right-2.5 flex items-center text-sm text-muted">
              {suffix}
            </span>
          )}
        </div>
      )}
    </Field>
  );
}

export function TextArea({
  value,
  onChange,
  area,
  ...field
}: FieldProps & Controlled & { area?: ComponentProps<"textarea"> }): ReactNode {
  return (
    <Field {...field}>
      {(wiring) => (
        <textarea
          rows={3}
          {...area}
          {...wiring}
          value={value}
          onChange={(event) => onChange(event.target.value)}
          className="control"
        />
      )}
    </Field>
  );
}

export function optionsOf(labels: Record<string, TextValue>): Option[] {
  return Object.entries(labels).map(([value, label]) => ({ value, label }));
}

/** While the value is none of the options, a prompt stands in its place. */
export function SelectField({
  value,
  onChange,
  options,
  disabled,
  ...field
}: FieldProps & Controlled & { options: Option[]; disabled?: boolean }): ReactNode {
  const say = useSay();
  const shown = options.some((option) => option.value === value)
    ? options
    : [{ value, label: shellText.choose }, ...options];
  return (
    <Field {...field}>
      {(wiring) => (
        <select
          {...wiring}
          value={value}
          disabled={disabled}
          onChange={(event) => onChange(event.target.value)}
          className="control"
        >
          {shown.map((option) => (
            <option key={option.value} value={option.value}>
              {say(option.label)}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}
