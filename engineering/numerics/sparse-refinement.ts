import { dot } from "./dot";
import { seededRandom } from "./random";
import type { Solver } from "./sparse-modes";

const ACCURATE = 1e-8;
/** Corrections that shrink more slowly than this would take too long to trust. */
const SLOWEST = 0.5;

/**
 * A slender frame of thousands of members loses digits in its factor. One trial load tells how many, and so how many
 * rounds of iterative refinement each solve needs: usually none. Undefined when refinement would not converge.
 */
export function withRefinement(
  size: number,
  solve: Solver,
  subtractProduct: (x: Float64Array, load: Float64Array) => void,
): Solver | undefined {
  function correctionOf(x: Float64Array, load: Float64Array): Float64Array {
    const residual = load.slice();
    subtractProduct(x, residual);
    solve(residual);
    return residual.subarray(0, size);
  }

  const { uniform } = seededRandom(0);
  const trial = new Float64Array(size).map(() => uniform());
  const solved = trial.slice();
  solve(solved);
  const correction = correctionOf(solved, trial);
  const loss = Math.sqrt(dot(correction, correction) / (dot(solved, solved) || 1));
  if (loss <= ACCURATE) return solve;
  if (!(loss < SLOWEST)) return undefined;
  const rounds = Math.ceil(Math.log(ACCURATE) / Math.log(loss));
  return (x) => {
    const load = x.slice();
    solve(x);
    for (let round = 0; round < rounds; round++) {
      const step = correctionOf(x, load);
      for (let at = 0; at < size; at++) x[at] += step[at];
    }
  };
}
