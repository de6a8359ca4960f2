import { CholeskyDecomposition, EigenvalueDecomposition, LuDecomposition, Matrix } from "ml-matrix";
import { dot } from "./dot";
import { realSchur, type Schur } from "./real-schur";

/** Solves L·X = B or Lᵀ·X = B a whole row at a time, skipping the zeros of a banded L. */
function solveTriangular(lower: Matrix, right: Matrix, transposed = false): Matrix {
  const size = lower.rows;
  const rows = right.to2DArray().map((row) => Float64Array.from(row));
  for (let done = 0; done < size; done++) {
    const at = transposed ? size - 1 - done : done;
    const row = rows[at];
    for (let other = transposed ? at + 1 : 0; other < (transposed ? size : at); other++) {
      const factor = transposed ? lower.get(other, at) : lower.get(at, other);
      const known = rows[other];
      if (factor) for (let column = 0; column < row.length; column++) row[column] -= factor * known[column];
    }
    for (let column = 0; column < row.length; column++) row[column] /= lower.get(at, at);
  }
  return new Matrix(rows);
}

/**
 * The solutions of K·φ = ω²·M·φ as columns, lowest first, scaled so that φᵀ·K·φ = 1. Both matrices are symmetric.
 * Factorising K rather than M keeps the low modes accurate beside very stiff parts. Undefined unless K is definite.
 */
export function symmetricModes(stiffness: Matrix, mass: Matrix): Matrix | undefined {
  const cholesky = new CholeskyDecomposition(stiffness);
  if (!cholesky.isPositiveDefinite()) return undefined;
  const lower = cholesky.lowerTriangularMatrix;
  const flexibility = solveTriangular(lower, solveTriangular(lower, mass).transpose());
  const { eigenvectorMatrix } = new EigenvalueDecomposition(flexibility, { assumeSymmetric: true });
  return solveTriangular(lower, eigenvectorMatrix.flipRows(), true);
}

export type ComplexVector = { re: number[]; im: number[] };
/** A real eigenvalue, or of a conjugate pair the one with `im` above zero. */
export type Eigenpair = { re: number; im: number; vector: ComplexVector };

export type Eigensystem = {
  pairs: Eigenpair[];
  /** The weights w, one per pair, with which a real vector is the sum of Re(w · vector). */
  expand(vector: number[]): ComplexVector;
};

/** The eigenpair of the diagonal block from `first` to `last`, by back substitution. */
function eigenpairAt({ triangle: T, basis, rounding }: Schur, first: number, last: number): Eigenpair {
  const re = (T[first][first] + T[last][last]) / 2;
  const im = first < last ? Math.sqrt(-((T[first][first] - re) ** 2 + T[first][last] * T[last][first])) : 0;
  const [x, y] = [new Float64Array(last + 1), new Float64Array(last + 1)];
  x[last] = 1;
  if (first < last) [x[first], y[first]] = [(re - T[last][last]) / T[last][first], im / T[last][first]];
  function setQuotient(at: number, a: number, b: number, c: number, d: number, least: number): void {
    // A repeated eigenvalue leaves rounding over rounding, and any finite answer is an eigenvector.
    if (Math.abs(c) + Math.abs(d) < least) c = least;
    x[at] = (a * c + b * d) / (c * c + d * d);
    y[at] = (b * c - a * d) / (c * c + d * d);
  }
  for (let row = first - 1; row >= 0; row--) {
    const [p, q, d] = [dot(x, T[row]), dot(y, T[row]), re - T[row][row]];
    if (!row || !T[row][row - 1]) {
      setQuotient(row, p, q, d, im, rounding);
      continue;
    }
    const top = row - 1;
    const [r, s, a, b, c] = [dot(x, T[top]), dot(y, T[top]), re - T[top][top], T[top][row], T[row][top]];
    const [real, imaginary] = [a * d - im * im - b * c, im * (a + d)];
    const least = rounding * (Math.abs(b) + Math.abs(c));
    setQuotient(top, d * r - im * s + b * p, d * s + im * r + b * q, real, imaginary, least);
    setQuotient(row--, a * p - im * q + c * r, a * q + im * p + c * s, real, imaginary, least);
  }
  const scale = 1 / Math.sqrt(dot(x, x) + dot(y, y));
  const [ofReal, ofImaginary] = [x, y].map((part) => {
    const sum = new Float64Array(T.length);
    for (let at = 0; at <= last; at++) {
      const [weight, column] = [scale * part[at], basis[at]];
      if (weight) for (let i = 0; i < sum.length; i++) sum[i] += weight * column[i];
    }
    return Array.from(sum);
  });
  return { re, im, vector: { re: ofReal, im: ofImaginary } };
}

export function eigensystem(matrix: Matrix): Eigensystem {
  const schur = realSchur(matrix.to2DArray());
  const pairs: Eigenpair[] = [];
  for (let first = 0; first < matrix.rows; first++) {
    const last = schur.triangle[first + 1]?.[first] ? first + 1 : first;
    pairs.push(eigenpairAt(schur, first, last));
    first = last;
  }
  function expand(whole: number[]): ComplexVector {
    const vectors = new Matrix(pairs.flatMap(({ im, vector }) => (im ? [vector.re, vector.im] : [vector.re])));
    const weights = new LuDecomposition(vectors.transpose()).solve(Matrix.columnVector(whole)).to1DArray();
    let next = 0;
    const parts = pairs.map(({ im }) => [weights[next++], im ? -weights[next++] : 0]);
    return { re: parts.map(([re]) => re), im: parts.map(([, im]) => im) };
  }
  return { pairs, expand };
}

export function times(matrix: Matrix, vector: number[]): number[] {
  return Array.from({ length: matrix.rows }, (_, row) => {
    let sum = 0;
    for (let column = 0; column < vector.length; column++) sum += matrix.get(row, column) * vector[column];
    return sum;
  });
}

/** The modal assurance criterion: 1 for the same shape at any scale and phase, 0 for orthogonal ones. */
export function likeness(a: ComplexVector, b: ComplexVector): number {
  const overlap = (dot(a.re, b.re) + dot(a.im, b.im)) ** 2 + (dot(a.re, b.im) - dot(a.im, b.re)) ** 2;
  return overlap / ((dot(a.re, a.re) + dot(a.im, a.im)) * (dot(b.re, b.re) + dot(b.im, b.im)));
}
