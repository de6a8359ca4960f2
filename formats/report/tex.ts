import katex from "katex";
import { KATEX_OPTIONS } from "@/engineering/report/katex-options";
import { reportWarningText as warn } from "@/messages/report-format";
import { fill, type Text } from "@/messages/text";
import { matchAt } from "./inline-syntax";
import { LIMITS } from "./limits";

export type Macros = Map<string, { count: number; body: string }>;

const DEFINITION =
  /\\(?:(?:re)?newcommand|providecommand|(DeclareMathOperator)|g?def)\*?\s*\{?\\([a-zA-Z]+)\}?\s*(?:\[(\d)\]|((?:#\d)*))\s*(?=\{)/g;
/** KaTeX counts its expansions but not their size, so it is never allowed to define anything. */
const UNBOUNDED = /\\([gex]?def|let|futurelet|(re)?newcommand|providecommand)(?![a-zA-Z])|at\*?\}\s*\{(?!\d\})/;
const UNITS = {
  ...{ kilo: "k", mega: "M", giga: "G", milli: "m", centi: "c", micro: "\\mu ", per: "/", squared: "^2", cubed: "^3" },
  ...{
    meter: "m",
    metre: "m",
    gram: "g",
    kilogram: "kg",
    second: "s",
    minute: "min",
    hour: "h",
    newton: "N",
    pascal: "Pa",
  },
  ...{ watt: "W", joule: "J", hertz: "Hz", volt: "V", ampere: "A", kelvin: "K", radian: "rad", percent: "\\%" },
  ...{ ohm: "\\Omega ", celsius: "{}^\\circ C", degreeCelsius: "{}^\\circ C" },
};
/** What reports take from siunitx, Brazilian babel and LaTeX itself, and KaTeX lacks. */
const COMMON: Macros = new Map([
  ...Object.entries(UNITS).map(([name, body]) => [name, { count: 0, body }] as const),
  ...["sen", "senh", "arcsen", "cossec"].map((name) => [name, { count: 0, body: `\\operatorname{${name}}` }] as const),
  ...["SI", "qty"].map((name) => [name, { count: 2, body: "#1\\,\\mathrm{#2}" }] as const),
  ...["si", "unit"].map((name) => [name, { count: 1, body: "\\mathrm{#1}" }] as const),
  ["num", { count: 1, body: "#1" }],
  ["mbox", { count: 1, body: "\\text{#1}" }],
  ["label", { count: 1, body: "" }],
]);

/** The group in braces, or the single token, at `start`. */
export function argumentAt(tex: string, start: number): { body: string; end: number } {
  const [all = "", token = ""] = matchAt(/\s*(\\[a-zA-Z]+|\\?[^])/y, tex, start) ?? [];
  const open = start + all.length;
  if (token !== "{") return { body: token, end: open };
  let at = open;
  for (let depth = 1; depth && at < tex.length; at++) {
    if (tex[at] === "\\") at++;
    else depth += Number(tex[at] === "{") - Number(tex[at] === "}");
  }
  return { body: tex.slice(open, at - 1), end: at };
}

/** Adds the definitions in `tex` to `macros`, and returns the rest. */
export function takeMacros(tex: string, macros: Macros): string {
  let [rest, end] = ["", 0];
  for (const { 0: head, 1: operator, 2: name, 3: count, 4: parameters, index } of tex.matchAll(DEFINITION)) {
    if (index < end) continue;
    rest += tex.slice(end, index);
    const { body, end: after } = argumentAt(tex, index + head.length);
    macros.set(name, {
      count: Number(count ?? parameters.length / 2),
      body: operator ? `\\operatorname{${body}}` : body,
    });
    end = after;
  }
  return rest + tex.slice(end);
}

function expanded(source: string, macros: Macros): string | undefined {
  const command = /\\([a-zA-Z]+|[^])/g;
  let [tex, left] = [source, LIMITS.macroExpansions];
  for (let found; (found = command.exec(tex));) {
    const macro = macros.get(found[1]) ?? COMMON.get(found[1]);
    if (!macro) continue;
    let end = command.lastIndex;
    const given = Array.from({ length: macro.count }, () => {
      const argument = argumentAt(tex, end);
      end = argument.end;
      return argument.body;
    });
    if (macro.body.length > LIMITS.texCharacters) return undefined;
    const [before, body] = [
      tex.slice(0, found.index),
      macro.body.replace(/#(\d)/g, (_, at: string) => given[Number(at) - 1] ?? ""),
    ];
    // A space keeps the letters that meet from making one command.
    tex = [before, body, tex.slice(end)].reduce(
      (all, part) => all + (/\\[a-zA-Z]+$/.test(all.slice(-40)) ? " " : "") + part,
    );
    if (!left-- || tex.length > LIMITS.texCharacters) return undefined;
    command.lastIndex = found.index;
  }
  return tex;
}

function depthOf(tex: string): number {
  let [depth, deepest] = [0, 0];
  for (const [mark] of tex.matchAll(/\\(?:left|right|begin|end)(?![a-z])|\\.|[{}]/g)) {
    if (/^(\{|\\left|\\begin)$/.test(mark)) deepest = Math.max(deepest, ++depth);
    else if (/^(\}|\\right|\\end)$/.test(mark)) depth--;
  }
  return deepest;
}

/** The report numbers its own equations, so LaTeX's numbered environments become their plain kin. */
function unnumbered(tex: string): string {
  const rows = tex.includes("{eqnarray") ? tex.replace(/&([^&]{1,12})&/g, "&$1") : tex;
  return rows
    .replace(/\\(begin|end)\{(equation|displaymath)\*?\}|\\(nonumber|notag)\b/g, "")
    .replace(/\\(begin|end)\{(align|eqnarray|split)\*?\}/g, "\\$1{aligned}")
    .replace(/\\(begin|end)\{(gather|multline)\*?\}/g, "\\$1{gathered}")
    .replace(/\\tag\*?\{([^{}]*)\}/g, "\\qquad\\text{($1)}");
}

export type CheckedTex = { tex: string } | { warning: Text };

/** TeX that stands alone and that KaTeX takes, or why there is none. */
export function checkTex(source: string, macros: Macros, hasDecimalComma: boolean): CheckedTex {
  const tooLarge = { warning: fill(warn.mathsTooLarge, { length: LIMITS.texCharacters, depth: LIMITS.texDepth }) };
  if (source.length > LIMITS.texCharacters) return tooLarge;
  const plain = expanded(unnumbered(source.normalize()), macros);
  if (plain === undefined || UNBOUNDED.test(plain) || depthOf(plain) > LIMITS.texDepth) return tooLarge;
  // TeX would set "43,5" as two numbers, and take the rest of "5 %" for a comment.
  const tex = (hasDecimalComma ? plain.replace(/(?<=\d),(?=\d)/g, "{,}") : plain).replace(/(?<=\d ?)%/g, "\\%").trim();
  try {
    const markup = katex.renderToString(tex, { ...KATEX_OPTIONS, output: "mathml", displayMode: true });
    const distrusted = /\\(href|url|includegraphics|html[A-Z][a-z]+)\b/.exec(tex)?.[0];
    if (distrusted) return { warning: fill(warn.brokenMaths, { reason: distrusted }) };
    return markup.length > 100 * LIMITS.texCharacters ? tooLarge : { tex };
  } catch (error) {
    return error instanceof katex.ParseError
      ? { warning: fill(warn.brokenMaths, { reason: error.rawMessage }) }
      : tooLarge;
  }
}
