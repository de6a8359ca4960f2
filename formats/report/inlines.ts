import { decodeHTML } from "entities";
import type { Mark, Run, Span } from "@/engineering/report/tree";
import { reportWarningText as warn, reportWords } from "@/messages/report-format";
import { fill } from "@/messages/text";
import { NO_ATTRIBUTES, readAttributes, trailingAttributes } from "./attributes";
import { readCitedItems } from "./citation-syntax";
import type { DraftInline } from "./draft";
import { inlineParser } from "./inline-syntax";
import { LIMITS } from "./limits";

type Style = Pick<Run, "marks" | "href">;
type Element = Span & { type: number; children: Element[] };
/** `source` begins at `offset` in its stretch. */
type Context = { source: string; offset: number; style: Style; depth: number };

const MARKS: Record<string, Mark> = {
  ...{ Emphasis: "emphasis", StrongEmphasis: "strong", Strikethrough: "strike", Superscript: "sup", Subscript: "sub" },
  ...{ textbf: "strong", textit: "emphasis", emph: "emphasis", texttt: "code", underline: "underline" },
  ...{ textsuperscript: "sup", textsubscript: "sub" },
};
const SPACING =
  /^(noindent|indent|centering|[vh]space|[vh]fill|(big|med|small)skip|newpage|clearpage|pagebreak|FloatBarrier)$/;
const TYPOGRAPHY: Record<string, string> = { "---": "—", "--": "–", "...": "…" };

const nameOf = ({ type }: Element): string => inlineParser.nodeSet.types[type].name;

function marked(context: Context, mark: Mark): Context {
  const { marks = [] } = context.style;
  return marks.includes(mark) ? context : { ...context, style: { ...context.style, marks: [...marks, mark] } };
}

/** Only these lead anywhere: a link cannot run a script or open a file. */
export function safeAddress(url: string): string | undefined {
  return /^(https?:\/\/|mailto:|#)\S{1,2000}$/i.test(url) ? url : undefined;
}

function linked(context: Context, url: string): Context {
  const href = safeAddress(url);
  return href ? { ...context, style: { ...context.style, href } } : context;
}

function runAt({ offset, style }: Context, { from, to }: Span): Run {
  return { from: offset + from, to: offset + to, ...style };
}

function textRun(context: Context, span: Span, text: string): DraftInline[] {
  return text ? [{ kind: "text", text, ...runAt(context, span) }] : [];
}

function quoteAt(source: string, at: number): string {
  const [before = " ", mark, after = " "] = [source[at - 1], source[at], source[at + 1]];
  // In `name="x"` and `call("x")` they are code, which stays as it was typed.
  if (/(=|\w\()(["'][^"']*)?$/.test(source.slice(Math.max(0, at - 200), at))) return mark;
  const [opening, closing] = mark === '"' ? "“”" : "‘’";
  if (/[\s([{*_—-]/.test(before) && /[^\s.,;:)]/.test(after)) return opening;
  // After a number, with no quotation open, it means inches or minutes.
  const isUnit = /\d/.test(before) && !/(^|[\s(])["'][^"']*$/.test(source.slice(Math.max(0, at - 200), at));
  return isUnit ? mark : closing;
}

/** A run ends with its line and around a dash, so that it stays as long as its source. */
function plainRuns(context: Context, from: number, to: number): DraftInline[] {
  const { source } = context;
  const pieces = source.slice(from, to).matchAll(/(?<=\n)[ \t]+|---?|\.\.\.|(?:[^\n.-]+|-(?!-)|\.(?!\.\.))+\n?|\n/g);
  return [...pieces].flatMap(({ 0: piece, index }) => {
    const start = from + index;
    if (source[start - 1] === "\n" && !piece.trim()) return [];
    const curled = piece.replace(/["']/g, (_, at: number) => quoteAt(source, start + at)).replace(/\p{Cc}/gu, " ");
    return textRun(
      context,
      { from: start, to: start + piece.length },
      piece.length <= 3 ? (TYPOGRAPHY[piece] ?? curled) : curled,
    );
  });
}

function within(context: Context, from: number, to: number): DraftInline[] {
  const { source, offset, style, depth } = context;
  return read({ source: source.slice(from, to), offset: offset + from, style, depth: depth + 1 });
}

function unescaped(words: string): string {
  return words.replace(/\\([^\p{L}\p{N}])/gu, "$1");
}

function bracket(context: Context, element: Element): DraftInline[] {
  const { source } = context;
  const [words, ...others] = element.children;
  const parts = Object.fromEntries(others.map((part) => [nameOf(part), source.slice(part.from, part.to)]));
  const [run, typed] = [runAt(context, element), source.slice(words.from, words.to)];
  const inner = (inside = context): DraftInline[] => within(inside, words.from, words.to);
  const attributes = parts.Attributes ? readAttributes(parts.Attributes)! : NO_ATTRIBUTES;
  const address = parts.Address?.trim()
    .replace(/\s(?:"[^"]*"|'[^']*')$/, "")
    .trim()
    .replace(/^<(.*)>$/, "$1");

  if (source[element.from] === "^") return [{ kind: "note", content: inner({ ...context, style: {} }), ...run }];
  if (source[element.from] === "!" && (address ?? parts.Name) !== undefined) {
    const path = address?.replace(/\\([ ()_])/g, "$1") ?? (parts.Name || typed);
    return [
      { kind: "image", path, ...(address === undefined && { byName: true }), attributes, content: inner(), ...run },
    ];
  }
  if (source[element.from] === "!") {
    return [
      ...plainRuns(context, element.from, element.from + 1),
      ...bracket(context, { ...element, from: element.from + 1 }),
    ];
  }
  if (/^\^\S+$/.test(typed)) return [{ kind: "noteCall", id: typed.slice(1).normalize(), ...run }];
  if ("live" in attributes.values)
    return [{ kind: "live", key: attributes.values.live, typed: unescaped(typed), ...run }];
  const items = readCitedItems(typed);
  if (items && (address === undefined || !safeAddress(address))) {
    const to = words.to + 1;
    return [
      { kind: "citation", items, inText: false, ...runAt(context, { from: element.from, to }) },
      ...within(context, to, element.to),
    ];
  }
  if (address !== undefined) return inner(linked(context, unescaped(address)));
  if (parts.Attributes) return inner(attributes.classes.includes("underline") ? marked(context, "underline") : context);
  const content = inner();
  const literal = [
    ...plainRuns(context, element.from, words.from),
    ...content,
    ...plainRuns(context, words.to, element.to),
  ];
  return [{ kind: "namedLink", name: parts.Name || typed, content, literal, ...run }];
}

/** The LaTeX that people write between Markdown, and that Pandoc hands on to it. */
function command(context: Context, element: Element): DraftInline[] {
  const [run, typed] = [runAt(context, element), context.source.slice(element.from, element.to)];
  const [head, name, option = ""] = /^\\([a-zA-Z]+)\*?(?:\[([^\]]*)\])?/.exec(typed)!;
  const argument = typed.slice(head.length + 1, -1);
  const inner = (inside: Context): DraftInline[] => within(inside, element.from + head.length + 1, element.to - 1);
  if (SPACING.test(name)) return [];
  if (name === "newline" || name === "linebreak") return [{ kind: "break", ...run }];
  if (argument && Object.hasOwn(MARKS, name)) return inner(marked(context, MARKS[name]));
  if (argument && name === "footnote") return [{ kind: "note", content: inner({ ...context, style: {} }), ...run }];
  if (argument && name === "url") return textRun(linked(context, argument), element, argument);
  if (argument && /^(cite[pt]?|citeonline|(auto|eq|c)?ref)$/.test(name)) {
    const isBare = name === "ref" || name === "eqref";
    const items = argument.split(",").map((key) => ({ key: key.trim(), prefix: "", suffix: option, isBare }));
    return [{ kind: "citation", items, inText: name === "citet" || name === "citeonline", ...run }];
  }
  if (/^(SI|si|qty|num|frac|sqrt)$/.test(name) && argument) return [{ kind: "math", tex: typed, ...run }];
  return [
    ...textRun(context, element, typed),
    { kind: "problem", warning: fill(warn.rawTex, { command: `\\${name}` }), ...run },
  ];
}

function runsOf(context: Context, element: Element): DraftInline[] {
  const { from, to, children } = element;
  const [name, run, typed] = [nameOf(element), runAt(context, element), context.source.slice(from, to)];
  switch (name) {
    case "Emphasis":
    case "StrongEmphasis":
    case "Strikethrough": {
      const inside = { ...marked(context, MARKS[name]), depth: context.depth + 1 };
      return runsBetween(inside, children.slice(1, -1), children[0].to, children.at(-1)!.from);
    }
    case "Superscript":
    case "Subscript":
      return within(marked(context, MARKS[name]), from + 1, to - 1);
    case "InlineCode": {
      const span = { from: children[0].to, to: children[1].from };
      return textRun(marked(context, "code"), span, context.source.slice(span.from, span.to).replaceAll("\n", " "));
    }
    case "Escape":
      return textRun(context, element, typed.slice(1));
    case "FixedSpace":
    case "Tie":
      return textRun(context, element, "\u00a0");
    case "Entity":
      return textRun(context, element, decodeHTML(typed).replace(/\p{Cc}/gu, " "));
    case "HardBreak":
      return [{ kind: "break", ...run }];
    case "Comment":
      return [];
    case "Autolink": {
      const url = typed.slice(1, -1);
      return textRun(linked(context, url.includes(":") ? url : `mailto:${url}`), { from: from + 1, to: to - 1 }, url);
    }
    case "BareAddress":
      return textRun(context.style.href ? context : linked(context, typed), element, typed);
    case "Maths":
    case "SpacedMaths":
      return [{ kind: "math", tex: typed.slice(1, -1), ...run }];
    case "TexMaths":
      return [{ kind: "math", tex: typed.slice(2, -2), ...(typed[1] === "[" && { display: true }), ...run }];
    case "DisplayMaths":
    case "Environment": {
      const { words, attributes } = trailingAttributes(typed);
      const id = attributes.id ?? /\\label\{([^{}]+)\}/.exec(words)?.[1];
      return [{ kind: "math", tex: name === "Environment" ? words : words.slice(2, -2), display: true, id, ...run }];
    }
    case "OpenMaths":
      return [{ kind: "problem", warning: warn.openMaths, shown: reportWords.brokenMaths, ...run }];
    case "StrayLabel":
      return [{ kind: "problem", warning: fill(warn.strayLabel, { id: typed.slice(2, -1) }), ...run }];
    case "Citation":
      return [{ kind: "citation", items: readCitedItems(typed.replace(/[[\];]/g, " "))!, inText: true, ...run }];
    case "Command":
      return command(context, element);
    case "Bracket":
      return bracket(context, element);
    default:
      return plainRuns(context, from, to);
  }
}

function runsBetween(context: Context, elements: Element[], from: number, to: number): DraftInline[] {
  if (context.depth > LIMITS.depth) {
    return [
      {
        kind: "problem",
        warning: fill(warn.tooDeep, { limit: LIMITS.depth }),
        shown: reportWords.cut,
        ...runAt(context, { from, to }),
      },
    ];
  }
  const runs = elements.flatMap((element, at) => [
    ...plainRuns(context, elements[at - 1]?.to ?? from, element.from),
    ...runsOf(context, element),
  ]);
  return [...runs, ...plainRuns(context, elements.at(-1)?.to ?? from, to)];
}

function read(context: Context): DraftInline[] {
  const { source, depth } = context;
  // Lezer's types leave out an element's children.
  const elements = depth > LIMITS.depth ? [] : (inlineParser.parseInline(source, 0) as Element[]);
  return runsBetween(context, elements, 0, source.length);
}

/** The runs of a paragraph, cell or caption that begins at `offset`. */
export function readInlines(text: string, offset: number): DraftInline[] {
  const source = text.trim();
  const context = { source, offset: offset + text.length - text.trimStart().length, style: {}, depth: 0 };
  const limit = LIMITS.marksInParagraph;
  if (source.length <= limit || (source.match(/[*_~^[`$<@\\]/g)?.length ?? 0) <= limit) return read(context);
  const warning = fill(warn.tooManyMarks, { limit });
  return [{ kind: "problem", warning, shown: reportWords.cut, ...runAt(context, { from: 0, to: source.length }) }];
}
