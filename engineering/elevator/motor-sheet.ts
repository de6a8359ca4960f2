import { dataText, supplyText } from "@/messages/methods/elevator-data";
import { motorText as text } from "@/messages/methods/elevator-machine";
import { sheetText } from "@/messages/sheet";
import { fill, type Quantity, type Text } from "@/messages/text";
import type { Cell, Table } from "../sheet/sheet";
import { airGapOf, MOUNTINGS } from "./brake-motors";
import { shownValue, type Elevator } from "./data-sheet";
import { MOTOR_VALUES } from "./catalogue";

/** The rectifier's voltage, and the motor's lead for its second terminal. The first always takes U1/T1. */
const RECTIFIERS: Record<keyof typeof supplyText, [volts: string, lead: string]> = {
  "220-delta": ["220/230/240 V", "W1/T3"],
  "380-star": ["220/230/240 V", "W2/T6 (6), W4/T12 (12)"],
  "380-delta": ["380/400/415 V", "W1/T3"],
  "440": ["440/460 V", "W1/T3"],
  "525": ["525/550/575 V", "W1/T3"],
};
/** Up to each ambient temperature, in °C. */
const COOLING: [number, Text][] = [
  [40, text.noCooling],
  [50, text.selfCooled],
  [60, text.forcedCooling],
  [70, text.forcedAndLimited],
];

const mm = (value: number): Quantity => ({ value, unit: "mm" });

function mountingRows(frame = ""): Cell[][] {
  const mounting = MOUNTINGS.get(frame.replaceAll(" ", "").toUpperCase());
  if (!mounting) return [[text.feet, text.notInTables]];
  const [A, B, C, K, bolt] = mounting;
  return [
    [text.shaftHeight, mm(parseInt(frame) / 1e3)],
    [text.feet, fill(text.feetSpacing, { A: mm(A / 1e3), B: mm(B / 1e3), C: mm(C / 1e3) })],
    [text.holes, fill(text.holeAndBolt, { K: mm(K / 1e3), bolt })],
  ];
}

function coolingAt(kelvin: number | undefined): Text {
  if (kelvin === undefined) return fill(text.give, { label: dataText.ambientTemperature });
  return COOLING.find(([celsius]) => kelvin - 273.15 <= celsius + 1e-9)?.[1] ?? text.notInTables;
}

function wiringFor(supply: Elevator["supply"]): Text {
  if (!supply) return fill(text.give, { label: dataText.supply });
  const [volts, lead] = RECTIFIERS[supply];
  return fill(text.rectifierWiring, { volts, lead });
}

/** What the buyer and the fitter need to know of an elevator's brake motor. */
export function motorTable(elevator: Elevator, title: Text): Table {
  const gap = airGapOf(elevator.brakeSize);
  const rows: Cell[][] = [
    ...(["motorModel", ...MOTOR_VALUES] as const).flatMap((name) =>
      elevator[name] === undefined ? [] : [[dataText[name], shownValue(name, elevator[name])]],
    ),
    ...mountingRows(elevator.motorFrame),
    [
      text.airGap,
      gap ? fill(text.gapRange, { least: mm(gap.least), most: mm(gap.most), worn: mm(gap.worn) }) : text.notInTables,
    ],
    [text.rectifier, wiringFor(elevator.supply)],
    [text.cooling, coolingAt(elevator.ambientTemperature)],
  ];
  return { name: "motor", title, columns: [text.item, sheetText.value], rows };
}
