import { CholeskyDecomposition, EigenvalueDecomposition, LuDecomposition, Matrix } from "ml-matrix";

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

/** `shift` is a typical size of the smaller eigenvalues: the QR iteration can stall on a diagonal of zeros. */
export function eigensystem(matrix: Matrix, shift: number): Eigensystem {
  const decomposition = new EigenvalueDecomposition(Matrix.eye(matrix.rows, matrix.rows, -shift).add(matrix));
  const { realEigenvalues, imaginaryEigenvalues, eigenvectorMatrix: vectors } = decomposition;
  const columns = [...imaginaryEigenvalues.keys()].filter((at) => imaginaryEigenvalues[at] >= 0);
  const zeros = realEigenvalues.map(() => 0);
  const pairs = columns.map((at) => ({
    re: realEigenvalues[at] + shift,
    im: imaginaryEigenvalues[at],
    vector: { re: vectors.getColumn(at), im: imaginaryEigenvalues[at] ? vectors.getColumn(at + 1) : zeros },
  }));
  function expand(vector: number[]): ComplexVector {
    const weights = new LuDecomposition(vectors).solve(Matrix.columnVector(vector)).to1DArray();
    return {
      re: columns.map((at) => weights[at]),
      im: columns.map((at) => (imaginaryEigenvalues[at] ? -weights[at + 1] : 0)),
    };
  }
  return { pairs, expand };
}

export function dot(first: ArrayLike<number>, second: ArrayLike<number>): number {
  let sum = 0;
  for (let at = 0; at < first.length; at++) sum += first[at] * second[at];
  return sum;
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
