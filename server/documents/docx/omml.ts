import { ImportedXmlComponent, type ParagraphChild } from "docx";
import { mathsTree, type Maths } from "@/formats/report/maths-tree";

// Word's own equations: Office Math Markup Language, ECMA-376 part 1, §22.1.

type Xml = ImportedXmlComponent;

const STYLES: Record<string, string> = { normal: "p", bold: "b", italic: "i", "bold-italic": "bi" };
const SCRIPTS = ["double-struck", "script", "fraktur", "sans-serif", "monospace"];
const LARGE_OPERATOR = /^[∑∏∐∫∬∭∮⋃⋂]$/;

function tag(name: string, ...children: (Xml | string | false | undefined)[]): Xml {
  const element = new ImportedXmlComponent(`m:${name}`);
  for (const child of children) if (child) element.push(child);
  return element;
}

function value(name: string, given: string): Xml {
  return new ImportedXmlComponent(`m:${name}`, { "m:val": given });
}

function run(text: string, ...properties: (Xml | false)[]): Xml {
  const words = new ImportedXmlComponent("m:t", { "xml:space": "preserve" });
  words.push(text);
  return tag("r", properties.some(Boolean) && tag("rPr", ...properties), words);
}

/** LibreOffice draws a mark of error in an empty place, and beside a sign that lacks an operand. */
function nothing(): Xml {
  return run("\u200b", tag("nor"));
}

function holding(name: string, maths?: Maths): Xml {
  const parts = maths ? rowOf(maths.kind === "row" ? maths.parts : [maths]) : [];
  return tag(name, ...(parts.length || !maths ? parts : [nothing()]));
}

function scripted({ body, above, below, areLimits }: Extract<Maths, { kind: "scripts" }>): Xml {
  if (!areLimits)
    return tag(
      above && below ? "sSubSup" : above ? "sSup" : "sSub",
      holding("e", body),
      below && holding("sub", below),
      above && holding("sup", above),
    );
  const lower = below && tag("limLow", holding("e", body), holding("lim", below));
  return above ? tag("limUpp", lower ? tag("e", lower) : holding("e", body), holding("lim", above)) : lower!;
}

/** A sum or an integral holds what follows it. */
function rowOf(parts: Maths[]): Xml[] {
  const isSign = (part?: Maths): boolean => part?.kind === "symbol" && /\p{Sm}/u.test(part.text);
  const elements = isSign(parts[0]) ? [nothing()] : [];
  for (let at = 0; at < parts.length; at++) {
    const part = parts[at];
    const { body, above, below, areLimits } =
      part.kind === "scripts" ? part : { body: part, above: undefined, below: undefined, areLimits: false };
    if (body.kind !== "symbol" || !LARGE_OPERATOR.test(body.text)) elements.push(...elementsOf(part));
    else {
      const properties = tag(
        "naryPr",
        value("chr", body.text),
        value("limLoc", areLimits ? "undOvr" : "subSup"),
        !below && value("subHide", "1"),
        !above && value("supHide", "1"),
      );
      elements.push(
        tag(
          "nary",
          properties,
          holding("sub", below),
          holding("sup", above),
          holding("e", parts[++at] ?? { kind: "row", parts: [] }),
        ),
      );
    }
  }
  return isSign(parts.at(-1)) ? [...elements, nothing()] : elements;
}

function elementsOf(maths: Maths): Xml[] {
  switch (maths.kind) {
    case "row":
      return rowOf(maths.parts);
    case "symbol":
    case "number": {
      const { text, variant = "" } = maths;
      // Alone in a run, LibreOffice takes these for its own syntax.
      if (variant === "normal" || /^[()[\]|‖*∗%#&"_^~′°∘]$/.test(text)) return [run(text, tag("nor"))];
      return [
        run(
          text,
          SCRIPTS.includes(variant) && value("scr", variant),
          variant in STYLES && value("sty", STYLES[variant]),
        ),
      ];
    }
    case "function":
      return [run(`${maths.text}\u2009`, tag("nor"))];
    case "text":
      return [run(maths.text, tag("nor"))];
    case "space":
      return maths.em > 0 ? [run(maths.em < 1 ? "\u2009" : "\u2003".repeat(maths.em), tag("nor"))] : [];
    case "break":
      return [run("\u2003\u2003", tag("nor"))];
    case "fraction":
      return [
        tag(
          "f",
          !maths.hasBar && tag("fPr", value("type", "noBar")),
          holding("num", maths.above),
          holding("den", maths.below),
        ),
      ];
    case "root":
      return [
        tag(
          "rad",
          !maths.index && tag("radPr", value("degHide", "1")),
          holding("deg", maths.index),
          holding("e", maths.body),
        ),
      ];
    case "scripts":
      return [scripted(maths)];
    case "accent":
      return [tag("acc", tag("accPr", value("chr", maths.accent)), holding("e", maths.body))];
    case "fenced":
      return [
        tag("d", tag("dPr", value("begChr", maths.open), value("endChr", maths.close)), holding("e", maths.body)),
      ];
    case "table":
      if (maths.align === "alternate")
        return [tag("eqArr", ...maths.rows.map((parts) => holding("e", { kind: "row", parts })))];
      return [tag("m", ...maths.rows.map((row) => tag("mr", ...row.map((cell) => holding("e", cell)))))];
    case "overline":
    case "underline":
      return [
        tag("bar", tag("barPr", value("pos", maths.kind === "overline" ? "top" : "bot")), holding("e", maths.body)),
      ];
    case "overbrace":
    case "underbrace": {
      const [sign, side] = maths.kind === "overbrace" ? ["⏞", "top"] : ["⏟", "bot"];
      return [tag("groupChr", tag("groupChrPr", value("chr", sign), value("pos", side)), holding("e", maths.body))];
    }
    case "box":
      return [tag("borderBox", holding("e", maths.body))];
    case "cancel": {
      const settings = ["hideTop", "hideBot", "hideLeft", "hideRight", "strikeBLTR"].map((name) => value(name, "1"));
      return [tag("borderBox", tag("borderBoxPr", ...settings), holding("e", maths.body))];
    }
    case "phantom":
      return [tag("phant", tag("phantPr", value("show", "0")), holding("e", maths.body))];
    case "display":
    case "inline":
      return elementsOf(maths.body);
  }
}

/** Undefined for TeX that cannot be read. */
export function ommlOf(tex: string, isDisplayed: boolean): ParagraphChild | undefined {
  const tree = mathsTree(tex, isDisplayed);
  const formula = tree && holding("oMath", tree);
  return formula && ((isDisplayed ? tag("oMathPara", formula) : formula) as unknown as ParagraphChild);
}
