import type { Progress } from "../method/method";
import type { MeshSpring } from "./system";

/**
 * A quantity as a sum over complex modes w, each of which obeys w ← pole·w + u, where u is the force by which the
 * mesh departs from its mean: Re(gains·w) + direct·u, plus its value with the mesh at its mean, steady and harmonic.
 */
export type Readout = {
  /** Real and imaginary parts in turn, as are the poles and the state. */
  gains: Float64Array;
  direct: number;
  steady: number;
  /** The cosine's and the sine's amplitude at each of the unbalance's frequencies, in turn. */
  harmonics: Float64Array;
};

export type Recurrence = {
  poles: Float64Array;
  /** The state that a constant u of one newton holds still, and the mesh's deflection under it. */
  restingState: Float64Array;
  meshCompliance: number;
  /** The angle that each frequency of the unbalance advances in a step. */
  angleSteps: number[];
  deflection: Readout;
  deflectionRate: Readout;
  probes: Readout[];
};

export type Steps = { total: number; discarded: number; turnPerStep: number };
export type Samples = { probes: Float64Array[]; meshForce: Float64Array };

const BATCH = 1 << 14;

function sumOver(gains: Float64Array, state: Float64Array): number {
  let real = 0;
  let imaginary = 0;
  for (let at = 0; at < state.length; at += 2) {
    real += gains[at] * state[at];
    imaginary += gains[at + 1] * state[at + 1];
  }
  return real - imaginary;
}

function withMeanMesh({ steady, harmonics }: Readout, waves: Float64Array): number {
  let sum = steady;
  for (let at = 0; at < waves.length; at++) sum += harmonics[at] * waves[at];
  return sum;
}

/** Steps every mode, and leaves in `sums` the deflection and its rate that they add up to. One pass, for speed. */
function advance(recurrence: Recurrence, state: Float64Array, force: number, sums: Float64Array): void {
  const { poles } = recurrence;
  const ofDeflection = recurrence.deflection.gains;
  const ofRate = recurrence.deflectionRate.gains;
  let deflection = 0;
  let rate = 0;
  for (let at = 0; at < state.length; at += 2) {
    const re = poles[at] * state[at] - poles[at + 1] * state[at + 1] + force;
    const im = poles[at] * state[at + 1] + poles[at + 1] * state[at];
    state[at] = re;
    state[at + 1] = im;
    deflection += ofDeflection[at] * re - ofDeflection[at + 1] * im;
    rate += ofRate[at] * re - ofRate[at + 1] * im;
  }
  sums[0] = deflection;
  sums[1] = rate;
}

function stiffnessAt({ stiffness, samplesPerRadian }: MeshSpring, turned: number): number {
  const position = turned * samplesPerRadian;
  const whole = Math.floor(position);
  const at = whole % stiffness.length;
  return stiffness[at] + (position - whole) * (stiffness[at + 1 < stiffness.length ? at + 1 : 0] - stiffness[at]);
}

/**
 * Newmark's average acceleration, mode by mode. Only the mesh changes with time, so a step solves one scalar equation
 * for u and costs a few multiplications per mode. Memory is the output alone.
 */
export function integrate(
  recurrence: Recurrence,
  mesh: MeshSpring | undefined,
  steps: Steps,
  progress: Progress,
): Samples {
  const { angleSteps, deflection, deflectionRate, probes } = recurrence;
  const { total, discarded, turnPerStep } = steps;
  const outputs = probes.map(() => new Float64Array(total - discarded));
  const meshForce = new Float64Array(mesh ? total - discarded : 0);
  const waves = new Float64Array(2 * angleSteps.length).map((_, at) => 1 - (at % 2));
  const meanStiffness = mesh?.meanStiffness ?? 0;
  const dampingFactor = mesh?.dampingFactor ?? 0;
  const meanDamping = dampingFactor * Math.sqrt(meanStiffness);

  // Static equilibrium under the stiffness of the first instant.
  const first = mesh?.stiffness[0] ?? 0;
  const unbalanced =
    (first - meanStiffness) * withMeanMesh(deflection, waves) +
    (dampingFactor * Math.sqrt(first) - meanDamping) * withMeanMesh(deflectionRate, waves);
  const firstForce = -unbalanced / (1 + (first - meanStiffness) * recurrence.meshCompliance);
  const state = recurrence.restingState.map((own) => own * firstForce);
  const sums = Float64Array.of(sumOver(deflection.gains, state), sumOver(deflectionRate.gains, state));

  function run(from: number, to: number): void {
    for (let step = from; step < to; step++) {
      for (let at = 0; at < angleSteps.length; at++) {
        waves[2 * at] = Math.cos(angleSteps[at] * step);
        waves[2 * at + 1] = Math.sin(angleSteps[at] * step);
      }
      const stiffness = mesh ? stiffnessAt(mesh, step * turnPerStep) : 0;
      const damping = dampingFactor * Math.sqrt(stiffness);
      const extraStiffness = stiffness - meanStiffness;
      const extraDamping = damping - meanDamping;
      const free = sums[0] + withMeanMesh(deflection, waves);
      const freeRate = sums[1] + withMeanMesh(deflectionRate, waves);
      const force =
        -(extraStiffness * free + extraDamping * freeRate) /
        (1 + extraStiffness * deflection.direct + extraDamping * deflectionRate.direct);
      if (step >= discarded) {
        for (let at = 0; at < probes.length; at++) {
          const probe = probes[at];
          outputs[at][step - discarded] =
            sumOver(probe.gains, state) + probe.direct * force + withMeanMesh(probe, waves);
        }
        if (mesh) {
          meshForce[step - discarded] =
            stiffness * (free + deflection.direct * force) + damping * (freeRate + deflectionRate.direct * force);
        }
      }
      advance(recurrence, state, force, sums);
    }
  }

  for (let from = 0; from < total; from += BATCH) {
    run(from, Math.min(total, from + BATCH));
    progress(from / total);
  }
  return { probes: outputs, meshForce };
}
