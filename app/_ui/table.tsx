"use client";
import clsx from "clsx";
import { ArrowDown, ArrowUp, ChevronLeft, ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { shellText } from "@/messages/shell";
import { fill, type TextValue } from "@/messages/text";
import type { ListQuery, Page } from "@/server/records/listing";
import { useSay } from "../_lib/session";
import { Button } from "./button";

type Sort = ListQuery["sort"];
/** `minor` columns are hidden on a phone. */
export type Column<Row> = {
  label: TextValue;
  cell(row: Row): ReactNode;
  sort?: Sort;
  numeric?: boolean;
  minor?: boolean;
  hideLabel?: boolean;
};
export type Sorting = { sort: Sort; descending: boolean; onSort(sort: Sort): void };

export function Table<Row>({
  columns,
  rows,
  sorting,
  stacked,
}: {
  columns: Column<Row>[];
  rows: Row[];
  sorting?: Sorting;
  /** For more columns than a phone holds: there, a row is its first cell over the others, each with its label. */
  stacked?: boolean;
}): ReactNode {
  const say = useSay();
  const look = ({ numeric, minor }: Column<Row>): string =>
    clsx(numeric && "text-right whitespace-nowrap tabular-nums", minor && "max-md:hidden");
  const Arrow = sorting?.descending ? ArrowDown : ArrowUp;
  return (
    <div tabIndex={0} className="relative overflow-x-auto">
      <table className={clsx("sheet-table [&_tr>:first-child]:pl-4 [&_tr>:last-child]:pr-4", stacked && "stacked")}>
        <thead>
          <tr>
            {columns.map((column, at) => {
              const { sort, label, hideLabel } = column;
              const sorted = sort !== undefined && sort === sorting?.sort;
              return (
                <th
                  key={at}
                  className={look(column)}
                  aria-sort={sorted ? (sorting.descending ? "descending" : "ascending") : undefined}
                >
                  {sort && sorting ? (
                    <button
                      type="button"
                      onClick={() => sorting.onSort(sort)}
                      className="inline-flex items-center gap-1 hover:text-ink"
                    >
                      {say(label)}
                      {sorted && <Arrow aria-hidden className="size-3.5" />}
                    </button>
                  ) : (
                    <span className={clsx(hideLabel && "sr-only")}>{say(label)}</span>
                  )}
                </th>
              );
            })}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, at) => (
            <tr key={(row as { id?: string }).id ?? at} className="hover:bg-canvas/60">
              {columns.map((column, own) => (
                <td key={own} className={look(column)} data-label={stacked && own ? say(column.label) : undefined}>
                  {column.cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export function Pager({
  of: { total, pageSize, hasMore },
  page,
  onPage,
}: {
  of: Page<unknown>;
  page: number;
  onPage(page: number): void;
}): ReactNode {
  const say = useSay();
  if (total <= pageSize && page === 1) return null;
  const [from, to] = [(page - 1) * pageSize + 1, page * pageSize].map((position) => Math.min(position, total));
  return (
    <div className="flex items-center justify-end gap-1 border-t px-3 py-1.5 text-sm text-muted tabular-nums">
      <span className="mr-2">{say(fill(hasMore ? shellText.rangeOfMore : shellText.range, { from, to, total }))}</span>
      <Button
        iconOnly
        look="quiet"
        icon={ChevronLeft}
        label={shellText.previous}
        disabled={page === 1}
        onClick={() => onPage(page - 1)}
      />
      <Button
        iconOnly
        look="quiet"
        icon={ChevronRight}
        label={shellText.next}
        disabled={to === total && !hasMore}
        onClick={() => onPage(page + 1)}
      />
    </div>
  );
}
