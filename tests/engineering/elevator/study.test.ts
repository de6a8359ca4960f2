import fc from "fast-check";
import { extractText } from "unpdf";
import { expect, test } from "vitest";
import { catalogueWith } from "@/engineering/elevator/catalogue";
import { VALUE_NAMES } from "@/engineering/elevator/data-sheet";
import { assess } from "@/engineering/elevator/study/assess";
import { dataSheetOf, EXAMPLE_PLAN, exampleDataSheet } from "@/engineering/elevator/study/example";
import { NEW_PLAN, studyPlan } from "@/engineering/elevator/study/plan";
import { studyBlocks } from "@/engineering/elevator/study/report";
import { searchChanges } from "@/engineering/elevator/study/suggest";
import { renderText } from "@/engineering/units/render-text";
import { printedPdf } from "../../support/printed";
import "../../support/seed";

function suggestChanges(...question) {
  const search = searchChanges(...question);
  for (;;) {
    const { done, value } = search.next();
    if (done) return value;
  }
}

const sheetWith = (values = {}, omitted = []) =>
  Object.fromEntries(
    Object.entries({ ...exampleDataSheet(), ...dataSheetOf(values, "measured") }).filter(
      ([name]) => !omitted.includes(name),
    ),
  );
const named = (checks, wanted) => checks.filter(({ status }) => !wanted || status === wanted).map(({ name }) => name);
const checkOf = ({ checks }, wanted) => checks.find(({ name }) => name === wanted);
const suggest = (dataSheet, plan = EXAMPLE_PLAN, parts = []) =>
  suggestChanges(dataSheet, plan, {}, catalogueWith(parts));
const MENDED = { counterweightMass: 1200, ropeCount: 4, trippingSpeed: 0.9 };

const between = (min, max, scale = 1) => fc.integer({ min, max }).map((value) => value / scale);
const plans = fc.constantFrom("nm-207", "nbr-16858").map((rules) => ({ ...EXAMPLE_PLAN, rules }));
const elevators = fc.record({
  ...{ carMass: between(500, 1500), ratedLoad: between(450, 900), counterweightMass: between(600, 2200) },
  ...{ speed: between(50, 175, 100), travel: between(8, 60), roping: between(1, 2), ropeCount: between(2, 6) },
  ...{
    grooveType: fc.constantFrom("v", "u", "undercut"),
    undercutAngle: between(130, 190, 100),
    grooveHardened: fc.boolean(),
  },
  ...{ sheaveDiameter: between(40, 70, 100), wrap: between(240, 314, 100), brakeAirGap: between(2, 10, 1e4) },
});

test("the example fails as its source specifies it, and its first suggestion passes", () => {
  expect(named(assess(sheetWith(), EXAMPLE_PLAN).checks, "fail")).toEqual(["traction", "pressure", "trippingSpeed"]);
  const [first] = suggest(sheetWith()).suggestions;
  expect(assess(sheetWith(), EXAMPLE_PLAN, first.changes).status).toBe("pass");
  expect(first.changes.counterweightMass).toBe(1200);
});

test("an empty data sheet passes nothing", () => {
  const { status, checks, sheets } = assess({}, NEW_PLAN);
  expect(status).toBe("unknown");
  expect(named(checks, "unknown")).toEqual(named(checks));
  expect(sheets.flatMap(({ steps }) => steps)).toEqual([]);
});

test("leaving values out never turns a check into a pass, hides a failure or gives NaN", () => {
  // These are adopted when left out, or choose another way to the same check.
  const needed = VALUE_NAMES.filter((name) => !["deceleration", "stoppingTime", "brakeSafetyFactor"].includes(name));
  fc.assert(
    fc.property(elevators, plans, fc.subarray(needed, { maxLength: 6 }), (values, plan, omitted) => {
      const [whole, partial] = [assess(sheetWith(values), plan), assess(sheetWith(values, omitted), plan)];
      for (const { name, status } of partial.checks)
        if (status !== "unknown") expect(status, name).toBe(checkOf(whole, name).status);
      if (whole.status === "fail") expect(["fail", "unknown"]).toContain(partial.status);
      expect(omitted).toEqual(
        expect.arrayContaining(
          partial.missing.filter((name) => name in sheetWith(values) && !whole.missing.includes(name)),
        ),
      );
      const blocks = studyBlocks({ building: "B", elevator: "E", dataSheet: sheetWith(values, omitted), plan });
      JSON.stringify(blocks, (key, value) =>
        typeof value === "number" && !Number.isFinite(value) ? expect.fail(key) : value,
      );
    }),
  );
});

test("each suggestion passes when run again, but for what it says remains", () => {
  let suggested = 0;
  fc.assert(
    fc.property(elevators, plans, (values, plan) => {
      const { suggestions, outOfReach } = suggest(sheetWith(values), plan);
      for (const { changes, remaining } of suggestions) {
        const stored = studyPlan.parse(
          JSON.parse(JSON.stringify({ ...plan, alternatives: [{ name: "", changes, prices: {} }] })),
        );
        const { checks } = assess(sheetWith(values), plan, stored.alternatives[0].changes);
        expect(named(checks, "fail")).toEqual(named(outOfReach));
        expect(named(checks.filter(({ status }) => status !== "pass"))).toEqual(named(remaining));
        suggested++;
      }
    }),
    { numRuns: 25 },
  );
  expect(suggested).toBeGreaterThan(20);
}, 60_000);

test("a suggestion names the checks that lack data", () => {
  const [first] = suggest(sheetWith({}, ["bufferStroke"])).suggestions;
  expect(named(first.remaining, "unknown")).toEqual(["bufferStroke"]);
});

test("when nothing passes it names the limits in conflict, and a team's own motor can end that", () => {
  const heavy = sheetWith({ ...MENDED, efficiency: 0.05 });
  expect(suggest(heavy)).toMatchObject({ suggestions: [], conflict: [{ name: "power" }] });
  const ratings = {
    motorFrame: "200L",
    motorPower: 45e3,
    motorSpeed: 185,
    motorInertia: 0.4,
    brakeSize: 25,
    brakeTorque: 400,
    brakeResponseTime: 0.12,
  };
  expect(
    suggest(heavy, EXAMPLE_PLAN, [{ kind: "motor", name: "Own", ratings }]).suggestions[0].changes.motorModel,
  ).toBe("Own");
});

test("ropes that are strong enough for a long travel can be too heavy to slip, and both limits are named", () => {
  const { suggestions, conflict } = suggest(sheetWith({ travel: 165 }), { ...EXAMPLE_PLAN, rules: "nbr-16858" });
  expect([suggestions, named(conflict)]).toEqual([[], ["ropeSafety", "tractionStalled"]]);
});

test("a thinner rope does not keep the old rope's strength", () => {
  const { checks, missing } = assess(sheetWith(), EXAMPLE_PLAN, { ...MENDED, ropeDiameter: 0.01 });
  expect(named(checks, "unknown")).toContain("ropeSafety");
  expect(missing).toContain("ropeBreakingLoad");
});

test("a check says which estimates it rests on", () => {
  const assessment = assess(sheetWith(), EXAMPLE_PLAN);
  expect(renderText(checkOf(assessment, "power").caveats[0], "en")).toBe("Rests on estimates: Machine efficiency.");
  expect(checkOf(assessment, "traction").caveats).toBeUndefined();
});

test("an override holds for the limit that it replaced, and keeps the study from reading as a plain pass", () => {
  const plan = {
    ...EXAMPLE_PLAN,
    overrides: [{ check: "pressure", standardLimit: 15.5e6 / 1.75, limit: 9e6, reason: "Hardened grooves." }],
  };
  const changes = { ...MENDED, ropeCount: 3 };
  expect(assess(sheetWith(), plan, changes)).toMatchObject({
    status: "warn",
    overridden: [{ check: { status: "pass" } }],
  });
  expect(checkOf(assess(sheetWith(), plan, { ...changes, speed: 0.74 }), "pressure").status).toBe("fail");
});

test.each([
  ["pt-BR", "Escopo dos serviços"],
  ["en", "Scope of work"],
])(
  "in %s, the summary of a large study keeps to one page",
  async (locale, scope) => {
    const dataSheet = sheetWith(
      { speed: 1.5, ratedLoad: 900, carWidth: 0.8, ropeCount: 2, brakeAirGap: 0.001, population: 900 },
      ["doorHeight"],
    );
    const { changes } = suggest(dataSheet, NEW_PLAN).suggestions[0];
    const plan = {
      ...NEW_PLAN,
      alternatives: [{ name: "", changes, prices: { ropes: 1234.5 } }, ...NEW_PLAN.alternatives],
    };
    const { text } = await extractText(
      new Uint8Array(printedPdf(studyBlocks({ building: "B", elevator: "E", dataSheet, plan }), locale)),
    );
    expect(text[1].startsWith(scope)).toBe(true);
    expect(text.join()).not.toMatch(/NaN|undefined|\[object|\\frac/);
  },
  60_000,
);
