"use client";
import clsx from "clsx";
import type { ReactNode } from "react";
import { useApi } from "@/app/_lib/api";
import { useSay } from "@/app/_lib/session";
import type { FieldSpec, Values } from "@/app/_ui/form";
import { splitCells } from "@/formats/table/cells";
import { DECIMAL_MARKS, DELIMITERS, ENCODINGS, TIME_UNITS, type TableLayout } from "@/formats/table/options";
import type { TablePreview } from "@/formats/table/read-table";
import { layoutText, markText, recordingText as text } from "@/messages/datasets";
import { fill, type Text, type TextValue } from "@/messages/text";
import type { RecordingView } from "@/server/datasets/recordings";
import { RecordForm } from "../../_records/record-form";
import { useTeam } from "../../_shell/team";

type Setting = keyof TableLayout;
const SETTINGS = Object.keys(layoutText) as Setting[];
const CHOICES: Partial<Record<Setting, readonly string[]>> = {
  encoding: ENCODINGS,
  delimiter: DELIMITERS,
  decimal: DECIMAL_MARKS,
  timeUnit: TIME_UNITS,
};

function labelOf(value: string | number): TextValue {
  return (markText as Record<string, Text>)[value] ?? value;
}

function bySetting<Value>(make: (setting: Setting) => Value): Record<Setting, Value> {
  return Object.fromEntries(SETTINGS.map((setting) => [setting, make(setting)])) as Record<Setting, Value>;
}

export function LayoutForm({
  recording: { id, version, readOptions, reading },
}: {
  recording: RecordingView;
}): ReactNode {
  const [api, say, { teamId }] = [useApi(), useSay(), useTeam()];
  const fields = bySetting((setting): FieldSpec => {
    const found = readOptions[setting] === undefined ? reading?.preview.layout[setting] : undefined;
    const automatic = found === undefined ? text.automatic : fill(text.automaticAs, { value: labelOf(found) });
    const [label, choices] = [layoutText[setting], CHOICES[setting]];
    if (!choices)
      return { label, placeholder: say(automatic), hint: setting === "firstDataLine" ? undefined : text.zeroForNone };
    return {
      label,
      options: [{ value: "", label: automatic }, ...choices.map((value) => ({ value, label: labelOf(value) }))],
    };
  });
  function save(values: Values<Setting>, version: number): Promise<unknown> {
    const given = SETTINGS.filter((setting) => values[setting]).map((setting) => [
      setting,
      CHOICES[setting] ? values[setting] : Number(values[setting]),
    ]);
    return api.recordings.correctReading.mutate({ teamId, id, version, readOptions: Object.fromEntries(given) });
  }
  const initial = bySetting((setting) => String(readOptions[setting] ?? ""));
  return (
    <RecordForm
      {...{ fields, initial, version, save }}
      draftName={id}
      submit={text.readAgain}
      className="grid grid-cols-2 gap-3 lg:grid-cols-4"
    />
  );
}

export function TopOfFile({ preview: { lines, layout } }: { preview: TablePreview }): ReactNode {
  const say = useSay();
  const { delimiter = "none", headerLine, firstDataLine = 1 } = layout;
  const rows = lines.map((line) => splitCells(line, delimiter));
  const width = Math.max(...rows.map((cells) => cells.length));
  if (!rows.length) return null;
  return (
    <div
      tabIndex={0}
      role="group"
      aria-label={say(text.topOfFile)}
      className="max-h-72 overflow-auto rounded-md border"
    >
      <table className="w-full font-mono text-xs whitespace-pre">
        <tbody>
          {rows.map((cells, at) => (
            <tr
              key={at}
              className={clsx(
                at + 1 === headerLine ? "bg-accent/10 font-semibold" : at + 1 < firstDataLine && "text-muted italic",
              )}
            >
              <th scope="row" className="w-8 px-2 py-1 text-right font-normal text-muted">
                {at + 1}
              </th>
              {cells.map((cell, column) => (
                <td key={column} colSpan={column === cells.length - 1 ? width - column : 1} className="border-l px-2">
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
