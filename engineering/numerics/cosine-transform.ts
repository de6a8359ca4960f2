import { realTransform, unitRoots } from "./fourier";

export type CosineTransform = {
  /** `terms` may be `samples` itself. */
  forward(samples: Float64Array, terms?: Float64Array): Float64Array;
  inverse(terms: Float64Array): Float64Array;
};

/** The even samples, then the odd ones backward. */
function shuffle(to: Float64Array, samples: Float64Array): void {
  for (let at = 0; at < to.length; at++) to[at & 1 ? to.length - 1 - (at >> 1) : at >> 1] = samples[at];
}

function unshuffle(samples: Float64Array, from: Float64Array): void {
  for (let at = 0; at < from.length; at++) samples[at] = from[at & 1 ? from.length - 1 - (at >> 1) : at >> 1];
}

/**
 * The spectrum of a signal that is mirrored at its ends, so that they make no step: c[k] = Σ x[n]·cos(πk(n + ½)/N),
 * at k/2N cycles a sample. By one real transform of the same length (Makhoul, 1980).
 */
export function cosineTransform(length: number): CosineTransform {
  const transform = realTransform(length);
  const bins = (length >> 1) + 1;
  const roots = unitRoots(4 * length, bins);
  const [shuffled, spectrum] = [new Float64Array(length), new Float64Array(2 * bins)];
  return {
    forward(samples, terms = new Float64Array(length)) {
      shuffle(shuffled, samples);
      transform.forward(shuffled, spectrum);
      for (let k = 0; k < bins; k++) {
        if (k) terms[length - k] = -spectrum[2 * k] * roots[2 * k + 1] - spectrum[2 * k + 1] * roots[2 * k];
        terms[k] = spectrum[2 * k] * roots[2 * k] - spectrum[2 * k + 1] * roots[2 * k + 1];
      }
      return terms;
    },
    inverse(terms) {
      for (let k = 0; k < bins; k++) {
        const mirror = k ? terms[length - k] : 0;
        spectrum[2 * k] = terms[k] * roots[2 * k] - mirror * roots[2 * k + 1];
        spectrum[2 * k + 1] = -terms[k] * roots[2 * k + 1] - mirror * roots[2 * k];
      }
      const samples = transform.inverse(spectrum);
      shuffled.set(samples);
      unshuffle(samples, shuffled);
      return samples;
    },
  };
}
