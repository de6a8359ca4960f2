import { frameLabels, frameText as text, sectionText } from "@/messages/methods/frame";
import { fill, type Text } from "@/messages/text";
import { refuse } from "../input-error";
import { defineMethod, type Progress } from "../method/method";
import { largestAt } from "../numerics/extremes";
import { MECHANICS, PRACTICE } from "../sheet/sources";
import {
  checkHarmonic,
  checkStatics,
  memberName,
  STIFFNESS_METHOD as source,
  type Sheet,
  type Solved,
} from "./frame-checks";
import { harmonicResponse, lowestModes } from "./frame-dynamics";
import { responsePlot, resultTables } from "./frame-figures";
import { frameInput, type FrameInput } from "./frame-input";
import { buildFrame, nodeNumber } from "./frame-model";
import { frameDrawings, frameSketch } from "./frame-scene";
import { solveStatics } from "./frame-statics";
import { PROPERTY_UNITS, sectionName, sectionOf, type Section } from "./sections";
import { norm, vectorAt } from "./vector";

type Summary = { mass: number; maximumDisplacement: number; maximumStress: number };

/** The least distance from a natural frequency, as a share of it. */
const SEPARATION = 0.2;

function solve(input: FrameInput, section: Section, modeCount: number): Solved {
  const frame = buildFrame(input, section);
  const statics = solveStatics(frame);
  return { frame, statics, modes: lowestModes(frame, statics, modeCount) };
}

function summaryOf({ frame, statics }: Solved): Summary {
  return {
    mass: frame.members.reduce((sum, { section, length }) => sum + frame.material.density * section.area * length, 0),
    maximumDisplacement: statics.members.reduce((most, { displacement }) => Math.max(most, displacement), 0),
    maximumStress: statics.members.reduce((most, { stress }) => Math.max(most, stress), 0),
  };
}

function recordValues(sheet: Sheet, input: FrameInput, { frame, statics, modes }: Solved): void {
  const byName = <Own>(names: object, valueOf: (at: number) => Own): Record<string, Own> =>
    Object.fromEntries(Object.keys(names).map((name) => [name, valueOf(6 * frame.numbers.get(name)!)]));
  const { displacements, reactions } = statics;
  const nodes = byName(input.nodes, (at) => {
    const translation = vectorAt(displacements, at);
    return { displacement: norm(translation), translation, rotation: vectorAt(displacements, at + 3) };
  });
  sheet.value("nodes", nodes);
  sheet.value(
    "reactions",
    byName(input.supports, (at) => ({ force: vectorAt(reactions, at), moment: vectorAt(reactions, at + 3) })),
  );
  sheet.value(
    "members",
    statics.members.map(({ axial, shear, moment, torsion, stress, displacement }) => ({
      axial,
      shear,
      moment,
      torsion,
      stress,
      displacement,
    })),
  );
  sheet.value(
    "frequencies",
    modes.map(({ frequency }) => frequency),
  );
  // Six numbers per node in the order of `nodeNames`: three translations and three rotations, at unit modal mass.
  sheet.value("nodeNames", frame.names);
  sheet.value(
    "modeShapes",
    modes.map(({ vector }) => Array.from(vector.subarray(0, frame.held.length))),
  );
}

function describeStatics(sheet: Sheet, solved: Solved): void {
  const { frame, statics } = solved;
  const { mass, maximumDisplacement, maximumStress } = summaryOf(solved);
  const worstBy = (measure: "stress" | "displacement"): Text =>
    memberName(frame, largestAt(statics.members.map((own) => own[measure])));
  sheet.found("mass", "m", mass, { source, unit: "kg", note: text.massNote });
  const note = worstBy("displacement");
  sheet.found("maximumDisplacement", "delta_max", maximumDisplacement, { source, unit: "mm", note });
  sheet.found("maximumStress", "sigma_max", maximumStress, { source, unit: "MPa", note: worstBy("stress") });
}

function describeVibration(sheet: Sheet, input: FrameInput, solved: Solved): void {
  const { frame, statics, modes } = solved;
  if (input.harmonic && !modes.length) refuse("modes", text.modesNeeded);
  if (!modes.length) return;
  sheet.found("fundamental", "f_1", modes[0].frequency, { source, unit: "Hz", note: text.modesNote });
  const rows = modes.map(({ frequency }, at) => [at + 1, { value: frequency, unit: "Hz" }]);
  sheet.table({ name: "frequencies", title: text.frequencies, columns: [text.mode, text.frequency], rows });
  const error = Math.max(...modes.map((mode) => mode.error));
  if (error > 1e-3) sheet.warn("modes", fill(text.roughModes, { error: { value: error / 2, unit: "%" } }));
  if (!input.harmonic) return;

  const { frequency: f, force, damping } = input.harmonic;
  const node = nodeNumber(frame.numbers, input.harmonic.node, "harmonic.node");
  if (f > modes[modes.length - 1].frequency) refuse("modes", text.moreModes);
  const response = harmonicResponse(frame, statics, modes, { node, force: [...force], damping });
  sheet.found("harmonic.amplitude", "u", response(f), { source, unit: "mm", note: text.harmonicNote });
  const f_n = modes[largestAt(modes.map(({ frequency }) => -Math.abs(f / frequency - 1)))].frequency;
  const gap = sheet.step("harmonic.separation", "s = abs(f - f_n) / f_n", { f, f_n }, { source, unit: "%" });
  sheet.atLeast("resonance", gap, SEPARATION, {
    source: PRACTICE,
    unit: "%",
    advice: text.resonanceAdvice,
    otherwise: "warn",
  });
  checkHarmonic(sheet, input, solved, { node, force: [...force], frequency: f, damping });
  sheet.plot(responsePlot(response, modes, f));
}

function compareSections(sheet: Sheet, input: FrameInput, solved: Solved, progress: Progress): void {
  const { alternatives = [] } = input;
  if (!alternatives.length) return;
  const briefly = (own: Solved): Summary & { fundamental: number | null } => ({
    ...summaryOf(own),
    fundamental: own.modes[0]?.frequency ?? null,
  });
  const others = alternatives.map((section, at) => {
    progress((at + 1) / (alternatives.length + 1));
    return briefly(solve(input, sectionOf(section, `alternatives.${at}`), Math.min(input.modes, 1)));
  });
  sheet.value("alternatives", others);
  const { steps } = frameLabels;
  sheet.table({
    name: "alternatives",
    title: text.comparison,
    columns: [sectionText.section, steps.mass, steps.maximumDisplacement, steps.maximumStress, steps.fundamental],
    rows: [briefly(solved), ...others].map(({ mass, maximumDisplacement, maximumStress, fundamental }, at) => [
      sectionName([input.section, ...alternatives][at]),
      { value: mass, unit: "kg" },
      { value: maximumDisplacement, unit: "mm" },
      { value: maximumStress, unit: "MPa" },
      fundamental && { value: fundamental, unit: "Hz" },
    ]),
  });
}

export const frameAnalysis = defineMethod({
  id: "frame.analysis",
  version: 1,
  title: text.title,
  summary: text.summary,
  heavy: true,
  labels: frameLabels,
  input: frameInput,
  example: {
    material: { youngsModulus: "207 GPa", poissonRatio: 0.33, density: "7850 kg/m^3", yieldStrength: "210 MPa" },
    section: { shape: "square-tube", side: "50 mm", wall: "2 mm" },
    nodes: {
      a: [0, 0, 0],
      b: [0, 0.5, 0],
      c: [0, 0.25, 0.45],
      d: [0.9, 0.25, 0.45],
      e: [1.8, 0.25, 0.45],
      f: [1.9, 0, 0],
      g: [1.9, 0.5, 0],
    },
    members: [
      ["a", "c"],
      ["b", "c"],
      ["c", "d"],
      ["d", "e"],
      ["e", "f"],
      ["e", "g"],
    ],
    supports: { a: "fixed", b: "fixed", f: "pinned", g: "pinned" },
    loads: [{ node: "d", force: [0, "150 N", "-1500 N"] }],
    selfWeight: true,
    allowedDisplacement: "3 mm",
    harmonic: { node: "d", frequency: "1 Hz", force: [0, 0, "-300 N"] },
    alternatives: [
      { shape: "square-tube", side: "30 mm", wall: "1.5 mm" },
      { shape: "square-tube", side: "20 mm", wall: "1.2 mm" },
    ],
  },
  sketch: frameSketch,
  compute(input, sheet, progress) {
    const section = sectionOf(input.section, "section", (property, formula, variables) =>
      sheet.step(`section.${property}`, formula, variables, { source: MECHANICS, unit: PROPERTY_UNITS[property] }),
    );
    const solved = solve(input, section, input.modes);
    const { frame, statics, modes } = solved;
    describeStatics(sheet, solved);
    checkStatics(sheet, input, solved);
    recordValues(sheet, input, solved);
    for (const drawing of frameDrawings(input, statics, modes)) sheet.draw(drawing);
    compareSections(sheet, input, solved, progress);
    for (const table of resultTables(frame, statics, Object.keys(input.nodes))) sheet.table(table);
    describeVibration(sheet, input, solved);
    sheet.assume(text.linear, text.stressAssumption, text.stability, text.massAssumption);
  },
});
