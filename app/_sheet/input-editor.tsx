"use client";
import { Plus, X } from "lucide-react";
import type { ReactNode } from "react";
import type { Problem } from "@/engineering/input-error";
import { fromDraft, toDraft, type Draft } from "@/engineering/method/draft";
import type { Field } from "@/engineering/method/fields";
import { membersIn } from "@/engineering/method/input-rows";
import { sheetText } from "@/messages/sheet";
import { shellText } from "@/messages/shell";
import { fill, joined, type Text } from "@/messages/text";
import { useLocale, useSay } from "../_lib/session";
import { Button } from "../_ui/button";
import { SelectField, TextField, type FieldProps, type Option } from "../_ui/field";
import { QuantityField } from "../_ui/quantity-field";

export type Notes = { problems: Problem[]; warnings: Problem[] };
type Props<Kind = Field["kind"]> = {
  field: Extract<Field, { kind: Kind }>;
  draft: Draft;
  onChange(draft: Draft): void;
  notes: Notes;
  path: string;
  /** Set on an item of a list, which has a number and can be removed. */
  item?: { label: Text; onRemove(): void };
};

const GRID = "grid grid-cols-2 items-start gap-3";

function childPath(path: string, name: string | number): string {
  return path ? `${path}.${name}` : String(name);
}

function noteAt(notes: Problem[], path: string): Text | undefined {
  return notes.find(({ field }) => field === path)?.text;
}

function RemoveButton({ label, onRemove }: { label: Text; onRemove(): void }): ReactNode {
  return <Button iconOnly look="quiet" icon={X} label={fill(shellText.remove, { label })} onClick={onRemove} />;
}

function Frame({
  label,
  hint,
  problem,
  onRemove,
  children,
}: {
  label: Text;
  hint?: Text;
  problem?: Text;
  onRemove?(): void;
  children: ReactNode;
}): ReactNode {
  const say = useSay();
  return (
    <div
      role="group"
      aria-label={say(label)}
      className="col-span-2 flex min-w-0 flex-col gap-2.5 rounded-md border p-3"
    >
      <div className="flex items-center justify-between text-sm font-semibold [&>button]:-m-2">
        {say(label)}
        {onRemove && <RemoveButton label={label} onRemove={onRemove} />}
      </div>
      {hint && <p className="-mt-2 text-xs text-muted">{say(hint)}</p>}
      {problem && <p className="text-xs text-fail">{say(problem)}</p>}
      {children}
    </div>
  );
}

function MembersEditor({ field, draft, onChange, notes, path }: Props<"group" | "variant">): ReactNode {
  const locale = useLocale();
  const values = draft as Record<string, Draft>;
  // Members that the new case shares with the old one keep what was typed.
  const switchTo = (tag: string, value: string): void =>
    onChange(toDraft(field, { ...(fromDraft(field, draft, locale) as object), [tag]: value }, locale));
  return (
    <div className={GRID}>
      {field.kind === "variant" && (
        <SelectField
          hideLabel
          className="col-span-2"
          label={field.label}
          options={field.options.map(({ value, label }) => ({ value: String(value), label }))}
          problem={noteAt(notes.problems, childPath(path, field.tag))}
          value={values[field.tag] as string}
          onChange={(value) => switchTo(field.tag, value)}
        />
      )}
      {Object.entries(membersIn(field, draft)).map(([name, member]) => (
        <InputEditor
          key={name}
          field={member}
          draft={name in values ? values[name] : toDraft(member, undefined, locale)}
          onChange={(value) => onChange({ ...values, [name]: value })}
          notes={notes}
          path={childPath(path, name)}
        />
      ))}
    </div>
  );
}

function GroupEditor(props: Props<"group" | "variant">): ReactNode {
  const { field, draft, onChange, notes, path, item } = props;
  const locale = useLocale();
  if (!path) return <MembersEditor {...props} />;
  if (draft === null) {
    const add = (): void => onChange(toDraft(field, {}, locale));
    return (
      <Button icon={Plus} label={fill(shellText.add, { label: field.label })} onClick={add} className="col-span-2" />
    );
  }
  const onRemove = item?.onRemove ?? (field.optional ? () => onChange(null) : undefined);
  return (
    <Frame
      label={item?.label ?? field.label}
      hint={field.hint}
      problem={noteAt(notes.problems, path)}
      onRemove={onRemove}
    >
      <MembersEditor {...props} />
    </Frame>
  );
}

function ListEditor({ field, draft, onChange, notes, path, item }: Props<"list">): ReactNode {
  const locale = useLocale();
  const items = draft as Draft[];
  const add = (): void => onChange([...items, toDraft(field.item, undefined, locale)]);
  return (
    <Frame
      label={item?.label ?? field.label}
      hint={field.hint}
      problem={noteAt(notes.problems, path)}
      onRemove={item?.onRemove}
    >
      <div className={`${GRID} empty:hidden`}>
        {items.map((own, at) => (
          <InputEditor
            key={at}
            field={field.item}
            draft={own}
            onChange={(value) => onChange(items.with(at, value))}
            notes={notes}
            path={childPath(path, at)}
            item={{ label: joined(field.item.label, at + 1, " "), onRemove: () => onChange(items.toSpliced(at, 1)) }}
          />
        ))}
      </div>
      <Button
        icon={Plus}
        label={fill(shellText.add, { label: field.item.label })}
        disabled={items.length >= field.max}
        onClick={add}
      />
    </Frame>
  );
}

function ValueEditor({
  field,
  draft,
  onChange,
  notes,
  path,
  item,
}: Props<"quantity" | "choice" | "flag" | "words">): ReactNode {
  const say = useSay();
  const notesHere = { problem: noteAt(notes.problems, path), warning: noteAt(notes.warnings, path) };
  const shared: FieldProps = { label: item?.label ?? field.label, hint: field.hint, ...notesHere };
  const typed = { value: draft === null ? "" : String(draft as string | boolean), onChange };
  const placeholder = field.optional ? say(shellText.optional) : undefined;
  const blank: Option[] = field.optional ? [{ value: "", label: "–" }] : [];
  switch (field.kind) {
    case "quantity":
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
          className={isWide ? "col-span-2" : undefined}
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

/** The form of any method, made from the description of its inputs. */
export function InputEditor(props: Props): ReactNode {
  const { field, item } = props;
  if (field.kind === "group" || field.kind === "variant") return <GroupEditor {...props} field={field} />;
  if (field.kind === "list") return <ListEditor {...props} field={field} />;
  if (!item) return <ValueEditor {...props} field={field} />;
  return (
    <div className="flex items-start [&>button]:mt-5.5 [&>div]:flex-1">
      <ValueEditor {...props} field={field} />
      <RemoveButton {...item} />
    </div>
  );
}
