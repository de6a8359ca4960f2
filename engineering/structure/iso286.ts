// In micrometres, a column per range of sizes; each range runs up to and including its size in millimetres.
const SIZES = [3, 6, 10, 18, 30, 50, 80, 120, 180, 250, 315, 400, 500];

const GRADES: Record<string, number[] | undefined> = {
  5: [4, 5, 6, 8, 9, 11, 13, 15, 18, 20, 23, 25, 27],
  6: [6, 8, 9, 11, 13, 16, 19, 22, 25, 29, 32, 36, 40],
  7: [10, 12, 15, 18, 21, 25, 30, 35, 40, 46, 52, 57, 63],
  8: [14, 18, 22, 27, 33, 39, 46, 54, 63, 72, 81, 89, 97],
  9: [25, 30, 36, 43, 52, 62, 74, 87, 100, 115, 130, 140, 155],
  10: [40, 48, 58, 70, 84, 100, 120, 140, 160, 185, 210, 230, 250],
  11: [60, 75, 90, 110, 130, 160, 190, 220, 250, 290, 320, 360, 400],
  12: [100, 120, 150, 180, 210, 250, 300, 350, 400, 460, 520, 570, 630],
};

/** How far a shaft's zone stays below the nominal size; the hole of the same letter stays as far above it. */
const BELOW: Record<string, number[] | undefined> = {
  d: [20, 30, 40, 50, 65, 80, 100, 120, 145, 170, 190, 210, 230],
  e: [14, 20, 25, 32, 40, 50, 60, 72, 85, 100, 110, 125, 135],
  f: [6, 10, 13, 16, 20, 25, 30, 36, 43, 50, 56, 62, 68],
  g: [2, 4, 5, 6, 7, 9, 10, 12, 14, 15, 17, 18, 20],
  h: SIZES.map(() => 0),
};

/** Shafts only. The row of k holds up to grade 7. */
const ABOVE: Record<string, number[] | undefined> = {
  k: [0, 1, 1, 1, 2, 2, 2, 3, 3, 4, 4, 4, 5],
  m: [2, 4, 6, 7, 8, 9, 11, 13, 15, 17, 20, 21, 23],
  n: [4, 8, 10, 12, 15, 17, 20, 23, 27, 31, 34, 37, 40],
  p: [6, 12, 15, 18, 22, 26, 32, 37, 43, 50, 56, 62, 68],
};

export type Part = "hole" | "shaft";

/** In micrometres. Undefined for a class or a size that the tables here lack. */
export function deviationsOf(
  part: Part,
  toleranceClass: string,
  size: number,
): [lower: number, upper: number] | undefined {
  const [, letters = "", grade = ""] =
    (part === "hole" ? /^([A-Z]|JS)(\d+)$/ : /^([a-z]|js)(\d+)$/).exec(toleranceClass) ?? [];
  const column = SIZES.findIndex((largest) => size * 1000 <= largest + 1e-9);
  const [letter, width] = [letters.toLowerCase(), GRADES[grade]?.[column]];
  if (width === undefined) return undefined;
  if (letter === "js") return [-width / 2, width / 2];
  const gap = BELOW[letter]?.[column];
  if (gap !== undefined) return part === "hole" ? [gap, gap + width] : [-gap - width, 0 - gap];
  const lower = letter === "k" && Number(grade) > 7 ? 0 : ABOVE[letter]?.[column];
  return part === "shaft" && lower !== undefined ? [lower, lower + width] : undefined;
}
