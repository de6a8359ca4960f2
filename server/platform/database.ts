import { AsyncLocalStorage } from "node:async_hooks";
import { PrismaPg } from "@prisma/adapter-pg";
import { PrismaClient, type Prisma } from "./prisma/client";
import { settings } from "./settings";

export { Prisma } from "./prisma/client";

// On globalThis, because Next.js loads this module once per route and again on every edit.
const shared = globalThis as {
  prumoClient?: PrismaClient;
  prumoTransaction?: AsyncLocalStorage<Prisma.TransactionClient>;
};
const current = (shared.prumoTransaction ??= new AsyncLocalStorage());

/**
 * The default costs are those of a spinning disk, and make a list read whole tables. Compiling a query, or sharing it
 * among processes, takes longer than any of these queries should.
 */
const OPTIONS = "-c TimeZone=UTC -c random_page_cost=1.1 -c jit=off -c max_parallel_workers_per_gather=0";

function client(): PrismaClient {
  return (shared.prumoClient ??= new PrismaClient({
    adapter: new PrismaPg({ connectionString: settings().DATABASE_URL, options: OPTIONS }),
  }));
}

/** The transaction that the caller runs in, if any; else the pool. */
export function db(): Prisma.TransactionClient {
  return current.getStore() ?? client();
}

/** Joins the caller's transaction or begins one, so operations compose and commit together. */
export function transaction<Result>(work: () => Promise<Result>): Promise<Result> {
  if (current.getStore()) return work();
  return client().$transaction((inner) => current.run(inner, work), { maxWait: 15_000, timeout: 60_000 });
}

/** Until the transaction ends, others that lock the same id wait. */
export async function lockRecord(id: string): Promise<void> {
  await db().$executeRaw`select pg_advisory_xact_lock(hashtextextended(${id}, 0))`;
}

export async function disconnect(): Promise<void> {
  await shared.prumoClient?.$disconnect();
  shared.prumoClient = undefined;
}

/** For JSON columns. Prisma's own type refuses optional members, which JSON simply leaves out. */
export function json(value: unknown): Prisma.InputJsonValue {
  return JSON.parse(JSON.stringify(value)) as Prisma.InputJsonValue;
}
