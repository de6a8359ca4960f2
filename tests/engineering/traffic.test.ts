import fc from "fast-check";
import { expect, test } from "vitest";
import { traffic } from "@/engineering/elevator/traffic";
import { renderText } from "@/engineering/units/render-text";
import { refusedAt } from "../support/refused";

const run = (changes) => traffic.run({ ...traffic.example, ...changes });
const warnings = (changes) => run(changes).warnings.map(({ text }) => renderText(text, "en"));

const RECOMMENDED = expect.stringMatching(/0.75\sm\/s to 1\sm\/s is recommended/);

const buildings = fc.record({
  stops: fc.integer({ min: 2, max: 60 }),
  persons: fc.integer({ min: 1, max: 30 }),
  cars: fc.integer({ min: 1, max: 10 }),
  travel: fc.integer({ min: 3, max: 200 }),
  speed: fc.constantFrom(0.63, 0.75, 1, 1.25, 1.6, 2.5, 4),
});

test("the probable stops lie between two and what the car and the building allow", () => {
  fc.assert(
    fc.property(buildings, (building) => {
      const { probableStops } = run(building).values;
      expect(probableStops).toBeGreaterThan(2 - 1e-9);
      expect(probableStops).toBeLessThan(Math.min(building.stops, building.persons + 1) + 1e-9);
    }),
  );
});

test("the same building in other units gives the same result", () => {
  fc.assert(
    fc.property(buildings, (building) => {
      const other = {
        ...building,
        travel: `${building.travel * 100} cm`,
        speed: `${(building.speed * 60).toFixed(1)} m/min`,
      };
      expect(run(other).values).toEqual(run(building).values);
    }),
  );
});

test.each([
  ["offices", 1, 80],
  ["hotel", 2, 60],
  ["school", 3, 50],
  ["general-offices", 4, 40],
  ["hospital", 6, 45],
  ["apartments", 2, undefined],
])("the longest interval for %s with %d cars is %s s", (use, cars, limit) => {
  expect(run({ use, cars }).checks.find(({ name }) => name === "interval")?.comparison.limit).toBe(limit);
});

test("a speed between two rows of the table takes the slower acceleration, and says so", () => {
  expect(run({ speed: "1.6 m/s" }).values.accelerationPerStop).toBe(4);
  expect(warnings({ speed: "1.6 m/s" })).toEqual([expect.stringMatching(/no row for 1.6\sm\/s/), RECOMMENDED]);
});

test("45 m/s gets a warning that suggests m/min", () => {
  expect(warnings({ speed: "45 m/s" })).toEqual([expect.stringMatching(/Did you mean 45\sm\/min/), RECOMMENDED]);
});

test.each([
  [{ stops: 1 }, "stops"],
  [{ cars: 1.5 }, "cars"],
  [{ travel: "0 m" }, "travel"],
  [{ population: undefined }, "population"],
  [{ door: { type: "sliding", width: "0.8 m" } }, "door.type"],
])("%j is refused at %s", (changes, field) => {
  expect(refusedAt(() => run(changes)).field).toBe(field);
});
