import { planRefresh, storeRefresh } from "@/server/calculations/refresh";
import { computeRun, storeRun } from "@/server/calculations/runs";
import type { JobHandler } from "../job";

export const runCalculation: JobHandler<"run-calculation"> = async ({ actor, recordId, payload, progress }) => {
  const computed = await computeRun(payload, progress);
  return async () => void (await storeRun(actor, recordId, computed));
};

export const refreshCalculation: JobHandler<"refresh-calculation"> = async ({ actor, recordId, progress }) => {
  const plan = await planRefresh(actor, recordId, progress);
  return () => storeRefresh(actor, plan);
};

export const tryCalculation: JobHandler<"try-calculation"> = async ({ payload, progress }) => {
  const { sheet } = await computeRun({ ...payload, links: [] }, progress);
  return async () => ({ sheet });
};
