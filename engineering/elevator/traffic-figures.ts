import { trafficLabels, trafficText as text } from "@/messages/methods/elevator-traffic";
import { line, rectangle, type Drawing, type Shape } from "../figures/drawing";
import type { Plot } from "../figures/plot";

export function capacityPlot(cars: number, carCapacity: number, required: number): Plot {
  const most = Math.max(cars, Math.min(Math.ceil(required / carCapacity), 30)) + 2;
  const counts = Array.from({ length: most }, (_, at) => at + 1);
  return {
    name: "capacity",
    title: text.capacityPlot,
    x: { label: text.cars, unit: "", whole: true },
    y: { label: text.personsInFiveMinutes, unit: "", fromZero: true },
    series: [
      { label: trafficLabels.steps.groupCapacity, x: counts, y: counts.map((count) => count * carCapacity) },
      {
        label: trafficLabels.steps.requiredCapacity,
        x: counts,
        y: counts.map(() => required),
        style: "dashed",
        tone: "fail",
      },
      { label: text.thisGroup, x: [cars], y: [cars * carCapacity], style: "points", tone: "ink" },
    ],
  };
}

export function groupDrawing(stops: number, travel: number, cars: number): Drawing {
  const storey = travel / (stops - 1);
  const shaft = Math.max(0.75 * storey, travel / 14);
  const [width, height] = [(cars + 3) * shaft, travel + storey];
  const floors = Array.from({ length: stops }, (_, at) =>
    line([0, at * storey], [width, at * storey], { tone: "muted", weight: 0.6 }),
  );
  const shafts = Array.from({ length: cars }, (_, at): Shape[] => {
    const left = (at + 1.5) * shaft;
    const level = Math.round((at / cars) * (stops - 1)) * storey;
    return [
      rectangle([left, 0], shaft, height, { tone: "muted", fill: "paper", weight: 0.8 }),
      line([left + shaft / 2, level + 0.8 * storey], [left + shaft / 2, height], { weight: 0.8 }),
      rectangle([left + 0.12 * shaft, level], 0.76 * shaft, 0.8 * storey, { tone: "accent", fill: "accent" }),
    ];
  });
  const gap = height / 30;
  return {
    name: "group",
    title: text.drawing,
    shapes: [
      ...floors,
      ...shafts.flat(),
      rectangle([0, 0], width, height),
      { kind: "label", at: [-gap, 0], text: text.entrance, anchor: "end" },
      { kind: "label", at: [-gap, travel], text: { value: travel, unit: "m" }, anchor: "end" },
    ],
  };
}
