// How long a study takes to assess, to search for changes and to become a document.
import { catalogueWith } from "@/engineering/elevator/catalogue";
import type { ElevatorInput } from "@/engineering/elevator/data-sheet";
import { assess } from "@/engineering/elevator/study/assess";
import { dataSheetOf, EXAMPLE_PLAN, exampleDataSheet } from "@/engineering/elevator/study/example";
import type { RuleSet } from "@/engineering/elevator/study/plan";
import { studyBlocks } from "@/engineering/elevator/study/report";
import { searchChanges } from "@/engineering/elevator/study/suggest";

const ropes = [8, 9, 10, 11, 12, 14, 16].map((mm) => ({
  kind: "rope" as const,
  name: `${mm} mm`,
  ratings: { ropeDiameter: mm / 1e3, ropeBreakingLoad: 400 * mm ** 2, ropeMassPerLength: 0.0034 * mm ** 2 },
}));
const catalogue = catalogueWith(ropes);

const CASES: [string, RuleSet, ElevatorInput][] = [
  ["the example", "nm-207", {}],
  ["the example, current rules", "nbr-16858", {}],
  [
    "much to change",
    "nbr-16858",
    { ratedLoad: "1200 kg", speed: "1.5 m/s", travel: "45 m", sheaveDiameter: "400 mm", pulleyDiameter: "300 mm" },
  ],
  [
    "no groove grips",
    "nbr-16858",
    { carMass: "300 kg", ratedLoad: "900 kg", wrap: "100 deg", sheaveDiameter: "300 mm", pulleyDiameter: "300 mm" },
  ],
  [
    "no ropes are enough",
    "nm-207",
    { carMass: "2500 kg", ratedLoad: "2500 kg", travel: "60 m", sheaveDiameter: "300 mm", pulleyDiameter: "300 mm" },
  ],
  [
    "no motor is enough",
    "nm-207",
    { speed: "6 m/s", ratedLoad: "900 kg", sheaveDiameter: "300 mm", pulleyDiameter: "300 mm" },
  ],
];

function timed(name: string, work: () => string): void {
  const [start, cpu] = [performance.now(), process.cpuUsage()];
  const result = work();
  const { user, system } = process.cpuUsage(cpu);
  console.log(
    `${name}: ${(performance.now() - start).toFixed(0)} ms, CPU ${((user + system) / 1e3).toFixed(0)} ms; ${result}`,
  );
}

timed("assess, first call", () => assess(exampleDataSheet(), EXAMPLE_PLAN).status);
for (const [name, rules, values] of CASES) {
  timed(`search, ${name}`, () => {
    const search = searchChanges(
      { ...exampleDataSheet(), ...dataSheetOf(values, "measured") },
      { ...EXAMPLE_PLAN, rules },
      {},
      catalogue,
    );
    for (let longest = 0; ;) {
      const start = performance.now();
      const { done, value } = search.next();
      longest = Math.max(longest, performance.now() - start);
      if (!done) continue;
      const conflict = value.conflict.map((check) => check.name).join(" + ");
      return `${conflict ? `conflict ${conflict}` : `${value.suggestions.length} suggestions`}; longest slice ${longest.toFixed(0)} ms`;
    }
  });
}
timed(
  "document",
  () =>
    `${studyBlocks({ building: "", elevator: "", dataSheet: exampleDataSheet(), plan: EXAMPLE_PLAN }).length} blocks`,
);
