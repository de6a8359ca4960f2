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
});
export type ListQuery = z.infer<typeof listQuery>;
export type Page<Row> = { rows: Row[]; total: number; pageSize: number };

type Direction = "asc" | "desc";
type Slice = { skip: number; take: number };
type Order = { searchText?: Direction; updatedAt?: Direction; id?: Direction }[];

export function sliceOf(page: number, pageSize = PAGE_SIZE): Slice {
  return { skip: (page - 1) * pageSize, take: pageSize };
}

export function pageFrom<Row>(rows: Row[], total: number, pageSize = PAGE_SIZE): Page<Row> {
  return { rows, total, pageSize };
}

/** One page of any kind of record, searched and sorted by the database. */
export async function listPage<Where extends object, Row>(
  { search, sort, descending, page }: ListQuery,
  table: { count(query: { where: { AND: NoInfer<Where>[] } }): Promise<number> },
  filter: Where,
  findMany: (query: Slice & { where: { AND: Where[] }; orderBy: Order }) => Promise<Row[]>,
): Promise<Page<Row>> {
  const where = { AND: [filter, ...(matching(search) as Where[])] };
  const direction = descending ? "desc" : "asc";
  const orderBy: Order = [sort === "name" ? { searchText: direction } : { updatedAt: direction }, { id: direction }];
  return pageFrom(await findMany({ where, orderBy, ...sliceOf(page) }), await table.count({ where }));
}

export const NAMED = { select: { id: true, name: true } } as const;
export type Named = { id: string; name: string };
