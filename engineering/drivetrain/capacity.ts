import { drivetrainLabels, drivetrainText as text, stageText } from "@/messages/methods/drivetrain";
import { fill, joined, verbatim, type Text } from "@/messages/text";
import { label, type Drawing, type Point, type Shape } from "../figures/drawing";
import { refuse } from "../input-error";
import { group, list, positive } from "../method/fields";
import { defineMethod } from "../method/method";
import type { Table } from "../sheet/sheet";
import { MECHANICS as source } from "../sheet/sources";
import { GRAVITY } from "../units/unit";
import { linksOf, stageInput, type Link } from "./stages";

/** What leaves a stage. */
type Flow = { speed: number; torque: number; power: number; loss: number };

const MOST_SPEEDS = 48;
const { steps } = drivetrainLabels;

function flowsThrough(links: Link[], motor: { power: number; speed: number }): Flow[] {
  let { power, speed } = motor;
  return links.map(({ driver, driven, efficiency, bearingEfficiency }) => {
    const before = power;
    power *= efficiency * bearingEfficiency;
    speed *= driver / driven;
    return { speed, torque: power / speed, power, loss: before - power };
  });
}

function gearName(links: Link[]): Text | undefined {
  const gears = links.flatMap(({ gear }) => gear ?? []);
  return gears.length ? joined(text.gear, gears.join("-"), " ") : undefined;
}

function inGear(title: Text, links: Link[]): Text {
  const name = gearName(links);
  return name ? joined(title, name) : title;
}

/** A band as wide as the power, running down the page, with each loss leaving at the side. */
function flowDrawing(links: Link[], flows: Flow[], motorPower: number): Drawing {
  const [width, pitch] = [2.2, 1];
  const edge = (power: number): number => (width * power) / motorPower;
  const shapes = flows.flatMap(({ power, loss }, at): Shape[] => {
    const [top, bottom, inner, outer] = [-at * pitch, -(at + 1) * pitch, edge(power), edge(power + loss)];
    const band: Point[] = [
      [0, top],
      [inner, top],
      [inner, bottom],
      [0, bottom],
    ];
    const [middle, tip] = [top - pitch / 2, width + 0.5];
    // The loss turns through a right angle and keeps its width, where the stage's row has room for that.
    const half = Math.min(outer - inner, 0.8 * pitch) / 2;
    const neck = (x: number, side: number): Point => [x, middle + side * half];
    const branch: Point[] = [
      [inner, top],
      [outer, top],
      neck(outer, 1),
      neck(tip - 0.15, 1),
      [tip, middle],
      neck(tip - 0.15, -1),
      neck(inner, -1),
    ];
    return [
      { kind: "path", points: band, closed: true, tone: "accent", fill: "accent" },
      { kind: "path", points: branch, closed: true, tone: "warn", fill: "warn", weight: 0.8 },
      label([-0.2, middle], stageText[links[at].type], { anchor: "end", tone: "ink" }),
      label([tip + 0.15, middle], { value: -loss, unit: "W" }, { anchor: "start", tone: "warn" }),
    ];
  });
  const ends = [
    label([width / 2, 0.3], joined(text.motor, { value: motorPower, unit: "W" }, " "), { tone: "ink" }),
    label(
      [width / 2, -flows.length * pitch - 0.3],
      joined(text.output, { value: flows[flows.length - 1].power, unit: "W" }, " "),
      { tone: "ink" },
    ),
  ];
  return { name: "flow", title: inGear(text.flow, links), shapes: [...shapes, ...ends] };
}

function stageTable(links: Link[], flows: Flow[], number: number): Table {
  return {
    name: `stages-${number}`,
    title: inGear(text.afterEachStage, links),
    columns: [text.stage, steps.ratio, text.speed, text.torque, text.power, text.loss],
    rows: flows.map(({ speed, torque, power, loss }, at) => [
      joined(at + 1, stageText[links[at].type], ". "),
      links[at].driven / links[at].driver,
      { value: speed, unit: "rpm" },
      { value: torque, unit: "N*m" },
      { value: power, unit: "W" },
      { value: loss, unit: "W" },
    ]),
  };
}

export const drivetrainCapacity = defineMethod({
  id: "drivetrain.capacity",
  version: 1,
  title: text.title,
  summary: text.summary,
  labels: drivetrainLabels,
  input: group(text.title, {
    motor: group(text.motor, {
      power: positive(text.power, "kW", { symbol: "P_0" }),
      speed: positive(text.speed, "rpm", { symbol: "omega_0", likely: [0.5, 3200] }),
    }),
    drumRadius: positive(text.drumRadius, "mm", {
      symbol: "r",
      hint: text.drumRadiusHint,
      likely: [0.005, 5],
    }).optional(),
    requiredPull: positive(text.requiredPull, "kgf").optional(),
    stages: list(text.stages, stageInput, { min: 1, max: 20 }),
  }),
  example: {
    motor: { power: "1 cv", speed: "3600 rpm" },
    drumRadius: "45 mm",
    stages: [
      { type: "v-belt", driver: "30 mm", driven: "130 mm", efficiency: 0.94, bearingEfficiency: 0.96 },
      { type: "spur", driver: 20, driven: 66, efficiency: 0.96, bearingEfficiency: 0.96 },
      {
        type: "gearbox",
        pairs: [
          { driver: 14, driven: 38, efficiency: 0.961303 },
          { driver: 19, driven: 33, efficiency: 0.966898 },
          { driver: 22, driven: 30, efficiency: 0.9686 },
          { driver: 25, driven: 27, efficiency: 0.96964 },
          { driver: 28, driven: 24, efficiency: 0.970206 },
        ],
        bearingEfficiency: 0.96,
      },
      { type: "chain", driver: 15, driven: 43, efficiency: 0.97, bearingEfficiency: 0.98 },
      { type: "chain", driver: 12, driven: 42, efficiency: 0.97, bearingEfficiency: 0.98 },
    ],
  },
  compute({ motor, drumRadius: r, requiredPull, stages }, sheet) {
    const choices = stages.map(linksOf);
    if (choices.reduce((product, own) => product * own.length, 1) > MOST_SPEEDS) {
      refuse("stages", fill(text.tooManySpeeds, { limit: MOST_SPEEDS }));
    }
    if (requiredPull !== undefined && r === undefined) refuse("drumRadius", text.radiusNeeded);
    const paths = choices.reduce<Link[][]>(
      (sofar, own) => sofar.flatMap((path) => own.map((link) => [...path, link])),
      [[]],
    );
    const { power: P_0, speed: omega_0 } = motor;
    sheet.step("motorTorque", "T_0 = P_0 / omega_0", { P_0, omega_0 }, { source, unit: "N*m" });

    const speeds = paths.map((links, at) => {
      const shown = (unit: string): { source: typeof source; unit: string; of?: Text } => ({
        source,
        unit,
        of: gearName(links),
      });
      const product = (symbol: string, factors: number[]): [string, Record<string, number>] => {
        const named = factors.map((factor, stage) => [`${symbol}_${stage + 1}`, factor] as const);
        return [`${symbol} = ${named.map(([name]) => name).join(" * ")}`, Object.fromEntries(named)];
      };
      const i = sheet.step(
        `speeds.${at}.ratio`,
        ...product(
          "i",
          links.map(({ driver, driven }) => driven / driver),
        ),
        shown(""),
      );
      const eta = sheet.step(
        `speeds.${at}.efficiency`,
        ...product(
          "eta",
          links.map((link) => link.efficiency * link.bearingEfficiency),
        ),
        shown("%"),
      );
      const P = sheet.step(`speeds.${at}.outputPower`, "P = eta * P_0", { eta, P_0 }, shown("W"));
      const omega = sheet.step(`speeds.${at}.outputSpeed`, "omega = omega_0 / i", { omega_0, i }, shown("rpm"));
      const T = sheet.step(`speeds.${at}.outputTorque`, "T = P / omega", { P, omega }, shown("N*m"));
      const flows = flowsThrough(links, motor);
      sheet.value(`speeds.${at}.stages`, flows);
      const line = r && {
        pull: sheet.step(`speeds.${at}.linePull`, "F = T / r", { T, r }, shown("kgf")),
        speed: sheet.step(`speeds.${at}.liftingSpeed`, "v = omega * r", { omega, r }, shown("m/min")),
      };
      return { links, flows, i, eta, omega, T, line: line || undefined };
    });

    const lines = speeds.flatMap(({ line }) => line ?? []);
    if (requiredPull !== undefined) {
      const strongest = Math.max(...lines.map(({ pull }) => pull));
      sheet.atLeast("pull", strongest, requiredPull, { source, unit: "kgf", advice: text.pullAdvice });
    }
    sheet.draw(flowDrawing(speeds[0].links, speeds[0].flows, P_0));
    sheet.table({
      name: "speeds",
      title: text.output,
      columns: [
        text.gear,
        steps.ratio,
        steps.efficiency,
        text.speed,
        text.torque,
        ...(r ? [steps.linePull, steps.liftingSpeed] : []),
      ],
      rows: speeds.map(({ links, i, eta, omega, T, line }) => [
        gearName(links) ?? verbatim("1"),
        i,
        { value: eta, unit: "%" },
        { value: omega, unit: "rpm" },
        { value: T, unit: "N*m" },
        ...(line
          ? [
              { value: line.pull, unit: "kgf" },
              { value: line.speed, unit: "m/min" },
            ]
          : []),
      ]),
    });
    for (const [at, { links, flows }] of speeds.entries()) sheet.table(stageTable(links, flows, at + 1));
    if (lines.length > 1) {
      const [x, y] = [lines.map(({ speed }) => 60 * speed), lines.map(({ pull }) => pull / GRAVITY)];
      sheet.plot({
        name: "pull",
        title: text.pullPlot,
        x: { label: steps.liftingSpeed, unit: "m/min", fromZero: true },
        y: { label: steps.linePull, unit: "kgf", fromZero: true },
        series: [{ label: text.pairs, x, y, style: "points" }],
      });
    }
    sheet.assume(text.steady, text.presets, ...(r ? [text.motorOnly] : []));
  },
});
