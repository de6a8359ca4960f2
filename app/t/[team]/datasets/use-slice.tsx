"use client";
import type { ReactNode } from "react";
import { useUrlState } from "@/app/_lib/use-url-state";
import { useFilterField } from "@/app/_ui/list";
import { Pager } from "@/app/_ui/table";
import { folded } from "@/formats/fleet/identity";

const PAGE_SIZE = 25;
type Slice<Row> = { matching: Row[]; rows: Row[]; filter: ReactNode; pager: ReactNode };

/** Filters and pages rows that are all at hand, and keeps that in the address. */
export function useSlice<Row>(all: Row[], wordsOf: (row: Row) => string[]): Slice<Row> {
  const [get, change] = useUrlState();
  const [search, filter] = useFilterField(get("q") ?? "", change, "w-56");
  const words = folded(search).split(" ");
  const matching = all.filter((row) => words.every((word) => folded(wordsOf(row).join(" ")).includes(word)));
  const page = Math.max(1, Math.min(Math.floor(Number(get("page"))) || 1, Math.ceil(matching.length / PAGE_SIZE)));
  const rows = matching.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE);
  return {
    matching,
    rows,
    filter,
    pager: (
      <Pager
        of={{ rows, total: matching.length, pageSize: PAGE_SIZE }}
        page={page}
        onPage={(next) => change({ page: next })}
      />
    ),
  };
}
