import FFT from "fft.js";

/** Writes the discrete Fourier transform of `input` to `output`. Both hold real and imaginary parts in turn. */
export type Transform = (output: Float64Array, input: Float64Array) => void;

function radixTransform(length: number): Transform {
  const fft = new FFT(length);
  return (output, input) => fft.transform(output, input);
}

/** Bluestein (1970): a transform of any length is a convolution with a chirp, done at a power of two. */
function chirpTransform(length: number): Transform {
  const padded = 2 ** Math.ceil(Math.log2(2 * length));
  const fft = new FFT(padded);
  const chirp = new Float64Array(2 * length);
  const [work, spectrum, kernel] = [0, 1, 2].map(() => new Float64Array(2 * padded));
  for (let k = 0; k < length; k++) {
    const angle = (Math.PI * ((k * k) % (2 * length))) / length;
    const mirror = (padded - k) % padded;
    chirp[2 * k] = work[2 * k] = work[2 * mirror] = Math.cos(angle);
    work[2 * k + 1] = work[2 * mirror + 1] = Math.sin(angle);
    chirp[2 * k + 1] = -Math.sin(angle);
  }
  fft.transform(kernel, work);
  return (output, input) => {
    multiply(work.fill(0), input, chirp, length);
    fft.transform(spectrum, work);
    multiply(spectrum, spectrum, kernel, padded);
    fft.inverseTransform(work, spectrum);
    multiply(output, work, chirp, length);
  };
}

function multiply(output: Float64Array, a: Float64Array, b: Float64Array, length: number): void {
  for (let k = 0; k < 2 * length; k += 2) {
    const real = a[k] * b[k] - a[k + 1] * b[k + 1];
    output[k + 1] = a[k] * b[k + 1] + a[k + 1] * b[k];
    output[k] = real;
  }
}

export function fourierTransform(length: number): Transform {
  return length > 1 && Number.isInteger(Math.log2(length)) ? radixTransform(length) : chirpTransform(length);
}
