import { frameText as text, type frameLabels } from "@/messages/methods/frame";
import { fill, type Text } from "@/messages/text";
import { extremes, largestAt } from "../numerics/extremes";
import type { Source } from "../sheet/sheet";
import type { SheetBuilder } from "../sheet/sheet-builder";
import { MECHANICS, PRACTICE, YOUR_LIMIT } from "../sheet/sources";
import { bucklingFactor, type Mode } from "./frame-dynamics";
import type { FrameInput } from "./frame-input";
import type { Frame } from "./frame-model";
import { solveStatics, type Statics } from "./frame-statics";
import { addAt, AXES, type Vector } from "./vector";

export type Sheet = SheetBuilder<keyof typeof frameLabels.steps, keyof typeof frameLabels.checks>;
export type Solved = { frame: Frame; statics: Statics; modes: Mode[] };
type Harmonic = { node: number; force: Vector; frequency: number; damping: number };

export const STIFFNESS_METHOD: Source = { name: text.source, basis: "derived" };
const AS_STRESS = { source: MECHANICS, unit: "MPa" };
const STRESS_CHECK = { ...AS_STRESS, advice: text.strongerAdvice };
const DISPLACEMENT_CHECK = { source: YOUR_LIMIT, unit: "mm", advice: text.strongerAdvice };

export function memberName({ names, members }: Frame, at: number): Text {
  return fill(text.inMember, { first: names[members[at].from], second: names[members[at].to] });
}

/** A deep, open section may tip over below the critical moment of a cantilever as long as the whole frame. */
function firstToTipOver({ frame, statics }: Solved, factor: number): number {
  const { youngsModulus: E, poissonRatio } = frame.material;
  const spans = AXES.map((_, axis) => extremes(frame.positions.map((position) => position[axis])));
  const extent = Math.hypot(...spans.map(([least, most]) => most - least));
  return frame.members.findIndex(({ section: { inertiaY, inertiaZ, torsionConstant: J } }, at) => {
    const [weak, strong] = extremes([inertiaY, inertiaZ]);
    const critical = (Math.PI / (2 * extent)) * E * Math.sqrt((weak * J) / (2 * (1 + poissonRatio)));
    const { momentY, momentZ } = statics.members[at];
    return strong > weak && strong > 2 * J && factor * (inertiaY > inertiaZ ? momentY : momentZ) > critical;
  });
}

/** Beam elements cannot buckle in these two ways, so a frame that might is flagged instead of passed. */
function flagOtherBuckling(sheet: Sheet, solved: Solved, factor: number): void {
  const { frame, statics } = solved;
  const thinWalled = frame.members.findIndex(
    ({ section }, at) => factor * statics.members[at].stress > section.wallStrain * frame.material.youngsModulus,
  );
  for (const [name, at, advice] of [
    ["lateralBuckling", firstToTipOver(solved, factor), text.lateralAdvice],
    ["wallBuckling", thinWalled, text.wallAdvice],
  ] as const) {
    if (at < 0) continue;
    sheet.require(name, false, { source: PRACTICE, of: memberName(frame, at), advice, otherwise: "warn" });
  }
}

export function checkStatics(
  sheet: Sheet,
  { safetyFactor: n, allowedDisplacement, harmonic }: FrameInput,
  solved: Solved,
): void {
  const { frame, statics } = solved;
  const { yieldStrength: S_y } = frame.material;
  const isLoaded = frame.nodeLoads.some(Boolean) || frame.members.some(({ load }) => load.some(Boolean));
  if (!isLoaded && !harmonic) return sheet.assume(text.unloaded);
  const sigma_max = sheet.result("maximumStress");
  if (S_y === undefined) sheet.require("stress", false, { ...AS_STRESS, advice: text.noYield, otherwise: "unknown" });
  else {
    const allowed = sheet.step("allowedStress", "sigma_adm = S_y / n", { S_y, n }, AS_STRESS);
    sheet.atMost("stress", sigma_max, allowed, STRESS_CHECK);
  }
  if (allowedDisplacement !== undefined) {
    sheet.atMost("displacement", sheet.result("maximumDisplacement"), allowedDisplacement, DISPLACEMENT_CHECK);
  }
  if (S_y === undefined) return;

  const lambda_cr = bucklingFactor(frame, statics);
  if (lambda_cr !== undefined) {
    const source = STIFFNESS_METHOD;
    sheet.found("bucklingFactor", "lambda_cr", lambda_cr, { source, note: text.bucklingNote });
    sheet.atLeast("buckling", lambda_cr, n, { source, advice: text.bucklingAdvice });
    // Rankine: the factor at which a stress that compression amplifies by 1/(1 − λ/λcr) reaches yield.
    const formula = "lambda_R = 1 / (sigma_max / S_y + 1 / lambda_cr)";
    const combined = sheet.step("combinedFactor", formula, { sigma_max, S_y, lambda_cr }, { source: MECHANICS });
    sheet.atLeast("combined", combined, n, { source: MECHANICS, advice: text.combinedAdvice, otherwise: "warn" });
  }
  flagOtherBuckling(sheet, solved, n);
}

/** The harmonic force counts as a static one, amplified as much as any mode is, on top of the other loads. */
export function checkHarmonic(
  sheet: Sheet,
  { allowedDisplacement }: FrameInput,
  { frame, statics, modes }: Solved,
  { node, force, frequency: f, damping: zeta }: Harmonic,
): void {
  const hasYield = frame.material.yieldStrength !== undefined;
  if (!hasYield && allowedDisplacement === undefined) return;
  const nearness = modes.map(({ frequency }) => -Math.hypot(1 - (f / frequency) ** 2, (2 * zeta * f) / frequency));
  const D = sheet.step(
    "harmonic.amplification",
    "D = max(1, 1 / sqrt((1 - (f / f_n) ^ 2) ^ 2 + (2 * zeta * f / f_n) ^ 2))",
    { f, f_n: modes[largestAt(nearness)].frequency, zeta },
    { source: MECHANICS },
  );
  const nodeLoads = new Float64Array(frame.held.length);
  addAt(nodeLoads, 6 * node, force);
  const members = frame.members.map((member) => ({ ...member, load: [0, 0, 0] as Vector }));
  const added = solveStatics({ ...frame, nodeLoads, members }).members;
  const worst = (measure: "stress" | "displacement"): [steady: number, added: number, of: Text] => {
    const at = largestAt(added.map((own, member) => statics.members[member][measure] + D * own[measure]));
    return [statics.members[at][measure], added[at][measure], memberName(frame, at)];
  };
  if (hasYield) {
    const [sigma_0, sigma_F, of] = worst("stress");
    const formula = "sigma_p = sigma_0 + D * sigma_F";
    const peak = sheet.step("harmonic.peakStress", formula, { sigma_0, D, sigma_F }, { ...AS_STRESS, of });
    sheet.atMost("peakStress", peak, sheet.result("allowedStress"), STRESS_CHECK);
  }
  if (allowedDisplacement !== undefined) {
    const [delta_0, delta_F, of] = worst("displacement");
    const [formula, shown] = ["delta_p = delta_0 + D * delta_F", { source: MECHANICS, unit: "mm", of }];
    const peak = sheet.step("harmonic.peakDisplacement", formula, { delta_0, D, delta_F }, shown);
    sheet.atMost("peakDisplacement", peak, allowedDisplacement, DISPLACEMENT_CHECK);
  }
  sheet.assume(text.harmonicAssumption);
}
