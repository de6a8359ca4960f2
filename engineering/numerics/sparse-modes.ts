import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { dot } from "./dot";
import { seededRandom } from "./random";

export type Solver = (rightHandSide: Float64Array) => void;
/** `below` is the number of eigenvalues under the shift. */
export type Factor = { solve: Solver; below: number };

/** The problem K·x = λ·M·x, known only by what it does to a vector. */
export type Pencil = {
  size: number;
  timesMass(x: Float64Array, result: Float64Array): void;
  /** Factorises K − shift·M; undefined when that is too near to singular. */
  factorAt(shift: number): Factor | undefined;
};

/** `error` bounds the relative error of `value`. */
type Estimate = { value: number; error: number };
/** `vector` has unit modal mass. */
export type Eigenpair = Estimate & { vector: Float64Array };
type Shifted = { shift: number; solve: Solver };
type Run = { wanted: number; steps: number; found: Eigenpair[]; seed: number };

const TOLERANCE = 1e-6;
/** A lowest eigenvalue that a quick look leaves this uncertain has close neighbours. */
const CROWDED = 1e-3;
/** Of Lanczos vectors: 400 MB. */
const MOST_NUMBERS = 5e7;
const [MOST_STEPS, MOST_ROUNDS] = [160, 16];

function addScaled(target: Float64Array, factor: number, x: Float64Array): void {
  for (let i = 0; i < target.length; i++) target[i] += factor * x[i];
}

/** The largest eigenvalues of the tridiagonal matrix, each with its vector and its relative residual. */
function ritzPairs(
  alphas: number[],
  betas: number[],
  wanted: number,
): { theta: number; mix: number[]; error: number }[] {
  const size = alphas.length;
  const matrix = Matrix.diag(alphas);
  for (let i = 1; i < size; i++) matrix.set(i, i - 1, betas[i - 1]).set(i - 1, i, betas[i - 1]);
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(matrix, { assumeSymmetric: true });
  return realEigenvalues
    .map((theta, at) => ({ theta, mix: eigenvectorMatrix.getColumn(at) }))
    .filter(({ theta }) => theta > 0)
    .sort((a, b) => b.theta - a.theta)
    .slice(0, wanted)
    .map(({ theta, mix }) => ({ theta, mix, error: Math.abs(betas[size - 1] * mix[size - 1]) / theta }));
}

/** Shift-and-invert Lanczos with full reorthogonalisation, away from the vectors already `found`. */
function lanczos(pencil: Pencil, { shift, solve }: Shifted, { wanted, steps, found, seed }: Run): Eigenpair[] {
  const basis: Float64Array[] = [];
  const [alphas, betas]: number[][] = [[], []];
  const weighted = new Float64Array(pencil.size);

  /** Gives the length that was left, or zero when that was only rounding. Leaves M·x in `weighted`. */
  function orthonormalise(x: Float64Array): number {
    pencil.timesMass(x, weighted);
    let length = Math.sqrt(dot(x, weighted));
    for (let pass = 0; pass < 3 && length > 0; pass++) {
      for (const known of [...found.map(({ vector }) => vector), ...basis]) addScaled(x, -dot(known, weighted), known);
      pencil.timesMass(x, weighted);
      const before = length;
      length = Math.sqrt(dot(x, weighted));
      if (!(length > before / 2)) continue;
      for (let i = 0; i < x.length; i++) {
        x[i] /= length;
        weighted[i] /= length;
      }
      return length;
    }
    return 0;
  }

  const { uniform } = seededRandom(seed);
  let next = new Float64Array(pencil.size);
  const start = next.map(() => uniform() - 0.5);
  pencil.timesMass(start, next);
  solve(next);
  if (!orthonormalise(next)) return [];
  for (let checkAt = wanted + 4; ;) {
    const current = next;
    basis.push(current);
    next = weighted.slice();
    solve(next);
    const alpha = dot(next, weighted);
    addScaled(next, -alpha, current);
    if (betas.length) addScaled(next, -betas[betas.length - 1], basis[basis.length - 2]);
    const beta = orthonormalise(next);
    alphas.push(alpha);
    betas.push(beta);
    const isLast = beta <= 1e-9 * alpha || basis.length >= steps;
    if (!isLast && basis.length < checkAt) continue;
    checkAt = Math.ceil(1.1 * checkAt) + 2;
    const pairs = ritzPairs(alphas, betas, wanted).map(({ theta, mix, error }) => ({
      value: shift + 1 / theta,
      mix,
      error: error / (1 + shift * theta),
    }));
    if (!isLast && pairs.some(({ error }) => error > TOLERANCE)) continue;
    return pairs.map(({ value, mix, error }) => {
      const vector = new Float64Array(pencil.size);
      for (const [at, share] of mix.entries()) addScaled(vector, share, basis[at]);
      return { value, vector, error };
    });
  }
}

/** A quick look at the lowest eigenvalues. None is too low; there are fewer than `count` if the pencil has no more. */
export function roughEigenvalues(pencil: Pencil, solve: Solver, count: number): Estimate[] {
  const run = { wanted: count, steps: Math.max(2 * count + 2, 20), found: [], seed: 0 };
  return lanczos(pencil, { shift: 0, solve }, run).map(({ value, error }) => ({ value, error }));
}

function countBelow(found: Eigenpair[], shift: number): number {
  return found.filter(({ value }) => value < shift).length;
}

/** The close frequencies of a long, repetitive frame only come apart when seen from just below them. */
function nearerShift(pencil: Pencil, from: number, found: Eigenpair[], rough: Estimate[]): Shifted | undefined {
  const [{ value: lowest, error }, highest] = [rough[0], rough[rough.length - 1].value];
  for (let margin = Math.max((highest - lowest) / 20, error * lowest); margin < (lowest - from) / 2; margin *= 5) {
    const shift = lowest - margin;
    const factor = pencil.factorAt(shift);
    if (factor?.below === countBelow(found, shift)) return { shift, solve: factor.solve };
  }
  return undefined;
}

/** The lowest eigenpairs, repeated ones included. `solve` is the solver without a shift; `guess`, of the lowest, only saves time. */
export function lowestEigenpairs(pencil: Pencil, solve: Solver, count: number, guess?: Estimate): Eigenpair[] {
  const mostSteps = Math.max(2 * count, Math.min(MOST_STEPS, Math.floor(MOST_NUMBERS / pencil.size)));
  const headStart = guess && guess.error > CROWDED ? nearerShift(pencil, 0, [], [guess]) : undefined;
  let shifted = headStart ?? { shift: 0, solve };
  let steps = Math.min(3 * count + 15, mostSteps);
  let found: Eigenpair[] = [];
  for (let seed = 1, retries = 0; ; seed++) {
    const last = found[count - 1]?.value ?? Infinity;
    const pairs = lanczos(pencil, shifted, { wanted: Math.max(count - found.length, 1), steps, found, seed });
    const firstRough = retries < MOST_ROUNDS ? pairs.findIndex(({ error }) => error > TOLERANCE) : -1;
    const rough = firstRough < 0 ? [] : pairs.splice(firstRough);
    found = [...found, ...pairs].sort((a, b) => a.value - b.value);
    if (rough.length) {
      const nearer = nearerShift(pencil, shifted.shift, found, rough);
      if (nearer) shifted = nearer;
      else if (steps < mostSteps) steps = Math.min(2 * steps, mostSteps);
      else retries = MOST_ROUNDS;
      retries++;
      continue;
    }
    if (count === 1 || !pairs.length || pairs[0].value >= last * (1 - TOLERANCE)) break;
    if (found.length < count) continue;
    // One run finds a repeated eigenvalue only once. Sturm's count tells whether any is missing.
    const ceiling = found[count - 1].value * (1 - 10 * TOLERANCE);
    if (pencil.factorAt(ceiling)?.below === countBelow(found, ceiling)) break;
  }
  return found.slice(0, count);
}
