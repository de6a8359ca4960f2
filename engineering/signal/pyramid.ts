// A signal is kept with ever coarser copies, each holding the least and the greatest sample of every bucket. A view
// then reads about as many numbers as it has columns, and every point that it draws is a true sample.

/** Samples with their positions, in order. */
export type Points = { positions: number[]; values: number[] };
/** The samples from `from` up to, but without, `to`, to be drawn in at most about twice `columns` points. */
export type Window = { from: number; to: number; columns: number };
/** Gives the numbers from `start` up to `end` of what `pyramidOf` made, taken as one array. */
export type ReadNumbers = (start: number, end: number) => Promise<Float64Array>;

const [FINEST_BUCKET, GROWTH] = [64, 16];
/** A bucket is two points, each a position and a value. */
const NUMBERS_PER_BUCKET = 4;

type Level = { bucket: number; start: number; end: number };

/** The first level is the samples themselves. The others hold only whole buckets. */
function levelsOf(length: number): Level[] {
  const levels = [{ bucket: 1, start: 0, end: length }];
  for (let bucket = FINEST_BUCKET; bucket <= length; bucket *= GROWTH) {
    const start = levels.at(-1)!.end;
    levels.push({ bucket, start, end: start + NUMBERS_PER_BUCKET * Math.floor(length / bucket) });
  }
  return levels;
}

/** How many numbers the pyramid of so many samples has. */
export function pyramidSize(length: number): number {
  return levelsOf(length).at(-1)!.end;
}

/** The positions of the least and greatest of `values[from…to)`, the earlier first. */
function extremePair(values: ArrayLike<number>, from: number, to: number, step = 1): [number, number] {
  let [least, greatest] = [from, from];
  for (let at = from + step; at < to; at += step) {
    if (values[at] < values[least]) least = at;
    else if (values[at] > values[greatest]) greatest = at;
  }
  return least < greatest ? [least, greatest] : [greatest, least];
}

export function pyramidOf(samples: Float64Array): Float64Array[] {
  const levels = [samples];
  for (const { start, end } of levelsOf(samples.length).slice(1)) {
    const [finer, level] = [levels.at(-1)!, new Float64Array(end - start)];
    const span = finer === samples ? FINEST_BUCKET : GROWTH * NUMBERS_PER_BUCKET;
    for (let from = 0, at = 0; at < level.length; from += span) {
      const pair =
        finer === samples ? extremePair(finer, from, from + span) : extremePair(finer, from + 1, from + span, 2);
      for (const place of pair) {
        level[at++] = finer === samples ? place : finer[place - 1];
        level[at++] = finer[place];
      }
    }
    levels.push(level);
  }
  return levels;
}

/** The whole buckets of the last level that lie in the range, and finer ones for what is left at each end. */
async function cover(read: ReadNumbers, levels: Level[], from: number, to: number, points: Points): Promise<void> {
  if (from >= to) return;
  const [{ bucket, start }, finer] = [levels.at(-1)!, levels.slice(0, -1)];
  if (!finer.length) {
    const samples = await read(from, to);
    for (let at = 0; at < samples.length; at++) {
      points.positions.push(from + at);
      points.values.push(samples[at]);
    }
    return;
  }
  const [first, last] = [Math.ceil(from / bucket), Math.floor(to / bucket)];
  if (first >= last) return cover(read, finer, from, to, points);
  await cover(read, finer, from, first * bucket, points);
  const numbers = await read(start + NUMBERS_PER_BUCKET * first, start + NUMBERS_PER_BUCKET * last);
  for (let at = 0; at < numbers.length; at += 2) {
    points.positions.push(numbers[at]);
    points.values.push(numbers[at + 1]);
  }
  await cover(read, finer, last * bucket, to, points);
}

/** The least and greatest sample of each column, which is `width` samples wide; every sample when they are few. */
export async function viewOf(read: ReadNumbers, length: number, window: Window): Promise<Points & { width: number }> {
  const [from, to] = [Math.max(0, window.from), Math.min(length, window.to)];
  const wanted = Math.max(1, Math.ceil((to - from) / window.columns));
  // Several buckets to a column, or rounding its width to whole buckets would cost up to half of the columns.
  const levels = levelsOf(length).filter(({ bucket }) => bucket === 1 || 2 * bucket <= wanted);
  const { bucket } = levels.at(-1)!;
  const all: Points = { positions: [], values: [] };
  await cover(read, levels, from, to, all);
  if (wanted <= 2) return { ...all, width: 1 };

  // Columns start at multiples of their width, so that the picture does not shimmer as it is panned.
  const width = bucket * Math.ceil(wanted / bucket);
  const kept: number[] = [];
  for (let first = 0, end = 0; first < all.positions.length; first = end) {
    const limit = width * (Math.floor(all.positions[first] / width) + 1);
    while (all.positions[end] < limit) end++;
    const [earlier, later] = extremePair(all.values, first, end);
    kept.push(...(earlier === later ? [earlier] : [earlier, later]));
  }
  return { positions: kept.map((at) => all.positions[at]), values: kept.map((at) => all.values[at]), width };
}
