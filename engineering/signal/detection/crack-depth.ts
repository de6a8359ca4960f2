import { detectionText as text } from "@/messages/detection";
import { fill, type Text } from "@/messages/text";
import { isInputError } from "../../input-error";
import { mean } from "../../numerics/statistics";
import { burstSize } from "./burst-size";
import { simulatedCrack, simulatedOrders, type GearedModel } from "./crack-model";
import { residualOf, type Examined, type HealthyMachine } from "./healthy-machine";
import type { Reading } from "./baseline";
import { placeOfLargest, powersOf } from "./series";
import { harmonicsOf } from "./tooth-residual";

/** In metres. `resemblance` is how well the model's mesh harmonics agree with the references', from 0 to 1. */
export type CrackDepth = { estimate: number; low: number; high: number; resemblance: number };
export type Sizer = (
  healthy: HealthyMachine,
  suspect: Examined,
  tooth: Reading,
) => { crackDepth: CrackDepth } | { depthReason: Text };

/** Another machine with a resonance in the same place reaches 0.93; the same one with other details, 0.98. */
export const LEAST_RESEMBLANCE = 0.95;
/** In modules. */
const DEPTHS = [0.125, 0.3, 0.55, 0.8, 1.05, 1.3, 1.55, 1.8, 2.1];
/** Formulas for a mesh's stiffness differ by this much, which moves its resonance from one harmonic to the next. */
const STIFFNESS_FACTORS = [1, 0.92, 1.09, 0.84, 1.19, 0.76, 1.3];
/** The share by which a burst may differ from the model's for the same crack, when the model resembles perfectly. */
const MODEL_ERROR = 0.15;

type Fit = { model: GearedModel; channel: string; probe: number; resemblance: number };
type Simulated = { depth: number; orders: Float64Array[] };

const amplitudesOf = (harmonics: Float64Array): Float64Array => powersOf(harmonics).map(Math.sqrt);

/** The cosine between two lists of amplitudes, which neither scale, sign nor a filter's delay changes. */
function resemblanceOf(measured: Float64Array, simulated: Float64Array): number {
  const dot = (a: Float64Array, b: Float64Array): number => measured.reduce((sum, _, h) => sum + a[h] * (b[h] ?? 0), 0);
  return dot(measured, simulated) / Math.sqrt(dot(measured, measured) * dot(simulated, simulated)) || 0;
}

function meanAmplitudes({ references }: HealthyMachine, channel: string): Float64Array {
  const all = references.map(({ features }) => amplitudesOf(harmonicsOf(features.get(channel)!.turns![0])));
  const length = Math.min(...all.map((one) => one.length));
  return Float64Array.from({ length }, (_, h) => mean(all.map((one) => one[h])));
}

/** For each channel, the probe and the stiffness of the teeth with which the sound model is most like the references. */
function fitsOf(given: GearedModel, healthy: HealthyMachine): { fits: Fit[]; harmonics: number } {
  const measured = healthy.channels.map((channel) => meanAmplitudes(healthy, channel));
  const harmonics = Math.max(...measured.map(({ length }) => length)) + 1;
  const { youngsModulus = given.material.youngsModulus } = given.mesh;
  const candidates = STIFFNESS_FACTORS.flatMap((factor) => {
    const mesh = { ...given.mesh, stiffness: undefined, youngsModulus: factor * youngsModulus };
    const model = { ...given, mesh, speed: healthy.gearing!.speed };
    return simulatedOrders(model, harmonics).map((orders, probe) => ({
      model,
      probe,
      simulated: amplitudesOf(orders),
    }));
  });
  const fits = healthy.channels.map((channel, at) => {
    const resemblances = candidates.map(({ simulated }) => resemblanceOf(measured[at], simulated));
    const best = placeOfLargest(resemblances);
    return { ...candidates[best], channel, resemblance: resemblances[best] };
  });
  return { fits, harmonics };
}

/** Between the simulated depths by a power law, and along the first or last one outside them. */
function depthAt(size: number, curve: { depth: number; size: number }[]): number {
  const above = curve.findIndex((point) => point.size >= size);
  const at = above < 0 ? curve.length - 1 : Math.max(1, above);
  const [from, to] = [curve[at - 1], curve[at]];
  return from.depth * (to.depth / from.depth) ** (Math.log(size / from.size) / Math.log(to.size / from.size));
}

/** Sizes cracks by simulating them in `model`. Nothing is simulated until a tooth is found damaged, nor twice. */
export function crackSizer(model: GearedModel): Sizer {
  let fitted: ReturnType<typeof fitsOf> | undefined;
  const simulated = new Map<string, Simulated[]>();

  function cracksOf({ model: own }: Fit, gear: number): Simulated[] {
    const key = `${own.mesh.youngsModulus} ${gear}`;
    const simulate = (depth: number): Simulated[] => {
      const orders = simulatedCrack(own, fitted!.harmonics, { gear, depth });
      return orders ? [{ depth, orders }] : [];
    };
    if (!simulated.has(key)) simulated.set(key, DEPTHS.map((share) => share * own.mesh.module).flatMap(simulate));
    return simulated.get(key)!;
  }

  const sized: Sizer = (healthy, suspect, tooth) => {
    const [own, machine] = [model.mesh.teeth, healthy.gearing!.teeth].map((teeth) => teeth.join("/"));
    if (own !== machine) return { depthReason: fill(text.modelOtherTeeth, { model: own, machine }) };
    if (!model.mesh.faceWidth || !model.mesh.bores) return { depthReason: text.modelWithoutTeeth };
    fitted ??= fitsOf(model, healthy);
    const fits = fitted.fits.filter(({ channel }) => suspect.features.has(channel));
    const best = fits[placeOfLargest(fits.map(({ resemblance }) => resemblance))];
    const fit = fits.find((one) => one.channel === tooth.channel && one.resemblance >= LEAST_RESEMBLANCE) ?? best;
    const { resemblance, channel, probe } = fit;
    if (resemblance < LEAST_RESEMBLANCE) {
      return { depthReason: fill(text.modelUnlike, { resemblance, least: LEAST_RESEMBLANCE }) };
    }

    const gear = tooth.gear!;
    const residual = residualOf(healthy, suspect, channel, gear);
    const { size, error, ofModel } = burstSize(residual);
    const curve = cracksOf(fit, gear)
      .map(({ depth, orders }) => ({ depth, size: ofModel(orders[probe]) }))
      .filter((point, at, all) => all.slice(0, at).every((before) => before.size < point.size));
    if (curve.length < 2 || !(size > 0)) return { depthReason: text.noSingleTooth };
    const spread = Math.exp(Math.hypot((2 * error) / size, MODEL_ERROR, Math.sqrt(1 - resemblance ** 2)));
    const deepest = curve[curve.length - 1];
    if (size > deepest.size)
      return { depthReason: fill(text.beyondModel, { depth: { value: deepest.depth, unit: "mm" } }) };
    const [estimate, low, high] = [size, size / spread, size * spread].map((own) => depthAt(own, curve));
    return { crackDepth: { estimate, low, high, resemblance } };
  };

  return (...given) => {
    try {
      return sized(...given);
    } catch (error) {
      if (!isInputError(error)) throw error;
      return { depthReason: fill(text.modelFails, { problem: error.problems[0].text }) };
    }
  };
}
