"use client";
import { useState, type ReactNode } from "react";
import { useSay } from "@/app/_lib/session";
import { useUrlState } from "@/app/_lib/use-url-state";
import { TextField } from "@/app/_ui/field";
import { Pager } from "@/app/_ui/table";
import { folded } from "@/formats/fleet/identity";
import { shellText } from "@/messages/shell";

const PAGE_SIZE = 25;
type Slice<Row> = { matching: Row[]; rows: Row[]; filter: ReactNode; pager: ReactNode };

/** Filters and pages rows that are all at hand, and keeps that in the address. */
export function useSlice<Row>(all: Row[], wordsOf: (row: Row) => string[]): Slice<Row> {
  const [[get, change], say] = [useUrlState(), useSay()];
  const [search, setSearch] = useState(get("q") ?? "");
  const words = folded(search).split(" ");
  const matching = all.filter((row) => words.every((word) => folded(wordsOf(row).join(" ")).includes(word)));
  const page = Math.max(1, Math.min(Math.floor(Number(get("page"))) || 1, Math.ceil(matching.length / PAGE_SIZE)));
  const rows = matching.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE);
  function onSearch(q: string): void {
    setSearch(q);
    change({ q, page: undefined });
  }
  return {
    matching,
    rows,
    filter: (
      <TextField
        hideLabel
        type="search"
        label={shellText.filter}
        placeholder={say(shellText.filter)}
        value={search}
        onChange={onSearch}
        className="w-56"
      />
    ),
    pager: (
      <Pager
        of={{ rows, total: matching.length, pageSize: PAGE_SIZE }}
        page={page}
        onPage={(next) => change({ page: next })}
      />
    ),
  };
}
