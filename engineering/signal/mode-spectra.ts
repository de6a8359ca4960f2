import { cosineTransform } from "../numerics/cosine-transform";

/** `centre` is the mean frequency by power, in cycles a sample; `bands` are mean squares over equal parts of 0 to ½. */
export type ModeSpectrum = { centre: number; bands: Float64Array };

const MOST_BANDS = 800;

function summarize(terms: Float64Array): ModeSpectrum {
  const { length } = terms;
  const bands = new Float64Array(Math.min(MOST_BANDS, Math.ceil(length / 4)));
  let power = 0;
  let moment = 0;
  for (let band = 0, k = 1; band < bands.length; band++) {
    const [first, end] = [k, Math.round(((band + 1) * length) / bands.length)];
    let sum = 0;
    for (; k < end; k++) {
      sum += terms[k] * terms[k];
      moment += terms[k] * terms[k] * k;
    }
    bands[band] = (2 * sum) / (end - first) / (length * bands.length);
    power += sum;
  }
  return { centre: power && moment / power / (2 * length), bands };
}

/** Of modes of one length, each mirrored at its ends and without its mean. */
export function modeSpectra(modes: Float64Array[]): ModeSpectrum[] {
  if (!modes.length) return [];
  const transform = cosineTransform(modes[0].length);
  const terms = new Float64Array(modes[0].length);
  return modes.map((mode) => summarize(transform.forward(mode, terms)));
}
