import fc from "fast-check";
import { expect, test } from "vitest";
import { entriesOf, unsentCount, withAllSent, withEntries, withPack } from "@/app/field/carried";
import { BUILT_IN_CHECKLIST } from "@/engineering/inspection/checklist";
import { dueDate, dueState } from "@/engineering/inspection/due-date";
import { standing, valuesOf } from "@/engineering/inspection/entries";
import { knownReferences, learntValues } from "@/engineering/inspection/measurements";
import { judgeMeasurement, outcomeOf } from "@/engineering/inspection/outcome";
import { addDays, addMonths, todayIn } from "@/engineering/units/calendar";
import { entry } from "../support/inspection";

const NO_DATES = { lastInspection: null, installedOn: null, contractStart: null };

test.each([
  [{ lastInspection: "2024-02-29" }, "lastInspection", "2025-02-28"],
  [{ lastInspection: "2027-02-28" }, "lastInspection", "2028-02-28"],
  [{ installedOn: "2020-02-29", lastInspection: "2026-03-02" }, "installation", "2027-02-28"],
  [{ installedOn: "2020-02-29", lastInspection: "2027-02-20" }, "installation", "2028-02-29"],
  [{ installedOn: "2020-12-01", lastInspection: "2026-06-01" }, "installation", "2026-12-01"],
  [{ contractStart: "2025-01-10", lastInspection: "2025-12-20" }, "contract", "2027-01-10"],
  [{ contractStart: "2026-10-01", lastInspection: "2023-05-05" }, "contract", "2024-05-05"],
  [{ lastInspection: "2026-05-05" }, "contract", "2027-05-05"],
  [{ installedOn: "1990-03-01" }, "lastInspection", "1991-03-01"],
  [{}, "lastInspection", null],
])("with %j, counting from %s, it is due on %s", (dates, basis, due) => {
  expect(dueDate({ ...NO_DATES, ...dates }, basis)).toBe(due);
});

test("whatever the basis, it is due after the last inspection and within fifteen months of it", () => {
  const date = fc.integer({ min: 0, max: 4000 }).map((days) => addDays("2018-01-01", days));
  const dates = fc.record({ lastInspection: date, installedOn: date, contractStart: date });
  fc.assert(
    fc.property(dates, fc.constantFrom("lastInspection", "installation", "contract"), (given, basis) => {
      const due = dueDate(given, basis);
      expect(due > given.lastInspection && due <= addDays(addMonths(given.lastInspection, 12), 91)).toBe(true);
    }),
  );
});

test("a day is overdue by the team's clock, not the server's", () => {
  const now = new Date("2028-03-01T01:30:00Z");
  const states = ["America/Sao_Paulo", "Asia/Tokyo"].map((zone) => dueState("2028-02-29", todayIn(zone, now)));
  expect(states).toEqual(["soon", "overdue"]);
  expect(dueState(null, "2028-01-01")).toBe("overdue");
});

const wires = (construction, measured, inTwoStrands = 0, adjacent = 0) => ({
  construction,
  measured,
  inTwoStrands,
  adjacent,
});
const governor = (safetyGearType, speed, measured) => ({ rules: "nbr-16858", safetyGearType, speed, measured });

test.each([
  ["ropeDiameter", { nominal: "13 mm", measured: "12.22 mm" }, "conforming"],
  ["ropeDiameter", { nominal: "13 mm", measured: "12.21 mm" }, "urgent"],
  ["ropeDiameter", { nominal: "13 mm", measured: "21.2 mm" }, null],
  ["ropeDiameter", { measured: "12.9 mm" }, null],
  ["brokenWires", wires("6x19", 12, 6, 4), "conforming"],
  ["brokenWires", wires("6x19", 13), "correction"],
  ["brokenWires", wires("6x19", 25), "urgent"],
  ["brokenWires", wires("8x19", 30, 10), "correction"],
  ["brokenWires", wires("8x19", 11, 11), "urgent"],
  ["brokenWires", wires("8x19", 5, 5, 5), "urgent"],
  ["airGap", { largest: "0.6 mm", measured: "0.55 mm" }, "conforming"],
  ["airGap", { largest: "0.6 mm", measured: "0.6 mm" }, "urgent"],
  ["trippingSpeed", governor("progressive", 1, 1.15), "conforming"],
  ["trippingSpeed", governor("progressive", 1, 1.1), "urgent"],
  ["trippingSpeed", governor("progressive", 2, 2.63), "urgent"],
  ["trippingSpeed", governor("instantaneous", 0.63, 0.8), "urgent"],
  ["levelling", { measured: "-10 mm" }, "conforming"],
  ["levelling", { measured: "-11 mm" }, "correction"],
])("%s of %j is %s", (kind, input, answer) => {
  expect(judgeMeasurement(kind, input).answer).toBe(answer);
});

const itemOf = (id, entries) => outcomeOf(BUILT_IN_CHECKLIST, entries).items.find(({ item }) => item.id === id);

test("a person can make a measurement's verdict worse, never better", () => {
  const [worn, sound] = ["12 mm", "13 mm"].map((measured) =>
    entry("measure", "ropeDiameter", { nominal: "13 mm", measured }),
  );
  const answered = (answer, ...others) =>
    itemOf("ropeDiameter", [entry("answer", "ropeDiameter", answer), ...others]).answer;
  expect([answered("conforming"), answered("notApplicable", worn), answered("correction", sound)]).toEqual([
    null,
    "urgent",
    "correction",
  ]);
});

test("a form starts with the data sheet's references but no old measurement, and replaces none of them", () => {
  const elevator = { ropeDiameter: 0.013, ropeMeasuredDiameter: 0.0129, brakeSize: 16 };
  expect([knownReferences("ropeDiameter", elevator), knownReferences("airGap", elevator)]).toEqual([
    { nominal: 0.013 },
    { largest: 0.0008 },
  ]);
  expect(learntValues("ropeDiameter", { nominal: "12 mm", measured: "12 mm" }, elevator)).toEqual({
    ropeMeasuredDiameter: "12 mm",
  });
});

test("two answers made at once conflict, the worse counts, and equal ones do not", () => {
  const [first, second, same] = ["conforming", "urgent", "conforming"].map((answer) =>
    entry("answer", "brake", answer),
  );
  expect(itemOf("brake", [first, second])).toMatchObject({ inConflict: true, answer: "urgent" });
  expect(itemOf("brake", [first, same]).inConflict).toBe(false);
  const settled = entry("answer", "brake", "correction", [first.id, second.id]);
  expect(itemOf("brake", [settled, second, first])).toMatchObject({ inConflict: false, answer: "correction" });
});

test("however requests and answers are lost, a device's last word is the one that stands on the server", () => {
  const step = fc.constantFrom("type", "sync", "requestLost", "answerLost", "serverRestored");
  fc.assert(
    fc.property(fc.array(step, { maxLength: 40 }), (steps) => {
      let [server, last] = [new Map(), undefined];
      const pack = () => ({ entries: [...server.values()], photos: [] });
      let carried = withPack(undefined, pack());
      for (const [at, action] of ["type", ...steps, "sync", "sync"].entries()) {
        if (action === "type") {
          const replaces = standing(entriesOf(carried)).map(({ id }) => id);
          carried = withEntries(carried, [entry("note", "brake", (last = `note ${at}`), replaces)]);
        } else if (action === "serverRestored") server = new Map();
        else {
          carried = withAllSent(carried);
          if (action !== "requestLost") for (const one of carried.pending) server.set(one.id, one);
          if (action === "sync") carried = withPack(carried, pack());
        }
      }
      expect(valuesOf(standing(pack().entries), "note", "brake")).toEqual([last]);
      expect(unsentCount(carried)).toBe(0);
    }),
  );
});

test("replaying the journal adds what was not stored, and nothing twice", () => {
  const first = entry("note", "brake", "a");
  const second = entry("note", "brake", "ab", [first.id]);
  const journal = [first, second, entry("note", "brake", "abc", [second.id])];
  for (const stored of [0, 1, 2, 3]) {
    const carried = withEntries(withPack(undefined, { entries: [], photos: [] }), journal.slice(0, stored));
    expect(withEntries(carried, journal).pending).toMatchObject([{ value: "abc", replaces: [] }]);
  }
});
