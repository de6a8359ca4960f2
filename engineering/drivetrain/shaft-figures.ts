import { shaftText as text } from "@/messages/methods/shaft";
import { fill, type Text } from "@/messages/text";
import { arrow, label, line, rectangle, supportMark, type Drawing } from "../figures/drawing";
import type { Plot } from "../figures/plot";
import type { Bending } from "./shaft-bending";

type Layout = { length: number; supports: readonly number[]; loads: { at: number; y: number; z: number }[] };

export function shaftDrawing({ length, supports, loads }: Layout, diameter: number): Drawing {
  const [radius, step] = [diameter / 2, length / 24];
  return {
    name: "shaft",
    title: fill(text.drawing, { diameter: { value: diameter, unit: "mm" } }),
    shapes: [
      rectangle([0, -radius], length, diameter, { fill: "grid" }),
      line([-step, 0], [length + step, 0], { tone: "muted", dashed: true, weight: 0.6 }),
      ...supports.flatMap((at) => [
        supportMark([at, -radius], step),
        label([at, -radius - 1.8 * step], { value: at, unit: "mm" }),
      ]),
      ...loads.flatMap(({ at, y, z }, number) => {
        const top = radius + (2.5 + 1.2 * (number % 2)) * step;
        return [
          arrow([at, top], [at, radius], { tone: "fail", weight: 1.6 }),
          label([at, top + 0.7 * step], { value: Math.hypot(y, z), unit: "N" }, { tone: "fail" }),
        ];
      }),
    ],
  };
}

/** `corners` are the places of the forces and `stations` those for a curve; `rigidity` is E·I. */
export function shaftPlots(planes: Bending[], corners: number[], stations: number[], rigidity: number): Plot[] {
  function diagram(
    name: string,
    title: Text,
    unit: string,
    places: number[],
    read: (plane: Bending, x: number, at: number) => number,
  ): Plot {
    const [y, z] = planes.map((plane) => places.map((place, at) => read(plane, place, at)));
    const x = places.map((place) => 1000 * place);
    return {
      name,
      title,
      x: { label: text.position, unit: "mm" },
      y: { label: title, unit, fromZero: true },
      series: [
        { label: text.resultant, x, y: y.map((own, at) => Math.hypot(own, z[at])) },
        { label: text.planeY, x, y, style: "dashed" },
        { label: text.planeZ, x, y: z, style: "dashed" },
      ],
    };
  }
  return [
    diagram(
      "shear",
      text.shear,
      "N",
      corners.flatMap((x) => [x, x]),
      (plane, x, at) => plane.shear(x, at % 2 === 1),
    ),
    diagram("moment", text.moment, "N*m", stations, (plane, x) => plane.moment(x)),
    diagram("deflection", text.deflection, "µm", stations, (plane, x) => (1e6 * plane.deflection(x)) / rigidity),
  ];
}
