import type { z } from "zod";
import { modelText } from "@/messages/methods/rotor-model";
import { directionText, quantityText, responseText as text } from "@/messages/methods/rotor-response";
import { fill, type Text } from "@/messages/text";
import { refuse } from "../input-error";
import { choice, count, flag, group, list, quantity } from "../method/fields";
import type { Progress } from "../method/method";
import { times } from "../numerics/dense-eigen";
import { GRAVITY } from "../units/unit";
import { assembleRotor, FREEDOMS, freedomsAt, PER_NODE } from "./assemble";
import { COMPLETE_SIZE, modalModel, undampedModes } from "./modal-model";
import { checkNode, checkRotor, isSupported, nodeField, rotorFields, speedRatios, withToothMaterial } from "./model";
import { newmarkRecurrence, type HarmonicLoad, type Loads } from "./recurrence";
import { smoothed, stiffnessOf, unitVector, type System } from "./system";
import { integrate, type Samples } from "./time-stepping";

const MOST_STEPS = 5e7;
/** 200 MB of output. */
const MOST_SAMPLES = 25e6;
const FEWEST_SAMPLES = 16;
export const MOST_PROBES = 12;

const DERIVATIVES = { displacement: 0, velocity: 1, acceleration: 2 };

export const probeFields = {
  direction: choice(text.direction, directionText),
  quantity: choice(text.quantity, quantityText),
};

export const runFields = {
  torque: quantity(text.torque, "N*m", { symbol: "T", min: 0, max: 1e9 }).optional(),
  gravity: flag(text.gravity).prefault(false),
  timeStep: quantity(text.timeStep, "µs", { symbol: "h", min: 1e-9, max: 1 }),
  antiAliasing: flag(text.antiAliasing, text.antiAliasingHint).prefault(false),
  duration: quantity(text.duration, "s", { above: 0 }),
  discard: quantity(text.discard, "s", { min: 0, hint: text.discardHint }).prefault(0),
};

const probe = group(text.probe, {
  shaft: count(modelText.shaft, { min: 0, max: 1, hint: text.shaftHint }),
  node: nodeField,
  ...probeFields,
});

export const responseInput = group(text.title, {
  ...rotorFields,
  ...runFields,
  probes: list(text.probes, probe, { min: 1, max: MOST_PROBES }),
});

export type ResponseInput = z.output<typeof responseInput>;
/** The same as JSON holds it, with its units. */
export type GivenModel = z.input<typeof responseInput>;
export type Run = z.output<z.ZodObject<typeof runFields>> & { speed: number };
export type Probe = z.output<z.ZodObject<typeof probeFields>>;

/** SI samples at equal steps from `startTime`. `meshForce` is empty without a mesh. */
export type Response = Samples & { sampleRate: number; startTime: number; steps: number; system: System };

/** Where weight and torque act, and what unbalance there is. */
export type Loading = { vertical: number[]; gearTwists: number[]; harmonic: HarmonicLoad[] };

function countSteps(
  { speed, timeStep, duration, discard }: Run,
  channels: number,
): { total: number; discarded: number } {
  const [total, discarded] = [duration, discard].map((time) => Math.round(time / timeStep));
  if (!speed) refuse("speed", text.standingStill);
  if (total > MOST_STEPS) refuse("duration", fill(text.tooManySteps, { most: MOST_STEPS / 1e6 }));
  if (total - discarded < FEWEST_SAMPLES) {
    refuse(total < FEWEST_SAMPLES ? "duration" : "discard", fill(text.tooFewSamples, { fewest: FEWEST_SAMPLES }));
  }
  if ((total - discarded) * channels > MOST_SAMPLES)
    refuse("duration", fill(text.tooManySamples, { most: MOST_SAMPLES / 1e6 }));
  return { total, discarded };
}

function loadsOf({ mass, mesh }: System, { torque, gravity }: Run, { vertical, gearTwists, harmonic }: Loading): Loads {
  const falling = mass.diag().map((_, at) => (gravity && vertical.includes(at) ? -GRAVITY : 0));
  const steady = times(mass, falling);
  if (mesh) {
    const force = (torque ?? refuse("torque", text.needsTorque)) / mesh.baseRadii[0];
    gearTwists.forEach((at, gear) => (steady[at] += force * mesh.baseRadii[gear]));
  }
  return { steady, harmonic };
}

/** The response of any system at the degrees of freedom `at`. */
export function simulate(
  system: System,
  run: Run,
  loading: Loading,
  probes: (Probe & { at: number })[],
  progress: Progress,
): Response {
  const { mesh, mass } = system;
  const { speed, timeStep } = run;
  const steps = countSteps(run, probes.length + (mesh ? 1 : 0));
  const loads = loadsOf(system, run, loading);
  if (mesh?.stiffness.includes(0)) refuse("mesh.crack.depth", text.toothGone);
  if (loads.harmonic.some(({ frequency }) => frequency * timeStep > Math.PI / 2)) refuse("timeStep", text.skipsTurns);

  // The free rotation of the shafts is the running speed itself, and no vibration.
  const { rigid, flexible } = undampedModes(system);
  if (rigid.length !== 1) refuse("", modelText.illConditioned);
  const observed = probes.map(({ at, quantity }) => ({
    vector: unitVector(mass.rows, at),
    derivative: DERIVATIVES[quantity],
  }));
  const forces = [loads.steady, ...loads.harmonic.flatMap(({ amplitude }) => [amplitude.re, amplitude.im])];
  const model = modalModel(system, { rigid: [], flexible }, COMPLETE_SIZE, [
    ...forces,
    ...observed.map(({ vector }) => vector),
  ]);

  const recurrence = newmarkRecurrence(model, run, loads, mesh?.direction, observed);
  const turnPerStep = speed * timeStep;
  const sampled = mesh && run.antiAliasing ? smoothed(mesh, turnPerStep) : mesh;
  const samples = integrate(recurrence, sampled, { ...steps, turnPerStep }, progress);
  const lastValues = [...samples.probes, samples.meshForce].map((own) => own.at(-1) ?? 0);
  if (!lastValues.every((value) => Math.abs(value) < 1e15)) refuse("speed", text.diverges);
  return { ...samples, sampleRate: 1 / timeStep, startTime: steps.discarded * timeStep, steps: steps.total, system };
}

function unbalanceLoads(input: ResponseInput, size: number): HarmonicLoad[] {
  return speedRatios(input.mesh).flatMap((ratio, shaft) => {
    const { unbalances = [] } = input.shafts[shaft];
    const frequency = Math.abs(ratio) * input.speed;
    const [re, im] = [0, 1].map(() => new Array<number>(size).fill(0));
    for (const { node, amount, phase } of unbalances) {
      const { y, z } = freedomsAt(input, shaft, node);
      const [cos, sin] = [Math.cos(phase), Math.sin(phase)].map((own) => own * amount * frequency ** 2);
      re[y] += cos;
      re[z] += sin;
      im[y] += Math.sign(ratio) * sin;
      im[z] -= Math.sign(ratio) * cos;
    }
    return unbalances.length ? [{ frequency, amplitude: { re, im } }] : [];
  });
}

export function probeName({ shaft, node, direction }: ResponseInput["probes"][number]): Text {
  return fill(text.probeName, { shaft, node, direction: directionText[direction] });
}

function checkSeats({ shafts, probes }: ResponseInput): void {
  for (const [at, shaft] of shafts.entries()) {
    if (!isSupported(shaft)) refuse(`shafts.${at}.bearings`, text.unsupported);
  }
  for (const [at, { shaft, node }] of probes.entries()) {
    checkNode(shafts[shaft] ?? refuse(`probes.${at}.shaft`, text.noSuchShaft), node, `probes.${at}.node`);
  }
}

/** Refuses all that `simulateRotor` would, short of what only the matrices can tell. Quick enough to follow typing. */
export function checkResponse(input: ResponseInput): void {
  const { mesh, material, probes, torque } = input;
  checkRotor(input);
  checkSeats(input);
  countSteps(input, probes.length + (mesh ? 1 : 0));
  if (!mesh) return;
  if (torque === undefined) refuse("torque", text.needsTorque);
  if (stiffnessOf(withToothMaterial(mesh, material)).stiffness.includes(0)) refuse("mesh.crack.depth", text.toothGone);
}

/** From a parsed model to its probes' signals, with no sheet. Throws an `InputError` as the method does. */
export function simulateRotor(input: ResponseInput, progress: Progress = () => {}): Response {
  const system = assembleRotor(input);
  checkSeats(input);
  const probes = input.probes.map((own) => ({ ...own, at: freedomsAt(input, own.shaft, own.node)[own.direction] }));
  const size = system.mass.rows;
  const loading = {
    vertical: Array.from({ length: size / PER_NODE }, (_, node) => node * PER_NODE + FREEDOMS.z),
    gearTwists: input.mesh?.nodes.map((node, shaft) => freedomsAt(input, shaft, node).torsion) ?? [],
    harmonic: unbalanceLoads(input, size),
  };
  return simulate(system, input, loading, probes, progress);
}
