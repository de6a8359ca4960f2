import { create } from "qrcode";
import { svg, svgRoot, type SvgNode } from "./svg";

const QUIET_ZONE = 4;

/** Black on white in any theme, which is what cameras expect. */
export function qrSvg(text: string): SvgNode {
  const { size, data } = create(text, { errorCorrectionLevel: "M" }).modules;
  const squares = [...data].map((dark, at) =>
    dark ? `M${(at % size) + QUIET_ZONE} ${Math.floor(at / size) + QUIET_ZONE}h1v1h-1z` : "",
  );
  const side = size + 2 * QUIET_ZONE;
  return svgRoot(side, side, [
    svg("rect", { width: side, height: side, fill: "#fff" }),
    svg("path", { d: squares.join(""), fill: "#000", shapeRendering: "crispEdges" }),
  ]);
}
