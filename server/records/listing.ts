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

/** One page of any kind of record, searched and sorted by the database. */
export async function listPage<Where extends object, Row>(
  query: ListQuery,
  table: { count(query: { where: { AND: NoInfer<Where>[] }; orderBy?: Order; take?: number }): Promise<number> },
  filter: Where,
  findMany: (query: Slice & { where: { AND: Where[] }; orderBy: Order }) => Promise<Row[]>,
): Promise<Page<Row>> {
  const { search, sort, descending, page } = query;
  const where = { AND: [filter, ...(matching(search) as Where[])] };
  const direction = descending ? "desc" : "asc";
  const orderBy: Order = [sort === "name" ? { searchText: direction } : { updatedAt: direction }, { id: direction }];
  const rows = await findMany({ where, orderBy, ...sliceOf(page) });
  // Given no order, Prisma counts the first rows by id, which no index of a list serves.
  return counted(rows, query, (take) => table.count({ where, ...(take && { take, orderBy }) }));
}

export const NAMED = { select: { id: true, name: true } } as const;
export type Named = { id: string; name: string };
