import { realTransform } from "../numerics/fourier";
import { mean } from "../numerics/statistics";
import { windowResponse, windowWeights, type WindowName } from "./windows";

/** Segments of `segment` samples, which start `hop` samples apart. */
export type Segmenting = { window: WindowName; segment: number; hop: number };
/**
 * One-sided, without the mean. `power` is the mean square of a tone that falls on bin k, at k/segment cycles a sample;
 * `bandwidth` is the window's equivalent noise bandwidth, in bins.
 */
export type Spectrum = Segmenting & { power: Float64Array; bandwidth: number; averages: number };
/** `frequency` is in cycles a sample. */
export type Line = { frequency: number; amplitude: number };

/** A copy without the mean, in which a constant signal is exactly zero. */
export function withoutMean(
  samples: Float64Array,
  into: Float64Array = new Float64Array(samples.length),
): Float64Array {
  for (let at = 0; at < samples.length; at++) into[at] = samples[at] - samples[0];
  const offset = mean(into);
  for (let at = 0; at < samples.length; at++) into[at] -= offset;
  return into;
}

export function countSegments(samples: number, { segment, hop }: Omit<Segmenting, "window">): number {
  return Math.max(0, Math.floor((samples - segment) / hop) + 1);
}

/** Averages the power of every segment of every record (Welch, 1967). `visit` sees each segment's own. */
export function averagedSpectrum(
  records: Float64Array[],
  segmenting: Segmenting,
  visit?: (power: Float64Array, index: number) => void,
): Spectrum {
  const { window, segment, hop } = segmenting;
  const weights = windowWeights(window, segment);
  const gain = mean(weights) * segment;
  const transform = realTransform(segment);
  const bins = (segment >> 1) + 1;
  const [part, terms, own, power] = [segment, 2 * bins, bins, bins].map((length) => new Float64Array(length));
  let averages = 0;
  for (const samples of records) {
    for (let start = 0; start + segment <= samples.length; start += hop) {
      withoutMean(samples.subarray(start, start + segment), part);
      for (let at = 0; at < segment; at++) part[at] *= weights[at] / gain;
      transform.forward(part, terms);
      for (let k = 0; k < bins; k++) {
        own[k] = (k === 0 || 2 * k === segment ? 1 : 2) * (terms[2 * k] ** 2 + terms[2 * k + 1] ** 2);
        power[k] += own[k];
      }
      visit?.(own, averages);
      averages++;
    }
  }
  if (!averages) throw new RangeError(`No record fills a segment of ${segment}`);
  for (let k = 0; k < bins; k++) power[k] /= averages;
  const bandwidth = segment * weights.reduce((sum, weight) => sum + (weight / gain) ** 2, 0);
  return { ...segmenting, power, bandwidth, averages };
}

/** With Hann segments of at most `longest` samples, which overlap by half. */
export function hannSpectrum(samples: Float64Array, longest = Infinity): Spectrum {
  const segment = Math.min(longest, samples.length);
  return averagedSpectrum([samples], { window: "hann", segment, hop: segment >> 1 });
}

/** The peak value of a tone on each bin. */
export function amplitudesOf({ power, segment }: Pick<Spectrum, "power" | "segment">): Float64Array {
  return power.map((own, k) => Math.sqrt(k === 0 || 2 * k === segment ? own : 2 * own));
}

/** Per hertz. */
export function densityOf({ power, bandwidth, segment }: Spectrum, rate: number): Float64Array {
  const scale = segment / (bandwidth * rate);
  return power.map((own) => own * scale);
}

/** A tone between two bins shows in both, in a ratio that tells where it lies and how much of it was lost. */
function lineAt(amplitudes: Float64Array, k: number, { window, segment }: Segmenting): Line {
  if (k + 1 >= amplitudes.length) return { frequency: k / segment, amplitude: amplitudes[k] };
  const side = amplitudes[k + 1] >= amplitudes[k - 1] ? 1 : -1;
  const ratio = amplitudes[k + side] / amplitudes[k];
  let offset = 0;
  for (let step = 0.25; step > 1e-10; step /= 2) {
    if (windowResponse(window, 1 - offset - step) < ratio * windowResponse(window, offset + step)) offset += step;
  }
  return { frequency: (k + side * offset) / segment, amplitude: amplitudes[k] / windowResponse(window, offset) };
}

/** Of the strongest line. Weaker ones are rounding, or the window's side lobes. */
const WEAKEST_LINE = 1e-4;

/** The strongest first, up to the frequency `highest`. */
export function strongestLines(amplitudes: Float64Array, segmenting: Segmenting, count: number, highest = 0.5): Line[] {
  const bins: number[] = [];
  const last = Math.min(amplitudes.length - 1, highest * segmenting.segment);
  for (let k = 1; k <= last; k++) {
    // Twice as many are kept, since the order may change once they are corrected.
    const isStrong = bins.length < 2 * count || amplitudes[k] > amplitudes[bins[2 * count - 1]];
    if (!isStrong || amplitudes[k] <= amplitudes[k - 1] || amplitudes[k] < (amplitudes[k + 1] ?? 0)) continue;
    bins.push(k);
    bins.sort((a, b) => amplitudes[b] - amplitudes[a]).splice(2 * count);
  }
  const lines = bins.map((k) => lineAt(amplitudes, k, segmenting)).sort((a, b) => b.amplitude - a.amplitude);
  return lines.slice(0, count).filter(({ amplitude }) => amplitude > WEAKEST_LINE * lines[0].amplitude);
}
