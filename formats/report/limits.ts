/** What docs/report-format.md promises. Past these, a part is cut and a warning says so. */
export const LIMITS = {
  characters: 1_500_000,
  lines: 40_000,
  bibliographyCharacters: 4_000_000,
  frontMatterCharacters: 20_000,
  depth: 8,
  marksInParagraph: 2000,
  tableRows: 2000,
  tableColumns: 40,
  texCharacters: 4000,
  texDepth: 12,
  macroExpansions: 300,
  warnings: 500,
};

/** How much of the text is within the limits. */
export function allowedLength(markdown: string): number {
  let at = -1;
  for (let line = 0; line < LIMITS.lines; line++) {
    at = markdown.indexOf("\n", at + 1);
    if (at < 0) return Math.min(markdown.length, LIMITS.characters);
  }
  return Math.min(at + 1, LIMITS.characters);
}
