import { measurementLabels as labels, measurementText as text, ropeConstructionText } from "@/messages/checklist";
import { safetyGearLabels } from "@/messages/methods/elevator-safety-gear";
import { fill } from "@/messages/text";
import { airGapOf } from "../elevator/brake-motors";
import { VALUES, type Elevator, type ElevatorInput, type ValueName } from "../elevator/data-sheet";
import { rulesInput } from "../elevator/method-input";
import { applyRules } from "../elevator/rule";
import { trippingSpeed } from "../elevator/safety-gear";
import { ISO_4344, NBR_16858, WEG } from "../elevator/sources";
import { refuse } from "../input-error";
import { choice, count, group, positive, quantity } from "../method/fields";
import { defineMethod, type Method } from "../method/method";

/** A check that fails is urgent, and one that warns needs correction. Each has an input named `measured`. */
type Measurement = {
  method: Method;
  /** Where the data sheet keeps each input. All but `measured` are references, which need typing only once. */
  keptAs: Record<string, ValueName>;
};

/** Broken wires per lay length: [examine further, discard] above these. */
const WIRE_LIMITS = {
  "6x19": { scattered: [12, 24], inTwoStrands: [6, 8] },
  "8x19": { scattered: [15, 30], inTwoStrands: [8, 10] },
};
const MOST_ADJACENT_WIRES = 4;
const STOPPING_ACCURACY = 0.01;

const common = { version: 1, summary: text.summary, labels };
const wires = { min: 0, max: 1000 };

const ropeDiameter = defineMethod({
  ...{ ...common, id: "inspection.rope-diameter", title: text.ropeDiameter },
  input: group(text.ropeDiameter, {
    nominal: VALUES.ropeDiameter,
    measured: positive(text.leastDiameter, "mm", { symbol: "d_m", max: 0.1 }),
  }),
  example: { nominal: "13 mm", measured: "12.6 mm" },
  compute({ nominal: d, measured }, sheet) {
    // A slip of the finger, or the wrong nominal size, must not read as a sound rope.
    if (measured > 1.08 * d) refuse("measured", text.thickerThanNew);
    const shown = { source: ISO_4344, unit: "mm" };
    const least = sheet.step("discardDiameter", "d_min = 0.94 * d", { d }, shown);
    sheet.atLeast("diameter", measured, least, { ...shown, advice: text.replaceRopes });
  },
});

const brokenWires = defineMethod({
  ...{ ...common, id: "inspection.broken-wires", title: text.brokenWires },
  input: group(text.brokenWires, {
    construction: choice(text.construction, ropeConstructionText),
    measured: count(text.scattered, wires),
    inTwoStrands: count(text.inTwoStrands, wires),
    adjacent: count(text.adjacent, wires),
  }),
  example: { construction: "8x19", measured: 3, inTwoStrands: 2, adjacent: 0 },
  compute({ construction, measured, inTwoStrands, adjacent }, sheet) {
    const discard = { source: ISO_4344, advice: text.replaceRopes };
    for (const [name, broken] of [
      ["scattered", measured],
      ["inTwoStrands", inTwoStrands],
    ] as const) {
      const [examine, most] = WIRE_LIMITS[construction][name];
      if (broken > most) sheet.atMost(name, broken, most, discard);
      else
        sheet.atMost(name, broken, examine, {
          ...discard,
          otherwise: "warn",
          advice: fill(text.examineRopes, { most }),
        });
    }
    sheet.atMost("adjacent", adjacent, MOST_ADJACENT_WIRES, discard);
  },
});

const airGap = defineMethod({
  ...{ ...common, id: "inspection.air-gap", title: text.airGap },
  input: group(text.airGap, {
    largest: positive(text.largestGap, "mm", { max: 0.005 }),
    measured: positive(text.measuredGap, "mm", { max: 0.05 }),
  }),
  example: { largest: "0.6 mm", measured: "0.3 mm" },
  compute({ largest, measured }, sheet) {
    sheet.below("airGap", measured, largest, { source: WEG, unit: "mm", advice: text.adjustGap });
  },
});

const governor = defineMethod({
  ...{ ...common, id: "inspection.tripping-speed", title: text.trippingSpeed, labels: safetyGearLabels },
  input: group(text.trippingSpeed, {
    rules: rulesInput,
    safetyGearType: VALUES.safetyGearType,
    speed: VALUES.speed,
    measured: VALUES.trippingSpeed,
  }),
  example: { rules: "nbr-16858", safetyGearType: "progressive", speed: "1 m/s", measured: "1.3 m/s" },
  compute({ measured, ...elevator }, sheet) {
    applyRules([trippingSpeed], { ...elevator, trippingSpeed: measured }, sheet);
  },
});

const levelling = defineMethod({
  ...{ ...common, id: "inspection.levelling", title: text.levelling },
  input: group(text.levelling, { measured: quantity(text.largestStep, "mm", { min: -1, max: 1 }) }),
  example: { measured: "4 mm" },
  compute({ measured }, sheet) {
    const source = { ...NBR_16858, basis: "unchecked" } as const;
    sheet.atMost("levelling", Math.abs(measured), STOPPING_ACCURACY, {
      source,
      unit: "mm",
      otherwise: "warn",
      advice: text.adjustLevelling,
    });
  },
});

export const MEASUREMENTS = {
  ropeDiameter: { method: ropeDiameter, keptAs: { nominal: "ropeDiameter", measured: "ropeMeasuredDiameter" } },
  brokenWires: { method: brokenWires, keptAs: {} },
  airGap: { method: airGap, keptAs: { largest: "brakeLargestAirGap", measured: "brakeAirGap" } },
  trippingSpeed: {
    method: governor,
    keptAs: { safetyGearType: "safetyGearType", speed: "speed", measured: "trippingSpeed" },
  },
  levelling: { method: levelling, keptAs: {} },
} satisfies Record<string, Measurement>;

export type MeasurementKind = keyof typeof MEASUREMENTS;

function withKnownGap(elevator: Elevator): Elevator {
  return { brakeLargestAirGap: airGapOf(elevator.brakeSize)?.worn, ...elevator };
}

/** What a measurement's form starts with. Last year's measured value is never among it. */
export function knownReferences(kind: MeasurementKind, elevator: Elevator): Record<string, unknown> {
  const references = Object.entries<ValueName>(MEASUREMENTS[kind].keptAs).filter(([input]) => input !== "measured");
  return Object.fromEntries(references.map(([input, name]) => [input, withKnownGap(elevator)[name]]));
}

/** What a valid measurement adds to the data sheet: the measured value, and the references that it lacked. */
export function learntValues(kind: MeasurementKind, given: Record<string, unknown>, elevator: Elevator): ElevatorInput {
  const kept = Object.entries<ValueName>(MEASUREMENTS[kind].keptAs);
  const learnt = kept.filter(([input, name]) => input === "measured" || withKnownGap(elevator)[name] === undefined);
  return Object.fromEntries(learnt.map(([input, name]) => [name, given[input]]));
}
