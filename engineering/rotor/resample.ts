/** The filter's half width, in samples of the output. With this Kaiser window it passes 0.4 of the rate and stops 0.5. */
const REACH = 32;
const [CUTOFF, KAISER_BETA, PHASES] = [0.45, 10, 1024];

function besselI0(x: number): number {
  let [sum, term] = [1, 1];
  for (let k = 1; term > 1e-16 * sum; k++) sum += term *= (x / (2 * k)) ** 2;
  return sum;
}

function halfKernel(): Float64Array {
  return Float64Array.from({ length: REACH * PHASES + 2 }, (_, at) => {
    const [distance, angle] = [at / PHASES, (2 * Math.PI * CUTOFF * at) / PHASES];
    const window = besselI0(KAISER_BETA * Math.sqrt(Math.max(0, 1 - (distance / REACH) ** 2)));
    return window * (at ? Math.sin(angle) / angle : 1);
  });
}

export function resampledLength(samples: number, stride: number): number {
  return Math.max(0, Math.floor((samples - 1) / stride) - 2 * REACH + 1);
}

/**
 * One sample for every `stride` (at least 1, whole or not) of the input, through a windowed sinc. The ends, where the
 * filter would reach past the signal, are dropped: sample k is the input at (k + 32)·stride.
 */
export function resample(samples: Float64Array, stride: number): Float64Array {
  const kernel = halfKernel();
  const perSample = PHASES / stride;
  const output = new Float64Array(resampledLength(samples.length, stride));
  for (let k = 0; k < output.length; k++) {
    const centre = (k + REACH) * stride;
    const last = Math.min(samples.length - 1, Math.floor(centre + REACH * stride));
    let sum = 0;
    let weights = 0;
    for (let at = Math.ceil(k * stride); at <= last; at++) {
      const position = Math.abs(at - centre) * perSample;
      const whole = Math.floor(position);
      const weight = kernel[whole] + (position - whole) * (kernel[whole + 1] - kernel[whole]);
      sum += weight * samples[at];
      weights += weight;
    }
    output[k] = sum / weights;
  }
  return output;
}
