import { addBenchExample } from "@/server/example/bench-example";
import { addDatasetExample } from "@/server/example/dataset-example";
import { addElevatorExample } from "@/server/example/elevator-example";
import { addInspectionExample } from "@/server/example/inspection-example";
import { addInstrumentExample } from "@/server/example/instrument-example";
import { addRowingExample, addTorquemeterExample, addWinchExample } from "@/server/example/machine-examples";
import { addRotorExample } from "@/server/example/rotor-example";
import type { JobHandler } from "../job";

const PARTS = [
  addWinchExample,
  addTorquemeterExample,
  addInstrumentExample,
  addRowingExample,
  addElevatorExample,
  addInspectionExample,
  addRotorExample,
  addBenchExample,
  addDatasetExample,
];

/** Uses the same operations as the pages, in one transaction: the example appears whole or not at all. */
export const buildExample: JobHandler<"build-example"> =
  async ({ actor, payload, progress }) =>
  async () => {
    for (const [done, addPart] of PARTS.entries()) {
      progress((done + 1) / (PARTS.length + 1));
      await addPart(actor, payload.locale);
    }
  };
