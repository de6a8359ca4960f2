/** A large file is sent in parts of this size, so that a lost connection costs at most one. */
export const PART_BYTES = 8 * 2 ** 20;

export function partCount(size: number): number {
  return Math.ceil(size / PART_BYTES);
}
