import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { seededRandom } from "./random";

export type Solver = (rightHandSide: Float64Array) => void;

/** The problem K·x = λ·M·x, known only by what it does to a vector. */
export type Pencil = {
  size: number;
  timesMass(x: Float64Array, result: Float64Array): void;
  /** Solves with K − shift·M in place; undefined when the shift is not below the lowest eigenvalue. */
  solverAt(shift: number): Solver | undefined;
};

/** `vector` has unit modal mass. `error` bounds the relative error of `value`. */
export type Eigenpair = { value: number; vector: Float64Array; error: number };
type Shifted = { shift: number; solve: Solver };
type Run = { wanted: number; steps: number; found: Eigenpair[]; seed: number };

const TOLERANCE = 1e-6;
/** Of Lanczos vectors: 400 MB. */
const MOST_NUMBERS = 5e7;
const [MOST_STEPS, MOST_ROUNDS] = [320, 8];

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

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
    const pairs = ritzPairs(alphas, betas, wanted);
    if (!isLast && pairs.some(({ error }) => error > TOLERANCE)) continue;
    return pairs.map(({ theta, mix, error }) => {
      const vector = new Float64Array(pencil.size);
      for (const [at, share] of mix.entries()) addScaled(vector, share, basis[at]);
      return { value: shift + 1 / theta, vector, error };
    });
  }
}

/** A quick value that the `count`th eigenvalue cannot exceed. */
export function eigenvalueBound(pencil: Pencil, solve: Solver, count: number): number {
  const pairs = lanczos(pencil, { shift: 0, solve }, { wanted: count, steps: 2 * count + 2, found: [], seed: 0 });
  return pairs[count - 1]?.value ?? Infinity;
}

/** The lowest eigenpairs, repeated ones included. `solve` is the solver without a shift. */
export function lowestEigenpairs(pencil: Pencil, solve: Solver, count: number): Eigenpair[] {
  const mostSteps = Math.max(2 * count, Math.min(MOST_STEPS, Math.floor(MOST_NUMBERS / pencil.size)));
  let shifted: Shifted = { shift: 0, solve };
  let steps = Math.min(3 * count + 20, mostSteps);
  let seed = 0;

  function converged(wanted: number, found: Eigenpair[]): Eigenpair[] {
    for (let round = 1; ; round++) {
      const pairs = lanczos(pencil, shifted, { wanted, steps, found, seed: ++seed });
      if (round === MOST_ROUNDS || pairs.every(({ error }) => error <= TOLERANCE)) return pairs;
      // The close frequencies of a long, repetitive frame only come apart when seen from just below them.
      const [lowest, highest] = [(found[0] ?? pairs[0]).value, pairs[pairs.length - 1].value];
      const shift = lowest - Math.max((highest - lowest) / 20, 1e-8 * lowest);
      const helps = highest - shift < (highest - shifted.shift) / 2;
      const nearer = helps ? pencil.solverAt(shift) : undefined;
      if (nearer) shifted = { shift, solve: nearer };
      else if (steps < mostSteps) steps = Math.min(2 * steps, mostSteps);
      else return pairs;
    }
  }

  // One run finds a repeated eigenvalue only once, so others follow until one finds nothing lower.
  const found = converged(count, []);
  for (let extra = 0; extra < count - 1; extra++) {
    const [pair] = converged(1, found);
    if (!pair || (found.length >= count && pair.value >= found[count - 1].value * (1 - TOLERANCE))) break;
    found.push(pair);
    found.sort((a, b) => a.value - b.value);
  }
  return found.slice(0, count);
}
