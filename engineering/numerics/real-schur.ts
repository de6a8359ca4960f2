// ml-matrix's QR iteration has no limit, and never ends on some matrices with repeated eigenvalues, which a round
// shaft on round bearings always has. This one follows Golub and Van Loan, sections 7.4 and 7.5.

/** A = Q·T·Qᵀ. T is triangular but for a 2 × 2 block per complex pair; `basis` holds the columns of Q. */
export type Schur = { triangle: Float64Array[]; basis: Float64Array[]; rounding: number };

/** Applies on both sides the reflection that turns `v`, which starts at row `first`, onto that row. */
function reflect(
  { triangle, basis }: Schur,
  v: Float64Array,
  count: number,
  first: number,
  fromColumn: number,
  toRow: number,
): void {
  let squares = 0;
  for (let i = 1; i < count; i++) squares += v[i] * v[i];
  if (!squares) return;
  v[0] += (v[0] < 0 ? -1 : 1) * Math.sqrt(squares + v[0] * v[0]);
  const factor = 2 / (squares + v[0] * v[0]);
  reflectRows(triangle, v, count, first, factor, fromColumn);
  reflectRows(basis, v, count, first, factor, 0);
  for (let at = 0; at <= toRow; at++) {
    const row = triangle[at];
    let sum = 0;
    for (let i = 0; i < count; i++) sum += v[i] * row[first + i];
    for (let i = 0; i < count; i++) row[first + i] -= factor * sum * v[i];
  }
  if (fromColumn < first) for (let i = 1; i < count; i++) triangle[first + i][fromColumn] = 0;
}

function reflectRows(
  rows: Float64Array[],
  v: Float64Array,
  count: number,
  first: number,
  factor: number,
  from: number,
): void {
  if (count === 3) return reflectThree(rows[first], rows[first + 1], rows[first + 2], v, factor, from);
  for (let column = from; column < rows.length; column++) {
    let sum = 0;
    for (let i = 0; i < count; i++) sum += v[i] * rows[first + i][column];
    for (let i = 0; i < count; i++) rows[first + i][column] -= factor * sum * v[i];
  }
}

/** Nearly all of the time goes here. */
function reflectThree(
  a: Float64Array,
  b: Float64Array,
  c: Float64Array,
  v: Float64Array,
  factor: number,
  from: number,
): void {
  const x = v[0];
  const y = v[1];
  const z = v[2];
  for (let column = from; column < a.length; column++) {
    const sum = factor * (x * a[column] + y * b[column] + z * c[column]);
    a[column] -= sum * x;
    b[column] -= sum * y;
    c[column] -= sum * z;
  }
}

/** One double-shift step on rows `low` to `high`. Every tenth try moves the shifts, to break a cycle. */
function francisStep(schur: Schur, v: Float64Array, low: number, high: number, attempt: number): void {
  const T = schur.triangle;
  const nudge = attempt % 10 ? 0 : Math.abs(T[high][high - 1]) + Math.abs(T[high - 1][high - 2]);
  const r = T[high][high] + 0.75 * nudge - T[low][low];
  const s = T[high - 1][high - 1] + 0.75 * nudge - T[low][low];
  v[0] = (r * s - T[high][high - 1] * T[high - 1][high]) / T[low + 1][low] + T[low][low + 1];
  v[1] = T[low + 1][low + 1] - T[low][low] - r - s;
  v[2] = T[low + 2][low + 1];
  for (let at = low; at < high; at++) {
    const count = Math.min(3, high - at + 1);
    if (at > low) for (let i = 0; i < count; i++) v[i] = T[at + i][at - 1];
    reflect(schur, v, count, at, Math.max(low, at - 1), Math.min(high, at + 3));
  }
}

/** Makes the 2 × 2 block at `low` triangular if its eigenvalues are real. */
function splitRealPair(schur: Schur, v: Float64Array, low: number): void {
  const [upper, lower] = [schur.triangle[low], schur.triangle[low + 1]];
  const half = (upper[low] - lower[low + 1]) / 2;
  const discriminant = half * half + upper[low + 1] * lower[low];
  if (discriminant < 0) return;
  v[0] = half + (half < 0 ? -1 : 1) * Math.sqrt(discriminant);
  v[1] = lower[low];
  reflect(schur, v, 2, low, low, low + 1);
  lower[low] = 0;
}

export function realSchur(matrix: number[][]): Schur {
  const size = matrix.length;
  const T = matrix.map((row) => Float64Array.from(row));
  const basis = T.map((_, at) => new Float64Array(size).fill(1, at, at + 1));
  const rounding = Number.EPSILON * Math.max(...matrix.map((row) => Math.max(...row.map(Math.abs))));
  const schur = { triangle: T, basis, rounding };
  const v = new Float64Array(size + 1);
  for (let column = 0; column < size - 2; column++) {
    for (let row = column + 1; row < size; row++) v[row - column - 1] = T[row][column];
    reflect(schur, v, size - column - 1, column + 1, column, size - 1);
  }
  for (let high = size - 1, attempt = 0; high > 0;) {
    // What counts as zero doubles every ten tries, so the loop always ends.
    const negligible = rounding * 2 ** Math.floor(attempt / 10);
    let low = high;
    while (low > 0 && Math.abs(T[low][low - 1]) > negligible) low--;
    if (low > 0) T[low][low - 1] = 0;
    if (high - low >= 2) francisStep(schur, v, low, high, ++attempt);
    else {
      if (low < high) splitRealPair(schur, v, low);
      [high, attempt] = [low - 1, 0];
    }
  }
  return schur;
}
