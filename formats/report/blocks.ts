import type { SyntaxNode } from "@lezer/common";
import { parser } from "@lezer/markdown";
import type { ListStyle, Span } from "@/engineering/report/tree";
import { reportWarningText as warn, reportWords } from "@/messages/report-format";
import { fill } from "@/messages/text";
import { NO_ATTRIBUTES, readAttributes, trailingAttributes } from "./attributes";
import { linesOf, problemNode, readPieces, type DraftNode, type Line } from "./draft";
import { MATHS_ENVIRONMENT } from "./inline-syntax";
import { readInlines } from "./inlines";
import { readFloat } from "./latex-floats";
import { LIMITS } from "./limits";
import { NOTE_START, type Stretch } from "./stretches";
import { dashedTable, gridTable, isPipeRule, pipeTable } from "./tables";

const blockParser = parser.configure({
  remove: [
    "HTMLBlock",
    "Escape",
    "Entity",
    "InlineCode",
    "HTMLTag",
    "Emphasis",
    "HardBreak",
    "Link",
    "Image",
    "LinkEnd",
  ],
});

const CAPTION = /^\s*(?:[Tt]able|Tabela)?:(?![:-])/;
const LATEX_HEADING = /^(\\(?:sub){0,2}section\*?\{)([^{}]+)\}\s*(?:\\label\{([^{}]+)\}\s*)?$/;
const TOO_DEEP = new RegExp(
  String.raw`^(?:[ \t]*(?:>|[-*+][ \t]|\d+[.)][ \t])){${2 * LIMITS.depth}}(?![-* \t]*$)|^[ \t]{200}[-*+\d>]`,
  "m",
);
const OPAQUE = new RegExp(
  String.raw`(^[ \t>]*(\x60{3,}|~{3,})[^]*?(?:^[ \t>]*\2|(?![^]))|\x60[^\x60\n]+\x60)|\$\$[^]{1,8000}?\$\$|^ *<!--[^]{0,50000}?-->|\\begin\{(${MATHS_ENVIRONMENT})\}[^]{1,8000}?\\end\{\3\}`,
  "gm",
);
const FANCY_MARKER =
  /^([ \t]*)(\((?:\d+|[a-zA-Z]|[ivx]+)\)|(?:[a-oq-z#]|[ivx]{2,5}|[IVX]{2,5})[.)]|[A-Z]\)|[A-Z]\.(?= {2}))(?=[ \t])/gm;

/**
 * The text as CommonMark must see it to find Pandoc's blocks, letter for letter: formulas and comments are one word,
 * and lettered list items are numbered. Only a 1 may interrupt a paragraph, as a sublist does.
 */
function asCommonMark(text: string): string {
  return text
    .replace(OPAQUE, (all, code?: string) => code ?? all.replace(/\S[^]*/, (body) => "x".repeat(body.length)))
    .replace(
      FANCY_MARKER,
      (_, indent: string, marker: string) => indent + (indent ? "1" : "2").repeat(marker.length - 1) + marker.at(-1),
    );
}

function orderOf(marker: string): { start: number; style: ListStyle } {
  const sign = marker.replace(/[().]/g, "");
  if (!/[a-z]/i.test(sign)) return { start: sign === "#" ? 1 : Number(sign), style: "1" };
  const isUpper = sign === sign.toUpperCase();
  if (sign.length > 1 || /i/i.test(sign)) return { start: 1, style: isUpper ? "I" : "i" };
  return { start: parseInt(sign, 36) - 9, style: isUpper ? "A" : "a" };
}

function paragraphNodes(lines: Line[]): DraftNode[] {
  const nodes: DraftNode[] = [];
  for (let start = 0, at = 0; start < lines.length; at++) {
    const isTable = at + 1 < lines.length && lines[at].text.includes("|") && isPipeRule(lines[at + 1].text);
    const endsCaption = at > start && /\{#tbl:[^{}]*\}\s*$/.test(lines[at - 1].text);
    if (at > start && (at === lines.length || isTable || endsCaption || /^ {0,3}: /.test(lines[at].text))) {
      nodes.push(...proseNodes(lines.slice(start, at)));
      start = at;
    }
    if (!isTable) continue;
    for (at += 2; lines[at]?.text.includes("|") && !CAPTION.test(lines[at].text);) at++;
    nodes.push(pipeTable(lines.slice(start, at)));
    start = at--;
  }
  return nodes;
}

function proseNodes(lines: Line[]): DraftNode[] {
  const span = { from: lines[0].from, to: lines.at(-1)!.to };
  const text = lines.map((line) => line.text).join("\n");
  if (/^\\(newpage|pagebreak|clearpage)\s*$/.test(text)) return [{ kind: "pageBreak", ...span }];
  if (/^(\\(tableofcontents|listoffigures|listoftables|maketitle)\s*)+$/.test(text)) return [];
  if (/^\\((re)?newcommand|providecommand|def|DeclareMathOperator)\b/.test(text))
    return [{ kind: "macros", tex: text, ...span }];
  const [, command, title, id] = LATEX_HEADING.exec(text) ?? [];
  if (command) {
    const attributes = { id, classes: command.includes("*") ? ["unnumbered"] : [], values: {} };
    return [
      {
        kind: "heading",
        level: command.split("sub").length,
        attributes,
        content: readInlines(title, span.from + command.length),
        ...span,
      },
    ];
  }
  const caption = CAPTION.exec(text)?.[0];
  if (!caption) return [{ kind: "paragraph", content: readInlines(text, span.from), ...span }];
  const { words, attributes } = trailingAttributes(text.slice(caption.length));
  return [{ kind: "caption", id: attributes.id, content: readInlines(words, span.from + caption.length), ...span }];
}

function childrenOf(parent: SyntaxNode): SyntaxNode[] {
  const children: SyntaxNode[] = [];
  for (let child = parent.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

function tooDeep(span: Span): DraftNode[] {
  return [problemNode(span, fill(warn.tooDeep, { limit: LIMITS.depth }), reportWords.cut)];
}

function nodesOf(node: SyntaxNode, source: string, depth: number): DraftNode[] {
  const span = { from: node.from, to: node.to };
  const textOf = ({ from, to }: Span): string => source.slice(from, to);
  const inside = (parent: SyntaxNode): DraftNode[] =>
    childrenOf(parent).flatMap((child) => nodesOf(child, source, depth + 1));
  if (node.name.endsWith("Mark")) return [];
  if (depth > LIMITS.depth) return tooDeep(span);
  const level = Number(/Heading(\d)/.exec(node.name)?.[1]);
  if (level) {
    const [first, second] = node.getChildren("HeaderMark");
    const [from, to] = node.name.startsWith("ATX") ? [first.to, second?.from ?? node.to] : [node.from, first.from];
    const { words, attributes } = trailingAttributes(source.slice(from, to));
    return [{ kind: "heading", level, attributes, content: readInlines(words.replace(/ #+$/, ""), from), ...span }];
  }
  switch (node.name) {
    case "BulletList":
    case "OrderedList": {
      const items = node.getChildren("ListItem");
      const order = node.name === "OrderedList" && { order: orderOf(textOf(items[0].firstChild!)) };
      return [{ kind: "list", ...order, items: items.map(inside), ...span }];
    }
    case "Blockquote":
      return [{ kind: "quote", nodes: inside(node), ...span }];
    case "FencedCode":
    case "CodeBlock":
      return [{ kind: "code", text: node.getChildren("CodeText").map(textOf).join(""), ...span }];
    case "HorizontalRule":
      return [{ kind: "rule", ...span }];
    case "LinkReference": {
      const [name, url] = ["LinkLabel", "URL"].map((part) => textOf(node.getChild(part) ?? span));
      return [{ kind: "address", name: name.slice(1, -1), url: url.replace(/^<(.*)>$/, "$1"), ...span }];
    }
    default: {
      const text = depth ? textOf(span).replace(/(?<=\n)[ \t>]+/g, (marks) => " ".repeat(marks.length)) : textOf(span);
      return paragraphNodes(linesOf(text, span.from));
    }
  }
}

export function readBlocks(text: string): DraftNode[] {
  const masked = asCommonMark(text);
  if (TOO_DEEP.test(masked)) return tooDeep({ from: 0, to: text.length });
  return childrenOf(blockParser.parse(masked).topNode).flatMap((node) => nodesOf(node, text, 0));
}

/** An export writes the evidence out in the block, and moves the label and caption to a comment at its top. */
export function readLiveBlock(text: string): { key?: string; id?: string; caption: Line } {
  const [first, ...rest] = linesOf(text);
  const { id, values } = readAttributes(/\{.*\}/.exec(first.text)?.[0] ?? "") ?? NO_ATTRIBUTES;
  const [start, label, words] = /^<!-- evidence(?: \{#([^{}]+)\})?(?=(.*)-->)/.exec(rest[0]?.text ?? "") ?? [];
  const from = start ? rest[0].from + start.length : first.to;
  const to = start ? from + words.length : (rest.at(-1)?.from ?? from);
  return { key: values.live, id: id ?? label, caption: { text: text.slice(from, to), from, to } };
}

/** Of a division that is not a live block or the place of the references, only the contents show. */
function readDivision(text: string): DraftNode[] {
  const [{ key, id, caption }, span] = [readLiveBlock(text), { from: 0, to: text.length }];
  if (key === undefined) return id === "refs" ? [{ kind: "references", ...span }] : [];
  return [{ kind: "live", key, id, content: readInlines(caption.text, caption.from), ...span }];
}

function readNote(text: string): DraftNode[] {
  const [start, id] = NOTE_START.exec(text)!;
  const pieces = linesOf(text).map((line, at) => {
    const skip = at
      ? /^(?: {1,4}|\t)?/.exec(line.text)![0].length
      : line.text.length - line.text.slice(start.length).trimStart().length;
    return { ...line, text: line.text.slice(skip), from: line.from + skip };
  });
  return [{ kind: "noteText", id: id.normalize(), nodes: readPieces(pieces, readBlocks), from: 0, to: text.length }];
}

/** With offsets that count from the stretch's own start. */
export function readStretch({ kind, text }: Stretch): DraftNode[] {
  if (kind === "division") return readDivision(text);
  if (kind === "note") return readNote(text);
  if (kind === "float") return readFloat(text) ?? readBlocks(text);
  if (kind === "text") return readBlocks(text);
  return [(kind === "grid" ? gridTable : dashedTable)(linesOf(text))];
}
