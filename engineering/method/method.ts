import type { z } from "zod";
import type { Text } from "@/messages/text";
import type { Drawing } from "../figures/drawing";
import type { Sheet } from "../sheet/sheet";
import { SheetBuilder, type Labels } from "../sheet/sheet-builder";
import { fieldOf, type Field } from "./fields";
import { inputRows, unlikelyInputs } from "./input-rows";
import { fillRecordings, type Recordings } from "./recordings";
import { validate } from "./validate";

/** Reports the share of the work that is done, from 0 to 1. */
export type Progress = (share: number) => void;

/**
 * Takes an array too long for a sheet, which is stored and sent to browsers. `path` is its dotted place among the
 * values. Only `prumo run --out` keeps it.
 */
export type LongOutput = (path: string, numbers: Float64Array) => void;

type Definition<Schema extends z.ZodType, StepName extends string, CheckName extends string> = {
  id: string;
  /** Raised whenever the same input would give another result. */
  version: number;
  title: Text;
  summary: Text;
  /** Set on methods that can take over 100 ms: they run only in a worker, never as the user types. */
  heavy?: boolean;
  input: Schema;
  example: z.input<Schema>;
  labels: Labels<StepName, CheckName>;
  compute(
    input: z.output<Schema>,
    sheet: SheetBuilder<StepName, CheckName>,
    progress: Progress,
    offer: LongOutput,
  ): void;
  /** Draws the thing described, quickly enough to follow the typing even when the method is heavy. */
  sketch?(input: z.output<Schema>): Drawing[];
};

export type Method = {
  id: string;
  version: number;
  title: Text;
  summary: Text;
  heavy: boolean;
  input: z.ZodType;
  field: Field;
  example: unknown;
  labels: Labels<string, string>;
  /**
   * Takes input as JSON holds it, with the recordings that `recordingsIn` finds there already loaded. Throws an
   * `InputError` when it is refused.
   */
  run(given: unknown, progress?: Progress, offer?: LongOutput, recordings?: Recordings): Sheet;
  /** Validates like `run`, then draws without computing. */
  sketch?(given: unknown): Drawing[];
};

export function defineMethod<Schema extends z.ZodType, StepName extends string, CheckName extends string>(
  definition: Definition<Schema, StepName, CheckName>,
): Method {
  const { id, version, title, summary, input, example, labels, sketch, heavy = false } = definition;
  const field = fieldOf(input);
  const parse = (given: unknown): z.output<Schema> => validate(input, given) as z.output<Schema>;

  function run(
    given: unknown,
    progress: Progress = () => {},
    offer: LongOutput = () => {},
    recordings: Recordings = new Map(),
  ): Sheet {
    const parsed = parse(given);
    const readerWarnings = fillRecordings(field, given, parsed, recordings);
    const sheet: Sheet = {
      ...{
        method: id,
        version,
        title,
        inputs: inputRows(field, parsed),
        warnings: [...readerWarnings, ...unlikelyInputs(field, parsed, given)],
      },
      ...{ values: {}, steps: [], checks: [], tables: [], plots: [], drawings: [], assumptions: [] },
    };
    definition.compute(parsed, new SheetBuilder(sheet, definition.labels), progress, offer);
    return sheet;
  }

  return {
    id,
    version,
    title,
    summary,
    heavy,
    input,
    field,
    example,
    labels,
    run,
    ...(sketch && { sketch: (given) => sketch(parse(given)) }),
  };
}
