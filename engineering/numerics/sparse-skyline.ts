/** A pivot that has lost this much of its first value is rounding, not stiffness. */
const LOST_PIVOT = 1e-14;

/**
 * A symmetric matrix of 3×3 blocks, each block row stored from its first non-zero block to the diagonal, and its
 * factor L·S·Lᵀ in the same place, S being a diagonal of signs.
 * The three rows of a block row are interleaved, so the inner loops read memory
 * in order and use each number three times.
 */
export class Skyline {
  private readonly values: Float64Array;
  /** Entry (3·block + r, column) is at `offsets[block] + 3·column + r`. */
  private readonly offsets: Int32Array;

  /** The rows whose sign is negative. There are as many as the matrix has negative eigenvalues. */
  readonly negatives: number[] = [];

  /** `firstBlocks[i]` is the first block column of block row i. */
  constructor(private readonly firstBlocks: Int32Array) {
    let stored = 0;
    this.offsets = firstBlocks.map((first, block) => {
      const offset = stored - 9 * first;
      stored += 9 * (block - first + 1);
      return offset;
    });
    this.values = new Float64Array(stored);
  }

  /** Only the lower triangle is kept: `row` is at least `column`. */
  add(row: number, column: number, value: number): void {
    this.values[this.offsets[(row / 3) | 0] + 3 * column + (row % 3)] += value;
  }

  /** Without pivoting, and quick only with few negative eigenvalues. False when a pivot vanishes. */
  factorise(): boolean {
    const { values, offsets, firstBlocks, negatives } = this;
    const sums = new Float64Array(9);
    const signs = new Int8Array(3 * firstBlocks.length).fill(1);
    for (let i = 0; i < firstBlocks.length; i++) {
      for (let j = firstBlocks[i]; j <= i; j++) {
        const from = 9 * Math.max(firstBlocks[i], firstBlocks[j]);
        blockProduct(values, offsets[i] + from, offsets[j] + from, 9 * j - from, sums);
        for (let n = negatives.length - 1; n >= 0 && 3 * negatives[n] >= from; n--) {
          if (negatives[n] >= 3 * j) continue;
          const [left, right] = [offsets[i] + 3 * negatives[n], offsets[j] + 3 * negatives[n]];
          for (let at = 0; at < 9; at++) sums[at] -= 2 * values[left + (at % 3)] * values[right + ((at / 3) | 0)];
        }
        const block = offsets[i] + 9 * j;
        const diagonal = offsets[j] + 9 * j;
        for (let c = 0; c < 3; c++) {
          for (let r = i === j ? c : 0; r < 3; r++) {
            const at = block + 3 * c + r;
            let rest = values[at] - sums[3 * c + r];
            for (let k = 0; k < c; k++)
              rest -= signs[3 * j + k] * values[block + 3 * k + r] * values[diagonal + 3 * k + c];
            if (i !== j || r !== c) {
              values[at] = (signs[3 * j + c] * rest) / values[diagonal + 4 * c];
              continue;
            }
            if (!(Math.abs(rest) > LOST_PIVOT * Math.abs(values[at]))) return false;
            values[at] = Math.sqrt(Math.abs(rest));
            if (rest > 0) continue;
            signs[3 * i + c] = -1;
            negatives.push(3 * i + c);
          }
        }
      }
    }
    return true;
  }

  /** Overwrites the right-hand side with the solution. Entries past the matrix's size are left alone. */
  solve(x: Float64Array): void {
    const { values, offsets, firstBlocks } = this;
    for (let i = 0; i < firstBlocks.length; i++) {
      const row = 3 * i;
      let a = x[row];
      let b = x[row + 1];
      let c = x[row + 2];
      let at = offsets[i] + 9 * firstBlocks[i];
      for (let k = 3 * firstBlocks[i]; k < row; k++, at += 3) {
        const known = x[k];
        a -= values[at] * known;
        b -= values[at + 1] * known;
        c -= values[at + 2] * known;
      }
      x[row] = a /= values[at];
      x[row + 1] = b = (b - values[at + 1] * a) / values[at + 4];
      x[row + 2] = (c - values[at + 2] * a - values[at + 5] * b) / values[at + 8];
    }
    for (const row of this.negatives) x[row] = -x[row];
    for (let i = firstBlocks.length - 1; i >= 0; i--) {
      const row = 3 * i;
      const diagonal = offsets[i] + 9 * i;
      const c = (x[row + 2] /= values[diagonal + 8]);
      const b = (x[row + 1] = (x[row + 1] - values[diagonal + 5] * c) / values[diagonal + 4]);
      const a = (x[row] = (x[row] - values[diagonal + 1] * b - values[diagonal + 2] * c) / values[diagonal]);
      for (let k = 3 * firstBlocks[i], at = offsets[i] + 3 * k; k < row; k++, at += 3) {
        x[k] -= values[at] * a + values[at + 1] * b + values[at + 2] * c;
      }
    }
  }
}

/** The nine dot products between the rows of two block rows, column by column of the result. */
function blockProduct(values: Float64Array, left: number, right: number, length: number, sums: Float64Array): void {
  // prettier-ignore
  let s0 = 0, s1 = 0, s2 = 0, s3 = 0, s4 = 0, s5 = 0, s6 = 0, s7 = 0, s8 = 0;
  for (const end = left + length; left < end; left += 3, right += 3) {
    const a = values[left];
    const b = values[left + 1];
    const c = values[left + 2];
    let other = values[right];
    s0 += a * other;
    s1 += b * other;
    s2 += c * other;
    other = values[right + 1];
    s3 += a * other;
    s4 += b * other;
    s5 += c * other;
    other = values[right + 2];
    s6 += a * other;
    s7 += b * other;
    s8 += c * other;
  }
  sums[0] = s0;
  sums[1] = s1;
  sums[2] = s2;
  sums[3] = s3;
  sums[4] = s4;
  sums[5] = s5;
  sums[6] = s6;
  sums[7] = s7;
  sums[8] = s8;
}
