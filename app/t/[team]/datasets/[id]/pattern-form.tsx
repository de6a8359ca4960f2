"use client";
import { useMemo, useState, type ReactNode } from "react";
import { useSay } from "@/app/_lib/session";
import { useAction } from "@/app/_lib/use-action";
import { Button } from "@/app/_ui/button";
import { ButtonRow } from "@/app/_ui/dialog";
import { SelectField, TextField } from "@/app/_ui/field";
import { Callout } from "@/app/_ui/status";
import { Table, type Column } from "@/app/_ui/table";
import { LONGEST_NAME, type DatasetColumn } from "@/formats/dataset/columns";
import { isMark, matchName, namesIn, patternFrom, piecesOf } from "@/formats/dataset/name-pattern";
import { patternText as text } from "@/messages/datasets";
import { fieldText } from "@/messages/records";
import { shellText } from "@/messages/shell";
import { fill } from "@/messages/text";
import { textColumn } from "../../_records/columns";
import { newColumnKey, useDescribe, type FormProps } from "./forms";

type Match = { id: string; name: string; values: Map<string, string> | undefined };
const [MOST_PREVIEWED, MOST_REWORDED, LONGEST_PATTERN] = [50, 6, 300];

function isNumber(value: string): boolean {
  return /^\d+([.,]\d+)?$/.test(value);
}

function Pieces({
  example,
  names,
  onChange,
}: {
  example: string;
  names: string[];
  onChange(names: string[]): void;
}): ReactNode {
  const [say, pieces] = [useSay(), piecesOf(example)];
  return (
    <div className="flex flex-wrap gap-2">
      {pieces.map(
        (piece, at) =>
          !isMark(piece) && (
            <div key={at} className="flex w-26 flex-col gap-1">
              <code className="truncate rounded bg-accent/10 px-2 py-1 text-center text-accent">{piece}</code>
              <input
                aria-label={say(
                  fill(text.piece, { number: pieces.slice(0, at + 1).filter((one) => !isMark(one)).length, piece }),
                )}
                placeholder={say(text.skipped)}
                maxLength={LONGEST_NAME}
                value={names[at] ?? ""}
                onChange={({ target }) => onChange(Object.assign([...names], { [at]: target.value }))}
                className="control"
              />
            </div>
          ),
      )}
    </div>
  );
}

export function PatternForm({ dataset, close }: FormProps): ReactNode {
  const [describe, say, { items }] = [useDescribe(dataset), useSay(), dataset];
  const fileNames = [...new Set(items.map(({ name }) => name))];
  const [{ example, names, pattern }, setDraft] = useState({
    example: fileNames[0],
    names: [] as string[],
    pattern: "",
  });
  const [reworded, setReworded] = useState<Record<string, string>>({});
  const matches = useMemo(
    () => items.map(({ id, name }): Match => ({ id, name, values: matchName(pattern, name) })),
    [items, pattern],
  );
  const [taken, matched] = [namesIn(pattern), matches.filter(({ values }) => values)];
  const foundIn = (column: string): string[] => [...new Set(matched.map(({ values }) => values!.get(column)!))];
  const valueOf = ({ values }: Match, column: string): string | undefined =>
    values && (reworded[`{${column}}${values.get(column)}`]?.trim() || values.get(column));
  const rewordable = taken.flatMap((column) => {
    const found = foundIn(column);
    return found.length > MOST_REWORDED || found.every(isNumber)
      ? []
      : found.map((value) => ({ column, value, key: `{${column}}${value}` }));
  });

  const apply = useAction(
    async () => {
      const columns = [...dataset.columns];
      const keys = taken.map((name) => {
        const known = columns.find((column) => column.name.toLowerCase() === name.toLowerCase());
        const column: DatasetColumn = known ?? {
          key: newColumnKey(),
          name,
          unit: "",
          kind: foundIn(name).every(isNumber) ? "condition" : "label",
        };
        if (!known) columns.push(column);
        return column.key;
      });
      const edits = matched.map((match) => ({
        recordingId: match.id,
        values: Object.fromEntries(taken.map((name, at) => [keys[at], valueOf(match, name)!])),
      }));
      await describe(columns, edits).then(close);
    },
    { inline: true },
  );
  const preview: Column<Match>[] = [
    textColumn(fieldText.name, (row) => row.name),
    ...taken.map((name) => textColumn<Match>(name, (row) => valueOf(row, name) ?? text.noMatch)),
  ];
  const isWhole = matched.length === matches.length;
  return (
    <>
      <SelectField
        label={text.example}
        value={example}
        options={fileNames.map((name) => ({ value: name, label: name }))}
        onChange={(next) => setDraft({ example: next, names: [], pattern: "" })}
      />
      <Pieces
        {...{ example, names }}
        onChange={(next) => setDraft({ example, names: next, pattern: patternFrom(example, next, fileNames) })}
      />
      <TextField
        label={text.pattern}
        hint={text.patternHint}
        value={pattern}
        onChange={(next) => setDraft({ example, names: [], pattern: next.slice(0, LONGEST_PATTERN) })}
      />
      {taken.length > 0 && (
        <>
          <Callout
            mood={isWhole ? "pass" : "warn"}
            title={fill(text.matched, { count: matched.length, total: matches.length })}
            text={isWhole ? undefined : text.othersKept}
          />
          <div className="max-h-52 overflow-y-auto rounded-md border text-sm">
            <Table
              columns={preview}
              rows={[
                ...matches.filter(({ values }) => !values).slice(0, MOST_PREVIEWED),
                ...matched.slice(0, MOST_PREVIEWED),
              ]}
            />
          </div>
        </>
      )}
      {rewordable.length > 0 && (
        <details>
          <summary className="text-sm font-medium">{say(text.reword)}</summary>
          <div className="mt-2 grid grid-cols-2 gap-3">
            {rewordable.map(({ column, value, key }) => (
              <TextField
                key={key}
                label={fill(text.rewordOne, { column, value })}
                placeholder={value}
                value={reworded[key] ?? ""}
                onChange={(next) => setReworded({ ...reworded, [key]: next })}
              />
            ))}
          </div>
        </details>
      )}
      {apply.problems.length > 0 && <Callout alert mood="fail" title={apply.problems[0].text} />}
      <ButtonRow>
        <Button label={shellText.cancel} onClick={close} />
        <Button
          look="primary"
          label={text.apply}
          disabled={!taken.length || !matched.length}
          onClick={() => apply.run()}
          pending={apply.pending}
        />
      </ButtonRow>
    </>
  );
}
