// Made-up records of one averaged turn: how often a later, healthy day is flagged, and a single raised order found.
import { createDetector } from "@/engineering/signal/detection/detect";
import { averagedTurn } from "@/tests/support/averaged-turns";

const [FIRST_MACHINE, MACHINES, RECORDS, LATER_DAYS] = [Number(process.argv[2] ?? 100), 20, 24, 10];
const RAISED = [0, 12, 16, 20];

const rows = [1, 2, 4].flatMap((days) =>
  [0.5, 1.5].map((drift) => {
    const flagged = RAISED.map(() => 0);
    for (let machine = FIRST_MACHINE; machine < FIRST_MACHINE + MACHINES; machine++) {
      const references = Array.from({ length: days * RECORDS }, (_, record) =>
        averagedTurn({ machine, day: record % days, record, drift }),
      );
      const { judge } = createDetector(references, {});
      for (const [at, raised] of RAISED.entries()) {
        for (let day = days; day < days + LATER_DAYS; day++) {
          flagged[at] += Number(judge(averagedTurn({ machine, day, drift, raised })).verdict === "damaged");
        }
      }
    }
    const shares = RAISED.map((raised, at) => [
      raised ? `+${raised} dB` : "healthy",
      `${((100 * flagged[at]) / (MACHINES * LATER_DAYS)).toFixed(1)} %`,
    ]);
    return { days, drift, ...Object.fromEntries(shares) };
  }),
);
console.table(rows);
