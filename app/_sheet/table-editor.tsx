"use client";
import { Copy } from "lucide-react";
import { useState, type ClipboardEvent, type ReactNode } from "react";
import { columnsOf, rowField, type Column } from "@/engineering/method/columns";
import type { Draft } from "@/engineering/method/draft";
import { pasteCells, withCell } from "@/engineering/method/paste";
import { valueAt } from "@/engineering/method/validate";
import { unitSymbol } from "@/engineering/units/unit";
import { formText } from "@/messages/form";
import { fill, joined } from "@/messages/text";
import { useLocale, useSay } from "../_lib/session";
import { Button } from "../_ui/button";
import { childPath, RemoveButton, ValueEditor, type Props } from "./value-editor";

const PAGE = 50;
// A cell's note becomes a line under its row, and its unit stands in the heading instead.
const CELL = "contents! [&>p]:order-last [&>p]:col-span-full [&>p]:max-w-64 [&_input]:px-1.5! [&_span]:hidden";
const ROW = "col-span-full grid grid-cols-subgrid";

const HEADING_LETTER_REM = 0.45;

/** Up to four columns fit a phone; more scroll sideways. No word of a heading is broken. */
function widthOf({ field }: Column, heading: string, count: number): string {
  const least = field.kind === "choice" ? 8 : field.kind === "flag" || count > 4 ? 5.25 : 3.25;
  const longestWord = Math.max(...heading.split(" ").map(({ length }) => length));
  return `minmax(${Math.max(least, HEADING_LETTER_REM * longestWord)}rem,1fr)`;
}

/** A list or record of flat items, a row each. */
export function TableEditor({ field, draft, onChange, notes, path }: Props<"list" | "record">): ReactNode {
  const [say, locale] = [useSay(), useLocale()];
  const [shown, setShown] = useState(PAGE);
  const rows = draft as Draft[];
  const columns = columnsOf(rowField(field));
  const isSingle = columns.length === 1;
  const rowPath = (row: Draft, at: number): string =>
    childPath(path, field.kind === "list" ? at : (row as string[])[0].trim());
  const problemsIn = (own: string): typeof notes.problems =>
    notes.problems.filter((problem) => `${problem.field}.`.startsWith(`${own}.`));
  const firstAtFault = rows.findIndex((row, at) => problemsIn(rowPath(row, at)).length);
  // Rows that were just added are at the end, and a row at fault must be seen wherever it is.
  const isShown = (at: number): boolean => at < shown || at === firstAtFault || at === rows.length - 1;

  function paste(event: ClipboardEvent<HTMLElement>, at: number): void {
    const column = [...event.currentTarget.querySelectorAll("input, select")].indexOf(event.target as Element);
    const next = pasteCells(field, rows, [at, Math.max(column, 0)], event.clipboardData.getData("text/plain"), locale);
    if (!next) return;
    event.preventDefault();
    onChange(next);
  }

  function rowView(row: Draft, at: number): ReactNode {
    const label = joined(field.item.label, at + 1, " ");
    const own = rowPath(row, at);
    const pathOf = (column: Column): string =>
      field.kind === "list"
        ? [own, ...column.path].join(".")
        : column.path[0] === "0"
          ? "."
          : [own, ...column.path.slice(1)].join(".");
    const ofWholeRow = problemsIn(own).find((problem) => !columns.some((column) => pathOf(column) === problem.field));
    return (
      <div
        key={at}
        {...(!isSingle && { role: "group", "aria-label": say(label) })}
        className={`${ROW} items-center`}
        onPaste={(event) => paste(event, at)}
      >
        <span aria-hidden className="text-right text-xs text-muted">
          {at + 1}
        </span>
        {columns.map((column) => (
          <ValueEditor
            key={column.path.join()}
            field={column.field}
            draft={(valueAt(row, column.path) as Draft | undefined) ?? null}
            onChange={(value) => onChange(rows.with(at, withCell(row, column.path, value)))}
            notes={notes}
            path={pathOf(column)}
            look={{ label: isSingle ? label : column.label, hint: undefined, hideLabel: true, className: CELL }}
          />
        ))}
        <div className="flex [&>button]:w-8 sm:[&>button]:w-6.5">
          <Button
            iconOnly
            look="quiet"
            icon={Copy}
            label={fill(formText.duplicate, { label })}
            disabled={rows.length >= field.max}
            onClick={() => onChange(rows.toSpliced(at, 0, row))}
          />
          <RemoveButton label={label} onRemove={() => onChange(rows.toSpliced(at, 1))} />
        </div>
        {ofWholeRow && <p className="col-span-full max-w-64 text-xs text-fail">{say(ofWholeRow.text)}</p>}
      </div>
    );
  }

  const widths = columns.map((column) => widthOf(column, say(column.label), columns.length));
  return (
    <>
      <div className={`relative -m-1 overflow-auto py-1 pl-1 ${rows.length > 12 ? "max-h-128" : ""}`}>
        <div className="grid min-w-min gap-1" style={{ gridTemplateColumns: `auto ${widths.join(" ")} auto` }}>
          <div aria-hidden className={`${ROW} items-end text-xs font-medium`}>
            <span />
            {columns.map(({ path: key, label, field: own }) => (
              <span key={key.join()}>
                {say(label)}
                {own.kind === "quantity" && own.unit && <span className="text-muted"> ({unitSymbol(own.unit)})</span>}
              </span>
            ))}
          </div>
          {rows.map((row, at) => isShown(at) && rowView(row, at))}
        </div>
      </div>
      {rows.length > shown + 1 && (
        <Button
          look="quiet"
          label={fill(formText.showMore, { count: rows.length - shown - 1 })}
          onClick={() => setShown(shown + 4 * PAGE)}
        />
      )}
      <div className="text-xs text-muted">
        {columns.map(
          ({ path: key, label, field: { hint } }) => hint && <p key={key.join()}>{say(joined(label, hint, ": "))}</p>,
        )}
        <p>{say(isSingle ? formText.pasteColumn : formText.pasteCells)}</p>
      </div>
    </>
  );
}
