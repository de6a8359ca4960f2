/** One tree serves the page (as React elements), the PDF and the exported file (as text). */
export type SvgNode = { tag: string; attributes: Record<string, string | number>; children: (SvgNode | string)[] };

export const TONES = ["ink", "muted", "grid", "paper", "accent", "pass", "warn", "fail", "second", "third"] as const;
export type Tone = (typeof TONES)[number];
export type Palette = Record<Tone, string>;

export const PRINT_PALETTE: Palette = {
  ink: "#1a2230",
  muted: "#5b6677",
  grid: "#e2e6ec",
  paper: "#ffffff",
  accent: "#1c5cc7",
  pass: "#157347",
  warn: "#945a00",
  fail: "#c02626",
  second: "#8a3fb8",
  third: "#0b7f8c",
};

export function svg(tag: string, attributes: SvgNode["attributes"], ...children: SvgNode["children"]): SvgNode {
  return { tag, attributes, children };
}

export function svgRoot(width: number, height: number, children: SvgNode[]): SvgNode {
  const font = { fontFamily: "'Inter Variable', Inter, sans-serif", fontSize: 11 };
  const attributes = { xmlns: "http://www.w3.org/2000/svg", viewBox: `0 0 ${width} ${height}`, width, height, ...font };
  return { tag: "svg", attributes, children };
}

export function pathThrough(points: (readonly [number, number])[]): string {
  return points.map(([x, y], at) => `${at ? "L" : "M"}${x.toFixed(1)} ${y.toFixed(1)}`).join("");
}

function escaped(text: string): string {
  return text.replace(/[\p{Cc}\uFFFE\uFFFF]/gu, " ").replace(/[<>&"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

export function serializeSvg(node: SvgNode | string): string {
  if (typeof node === "string") return escaped(node);
  const attributes = Object.entries(node.attributes).map(([name, value]) => {
    const written = name === "viewBox" ? name : name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    return ` ${written}="${escaped(String(value))}"`;
  });
  return `<${node.tag}${attributes.join("")}>${node.children.map(serializeSvg).join("")}</${node.tag}>`;
}
