import { cosineTransform } from "../numerics/cosine-transform";

/** `centre` is the mean frequency by power, in cycles a sample; `bands` are mean squares over equal parts of 0 to ½. */
export type ModeSpectrum = { centre: number; bands: Float64Array };

const MOST_BANDS = 800;
/** From here up, a mode is mirrored on by under 2 %, to a length whose transform is several times quicker. */
const LONG = 100_000;

/** The next even length without a prime factor above 7. */
function nextSmooth(least: number): number {
  for (let length = least + (least % 2); ; length += 2) {
    let rest = length;
    for (const factor of [2, 3, 5, 7]) while (rest % factor === 0) rest /= factor;
    if (rest === 1) return length;
  }
}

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
  const { length } = modes[0];
  const padded = length < LONG ? length : nextSmooth(length);
  const transform = cosineTransform(padded);
  const work = new Float64Array(padded);
  return modes.map((mode) => {
    work.set(mode);
    work.set(mode.subarray(2 * length - padded).toReversed(), length);
    return summarize(transform.forward(work, work));
  });
}
