import { gearText, meshText as text } from "@/messages/methods/gear-mesh";
import { fill, type Quantity } from "@/messages/text";
import { refuse, type Problem } from "../input-error";
import type { GearPair } from "./mesh-inputs";
import { BODY_FIT_RANGE, toothCompliance, type Compliance } from "./tooth-compliance";
import { crackPath, severingDepth, type CrackPath } from "./tooth-crack";
import { toothProfile, type Tooth } from "./tooth-profile";

export const SAMPLES_PER_MESH = 1000;
export const GEAR_NAMES = [gearText.pinion, gearText.gear];

export const PARTS = ["bending", "shear", "compression", "body", "contact"] as const;
/** The stiffness of one pair of teeth and of each of its parts, from first to last contact. */
export type PairStiffness = Record<(typeof PARTS)[number] | "total", Float64Array>;

export type MeshCurve = {
  profiles: Tooth[];
  pathOfContact: number;
  soundPair: PairStiffness;
  /** One mesh period without the crack, from the instant when a pair comes into contact. */
  sound: Float64Array;
  /** `turn` is one turn of the cracked gear (0 is the pinion), from when its tooth 1 comes into contact. */
  crack?: { gear: number; teeth: number[]; path: CrackPath; pair: PairStiffness; turn: Float64Array };
  warnings: Problem[];
};

const inMillimetres = (value: number): Quantity => ({ value, unit: "mm" });

/** Adds up the pairs in contact over as many mesh periods as `pairs` has entries, one per tooth. */
function meshOfPairs(pairs: Float64Array[]): Float64Array {
  const total = new Float64Array(pairs.length * SAMPLES_PER_MESH);
  for (const [tooth, pair] of pairs.entries()) {
    for (let at = 0; at < pair.length; at++) total[(tooth * SAMPLES_PER_MESH + at) % total.length] += pair[at];
  }
  return total;
}

export function overTurn(teeth: number, sound: Float64Array, cracked = sound, numbers: number[] = []): Float64Array {
  return meshOfPairs(Array.from({ length: teeth }, (_, at) => (numbers.includes(at + 1) ? cracked : sound)));
}

function gearWarnings(tooth: Tooth, bore: number, index: number, prefix: string): Problem[] {
  const gear = GEAR_NAMES[index];
  const [teethField, boreField] = [`${prefix}teeth.${index}`, `${prefix}bores.${index}`];
  const ratio = (2 * tooth.rootRadius) / bore;
  if (tooth.flank.some(([x]) => x <= 0)) refuse(teethField, fill(text.pointed, { gear }));
  if (ratio <= 1) refuse(boreField, fill(text.boreTooLarge, { root: inMillimetres(2 * tooth.rootRadius) }));
  const isOutside = (value: number, [least, most]: number[]): boolean => value < least || value > most;
  const warnings: Problem[] = [];
  if (tooth.isUndercut) warnings.push({ field: teethField, text: fill(text.undercut, { gear }) });
  if (isOutside(ratio, BODY_FIT_RANGE.ratio)) {
    warnings.push({ field: boreField, text: fill(text.ratioOutsideFit, { gear, ratio }) });
  }
  if (isOutside(tooth.rootAngle, BODY_FIT_RANGE.rootAngle)) {
    warnings.push({ field: teethField, text: fill(text.angleOutsideFit, { gear, angle: tooth.rootAngle }) });
  }
  return warnings;
}

function checkedCrack(tooth: Tooth, bore: number, crack: NonNullable<GearPair["crack"]>, prefix: string): CrackPath {
  const missing = crack.teeth.findIndex((number) => number > tooth.teeth);
  if (missing >= 0) refuse(`${prefix}crack.teeth.${missing}`, fill(text.noSuchTooth, { teeth: tooth.teeth }));
  const limit = severingDepth(tooth, crack);
  if (crack.depth >= limit) refuse(`${prefix}crack.depth`, fill(text.severed, { limit: inMillimetres(limit) }));
  const path = crackPath(tooth, crack);
  if (path.deepest[1] <= 0 || Math.hypot(...path.deepest) <= bore / 2) refuse(`${prefix}crack.depth`, text.reachesBore);
  return path;
}

/** The stiffness of a spur pair as it turns. `prefix` goes before the field of a refusal or warning. */
export function meshCurve(gears: GearPair, prefix = ""): MeshCurve {
  const { teeth, module, pressureAngle, bores, faceWidth, youngsModulus, poissonRatio, crack } = gears;
  const profiles = teeth.map((own) => toothProfile(own, module, pressureAngle));
  const [pinion, gear] = profiles;
  const betweenBases = (pinion.baseRadius + gear.baseRadius) * Math.tan(pressureAngle);
  if (Math.max(pinion.lastRoll, gear.lastRoll) > betweenBases) refuse(`${prefix}teeth`, text.interference);
  const warnings = profiles.flatMap((tooth, index) => gearWarnings(tooth, bores[index], index, prefix));

  // An undercut takes away the start of the involute, and with it part of the path.
  const firstRoll = Math.max(pinion.firstRoll, betweenBases - gear.lastRoll);
  const pathOfContact = Math.min(pinion.lastRoll, betweenBases - gear.firstRoll) - firstRoll;
  const basePitch = Math.PI * module * Math.cos(pressureAngle);
  if (pathOfContact < basePitch)
    refuse(`${prefix}teeth`, fill(text.losesContact, { ratio: pathOfContact / basePitch }));

  const samples = Math.ceil((SAMPLES_PER_MESH * pathOfContact) / basePitch);
  const hertz = (Math.PI * youngsModulus * faceWidth) / (4 * (1 - poissonRatio ** 2));
  function alongPath(index: number, path?: CrackPath): Compliance[] {
    const atRoll = toothCompliance(profiles[index], bores[index], gears, path);
    return Array.from({ length: samples }, (_, at) => {
      const roll = firstRoll + (at * basePitch) / SAMPLES_PER_MESH;
      return atRoll(index ? betweenBases - roll : roll);
    });
  }
  function pairOf(one: Compliance[], other: Compliance[]): PairStiffness {
    const empty = new Float64Array(samples);
    const [bending, shear, compression, body] = (["bending", "shear", "compression", "body"] as const).map((part) =>
      empty.map((_, at) => 1 / (one[at][part] + other[at][part])),
    );
    const total = empty.map(
      (_, at) => 1 / (1 / bending[at] + 1 / shear[at] + 1 / compression[at] + 1 / body[at] + 1 / hertz),
    );
    return { bending, shear, compression, body, contact: empty.fill(hertz), total };
  }

  const soundTeeth = [alongPath(0), alongPath(1)];
  const soundPair = pairOf(soundTeeth[0], soundTeeth[1]);
  const curve = { profiles, pathOfContact, soundPair, sound: meshOfPairs([soundPair.total]), warnings };
  if (!crack?.depth) return curve;

  const index = crack.gear === "pinion" ? 0 : 1;
  const path = checkedCrack(profiles[index], bores[index], crack, prefix);
  const pair = pairOf(alongPath(index, path), soundTeeth[1 - index]);
  if (path.isPastCentre) {
    warnings.push({
      field: `${prefix}crack.depth`,
      text: pair.total.includes(0) ? text.carriesNothing : text.pastCentre,
    });
  }
  const turn = overTurn(teeth[index], soundPair.total, pair.total, crack.teeth);
  return { ...curve, crack: { gear: index, teeth: crack.teeth, path, pair, turn } };
}
