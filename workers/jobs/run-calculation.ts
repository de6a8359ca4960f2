import { findMethod } from "@/engineering/registry";
import { storeRun } from "@/server/calculations/runs";
import type { JobHandler } from "../job";

export const runCalculation: JobHandler<"run-calculation"> = async ({ actor, recordId, payload, progress }) => {
  const sheet = findMethod(payload.method).run(payload.input, progress);
  return () => storeRun(actor, recordId, payload.input, sheet);
};
