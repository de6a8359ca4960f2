import { parser, Strikethrough, type InlineContext, type InlineParser } from "@lezer/markdown";
import { readAttributes } from "./attributes";

// Where Pandoc's inline marks begin and end. inlines.ts says what they mean.

export const CITATION_KEY = String.raw`@(?:\{([^{}\s]+)\}|([\p{L}\p{N}_][\p{L}\p{M}\p{N}_]*(?:[:.#$%&+?<>~/-][\p{L}\p{M}\p{N}_]+)*))`;
export const MATHS_ENVIRONMENT = "(?:equation|align|gather|eqnarray|multline|displaymath)\\*?";
const BRACES = /\{[^{}]{1,400}\}/y;
const CLOSERS: Record<string, string> = { "]": "[", ")": "(" };

/** Where each bracket and parenthesis closes. Those in code and maths, or after a backslash, do not count. */
export function pairsIn(text: string): Map<number, number> {
  const pairs = new Map<number, number>();
  const open: Record<string, number[]> = { "[": [], "(": [] };
  for (const { 0: mark, index } of text.matchAll(/\\.|`[^`]*`|\$(?![\s\d])[^$\n]{1,200}(?<!\s)\$|[[\]()]/gs)) {
    if (mark === "[" || mark === "(") open[mark].push(index);
    else if (mark.length === 1 && open[CLOSERS[mark]].length) pairs.set(open[CLOSERS[mark]].pop()!, index);
  }
  return pairs;
}

export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

const pairsByContext = new WeakMap<InlineContext, Map<number, number>>();

function closeOf(context: InlineContext, at: number): number | undefined {
  if (!pairsByContext.has(context)) pairsByContext.set(context, pairsIn(context.text));
  return pairsByContext.get(context)!.get(at);
}

/** `[…]`, `![…]` or `^[…]`. Its children are the words, then any address, name and attributes. */
const bracket: InlineParser = {
  name: "Bracket",
  before: "Emphasis",
  parse(context, _, start) {
    const { text } = context;
    const open = text[start] === "!" || text[start] === "^" ? start + 1 : start;
    const close = text[open] === "[" ? closeOf(context, open) : undefined;
    if (close === undefined) return -1;
    const parts = [context.elt("Words", open + 1, close)];
    let end = close + 1;
    const isNote = text[start] === "^" || text[open + 1] === "^";
    const tail = isNote ? undefined : closeOf(context, end);
    const isName =
      tail !== undefined && text[end] === "[" && !/[@^]/.test(text.slice(open, tail)) && text[tail + 1] !== "{";
    if (tail !== undefined && (text[end] === "(" || isName)) {
      parts.push(context.elt(isName ? "Name" : "Address", end + 1, tail));
      end = tail + 1;
    }
    // People leave a space before a picture's attributes, which Pandoc would print.
    const gap = text[start] === "!" && text[end] === " " ? 1 : 0;
    const braces = isNote ? undefined : matchAt(BRACES, text, end + gap)?.[0];
    if (braces && readAttributes(braces))
      parts.push(context.elt("Attributes", end + gap, (end += gap + braces.length)));
    return context.addElement(context.elt("Bracket", start, end, parts));
  },
};

function byPattern(name: string, first: string, pattern: RegExp): InlineParser {
  return {
    name,
    before: "Escape",
    parse(context, next, start) {
      const found = next === first.charCodeAt(0) && matchAt(pattern, context.text, start);
      return found ? context.addElement(context.elt(name, start, start + found[0].length)) : -1;
    },
  };
}

const LABEL = String.raw`(?:\s*\{\s*#[^{}]{1,200}\})?`;
const PATTERNS = [
  byPattern("DisplayMaths", "$", new RegExp(String.raw`\$\$[^]+?\$\$${LABEL}`, "y")),
  byPattern("OpenMaths", "$", /\$\$(?=\s*[\\\p{L}\d])[^\n]*/uy),
  // "R$" is money, whatever follows.
  byPattern("Maths", "$", /(?<!\b(?:R|US))\$(?![\s$])(?:\\[^]|[^\\$]){1,8000}(?<!\s)\$(?!\d)/y),
  byPattern("SpacedMaths", "$", /(?<!\b(?:R|US))\$(?=[^$\n]{0,400}\\[a-zA-Z]{2})[^$\n]{1,400}\$(?!\d)/y),
  byPattern(
    "Environment",
    "\\",
    new RegExp(String.raw`\\begin\{(${MATHS_ENVIRONMENT})\}[^]*?\\end\{\1\}${LABEL}`, "y"),
  ),
  byPattern("TexMaths", "\\", /\\\((?=.{0,400}?[\\^_=]).{1,400}?\\\)|\\\[(?=\s|[^\]]{0,400}\\[a-z])[^]{1,4000}?\\\]/y),
  byPattern(
    "Command",
    "\\",
    /(?<![\w:]\\?(?=\\[a-zA-Z]+(?![a-zA-Z{[])))\\[a-zA-Z]+\*?(?:\[[^\]\n]{0,80}\])?(?:\{(?:[^{}]|\{[^{}]{0,400}\}){0,400}\}){0,3}/y,
  ),
  byPattern("FixedSpace", "\\", /\\ |\\$/y),
  byPattern("Tie", "~", /~(?=\\(?:cite|(?:eq)?ref)\b)/y),
  byPattern("Comment", "<", /<!--[^]*?-->/y),
  byPattern("Autolink", "<", /<(?:(?:https?|mailto):[^\s<>]+|[\w.+-]+@[\w-]+\.[\w.-]+)>/y),
  byPattern("BareAddress", "h", /\bhttps?:\/\/(?:[^\s<>[\]()]|\([^\s()]{0,200}\)){1,2000}(?<![.,;:!?*_"'])/y),
  byPattern(
    "Citation",
    "@",
    new RegExp(
      String.raw`(?<![\p{L}\p{N}./])${CITATION_KEY}(?: \[(?:p|pp|cap|chap|sec|v)\.[^[\]@]{1,60}\](?![({]))?`,
      "uy",
    ),
  ),
  byPattern("Superscript", "^", /\^(?!\[)(?:\\ |[^\s^]){1,200}\^(?!\[)/y),
  byPattern("Subscript", "~", /(?<!~)~(?:\\ |[^\s~]){1,200}~(?!~)/y),
  byPattern("StrayLabel", "{", /\{#(?:fig|tbl|eq|sec):[^{}]{1,400}\}/y),
];

export const inlineParser = parser.configure([
  Strikethrough,
  { remove: ["HTMLTag", "Link", "Image", "LinkEnd"] },
  {
    defineNodes: [...PATTERNS.map(({ name }) => name), "Bracket", "Words", "Address", "Name", "Attributes"],
    parseInline: [...PATTERNS, bracket],
  },
]);
