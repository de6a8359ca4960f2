import katex from "katex";
import { Parser } from "saxen";
import { KATEX_OPTIONS } from "@/engineering/report/katex-options";

/**
 * A formula as data, read from KaTeX's MathML. The PDF and the .docx are built from this and never from the TeX, so
 * they show what the page shows, and nothing that a user typed is ever evaluated.
 */
export type Maths =
  | { kind: "row"; parts: Maths[] }
  | { kind: "symbol" | "number" | "text" | "function"; text: string; variant?: string; size?: number }
  | { kind: "space"; em: number }
  | { kind: "break" }
  | { kind: "fraction"; above: Maths; below: Maths; hasBar: boolean }
  | { kind: "root"; body: Maths; index?: Maths }
  | { kind: "scripts"; body: Maths; above?: Maths; below?: Maths; areLimits: boolean }
  | { kind: "accent"; body: Maths; accent: string }
  | { kind: "fenced"; body: Maths; open: string; close: string }
  | { kind: "table"; rows: Maths[][]; align: "left" | "center" | "alternate" }
  | {
      kind: "overline" | "underline" | "overbrace" | "underbrace" | "box" | "cancel" | "phantom" | "display" | "inline";
      body: Maths;
    };

type Element = { name: string; attributes: Record<string, string>; children: Element[]; text: string };

const ACCENTS: Record<string, string> = {
  ...{
    "^": "\u0302",
    ˆ: "\u0302",
    "~": "\u0303",
    "˜": "\u0303",
    ˉ: "\u0304",
    "˙": "\u0307",
    "¨": "\u0308",
    ˇ: "\u030c",
  },
  ...{
    "˘": "\u0306",
    ˊ: "\u0301",
    ˋ: "\u0300",
    "˚": "\u030a",
    "\u20d7": "\u20d7",
    "→": "\u20d7",
    "←": "\u20d6",
    "↔": "\u20e1",
  },
};
const APPLY_FUNCTION = "\u2061";
/** KaTeX's look-alikes, which have the wrong spacing elsewhere. */
const SIGNS: Record<string, string> = { "∣": "|", "∥": "‖", "’": "′" };

function elementsOf(xml: string): Element {
  const open: Element[] = [{ name: "", attributes: {}, children: [], text: "" }];
  const parser = new Parser();
  parser.on("openTag", (name, attributes) => {
    const element = { name, attributes: attributes(), children: [], text: "" };
    open.at(-1)!.children.push(element);
    open.push(element);
  });
  parser.on("closeTag", () => void open.pop());
  parser.on("text", (text, decode) => void (open.at(-1)!.text += decode(text)));
  parser.parse(xml);
  return open[0];
}

function isFence(element?: Element): boolean {
  return element?.attributes.fence === "true";
}

function rowOf(elements: Element[]): Maths {
  const [first, last] = [elements[0], elements.at(-1)];
  const [open, close] = [isFence(first), elements.length > 1 && isFence(last)];
  if (open || close) {
    const parts = elements.slice(Number(open), close ? -1 : undefined).map(mathsOf);
    const sign = ({ text }: Element): string => SIGNS[text] ?? text;
    return {
      kind: "fenced",
      body: { kind: "row", parts },
      open: open ? sign(first) : "",
      close: close ? sign(last!) : "",
    };
  }
  const parts = elements.flatMap((element, at): Maths[] => {
    if (element.text === APPLY_FUNCTION) return [];
    const isFunction = elements[at + 1]?.text === APPLY_FUNCTION && element.text;
    return [isFunction ? { kind: "function", text: element.text } : mathsOf(element)];
  });
  return parts.length === 1 ? parts[0] : { kind: "row", parts };
}

function tokenOf({ name, text, attributes, children }: Element): Maths {
  if (children.length) return rowOf(children);
  const { mathvariant: variant, minsize } = attributes;
  const isOne = [...text].length === 1;
  const kind = name === "mn" ? "number" : name === "mtext" || !isOne ? "text" : "symbol";
  return { kind, text: SIGNS[text] ?? text, variant, size: minsize ? parseFloat(minsize) : undefined };
}

function decorated({ name, attributes, children: [base, script] }: Element): Maths {
  const [body, isOver] = [mathsOf(base), name === "mover"];
  if (script.text === "‾") return { kind: isOver ? "overline" : "underline", body };
  if (script.text === "⏞" || script.text === "⏟") return { kind: isOver ? "overbrace" : "underbrace", body };
  if (attributes.accent === "true" && ACCENTS[script.text])
    return { kind: "accent", body, accent: ACCENTS[script.text] };
  return { kind: "scripts", body, [isOver ? "above" : "below"]: mathsOf(script), areLimits: true };
}

function mathsOf(element: Element): Maths {
  const { name, attributes, children } = element;
  const part = (at: number): Maths => mathsOf(children[at]);
  switch (name) {
    case "mi":
    case "mo":
    case "mn":
    case "mtext":
      return tokenOf(element);
    case "semantics":
      return part(0);
    case "mspace":
      return attributes.linebreak ? { kind: "break" } : { kind: "space", em: parseFloat(attributes.width) || 0 };
    case "mfrac":
      return { kind: "fraction", above: part(0), below: part(1), hasBar: parseFloat(attributes.linethickness) !== 0 };
    case "msqrt":
      return { kind: "root", body: rowOf(children) };
    case "mroot":
      return { kind: "root", body: part(0), index: part(1) };
    case "msub":
    case "msup":
      return { kind: "scripts", body: part(0), [name === "msub" ? "below" : "above"]: part(1), areLimits: false };
    case "msubsup":
    case "munderover":
      return { kind: "scripts", body: part(0), below: part(1), above: part(2), areLimits: name === "munderover" };
    case "mover":
    case "munder":
      return decorated(element);
    case "mtable": {
      const { columnalign = "" } = attributes;
      const align = columnalign.startsWith("right left")
        ? "alternate"
        : columnalign.startsWith("left")
          ? "left"
          : "center";
      return { kind: "table", align, rows: children.map((row) => row.children.map(mathsOf)) };
    }
    case "menclose": {
      const kind = /strike/.test(attributes.notation) ? "cancel" : "box";
      return { kind, body: rowOf(children) };
    }
    case "mphantom":
      return { kind: "phantom", body: rowOf(children) };
    case "mstyle":
      if (attributes.scriptlevel !== "0") return rowOf(children);
      return { kind: attributes.displaystyle === "true" ? "display" : "inline", body: rowOf(children) };
    default:
      return rowOf(children);
  }
}

/** Undefined for TeX that KaTeX does not take. */
export function mathsTree(tex: string, displayMode: boolean): Maths | undefined {
  try {
    return mathsOf(elementsOf(katex.renderToString(tex, { ...KATEX_OPTIONS, output: "mathml", displayMode })));
  } catch {
    return undefined;
  }
}
