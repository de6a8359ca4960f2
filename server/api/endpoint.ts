import { z } from "zod";
import type { Text } from "@/messages/text";
import type { Bytes } from "../platform/file-store";
import { listQuery } from "../records/listing";
import type { Bearer, Scope } from "./tokens";

export type Call = Bearer & {
  say(text: Text): string;
  /** The request's body, where the endpoint takes a file. */
  bytes: Bytes;
  /** Asks `isOver` until it is true or the time is up. */
  wait(seconds: number, isOver: () => Promise<boolean>): Promise<void>;
};

type Shape = z.ZodRawShape;
type Values<Own extends Shape> = z.output<z.ZodObject<Own>>;

/** One entry both checks a request and describes it in the OpenAPI document. */
export type Endpoint<Params extends Shape = Shape, Body extends Shape = Shape, Output = z.ZodType | string> = {
  /** Such as `GET /recordings/{id}`. */
  route: `${"GET" | "POST"} /${string}`;
  summary: string;
  /** Null where any token will do. */
  scope: Scope | null;
  /** Those that the route does not name are the query's. */
  params?: Params;
  body?: Body;
  takesFile?: boolean;
  /** A schema, which also drops every member that it does not name; or the media type of a download. */
  output: Output;
  run(call: Call, input: Values<Params> & Values<Body>): Promise<Output extends string ? Response : unknown>;
};

export function endpoint<Params extends Shape, Body extends Shape, Output extends z.ZodType | string>(
  definition: Endpoint<Params, Body, Output>,
): Endpoint {
  return definition as unknown as Endpoint;
}

export const LONGEST_WAIT_SECONDS = 50;

export const named = z.object({ id: z.uuid(), name: z.string() });
export const created = z.object({ id: z.uuid() });
export const instant = z.iso.datetime();

export const paging = {
  search: listQuery.shape.search.describe("Words of the name"),
  page: z.coerce.number().int().min(1).max(1e6).default(1),
};
export const BY_NAME = { sort: "name", descending: false } as const;

export function waitingUpTo(seconds: number): { wait: z.ZodDefault<z.ZodCoercedNumber> } {
  const wait = z.coerce.number().min(0).max(LONGEST_WAIT_SECONDS).default(seconds);
  return { wait: wait.describe("Seconds to wait for a worker to finish") };
}

export function pageOf(row: z.ZodType): z.ZodType {
  return z.object({ rows: z.array(row), total: z.int(), pageSize: z.int() });
}
