/** The coefficients of w[n] = Σ (−1)^m·a[m]·cos(2πmn/N). */
const COSINE_SUMS = {
  hann: [0.5, 0.5],
  hamming: [0.54, 0.46],
  blackman: [0.42, 0.5, 0.08],
  "flat-top": [0.21557895, 0.41663158, 0.277263158, 0.083578947, 0.006947368],
  rectangular: [1],
};
export type WindowName = keyof typeof COSINE_SUMS;

/** The periodic form, as spectra need it. */
export function windowWeights(name: WindowName, length: number): Float64Array {
  const weights = new Float64Array(length);
  for (const [m, size] of COSINE_SUMS[name].entries()) {
    const signed = m % 2 ? -size : size;
    for (let n = 0; n < length; n++) weights[n] += signed * Math.cos((2 * Math.PI * m * n) / length);
  }
  return weights;
}

export function sinc(x: number): number {
  return x ? Math.sin(Math.PI * x) / (Math.PI * x) : 1;
}

/** The share of a tone's amplitude that shows in a bin `offset` bins away from it. */
export function windowResponse(name: WindowName, offset: number): number {
  const terms = COSINE_SUMS[name];
  return (
    Math.abs(terms.reduce((sum, size, m) => sum + size * (sinc(offset - m) + sinc(offset + m)), 0)) / (2 * terms[0])
  );
}
