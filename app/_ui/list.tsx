"use client";
import { keepPreviousData } from "@tanstack/react-query";
import { SearchX } from "lucide-react";
import { useState, type ReactNode } from "react";
import { shellText } from "@/messages/shell";
import type { TextValue } from "@/messages/text";
import type { ListQuery, Page } from "@/server/records/listing";
import { useSay } from "../_lib/session";
import { useUrlState } from "../_lib/use-url-state";
import { Empty } from "./card";
import { optionsOf, SelectField, TextField } from "./field";
import { Loaded, type Query } from "./loaded";
import { Pager, Table, type Column } from "./table";

/** Query options that keep the old rows on screen while new ones load. */
export const STEADY = { placeholderData: keepPreviousData };
const COUNT_UP_TO = 1000;

type Choices<Choice extends string> = { label: TextValue; labels: Record<Choice, TextValue> };
export type ListState<Choice extends string = string> = {
  query: ListQuery;
  choice: Choice | undefined;
  choices: Choices<Choice> | undefined;
  change(changes: Record<string, string | number | undefined>): void;
};

/** A list's search, order, page and one filter of `choices`, kept in the address under `name`. */
export function useList<Choice extends string = never>(
  name: string,
  options: { choices?: Choices<Choice>; newestFirst?: boolean } = {},
): ListState<Choice> {
  const { choices, newestFirst } = options;
  const [get, change] = useUrlState(`${name}.`);
  const order = get("sort") ?? (newestFirst ? "-updated" : "name");
  const page = Math.min(1e6, Math.max(1, Math.floor(Number(get("page"))) || 1));
  return {
    query: {
      search: get("q")?.slice(0, 200) ?? "",
      sort: order.endsWith("updated") ? "updated" : "name",
      descending: order.startsWith("-"),
      page,
      countUpTo: COUNT_UP_TO,
    },
    choice: (Object.keys(choices?.labels ?? {}) as Choice[]).find((choice) => choice === get("only")),
    choices,
    change,
  };
}

/** The words that narrow a list, and the field that they are typed in. Typing goes back to the first page. */
export function useFilterField(initial: string, change: ListState["change"], className: string): [string, ReactNode] {
  const say = useSay();
  // The address follows a moment later, which would make the caret jump.
  const [search, setSearch] = useState(initial);
  function onSearch(q: string): void {
    setSearch(q);
    change({ q, page: undefined });
  }
  const field = (
    <TextField
      hideLabel
      type="search"
      label={shellText.filter}
      placeholder={say(shellText.filter)}
      value={search}
      onChange={onSearch}
      className={className}
    />
  );
  return [search, field];
}

function Filters({ state: { query, choice, choices, change } }: { state: ListState }): ReactNode {
  const [, field] = useFilterField(query.search, change, "max-w-64 flex-1");
  return (
    <div className="flex gap-2 px-4 pt-3 pb-1">
      {field}
      {choices && (
        <SelectField
          hideLabel
          label={choices.label}
          options={optionsOf({ "": shellText.all, ...choices.labels })}
          value={choice ?? ""}
          onChange={(only) => change({ only, page: undefined })}
        />
      )}
    </div>
  );
}

type Props<Row> = {
  state: ListState;
  result: Query<Page<Row>>;
  columns: Column<Row>[];
  empty: ReactNode;
  isFiltered?: boolean;
  stacked?: boolean;
};

export function List<Row>({ state, result, columns, empty, isFiltered, stacked }: Props<Row>): ReactNode {
  const { query, choice, change } = state;
  const [wasFiltered, setWasFiltered] = useState(false);
  if ((query.search || choice || isFiltered) && !wasFiltered) setWasFiltered(true);
  const onSort = (sort: string): void =>
    change({ sort: sort === query.sort && !query.descending ? `-${sort}` : sort, page: undefined });
  return (
    <Loaded query={result}>
      {(page) =>
        !page.total && !wasFiltered ? (
          empty
        ) : (
          <>
            <Filters state={state} />
            {page.rows.length ? (
              <Table columns={columns} rows={page.rows} sorting={{ ...query, onSort }} stacked={stacked} />
            ) : (
              <Empty icon={SearchX} title={shellText.noMatches} />
            )}
            <Pager of={page} page={query.page} onPage={(next) => change({ page: next })} />
          </>
        )
      }
    </Loaded>
  );
}
