import { matchAt } from "./inline-syntax";

/** Fields are as they were typed, with their braces and TeX. */
export type Entry = { key: string; type: string; fields: Record<string, string> };
export type Person = { family: string; given: string };

const ACCENTS: Record<string, string> = {
  ...{ "'": "\u0301", "`": "\u0300", "^": "\u0302", "~": "\u0303", '"': "\u0308", "=": "\u0304", ".": "\u0307" },
  ...{ c: "\u0327", v: "\u030c", u: "\u0306", H: "\u030b", r: "\u030a", k: "\u0328" },
};
const SIGNS = new Map(
  Object.entries({
    ...{
      ss: "ß",
      o: "ø",
      O: "Ø",
      l: "ł",
      L: "Ł",
      ae: "æ",
      AE: "Æ",
      oe: "œ",
      aa: "å",
      AA: "Å",
      i: "i",
      TeX: "TeX",
      LaTeX: "LaTeX",
    },
    ...{
      textendash: "–",
      textemdash: "—",
      textregistered: "®",
      textordfeminine: "ª",
      textordmasculine: "º",
      textdegree: "°",
    },
    ...{ alpha: "α", beta: "β", gamma: "γ", delta: "δ", mu: "μ", pi: "π", sigma: "σ", omega: "ω", times: "×" },
  }),
);

export function withoutTex(typed = ""): string {
  return typed
    .replace(
      /\\(?:(['`^~"=.])|([cvuHrk])(?![a-zA-Z]))\s*\{?\\?([a-zA-Z])\}?/g,
      (_, sign?: string, named?: string, letter?: string) => letter + ACCENTS[sign ?? named!],
    )
    .replace(
      /\\([a-zA-Z]+) ?|\\([^])|[{}$]|~/g,
      (all, name?: string, sign?: string) => sign ?? (all === "~" ? " " : (SIGNS.get(name ?? "") ?? "")),
    )
    .replace(/---?/g, (dashes) => (dashes.length > 2 ? "—" : "–"))
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim()
    .normalize();
}

/** Splits where the separator is outside braces. */
function splitOutside(text: string, separator: string): string[] {
  const parts: string[] = [];
  let [depth, start] = [0, 0];
  for (const { 0: mark, index } of text.matchAll(new RegExp(`[{}]|${separator}`, "gi"))) {
    if (mark === "{" || mark === "}") depth += mark === "{" ? 1 : -1;
    else if (!depth) {
      parts.push(text.slice(start, index));
      start = index + mark.length;
    }
  }
  return [...parts, text.slice(start)].map((part) => part.trim()).filter(Boolean);
}

/** In Brazil a word of kinship belongs to the family name, and a particle does not. */
export function peopleOf(typed = ""): Person[] {
  return splitOutside(typed.replace(/\s+/g, " "), " and ").map((name) => {
    const [family, ...rest] = splitOutside(name, ",").map((part) => withoutTex(part));
    if (rest.length) return { family: [family, ...rest.slice(0, -1)].join(" "), given: rest.at(-1)! };
    const words = splitOutside(name, " ").map((word) => withoutTex(word));
    const count = words.length > 2 && /^(J[uú]nior|Jr\.?|Filho|Neto|Sobrinho)$/.test(words.at(-1)!) ? 2 : 1;
    return { family: words.slice(-count).join(" "), given: words.slice(0, -count).join(" ") };
  });
}

function valueAt(
  text: string,
  start: number,
  strings: Map<string, string>,
): { value: string; end: number } | undefined {
  let [value, at] = ["", start];
  for (;;) {
    const word = matchAt(/[^\s,#{}()"]+/y, text, at)?.[0];
    if (word) {
      value += strings.get(word.toLowerCase()) ?? word;
      at += word.length;
    } else {
      const [open, closer] = [at, { "{": "}", '"': '"' }[text[at]]];
      if (!closer) return undefined;
      for (let depth = 0; text[++at] !== closer || depth;) {
        if (at >= text.length) return undefined;
        if (text[at] === "\\") at++;
        else depth += Number(text[at] === "{") - Number(text[at] === "}");
      }
      value += text.slice(open + 1, at++);
    }
    value = value.slice(0, 5000);
    const join = matchAt(/\s*#\s*/y, text, at)?.[0];
    if (!join) return { value, end: at };
    at += join.length;
  }
}

/** `badLines` are where the entries that could not be read begin. One of them never spoils the next. */
export function readBibtex(bibtex: string): { entries: Map<string, Entry>; badLines: number[] } {
  const [entries, strings, badLines] = [new Map<string, Entry>(), new Map<string, string>(), [] as number[]];
  let line = 1;
  for (const chunk of bibtex.split(/(?<=^[ \t]{0,20}|\}[ ,]{0,3})(?=@[a-zA-Z]+\s*[{(])/m)) {
    const startLine = line;
    line += chunk.split("\n").length - 1;
    const text = chunk.replace(/^[ \t]*%.*/gm, "");
    const [head, name = "", key = ""] = /^@(\w+)\s*[{(]\s*(?:([^\s,={}]+)\s*(?:,|(?=[})])))?/.exec(text) ?? [];
    const type = name.toLowerCase();
    if (!head || type === "comment" || type === "preamble") continue;
    const fields = new Map<string, string>();
    let at: number | undefined = head.length;
    for (let field; at && (field = matchAt(/[\s,]*([\w:-]+)\s*=\s*/y, text, at));) {
      const found = valueAt(text, at + field[0].length, strings);
      if (found) (type === "string" ? strings : fields).set(field[1].toLowerCase(), found.value);
      at = found?.end;
    }
    if (type === "string") continue;
    if (!key || !at || !matchAt(/[\s,]*[})]/y, text, at)) badLines.push(startLine);
    else if (!entries.has(key.normalize()))
      entries.set(key.normalize(), { key: key.normalize(), type, fields: Object.fromEntries(fields) });
  }
  return { entries, badLines };
}
