import type { z } from "zod";
import { modesLabels, modesText as text, whirlText } from "@/messages/methods/rotor-modes";
import { fill } from "@/messages/text";
import { refuse } from "../input-error";
import { count, group, quantity } from "../method/fields";
import { defineMethod, type Progress } from "../method/method";
import type { SheetBuilder } from "../sheet/sheet-builder";
import { assembleRotor } from "./assemble";
import { crossings, trackModes } from "./campbell";
import { GEARBOX } from "./examples";
import { COMPLETE_SIZE, isUnstable, modalModel, stateModes, undampedModes, type UndampedModes } from "./modal-model";
import { campbellPlot, modeDrawings, type Order } from "./mode-figures";
import { modeScene } from "./mode-scene";
import { FASTEST, isSupported, rotorFields, speedRatios, type Rotor } from "./model";
import { describeRotor, FINITE_ELEMENTS } from "./model-sheet";
import { describeMode, hertzOf, MOST_DAMPING, oscillations, type NaturalMode } from "./natural-modes";
import { rotorSketch } from "./sketch";
import type { System } from "./system";

/** A Campbell diagram keeps this many modes beyond those that it shows. */
const SPARE_MODES = 8;

const input = group(text.title, {
  ...rotorFields,
  count: count(text.count, { max: 40 }).prefault(8),
  campbell: group(text.campbell, {
    maxSpeed: quantity(text.maxSpeed, "rpm", { min: 0.1, max: FASTEST }),
    speeds: count(text.speeds, { min: 5, max: 200 }).prefault(50),
    meshHarmonics: count(text.meshHarmonics, { min: 0, max: 5 }).prefault(1),
  }).optional(),
});

type Campbell = NonNullable<z.output<typeof input>["campbell"]>;
type ModesSheet = SheetBuilder<keyof typeof modesLabels.steps, keyof typeof modesLabels.checks>;

function ordersOf({ mesh }: Rotor, harmonics: number): Order[] {
  const ofShafts = speedRatios(mesh).map((ratio, number) => ({
    name: "shaft",
    label: fill(text.shaftOrder, { number }),
    multiple: Math.abs(ratio),
  }));
  if (!mesh) return ofShafts;
  const ofMesh = Array.from({ length: harmonics }, (_, at) => ({
    name: "mesh",
    label: fill(text.meshOrder, { harmonic: at + 1 }),
    multiple: (at + 1) * mesh.teeth[0],
  }));
  return [...ofShafts, ...ofMesh];
}

function reportModes(rotor: Rotor, modes: NaturalMode[], sheet: ModesSheet): void {
  const shown = { source: FINITE_ELEMENTS, unit: "Hz", note: text.lowestRoot };
  sheet.found("lowestFrequency", "f_1", modes[0].frequency, shown);
  for (const [at, { frequency, dampingRatio, whirl, shaft, torsionalShare }] of modes.entries()) {
    sheet.value(`frequencies.${at}`, frequency);
    sheet.value(`modes.${at}`, { frequency, dampingRatio, whirl, shaft, torsionalShare });
  }
  sheet.table({
    name: "modes",
    title: fill(text.modesTable, { speed: { value: rotor.speed, unit: "rpm" } }),
    columns: [text.mode, text.frequency, text.damping, text.whirl, text.mainShaft, text.torsionalShare],
    rows: modes.map(({ frequency, dampingRatio, whirl, shaft, torsionalShare }, at) => [
      ...[at + 1, { value: frequency, unit: "Hz" }, { value: Number(dampingRatio.toFixed(5)), unit: "%" }],
      ...[whirlText[whirl], shaft, { value: Number(torsionalShare.toFixed(2)), unit: "%" }],
    ]),
  });
  const [first, ...others] = modeDrawings(rotor, modes);
  for (const drawing of [{ ...first, scene: modeScene(rotor, modes) }, ...others]) sheet.draw(drawing);
}

function reportCampbell(
  rotor: Rotor,
  { maxSpeed, speeds: points, meshHarmonics }: Campbell,
  { system, undamped, shown }: { system: System; undamped: UndampedModes; shown: number },
  sheet: ModesSheet,
  progress: Progress,
): void {
  const model = modalModel(system, undamped, shown + SPARE_MODES);
  const speeds = Array.from({ length: points }, (_, at) => (maxSpeed * at) / (points - 1));
  const tracks = trackModes(model, rotor.speed, shown, speeds, (share) => progress(0.2 + 0.6 * share));
  const orders = ordersOf(rotor, meshHarmonics);
  const criticals = crossings(
    model,
    speeds,
    tracks,
    orders.map(({ multiple }) => multiple),
  ).map((crossing) => ({
    ...crossing,
    ...describeMode(rotor, system, model, crossing.pair, crossing.speed),
  }));
  sheet.value("campbell", {
    speeds,
    frequencies: tracks.map((track) => track.map((pair) => (pair ? hertzOf(pair) : null))),
  });
  sheet.value(
    "criticalSpeeds",
    criticals.map(({ speed, mode, order, frequency, dampingRatio, whirl }) => ({
      ...{ speed, mode, excitation: orders[order].name, order: orders[order].multiple },
      ...{ frequency, dampingRatio, whirl },
    })),
  );
  sheet.plot(campbellPlot(rotor.speed, speeds, tracks, orders, criticals));
  sheet.assume(fill(text.onlyTheseModes, { count: shown }));
  if (!criticals.length) return sheet.assume(fill(text.noCrossings, { speed: { value: maxSpeed, unit: "rpm" } }));
  sheet.table({
    name: "criticalSpeeds",
    title: text.criticalTable,
    columns: [text.pinionSpeed, text.excitation, text.mode, text.frequency, text.damping, text.whirl],
    rows: criticals.map(({ speed, order, mode, frequency, dampingRatio, whirl }) => [
      ...[{ value: speed, unit: "rpm" }, orders[order].label, mode + 1, { value: frequency, unit: "Hz" }],
      ...[{ value: Number(dampingRatio.toFixed(5)), unit: "%" }, whirlText[whirl]],
    ]),
  });
}

export const rotorModes = defineMethod({
  id: "rotor.modes",
  version: 1,
  title: text.title,
  summary: text.summary,
  heavy: true,
  labels: modesLabels,
  input,
  example: { ...GEARBOX, count: 8, campbell: { maxSpeed: "15000 rpm", speeds: 16 } },
  sketch: rotorSketch,
  compute(rotor, sheet, progress, offer) {
    const system = assembleRotor(rotor);
    describeRotor(rotor, system, sheet);
    for (const [at, shaft] of rotor.shafts.entries())
      if (!isSupported(shaft)) sheet.warn(`shafts.${at}.bearings`, text.unsupported);

    const undamped = undampedModes(system);
    const model = modalModel(system, undamped, COMPLETE_SIZE);
    const roots = stateModes(model, rotor.speed);
    const pairs = oscillations(model, roots).slice(0, rotor.count);
    if (!pairs.length) refuse("shaftDamping", text.noModes);
    if (pairs.length < rotor.count) sheet.warn("count", fill(text.fewerModes, { found: pairs.length }));
    const modes = pairs.map((pair) => describeMode(rotor, system, model, pair, rotor.speed));
    reportModes(rotor, modes, sheet);
    for (const [at, { shape }] of modes.entries()) {
      offer(`modes.${at}.realShape`, Float64Array.from(shape.re));
      offer(`modes.${at}.imaginaryShape`, Float64Array.from(shape.im));
    }
    sheet.require("stability", !isUnstable(roots), { source: FINITE_ELEMENTS, advice: text.stabilityAdvice });
    sheet.assume(
      fill(text.leftOut, { ratio: { value: MOST_DAMPING, unit: "%" } }),
      ...(rotor.mesh ? [text.meanMesh] : []),
    );
    if (rotor.campbell)
      reportCampbell(rotor, rotor.campbell, { system, undamped, shown: modes.length }, sheet, progress);
  },
});
