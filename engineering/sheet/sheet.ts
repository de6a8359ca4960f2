import type { Text, TextValue } from "@/messages/text";
import type { Drawing } from "../figures/drawing";
import type { Plot } from "../figures/plot";
import type { Problem } from "../input-error";
import type { Variables } from "./formula";

/** `unknown` is a check that lacks an input. It is never a pass. */
export type Status = "pass" | "warn" | "fail" | "unknown";

/** Where a formula or limit comes from, and how far that was verified. */
export type Source = { name: Text; basis: "derived" | "secondary" | "unchecked" };

export type InputRow = { field: string; label: Text; value: TextValue; symbol?: string };

/** `value` and `variables` are SI; `unit` is only how the value is shown. A value without a formula has a `note`. */
export type Step = {
  name: string;
  label: Text;
  symbol: string;
  value: number;
  unit: string;
  source: Source;
  formula?: string;
  variables?: Variables;
  note?: Text;
};

export type Comparison = {
  relation: "atLeast" | "atMost" | "below";
  demand: number;
  limit: number;
  unit: string;
  /** Above 1 the check is not met. Null where the ratio has no meaning, as with a limit of zero. */
  utilisation: number | null;
};

export type Check = {
  name: string;
  label: Text;
  status: Status;
  source: Source;
  advice?: Text;
  comparison?: Comparison;
  /** What a reader must know to trust the verdict: that it rests on estimates, or on a limit that was overridden. */
  caveats?: Text[];
};

export type Cell = TextValue | { status: Status; label?: Text } | null;
export type Table = { name: string; title: Text; columns: Text[]; rows: Cell[][] };

export type Values = { [name: string]: Value };
export type Value = number | string | boolean | null | Value[] | Values;

/** All that a method found, as plain JSON that is stored unchanged. */
export type Sheet = {
  method: string;
  version: number;
  title: Text;
  inputs: InputRow[];
  values: Values;
  steps: Step[];
  checks: Check[];
  tables: Table[];
  plots: Plot[];
  drawings: Drawing[];
  assumptions: Text[];
  warnings: Problem[];
};

const WORST_FIRST: Status[] = ["fail", "unknown", "warn", "pass"];

/** Undefined when nothing was checked, which is not the same as passing. */
export function worstStatus(checks: { status: Status }[]): Status | undefined {
  return WORST_FIRST.find((status) => checks.some((check) => check.status === status));
}
