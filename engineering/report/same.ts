/**
 * Whether two parts of a report are equal. With a `shift`, every offset of the second is that much further on, and
 * line numbers do not count.
 */
export function isSame(first: unknown, second: unknown, shift?: number): boolean {
  if (typeof first !== "object" || typeof second !== "object" || !first || !second) return first === second;
  if (first === second && !shift) return true;
  if (Array.isArray(first)) {
    return (
      Array.isArray(second) &&
      first.length === second.length &&
      first.every((item, at) => isSame(item, second[at], shift))
    );
  }
  const [one, other] = [first, second] as Record<string, unknown>[];
  for (const name in other) if (!(name in one)) return false;
  for (const name in one) {
    if (shift !== undefined && name === "line") continue;
    if (shift && (name === "from" || name === "to")) {
      if ((one[name] as number) + shift !== other[name]) return false;
      // Cited evidence holds no offsets, but may use their names.
    } else if (!isSame(one[name], other[name], name === "blocks" || name === "text" ? undefined : shift)) return false;
  }
  return true;
}
