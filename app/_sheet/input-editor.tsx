"use client";
import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { isFlat, rowField } from "@/engineering/method/columns";
import { fromDraft, toDraft, type Draft } from "@/engineering/method/draft";
import { membersIn } from "@/engineering/method/input-rows";
import { shellText } from "@/messages/shell";
import { fill, joined, type Text } from "@/messages/text";
import { useLocale, useSay } from "../_lib/session";
import { Button } from "../_ui/button";
import { SelectField, TextField } from "../_ui/field";
import { RecordingInput } from "../t/[team]/_evidence/recording-input";
import { TableEditor } from "./table-editor";
import { childPath, noteAt, RemoveButton, ValueEditor, type Props } from "./value-editor";

export type { Notes } from "./value-editor";

const GRID = "grid grid-cols-2 items-start gap-3";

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

function TupleEditor({ field, draft, onChange, notes, path, item }: Props<"tuple">): ReactNode {
  const items = draft as Draft[];
  return (
    <Frame
      label={item?.label ?? field.label}
      hint={field.hint}
      problem={noteAt(notes.problems, path)}
      onRemove={item?.onRemove}
    >
      <div className={field.items.length === 3 ? "grid grid-cols-3 items-start gap-2 [&_input]:pr-8" : GRID}>
        {field.items.map((own, at) => (
          <InputEditor
            key={at}
            field={own}
            draft={items[at]}
            onChange={(value) => onChange(items.with(at, value))}
            notes={notes}
            path={childPath(path, at)}
          />
        ))}
      </div>
    </Frame>
  );
}

/** The items of a list or record that are too deep for a table. */
function ItemsEditor({ field, draft, onChange, notes, path }: Props<"list" | "record">): ReactNode {
  const items = draft as Draft[];
  return items.map((own, at) => {
    const replace = (value: Draft): void => onChange(items.with(at, value));
    const item = { label: joined(field.item.label, at + 1, " "), onRemove: () => onChange(items.toSpliced(at, 1)) };
    const shared = { field: field.item, notes };
    if (field.kind === "list") {
      return <InputEditor key={at} {...shared} draft={own} onChange={replace} path={childPath(path, at)} item={item} />;
    }
    const [name, value] = own as [string, Draft];
    return (
      <Frame key={at} {...item}>
        <TextField label={field.key} value={name} onChange={(typed) => replace([typed, value])} />
        <InputEditor
          {...shared}
          draft={value}
          onChange={(next) => replace([name, next])}
          path={childPath(path, name.trim())}
        />
      </Frame>
    );
  });
}

/** One number for each of two things, such as a pinion and its gear: there is no row to add or remove. */
function PairEditor({ field, draft, onChange, notes, path }: Props<"list">): ReactNode {
  const pair = [0, 1].map((at) => (draft as string[])[at] ?? "");
  const change = (next: string[]): void => onChange(field.optional && !next.join("") ? [] : next);
  return (
    <Frame label={field.label} hint={field.hint} problem={noteAt(notes.problems, path)}>
      <div className={GRID}>
        {pair.map((typed, at) => (
          <InputEditor
            key={at}
            field={{ ...field.item, label: joined(field.item.label, at + 1, " "), optional: field.optional }}
            draft={typed}
            onChange={(value) => change(pair.with(at, value as string))}
            notes={notes}
            path={childPath(path, at)}
          />
        ))}
      </div>
    </Frame>
  );
}

function ListEditor(props: Props<"list" | "record">): ReactNode {
  const { field, draft, onChange, notes, path, item } = props;
  const locale = useLocale();
  const items = draft as Draft[];
  const add = (): void => onChange([...items, toDraft(rowField(field), undefined, locale)]);
  return (
    <Frame
      label={item?.label ?? field.label}
      hint={field.hint}
      problem={noteAt(notes.problems, path)}
      onRemove={item?.onRemove}
    >
      {items.length > 0 && (isFlat(field.item) ? <TableEditor {...props} /> : <ItemsEditor {...props} />)}
      <Button
        icon={Plus}
        label={fill(shellText.add, { label: field.item.label })}
        disabled={items.length >= field.max}
        onClick={add}
      />
    </Frame>
  );
}

/** The form of any method, made from the description of its inputs. */
export function InputEditor(props: Props): ReactNode {
  const { field } = props;
  if (field.kind === "group" || field.kind === "variant") return <GroupEditor {...props} field={field} />;
  if (field.kind === "list" && field.min === 2 && field.max === 2 && field.item.kind === "quantity")
    return <PairEditor {...props} field={field} />;
  if (field.kind === "list" || field.kind === "record") return <ListEditor {...props} field={field} />;
  if (field.kind === "tuple") return <TupleEditor {...props} field={field} />;
  if (field.kind === "recording") return <RecordingInput {...props} field={field} />;
  return <ValueEditor {...props} field={field} />;
}
