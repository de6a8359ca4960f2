import type { Text } from "@/messages/text";
import type { Comparison, Sheet, Status, Value } from "./sheet";

type CheckResult = Partial<Omit<Comparison, "unit">> & { status: Status; advice?: string };
export type Result = {
  method: string;
  version: number;
  values: Value;
  checks: Record<string, CheckResult>;
  warnings: string[];
};

/** A sheet as programs get it, from `prumo run --json` and from the REST API. */
export function resultOf({ method, version, values, checks, warnings }: Sheet, say: (text: Text) => string): Result {
  const named = checks.map(({ name, status, comparison, advice }) => {
    const { demand, limit, relation, utilisation } = comparison ?? {};
    return [name, { status, demand, limit, relation, utilisation, advice: advice && say(advice) }];
  });
  return {
    ...{ method, version, values },
    checks: Object.fromEntries(named),
    warnings: warnings.map(({ text }) => say(text)),
  };
}
