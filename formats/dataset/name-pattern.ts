// Takes values from file names. In `{state}_{load}pct_*`, a name in braces takes one or more whole pieces of the file's
// name, `*` skips any, and the rest must be there as written, in either case.

const PIECE = /\d+(?:[.,]\d+(?![.,]?\d))?|[\p{L}\p{M}]+|./gsu;
const EXTENSION = /(\.\p{L}[\p{L}\d]{0,4}){1,2}$/u;

/** Runs of letters, numbers, and the single marks between them. The extension is left out. */
export function piecesOf(fileName: string): string[] {
  const packed = /\.(gz|zip)$/i.test(fileName);
  return fileName.replace(packed ? EXTENSION : /\.\p{L}[\p{L}\d]{0,4}$/u, "").match(PIECE) ?? [];
}

export function isMark(piece: string): boolean {
  return !/[\p{L}\d]/u.test(piece);
}

type Part = { name: string } | { literal: string };

function partsOf(pattern: string): Part[] {
  return (pattern.match(/\{[^{}]*\}|\*|[^{*]+|\{/g) ?? []).map((part) =>
    part === "*"
      ? { name: "" }
      : /^\{.*\}$/s.test(part)
        ? { name: part.slice(1, -1).trim() }
        : { literal: part.toLowerCase() },
  );
}

export function namesIn(pattern: string): string[] {
  return [...new Set(partsOf(pattern).flatMap((part) => ("name" in part && part.name ? [part.name] : [])))];
}

/** Where a part that starts at the piece `from` may end. */
function endsOf(part: Part, pieces: string[], from: number, mayMix: boolean): number[] {
  if ("literal" in part) {
    let [taken, end] = ["", from];
    while (end < pieces.length && taken.length < part.literal.length) taken += pieces[end++].toLowerCase();
    return taken === part.literal ? [end] : [];
  }
  const ends = part.name ? [] : [from];
  let [hasWord, hasNumber] = [false, false];
  for (let end = from + 1; end <= pieces.length; end++) {
    const [isWord, isNumber] = [/^\p{L}/u.test(pieces[end - 1]), /^\d/.test(pieces[end - 1])];
    [hasWord, hasNumber] = [hasWord || isWord, hasNumber || isNumber];
    if (!part.name || ((isWord || isNumber) && (mayMix || !(hasWord && hasNumber)))) ends.push(end);
  }
  return ends;
}

function matchPieces(parts: Part[], pieces: string[], mayMix: boolean): [name: string, value: string][] | undefined {
  const failed = new Set<number>();
  function take(at: number, from: number): [string, string][] | undefined {
    const [part, state] = [parts[at], at * (pieces.length + 1) + from];
    if (!part) return from === pieces.length ? [] : undefined;
    if (failed.has(state)) return undefined;
    for (const end of endsOf(part, pieces, from, mayMix)) {
      const rest = take(at + 1, end);
      if (rest) return "name" in part && part.name ? [[part.name, pieces.slice(from, end).join("")], ...rest] : rest;
    }
    failed.add(state);
    return undefined;
  }
  return take(0, 0);
}

/**
 * Undefined when the file's name does not follow the pattern. A value mixes words with numbers only if nothing else
 * fits, so `broken_tooth_20` parts before the 20. A name used twice takes both values.
 */
export function matchName(pattern: string, fileName: string): Map<string, string> | undefined {
  const [parts, pieces] = [partsOf(pattern), piecesOf(fileName)];
  return (matchPieces(parts, pieces, false) ?? matchPieces(parts, pieces, true))?.reduce(
    (all, [name, value]) => all.set(name, all.has(name) ? `${all.get(name)} ${value}` : value),
    new Map<string, string>(),
  );
}

/** The pattern for an example whose pieces were given `names`. An unnamed piece must be there only if all files have it. */
export function patternFrom(example: string, names: string[], fileNames: string[]): string {
  const others = fileNames.map((name) => piecesOf(name.toLowerCase()));
  const parts = piecesOf(example).map((piece, at) => {
    const name = names[at]?.replace(/[{}]/g, "").trim();
    if (name) return `{${name}}`;
    const isShared = isMark(piece) || others.every((pieces) => pieces.includes(piece.toLowerCase()));
    return isShared && !/[{*]/.test(piece) ? piece : "*";
  });
  return parts.join("").replace(/\*+/g, "*");
}
