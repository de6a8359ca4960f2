/** Without accents, case or extra spaces. */
export function folded(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/\p{Mark}/gu, "")
    .toLowerCase()
    .replace(/\s+/g, " ")
    .trim();
}

/** A building is known by its tax id, or else by its name; an elevator by its code within the building. */
export function elevatorKey(row: { building: string; taxId: string | null; code: string }): {
  building: string;
  code: string;
} {
  return { building: folded(row.taxId || row.building), code: folded(row.code) };
}
