import { powerSpectrum } from "./power-spectrum";

const [SHORTEST, WHOLE_UP_TO, LONGEST_SEGMENT] = [8, 2 ** 17, 2 ** 20];
/** The equivalent noise bandwidth of a Hann window, in bins. */
const HANN_BANDWIDTH = 1.5;

/** Sidebands need fine bins, so a short recording is one segment and a long one has few. 0 when it is too short. */
export function overviewSegment(length: number): number {
  if (length <= WHOLE_UP_TO) return length < SHORTEST ? 0 : length;
  return Math.min(LONGEST_SEGMENT, 2 ** Math.floor(Math.log2(length / 4)));
}

/** The peak amplitude of a sine on each bin. Bin k lies at k / segment cycles a sample. */
export function overviewSpectrum(samples: Float64Array, segment: number): Float64Array {
  return powerSpectrum(samples, 1, segment).map((density) => Math.sqrt((2 * density * HANN_BANDWIDTH) / segment));
}
