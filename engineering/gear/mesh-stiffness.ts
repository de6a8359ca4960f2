import { meshLabels, meshText as text } from "@/messages/methods/gear-mesh";
import { defineMethod } from "../method/method";
import { extremes } from "../numerics/extremes";
import { mean } from "../numerics/statistics";
import type { Source } from "../sheet/sheet";
import type { SheetBuilder } from "../sheet/sheet-builder";
import { PRACTICE } from "../sheet/sources";
import { GEAR_NAMES, meshCurve, SAMPLES_PER_MESH, type MeshCurve } from "./mesh-curve";
import { stiffnessPlots, toothDrawing } from "./mesh-figures";
import { gearPairInput, type GearPair } from "./mesh-inputs";

type MeshSheet = SheetBuilder<keyof typeof meshLabels.steps, keyof typeof meshLabels.checks>;

const GEOMETRY: Source = { name: text.geometrySource, basis: "derived" };
export const ENERGY_METHOD: Source = { name: text.energySource, basis: "secondary" };
const AS_LENGTH = { source: GEOMETRY, unit: "mm" };
const AS_STIFFNESS = { source: ENERGY_METHOD, unit: "MN/m" };
const LEAST_CONTACT_RATIO = 1.2;

function contactSteps({ teeth, module: m, pressureAngle: alpha }: GearPair, curve: MeshCurve, sheet: MeshSheet): void {
  const [z_1, z_2] = teeth;
  const a = sheet.step("centreDistance", "a = m * (z_1 + z_2) / 2", { m, z_1, z_2 }, AS_LENGTH);
  const [[r_b_1, r_a_1], [r_b_2, r_a_2]] = teeth.map((z, at) => {
    const shown = { ...AS_LENGTH, of: GEAR_NAMES[at] };
    return [
      sheet.step(`gears.${at}.baseRadius`, `r_b_${at + 1} = m * z * cos(alpha) / 2`, { m, z, alpha }, shown),
      sheet.step(`gears.${at}.tipRadius`, `r_a_${at + 1} = m * (z / 2 + 1)`, { m, z }, shown),
    ];
  });
  const p_b = sheet.step("basePitch", "p_b = pi * m * cos(alpha)", { m, alpha }, AS_LENGTH);
  const path = "g = sqrt(r_a_1 ^ 2 - r_b_1 ^ 2) + sqrt(r_a_2 ^ 2 - r_b_2 ^ 2) - a * sin(alpha)";
  const g = curve.profiles.some(({ isUndercut }) => isUndercut)
    ? sheet.found("pathOfContact", "g", curve.pathOfContact, { ...AS_LENGTH, note: text.trimmedPath })
    : sheet.step("pathOfContact", path, { r_a_1, r_b_1, r_a_2, r_b_2, a, alpha }, AS_LENGTH);
  const ratio = sheet.step("contactRatio", "epsilon = g / p_b", { g, p_b }, { source: GEOMETRY });
  sheet.atLeast("contactRatio", ratio, LEAST_CONTACT_RATIO, {
    source: PRACTICE,
    advice: text.contactRatioAdvice,
    otherwise: "warn",
  });
}

function soundSteps(gears: GearPair, { soundPair, sound }: MeshCurve, sheet: MeshSheet): void {
  const { youngsModulus: E, faceWidth: L, poissonRatio: nu } = gears;
  const part = (name: "bending" | "shear" | "compression" | "body", symbol: string): number =>
    sheet.found(`pair.${name}`, symbol, soundPair[name][soundPair.total.length >> 1], {
      ...AS_STIFFNESS,
      note: text.atMidPath,
    });
  const parts = {
    k_b: part("bending", "k_b"),
    k_s: part("shear", "k_s"),
    k_a: part("compression", "k_a"),
    k_f: part("body", "k_f"),
  };
  const k_h = sheet.step("pair.contact", "k_h = pi * E * L / (4 * (1 - nu ^ 2))", { E, L, nu }, AS_STIFFNESS);
  sheet.step(
    "pair.total",
    "k_p = 1 / (1 / k_b + 1 / k_s + 1 / k_a + 1 / k_f + 1 / k_h)",
    { ...parts, k_h },
    AS_STIFFNESS,
  );
  const shown = { ...AS_STIFFNESS, note: text.ofSoundMesh };
  const [least, greatest] = extremes(sound);
  sheet.found("minimum", "k_min", least, shown);
  sheet.found("maximum", "k_max", greatest, shown);
  sheet.found("mean", "k_m", mean(sound), shown);
}

function crackSteps(gears: GearPair, { sound, crack }: MeshCurve, sheet: MeshSheet): void {
  if (!crack || !gears.crack) return sheet.value("largestDrop", 0);
  const { depth: q, angle: v } = gears.crack;
  const q_max = sheet.step("severingDepth", "q_max = 2 * x / sin(v)", { x: crack.path.start[0], v }, AS_LENGTH);
  sheet.step("crackShare", "s = q / q_max", { q, q_max }, { source: GEOMETRY, unit: "%" });
  const shown = { ...AS_STIFFNESS, of: text.cracked, note: text.ofCrackedTurn };
  sheet.found("cracked.minimum", "k_min_t", extremes(crack.turn)[0], shown);
  sheet.found("cracked.mean", "k_m_t", mean(crack.turn), shown);
  const [, drop] = extremes(crack.turn.map((stiffness, at) => 1 - stiffness / sound[at % SAMPLES_PER_MESH]));
  sheet.found("largestDrop", "delta", drop, { source: ENERGY_METHOD, unit: "%", note: text.dropNote });
}

/** What any sheet that computes its stiffness from the teeth must say of them. */
export function describeTeeth(curve: MeshCurve, sheet: Pick<MeshSheet, "warn" | "assume" | "draw">): void {
  for (const { field, text: warning } of curve.warnings) sheet.warn(field, warning);
  sheet.assume(text.standardTeeth, text.pairsAdd);
  if (curve.crack) sheet.assume(text.crackModel, ...(curve.crack.path.isPastCentre ? [text.mirroredCrack] : []));
  sheet.draw(toothDrawing(curve));
}

export const meshStiffness = defineMethod({
  id: "gear.mesh-stiffness",
  version: 1,
  title: text.title,
  summary: text.summary,
  labels: meshLabels,
  input: gearPairInput,
  example: {
    teeth: [36, 56],
    module: "2 mm",
    pressureAngle: "20 deg",
    faceWidth: "20 mm",
    youngsModulus: "200 GPa",
    poissonRatio: 0.3,
    bores: ["20 mm", "30 mm"],
    crack: { gear: "pinion", depth: "1.6 mm", angle: "45 deg" },
  },
  compute(gears, sheet, _progress, offer) {
    const curve = meshCurve(gears);
    contactSteps(gears, curve, sheet);
    soundSteps(gears, curve, sheet);
    crackSteps(gears, curve, sheet);
    describeTeeth(curve, sheet);
    for (const plot of stiffnessPlots(curve)) sheet.plot(plot);
    offer("stiffness", curve.sound);
    if (curve.crack) offer("cracked.stiffness", curve.crack.turn);
  },
});
