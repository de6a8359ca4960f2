import { realTransform } from "../numerics/fourier";

/** Turns every component back by a quarter of a cycle: a cosine becomes a sine. The signal is taken as periodic. */
export function hilbertTransform(samples: Float64Array): Float64Array {
  const transform = realTransform(samples.length);
  const spectrum = transform.forward(samples);
  for (let k = 0; k < spectrum.length; k += 2) {
    const real = spectrum[k];
    spectrum[k] = spectrum[k + 1];
    spectrum[k + 1] = k && k < samples.length ? -real : 0;
  }
  return transform.inverse(spectrum);
}

/** The size of the analytic signal x + i·H{x}. The mean is not removed first. */
export function envelope(samples: Float64Array): Float64Array {
  const sizes = hilbertTransform(samples);
  for (let at = 0; at < sizes.length; at++) sizes[at] = Math.sqrt(samples[at] ** 2 + sizes[at] ** 2);
  return sizes;
}
