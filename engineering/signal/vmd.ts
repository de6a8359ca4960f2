import { cosineTransform } from "../numerics/cosine-transform";

export type VmdOptions = { modes: number; alpha: number; tolerance: number; maxIterations: number };
export type VariationalModes = {
  modes: Float64Array[];
  /** In cycles a sample, ascending, as the modes are. */
  centres: number[];
  iterations: number;
  /** Σ‖Δu‖²/‖u‖² over the modes, in the last iteration. */
  change: number;
};

/** Filters what the other modes leave over into `mode`. Returns its new centre and how much it changed. */
function refine(mode: Float64Array, leftOver: Float64Array, centre: number, alpha: number): [number, number] {
  const step = 0.5 / mode.length;
  let power = 0;
  let moment = 0;
  let change = 0;
  for (let k = 0; k < mode.length; k++) {
    const frequency = k * step;
    const distance = frequency - centre;
    const term = (leftOver[k] + mode[k]) / (1 + alpha * distance * distance);
    const gained = term - mode[k];
    leftOver[k] -= gained;
    mode[k] = term;
    power += term * term;
    moment += term * term * frequency;
    change += gained * gained;
  }
  return power > 0 ? [moment / power, change / power] : [centre, 0];
}

/**
 * Variational mode decomposition (Dragomiretskiy and Zosso, 2014) without the multiplier, so noise may stay outside
 * the modes. The signal is mirrored at its ends, which makes its spectrum real and halves the work.
 */
export function vmd(samples: Float64Array, options: VmdOptions, progress?: (share: number) => void): VariationalModes {
  const { modes: count, alpha, tolerance, maxIterations } = options;
  const transform = cosineTransform(samples.length);
  // Without its first value a constant signal is exactly zero, and no mode goes after rounding errors.
  const leftOver = transform.forward(samples.map((sample) => sample - samples[0]));
  leftOver[0] += samples[0] * samples.length;
  const modes = Array.from({ length: count }, (_, at) => ({
    terms: new Float64Array(samples.length),
    centre: (0.5 * at) / count,
  }));
  let [iterations, change] = [0, Infinity];
  while (iterations < maxIterations && change >= tolerance) {
    change = 0;
    for (const mode of modes) {
      const [centre, own] = refine(mode.terms, leftOver, mode.centre, alpha);
      mode.centre = centre;
      change += own;
    }
    iterations++;
    progress?.(iterations / maxIterations);
  }
  modes.sort((a, b) => a.centre - b.centre);
  for (const { terms } of modes) terms.set(transform.inverse(terms));
  return { modes: modes.map(({ terms }) => terms), centres: modes.map(({ centre }) => centre), iterations, change };
}
