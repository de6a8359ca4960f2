import { carLabels, carText as text } from "@/messages/methods/elevator-car";
import { doorText } from "@/messages/methods/elevator-traffic";
import { fill } from "@/messages/text";
import { flag, group } from "../method/fields";
import { defineMethod } from "../method/method";
import { MECHANICS } from "../sheet/sources";
import { VALUES as V } from "./data-sheet";
import { planDrawing } from "./drawings";
import { interpolate, type Curve } from "./interpolate";
import { computeRules, subjectOf, type Paths } from "./method-input";
import type { Known, Recorder, Rule } from "./rule";
import { ATLAS, NM_207, NM_313 } from "./sources";

type Step = keyof typeof carLabels.steps;
type Check = keyof typeof carLabels.checks;
type CarRule = Rule<Step, Check>;

// The table of areas is linear from 6 to 20 persons and from 20 to 26, so three rows hold all of it.
// prettier-ignore
const LARGEST_AREA: Curve = [[450, 1.3], [1500, 3.4], [1950, 4.12]];
// prettier-ignore
const SMALLEST_AREA: Curve = [[6, 1.17], [20, 3.13], [26, 3.82]];
/** The least width of the shaft, by the door's. */
// prettier-ignore
const SHAFT_FRONTS: Record<"side" | "centre", Curve> = {
  side: [[0.8, 1.6], [0.9, 1.75], [1, 1.9]],
  centre: [[0.8, 1.8], [0.9, 2], [1, 2.2]],
};

const AREA = { source: ATLAS, unit: "m^2" };
const SHAFT = { source: ATLAS, unit: "m", otherwise: "warn", advice: text.shaftAdvice } as const;

function areaOf({ carWidth: a, carDepth: b }: Known, sheet: Recorder<Step, Check>): number {
  return sheet.step("area", "A = a * b", { a, b }, { ...AREA, source: MECHANICS });
}

const ratedLoad: CarRule = (e, sheet) => {
  const shown = { source: ATLAS, unit: "kg" };
  const load = sheet.step("personsLoad", "Q_c = 75 * c", { c: e.persons }, shown);
  sheet.atLeast("ratedLoad", e.ratedLoad, load, { ...shown, advice: text.loadAdvice });
};

const largestArea: CarRule = (e, sheet) => {
  const Q = e.ratedLoad;
  const { value, outside } = interpolate(LARGEST_AREA, Q);
  if (outside) sheet.warn("ratedLoad", text.loadOffTable);
  // Below the table a straight line would allow more floor per kilogram than any row does.
  const formula = outside === "below" ? "A_max = 1.3 * Q / 450" : "A_max = 4.12 + 0.12 * (Q - 1950) / 75";
  const limit = outside
    ? sheet.step("largestArea", formula, { Q }, AREA)
    : sheet.found("largestArea", "A_max", value, { ...AREA, note: text.areaTable });
  sheet.atMost("largestArea", areaOf(e, sheet), limit, { ...AREA, advice: text.largeCarAdvice });
};

const smallestArea: CarRule = (e, sheet) => {
  const c = e.persons;
  const { value, outside } = interpolate(SMALLEST_AREA, c);
  if (outside) sheet.warn("persons", text.personsOffTable);
  const formula = outside === "below" ? "A_min = 1.17 - 0.14 * (6 - c)" : "A_min = 3.82 + 0.115 * (c - 26)";
  const limit = outside
    ? sheet.step("smallestArea", formula, { c }, AREA)
    : sheet.found("smallestArea", "A_min", value, { ...AREA, note: text.areaTable });
  sheet.atLeast("smallestArea", areaOf(e, sheet), limit, { ...AREA, advice: text.smallCarAdvice });
};

const DOOR = { source: NM_207, unit: "m", advice: text.doorAdvice };
const doorWidth: CarRule = (e, sheet) => void sheet.atLeast("doorWidth", e.doorWidth, 0.8, DOOR);
const doorHeight: CarRule = (e, sheet) => void sheet.atLeast("doorHeight", e.doorHeight, 2, DOOR);

const shaftWidth: CarRule = (e, sheet) => {
  const [a, width] = [e.carWidth, { value: e.doorWidth, unit: "m" }];
  const front =
    e.doorType === "swing"
      ? undefined
      : interpolate(SHAFT_FRONTS[e.doorType === "centre" ? "centre" : "side"], width.value);
  let least: number;
  if (!front || front.outside === "below") {
    sheet.warn("doorWidth", text.noFront);
    least = sheet.step("leastShaftWidth", "A_s = a + 0.4", { a }, SHAFT);
  } else {
    if (front.outside) sheet.warn("doorWidth", text.wideDoor);
    const note = fill(text.frontRow, { type: doorText[e.doorType], width });
    const A_d = sheet.found("shaftFront", "A_d", front.value, { ...SHAFT, note });
    least = sheet.step("leastShaftWidth", "A_s = max(a + 0.4, A_d)", { a, A_d }, SHAFT);
  }
  sheet.atLeast("shaftWidth", e.shaftWidth, least, SHAFT);
};

const shaftDepth: CarRule = (e, sheet) => {
  if (e.doorType === "swing") sheet.assume(text.swingDepth);
  const formula = e.doorType === "centre" ? "B_s = b + 0.65" : "B_s = b + 0.7";
  sheet.atLeast("shaftDepth", e.shaftDepth, sheet.step("leastShaftDepth", formula, { b: e.carDepth }, SHAFT), SHAFT);
};

const ACCESSIBLE = { source: NM_313, unit: "m", advice: text.accessibleAdvice };

export const CAR_RULES = [ratedLoad, largestArea, smallestArea, doorWidth, doorHeight];
export const SHAFT_RULES = [shaftWidth, shaftDepth];
export const ACCESSIBILITY_RULES: CarRule[] = [
  (e, sheet) => void sheet.atLeast("accessibleWidth", e.carWidth, 1.1, ACCESSIBLE),
  (e, sheet) => void sheet.atLeast("accessibleDepth", e.carDepth, 1.4, ACCESSIBLE),
  (e, sheet) => {
    sheet.require("accessibleDoor", e.doorType !== "swing", { source: NM_313, advice: text.automaticDoors });
    sheet.assume(text.accessibleScope);
  },
];

const PATHS: Paths = {
  ...{ carWidth: "car.width", carDepth: "car.depth", shaftWidth: "shaft.width", shaftDepth: "shaft.depth" },
  ...{ doorType: "door.type", doorWidth: "door.width", doorHeight: "door.height" },
};

export const car = defineMethod({
  id: "elevator.car",
  version: 1,
  title: text.title,
  summary: text.summary,
  labels: carLabels,
  input: group(text.title, {
    persons: V.persons,
    ratedLoad: V.ratedLoad,
    accessibility: flag(text.accessibility).prefault(true),
    car: group(text.car, { width: V.carWidth, depth: V.carDepth }),
    door: group(text.door, { type: V.doorType, width: V.doorWidth, height: V.doorHeight }),
    shaft: group(text.shaft, { width: V.shaftWidth, depth: V.shaftDepth }).optional(),
  }),
  example: {
    ...{ persons: 8, ratedLoad: "600 kg", car: { width: "1.1 m", depth: "1.4 m" } },
    ...{ door: { type: "side", width: "0.8 m", height: "2 m" }, shaft: { width: "1.6 m", depth: "2.1 m" } },
  },
  compute(input, sheet) {
    const subject = subjectOf(input, PATHS);
    const rules = [
      ...CAR_RULES,
      ...(input.shaft ? SHAFT_RULES : []),
      ...(input.accessibility ? ACCESSIBILITY_RULES : []),
    ];
    computeRules(rules, subject, sheet, PATHS);
    const plan = planDrawing(subject);
    if (plan) sheet.draw(plan);
  },
});
