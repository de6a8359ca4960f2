import { z } from "zod";
import { plainString } from "@/engineering/method/validate";
import { matching } from "./search-text";

const PAGE_SIZE = 25;

export const pageNumber = z.int().min(1).max(1e6).default(1);
export const listQuery = z.object({
  search: plainString(200).default(""),
  sort: z.enum(["name", "updated"]).default("name"),
  descending: z.boolean().default(false),
  page: pageNumber,
  /** Stops counting past this many rows, or past the page if that is later. A whole count grows with the table. */
  countUpTo: z.int().min(1).max(1e6).optional(),
});
export type ListQuery = z.infer<typeof listQuery>;
/** With `hasMore`, there are more rows than `total`, where `countUpTo` stopped the count. */
export type Page<Row> = { rows: Row[]; total: number; pageSize: number; hasMore?: true };

type Direction = "asc" | "desc";
type Slice = { skip: number; take: number };
type Order = { searchText?: Direction; updatedAt?: Direction; id?: Direction }[];

export function sliceOf(page: number, pageSize = PAGE_SIZE): Slice {
  return { skip: (page - 1) * pageSize, take: pageSize };
}

export function pageFrom<Row>(rows: Row[], total: number, pageSize = PAGE_SIZE): Page<Row> {
  return { rows, total, pageSize };
}

/** Gives a page's rows their total. `count` stops at `take` rows, if given. */
export async function counted<Row>(
  rows: Row[],
  { page, countUpTo }: Pick<ListQuery, "page" | "countUpTo">,
  count: (take?: number) => Promise<number>,
): Promise<Page<Row>> {
  const { skip, take } = sliceOf(page);
  if (rows.length < take && (rows.length || !skip)) return pageFrom(rows, skip + rows.length);
  const most = countUpTo && Math.max(countUpTo, skip + take);
  const total = await count(most && most + 1);
  return most && total > most ? { ...pageFrom(rows, most), hasMore: true } : pageFrom(rows, total);
}

/** Prisma would count the first rows by id. Within one team, this order is none, and leaves the planner free. */
export const ANY_ORDER = { teamId: "asc" } as const;

type Table<Where> = {
  count(query: { where: { AND: Where[] }; orderBy?: typeof ANY_ORDER; take?: number }): Promise<number>;
  findMany(query: Slice & { where: { AND: Where[] }; orderBy: Order; select: { id: true } }): Promise<{ id: string }[]>;
};

/** One page of any kind of record, searched and sorted by the database. */
export async function listPage<Where extends object, Row>(
  query: ListQuery,
  table: Table<NoInfer<Where>>,
  filter: Where,
  findMany: (query: Slice & { where: { AND: Where[] }; orderBy: Order }) => Promise<Row[]>,
): Promise<Page<Row>> {
  const { search, sort, descending, page } = query;
  const where = { AND: [filter, ...(matching(search) as Where[])] };
  const direction = descending ? "desc" : "asc";
  const orderBy: Order = [sort === "name" ? { searchText: direction } : { updatedAt: direction }, { id: direction }];
  const wanted = { where, orderBy, ...sliceOf(page) };

  // Matches may lie far down the alphabet. Asked only for ids, the database gets there without leaving the index.
  async function byIds(): Promise<Row[]> {
    const ids = (await table.findMany({ ...wanted, select: { id: true } })).map(({ id }) => id);
    return findMany({ where: { AND: [{ id: { in: ids } } as Where] }, orderBy, ...sliceOf(1) });
  }
  const rows = await (search && sort === "name" ? byIds() : findMany(wanted));
  return counted(rows, query, (take) => table.count({ where, ...(take && { take, orderBy: ANY_ORDER }) }));
}

export const NAMED = { select: { id: true, name: true } } as const;
export type Named = { id: string; name: string };
