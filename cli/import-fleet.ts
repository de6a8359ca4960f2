import { buffer } from "node:stream/consumers";
import { refuse } from "@/engineering/input-error";
import { validate } from "@/engineering/method/validate";
import {
  FLEET_FIELDS,
  fleetOptions,
  LARGEST_FLEET_MB,
  REQUIRED_FIELDS,
  type FleetOptions,
  type FleetQuestion,
} from "@/formats/fleet/options";
import { readFleet, type FleetReading } from "@/formats/fleet/read-fleet";
import { formatTaxId } from "@/formats/fleet/tax-id";
import { fleetCommandText as text, fleetFieldText as label, fleetFileText } from "@/messages/fleet-file";
import { fleetImportText } from "@/messages/schedule";
import { fill } from "@/messages/text";
import { bytesOf } from "./files";
import type { Output } from "./output";

export type FleetFlags = Partial<Record<FleetQuestion, string>> & {
  dryRun?: boolean;
  column?: string[];
  user?: string;
  team?: string;
};

const ANSWERS: Record<FleetQuestion, string> = {
  decimal: "--decimal , | --decimal .",
  dateOrder: "--date-order dmy | --date-order mdy",
  speedUnit: "--speed-unit m/s | --speed-unit m/min",
};

function optionsOf({ column = [], decimal, dateOrder, speedUnit }: FleetFlags): FleetOptions {
  const columns = column.map((given) => {
    const [, field, number] = /^(\w+)=(\d+)$/.exec(given) ?? [];
    if (!FLEET_FIELDS.some((name) => name === field))
      refuse("column", fill(text.badColumn, { given, fields: FLEET_FIELDS.join(", ") }));
    return [field, Number(number)];
  });
  return validate(fleetOptions, { columns: Object.fromEntries(columns), decimal, dateOrder, speedUnit });
}

/** Stops just past the limit, which the reader then refuses. */
async function* upToLimit(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let size = 0;
  for await (const chunk of chunks) {
    yield chunk;
    if ((size += chunk.length) > LARGEST_FLEET_MB * 2 ** 20) return;
  }
}

async function readFleetFile(file: string, flags: FleetFlags): Promise<FleetReading> {
  const options = optionsOf(flags);
  const reading = await readFleet(await buffer(upToLimit(bytesOf(file, "file"))), options);
  const field = REQUIRED_FIELDS.find((name) => !reading.columns[name]);
  if (!field) return reading;
  const message = fill(fleetFileText.missingColumn, { field: label[field] });
  refuse(
    `columns.${field}`,
    fill(text.chooseColumn, { message, field, headers: reading.headers.slice(0, 30).join(" | ") }),
  );
}

function showReading({ rows, problems, questions, columns }: FleetReading, output: Output): void {
  const worded = problems.map((problem) => ({ ...problem, message: output.text(problem.message) }));
  output.result({ rows, problems: worded, questions, columns }, () => {
    if (rows.length)
      output.table([
        [
          text.line,
          label.building,
          label.taxId,
          label.code,
          label.ratedLoad,
          label.speed,
          label.stops,
          label.lastInspection,
        ],
        ...rows.map(({ line, building, taxId, code, ratedLoad, speed, stops, lastInspection }) => [
          String(line),
          building,
          taxId && formatTaxId(taxId),
          code,
          ratedLoad && { value: ratedLoad, unit: "kg" },
          speed && { value: speed, unit: "m/s" },
          stops,
          lastInspection && { date: lastInspection },
        ]),
      ]);
    if (worded.length)
      output.table([
        [text.line, text.column, text.problem],
        ...worded.map(({ row, column, message }) => [String(row), column, message]),
      ]);
    output.say(fill(text.summary, { rows: rows.length, problems: problems.length }));
    for (const question of questions) output.say(fill(text.answerWith, { flag: ANSWERS[question] }));
  });
}

export async function importFleet(file: string, flags: FleetFlags, output: Output): Promise<void> {
  const reading = await readFleetFile(file, flags);
  if (flags.dryRun) return showReading(reading, output);
  const [question] = reading.questions;
  if (question) refuse(question, fill(text.answerWith, { flag: ANSWERS[question] }));
  const counts = await (await import("./store-fleet")).storeFleetAs(flags, reading.rows);
  const problems = reading.problems.map((problem) => ({ ...problem, message: output.text(problem.message) }));
  output.result({ ...counts, problems }, () => {
    output.table(problems.map(({ row, column, message }) => [String(row), column, message]));
    output.say(fill(fleetImportText.done, counts));
  });
}
