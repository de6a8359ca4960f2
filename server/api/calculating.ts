import { z } from "zod";
import { isInputError, refuse } from "@/engineering/input-error";
import type { Method } from "@/engineering/method/method";
import { findMethod, METHODS } from "@/engineering/registry";
import { resultOf } from "@/engineering/sheet/result";
import { createCalculation, getCalculation, listCalculations } from "../calculations/calculations";
import { getRunSheet, listRuns } from "../calculations/runs";
import { latestJob } from "../jobs/jobs";
import { found } from "../platform/errors";
import { id, name } from "../platform/schemas";
import { BY_NAME, created, endpoint, instant, named, pageOf, paging, waitingUpTo, type Call } from "./endpoint";
import { isUnderWay, untilJobEnds } from "./waiting";

const anyObject = z.record(z.string(), z.unknown());
const status = z.enum(["pass", "warn", "fail", "unknown"]);
const worstStatus = status.nullable().describe("The worst of the checks. Null without checks, or unless it is done");
const method = z.object({ id: z.string(), version: z.int(), title: z.string(), summary: z.string() });

const check = z.object({
  status,
  demand: z.number().nullish(),
  limit: z.number().nullish(),
  relation: z.enum(["atLeast", "atMost", "below"]).optional(),
  utilisation: z.number().nullish(),
  advice: z.string().optional(),
});

const calculation = named.extend({
  method: z.string(),
  input: z.unknown(),
  state: z.enum(["queued", "running", "done", "failed", "cancelled", "outdated"]),
  problem: z.string().nullable(),
  status: worstStatus,
  result: z
    .object({
      ...{ method: z.string(), version: z.int(), values: anyObject.describe("In SI units") },
      ...{ checks: z.record(z.string(), check), warnings: z.array(z.string()) },
    })
    .nullable()
    .describe("Null unless it is done"),
});

function titled({ say }: Call, { id, version, title, summary }: Method): z.input<typeof method> {
  return { id, version, title: say(title), summary: say(summary) };
}

/** A run that no longer answers the inputs as they are is withheld: a script would take its "pass" for today's. */
async function outcomeOf({ actor, say }: Call, id: string): Promise<object> {
  const job = await latestJob(actor, id);
  const run = (await listRuns(actor, id)).at(0);
  if (!isUnderWay(job) && run?.isCurrent && !run.changes.length) {
    const result = resultOf(await getRunSheet(actor, run.id), say);
    return { state: "done", problem: null, status: run.status, result };
  }
  const state = !job || job.status === "done" ? "outdated" : job.status;
  const problem = state === "outdated" ? run?.changes.at(0) : job?.problem;
  return { state, problem: problem ? say(problem) : null, status: null, result: null };
}

function withinInput(error: unknown): never {
  if (!isInputError(error)) throw error;
  const [{ field, text }] = error.problems;
  refuse(field ? `input.${field}` : "input", text);
}

export const CALCULATING = {
  listMethods: endpoint({
    route: "GET /methods",
    summary: "List the methods",
    scope: null,
    output: z.object({ methods: z.array(method) }),
    run: async (call) => ({ methods: METHODS.map((one) => titled(call, one)) }),
  }),
  getMethod: endpoint({
    route: "GET /methods/{id}",
    summary: "Get the JSON Schema of a method's input, and an example",
    scope: null,
    params: { id: z.string() },
    output: method.extend({ input: anyObject, example: z.unknown() }),
    async run(call, { id }) {
      const own = found(METHODS.find((one) => one.id === id));
      return { ...titled(call, own), input: z.toJSONSchema(own.input, { io: "input" }), example: own.example };
    },
  }),
  createCalculation: endpoint({
    route: "POST /calculations",
    summary: "Save a calculation, which a worker then runs",
    scope: "calculate",
    body: {
      method: z.string().max(100),
      name,
      input: anyObject.describe("As GET /methods/{id} describes it. A recording is named by its id"),
      projectId: id.optional(),
    },
    output: created,
    run({ actor }, { method, projectId, ...fields }) {
      return createCalculation(actor, { method: findMethod(method).id, projectId }, fields).catch(withinInput);
    },
  }),
  listCalculations: endpoint({
    route: "GET /calculations",
    summary: "List calculations",
    scope: "read",
    params: { ...paging, projectId: id.optional() },
    output: pageOf(named.extend({ updatedAt: instant, status: worstStatus })),
    run: ({ actor }, query) => listCalculations(actor, { ...BY_NAME, ...query }),
  }),
  getCalculation: endpoint({
    route: "GET /calculations/{id}",
    summary: "Get a calculation and its result",
    scope: "read",
    params: { id, ...waitingUpTo(0) },
    output: calculation,
    async run(call, { id, wait }) {
      await untilJobEnds(call, id, wait);
      return { ...(await getCalculation(call.actor, id)), ...(await outcomeOf(call, id)) };
    },
  }),
};
