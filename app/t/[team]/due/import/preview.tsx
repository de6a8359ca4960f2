"use client";
import type { ReactNode } from "react";
import { Card } from "@/app/_ui/card";
import { optionsOf, SelectField } from "@/app/_ui/field";
import { Table } from "@/app/_ui/table";
import {
  DATE_FIELDS,
  FLEET_FIELDS,
  type FleetField,
  type FleetOptions,
  type FleetQuestion,
} from "@/formats/fleet/options";
import type { FleetProblem, FleetRow } from "@/formats/fleet/read-fleet";
import { formatTaxId } from "@/formats/fleet/tax-id";
import { fleetCommandText, fleetFieldText } from "@/messages/fleet-file";
import { fleetImportText as text } from "@/messages/schedule";
import { fill, type TextValue } from "@/messages/text";
import type { FleetPreview } from "@/server/fleet/transfer";
import { textColumn } from "../../_records/columns";

const ANSWERS: Record<FleetQuestion, Record<string, TextValue>> = {
  decimal: { ",": text.commaDecimal, ".": text.pointDecimal },
  dateOrder: { dmy: text.dmy, mdy: text.mdy },
  speedUnit: { "m/s": "m/s", "m/min": "m/min" },
};

export function Mapping({
  preview,
  onChange,
}: {
  preview: FleetPreview;
  onChange(options: FleetOptions): void;
}): ReactNode {
  const { headers, columns, questions, options } = preview;
  const choices = [
    { value: "0", label: text.noColumn },
    ...headers.map((header, at) => ({ value: String(at + 1), label: header || String(at + 1) })),
  ];
  const asked = (Object.keys(ANSWERS) as FleetQuestion[]).filter(
    (question) => questions.includes(question) || options[question],
  );
  return (
    <Card title={text.columns} hint={text.columnsHint}>
      <div className="grid grid-cols-2 gap-3 md:grid-cols-4 xl:grid-cols-7">
        {asked.map((question) => (
          <SelectField
            key={question}
            className="col-span-2"
            label={text[question]}
            problem={options[question] ? undefined : text.answerFirst}
            options={optionsOf(ANSWERS[question])}
            value={options[question] ?? ""}
            onChange={(answer) => onChange({ ...options, [question]: answer })}
          />
        ))}
        {FLEET_FIELDS.map((field, at) => (
          <SelectField
            key={field}
            className={at ? undefined : "col-start-1"}
            label={fleetFieldText[field]}
            options={choices}
            value={String(columns[field] ?? 0)}
            onChange={(column) => onChange({ ...options, columns: { ...options.columns, [field]: Number(column) } })}
          />
        ))}
      </div>
    </Card>
  );
}

export function Problems({ preview: { problems, problemCount } }: { preview: FleetPreview }): ReactNode {
  if (!problemCount) return null;
  return (
    <Card flush title={fill(text.problems, { count: problemCount })} hint={text.problemsHint}>
      <Table<FleetProblem>
        rows={problems}
        columns={[
          textColumn(fleetCommandText.line, ({ row }) => String(row)),
          textColumn(fleetCommandText.column, ({ column }) => column),
          textColumn(fleetCommandText.problem, ({ message }) => message),
        ]}
      />
    </Card>
  );
}

function shown(row: FleetRow, field: FleetField): TextValue | null {
  const value = row[field];
  if (typeof value === "number") return { value, unit: field === "speed" ? "m/s" : field === "ratedLoad" ? "kg" : "" };
  if (value && field === "taxId") return formatTaxId(value);
  return value && DATE_FIELDS.some((name) => name === field) ? { date: value } : value;
}

export function Rows({ preview: { rows, rowCount, columns } }: { preview: FleetPreview }): ReactNode {
  const fields = FLEET_FIELDS.filter((field) => columns[field]);
  return (
    <Card flush title={fill(text.preview, { count: rowCount })}>
      <Table<FleetRow>
        rows={rows}
        columns={fields.map((field) => textColumn(fleetFieldText[field], (row) => shown(row, field)))}
      />
    </Card>
  );
}
