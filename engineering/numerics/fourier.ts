import { passOf } from "./fourier-passes";

/**
 * Writes the discrete Fourier transform of `input` to `output`, another array. Both hold real and imaginary parts in
 * turn.
 */
export type Transform = (output: Float64Array, input: Float64Array) => void;

const RADICES = [4, 2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47];

function turnedCopy(roots: Float64Array, to: number, count: number, angle: number): void {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  for (let k = 0; k < count; k++) {
    roots[2 * (to + k)] = roots[2 * k] * cos - roots[2 * k + 1] * sin;
    roots[2 * (to + k) + 1] = roots[2 * k] * sin + roots[2 * k + 1] * cos;
  }
}

/** exp(−2πik/period) for k below `count`. Most come from two exact ones, which costs one rounding and saves the sines. */
export function unitRoots(period: number, count: number): Float64Array {
  const BLOCK = 256;
  const roots = new Float64Array(2 * count);
  for (let k = 0; k < Math.min(count, BLOCK); k++) {
    roots[2 * k] = Math.cos((2 * Math.PI * k) / period);
    roots[2 * k + 1] = -Math.sin((2 * Math.PI * k) / period);
  }
  for (let k = BLOCK; k < count; k += BLOCK)
    turnedCopy(roots, k, Math.min(BLOCK, count - k), (-2 * Math.PI * k) / period);
  return roots;
}

/** The least length from `least` up that is quick to transform: a power of two times 1, 3, 5 or 9. */
export function fastLength(least: number): number {
  return Math.min(...[1, 3, 5, 9].map((odd) => odd * 2 ** Math.max(0, Math.ceil(Math.log2(least / odd)))));
}

function radixTransform(length: number, radices: number[]): Transform {
  const roots = unitRoots(length, length);
  const spare = new Float64Array(2 * length);
  const passes = radices.map(passOf);
  return (output, input) => {
    if (!passes.length) output.set(input.subarray(0, 2));
    let [from, parts, stride] = [input, length, 2];
    for (const [at, pass] of passes.entries()) {
      const to = (passes.length - at) % 2 ? output : spare;
      parts /= radices[at];
      pass(to, from, roots, parts | 0, stride);
      from = to;
      stride *= radices[at];
    }
  };
}

/** Bluestein (1970): a transform of any length is a convolution with a chirp, done at a quick length. */
function chirpTransform(length: number): Transform {
  const padded = fastLength(2 * length - 1);
  const transform = fourierTransform(padded);
  const chirp = new Float64Array(2 * length);
  const [work, spectrum, kernel] = [0, 1, 2].map(() => new Float64Array(2 * padded));
  for (let k = 0, square = 0; k < length; square = (square + 2 * k++ + 1) % (2 * length)) {
    const angle = (Math.PI * square) / length;
    const mirror = (padded - k) % padded;
    chirp[2 * k] = Math.cos(angle);
    chirp[2 * k + 1] = -Math.sin(angle);
    work[2 * k] = work[2 * mirror] = chirp[2 * k] / padded;
    work[2 * k + 1] = work[2 * mirror + 1] = -chirp[2 * k + 1] / padded;
  }
  transform(kernel, work);
  return (output, input) => {
    multiply(work.fill(0, 2 * length), input, chirp, length);
    transform(spectrum, work);
    multiply(spectrum, spectrum, kernel, padded);
    transform(work, conjugate(spectrum));
    multiply(output, conjugate(work), chirp, length);
  };
}

function multiply(output: Float64Array, a: Float64Array, b: Float64Array, length: number): void {
  for (let k = 0; k < 2 * length; k += 2) {
    const real = a[k] * b[k] - a[k + 1] * b[k + 1];
    output[k + 1] = a[k] * b[k + 1] + a[k + 1] * b[k];
    output[k] = real;
  }
}

function conjugate(values: Float64Array): Float64Array {
  for (let k = 1; k < values.length; k += 2) values[k] = -values[k];
  return values;
}

/** For any length. Making one costs about as much as using it once. */
export function fourierTransform(length: number): Transform {
  const radices: number[] = [];
  let rest = length;
  for (const radix of RADICES) for (; rest > 1 && rest % radix === 0; rest /= radix) radices.push(radix);
  return rest > 1 ? chirpTransform(length) : radixTransform(length, radices);
}

/** A spectrum holds bins 0 to ⌊length/2⌋, real and imaginary parts in turn. Neither direction changes its argument. */
export type RealTransform = {
  forward(samples: Float64Array, spectrum?: Float64Array): Float64Array;
  inverse(spectrum: Float64Array): Float64Array;
};

function oddRealTransform(length: number): RealTransform {
  const transform = fourierTransform(length);
  const [input, output] = [new Float64Array(2 * length), new Float64Array(2 * length)];
  return {
    forward(samples, spectrum = new Float64Array(length + 1)) {
      input.fill(0);
      for (let at = 0; at < length; at++) input[2 * at] = samples[at];
      transform(output, input);
      spectrum.set(output.subarray(0, length + 1));
      return spectrum;
    },
    inverse(spectrum) {
      input.fill(0).set(spectrum);
      transform(output, conjugate(input));
      const samples = new Float64Array(length);
      for (let at = 0; at < length; at++) samples[at] = (2 * output[2 * at] - spectrum[0]) / length;
      return samples;
    },
  };
}

/** Even and odd samples are taken as one complex signal of half the length, and their spectra untangled. */
function evenRealTransform(length: number): RealTransform {
  const transform = fourierTransform(length / 2);
  const roots = unitRoots(length, length / 2);
  const work = new Float64Array(length);
  /** The same step tangles them again, when given the conjugate spectrum. */
  function untangle(to: Float64Array, from: Float64Array, sign: number, scale: number): void {
    for (let k = 2; k < length; k += 2) {
      const oddRe = sign * (from[k + 1] + from[length - k + 1]);
      const oddIm = from[length - k] - from[k];
      const evenIm = sign * (from[k + 1] - from[length - k + 1]);
      to[k] = scale * (from[k] + from[length - k] + oddRe * roots[k] - oddIm * roots[k + 1]);
      to[k + 1] = scale * (evenIm + oddRe * roots[k + 1] + oddIm * roots[k]);
    }
  }
  return {
    forward(samples, spectrum = new Float64Array(length + 2)) {
      transform(work, samples);
      untangle(spectrum, work, 1, 0.5);
      spectrum[0] = work[0] + work[1];
      spectrum[length] = work[0] - work[1];
      spectrum[1] = spectrum[length + 1] = 0;
      return spectrum;
    },
    inverse(spectrum) {
      untangle(work, spectrum, -1, 1 / length);
      work[0] = (spectrum[0] + spectrum[length]) / length;
      work[1] = (spectrum[length] - spectrum[0]) / length;
      const samples = new Float64Array(length);
      transform(samples, work);
      return conjugate(samples);
    },
  };
}

/** For real signals of any length from 1 up. */
export function realTransform(length: number): RealTransform {
  return length % 2 ? oddRealTransform(length) : evenRealTransform(length);
}
