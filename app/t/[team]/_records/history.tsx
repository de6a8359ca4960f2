"use client";
import { useQuery } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { useQueries } from "@/app/_lib/api";
import { useSay } from "@/app/_lib/session";
import { Card } from "@/app/_ui/card";
import { STEADY } from "@/app/_ui/list";
import { Loaded } from "@/app/_ui/loaded";
import { Pager } from "@/app/_ui/table";
import { shownValue as dataSheetValue, VALUE_NAMES, type DataSheet } from "@/engineering/elevator/data-sheet";
import { dataText } from "@/messages/methods/elevator-data";
import { answerText } from "@/messages/checklist";
import { dueBasisText } from "@/messages/schedule";
import { buildingKindText, equipmentKindText } from "@/messages/fleet";
import { actionText, fieldText, recordText } from "@/messages/records";
import { sheetText } from "@/messages/sheet";
import { roleText } from "@/messages/teams";
import { fill, type Text, type TextValue } from "@/messages/text";
import type { Change } from "@/server/records/audit";
import type { HistoryEntry } from "@/server/records/history";
import { useTeam } from "../_shell/team";
import { When } from "./columns";

const CHOSEN = ["kind", "severity", "dueFrom"];
const KIND_LABELS: Record<string, Text> = { ...buildingKindText, ...equipmentKindText, ...answerText, ...dueBasisText };

/** Undefined for an id or a structure, which would mean nothing to a reader. */
function shownValue(field: string, value: unknown): TextValue | undefined {
  if (field.endsWith("Id")) return undefined;
  if (value === null || value === "") return "–";
  if (typeof value === "boolean") return value ? sheetText.yes : sheetText.no;
  if (typeof value === "number" && field === "speed") return { value, unit: "rpm" };
  if (typeof value === "number") return field === "sampleRate" ? { value, unit: "Hz" } : value;
  if (typeof value !== "string") return undefined;
  if (CHOSEN.includes(field)) return KIND_LABELS[value];
  return /^\d{4}-\d\d-\d\d$/.test(value) && Date.parse(value) ? { date: value } : value;
}

type Line = { label: Text; before: TextValue | undefined; after: TextValue | undefined };

function dataSheetLines(from: DataSheet, to: DataSheet): Line[] {
  return VALUE_NAMES.filter((name) => from[name]?.value !== to[name]?.value).map((name) => {
    const [before, after] = [from[name], to[name]].map((entry) => (entry ? dataSheetValue(name, entry.value) : "–"));
    return { label: dataText[name], before, after };
  });
}

function ChangeLines({ change: { field, from, to } }: { change: Change }): ReactNode {
  const say = useSay();
  const values = field === "dataSheet" ? dataSheetLines(from as DataSheet, to as DataSheet) : [];
  const whole = {
    label: fieldText[field as keyof typeof fieldText],
    before: shownValue(field, from),
    after: shownValue(field, to),
  };
  return (values.length ? values : [whole]).map(({ label, before, after }, at) => (
    <p key={at} className="line-clamp-3 text-sm text-muted">
      {say(label)}
      {before !== undefined && after !== undefined && `: ${say(before)} → ${say(after)}`}
    </p>
  ));
}

function Entry({ entry: { userName, action, details, at } }: { entry: HistoryEntry }): ReactNode {
  const { name = "", number = 0, role, changes } = details;
  return (
    <li className="flex flex-wrap justify-between gap-x-4 px-4 py-2">
      <div className="min-w-0">
        <p>
          <span className="font-medium">{userName}</span>{" "}
          {useSay()(fill(actionText[action], { name, number, role: role ? roleText[role] : "" }))}
        </p>
        {changes?.map((change) => (
          <ChangeLines key={change.field} change={change} />
        ))}
      </div>
      <When instant={at} />
    </li>
  );
}

export function History({ id }: { id: string }): ReactNode {
  const [page, setPage] = useState(1);
  const query = useQuery(useQueries().records.history.queryOptions({ teamId: useTeam().teamId, id, page }, STEADY));
  return (
    <Card flush title={recordText.history}>
      <Loaded query={query}>
        {(entries) => (
          <>
            <ol className="divide-y">
              {entries.rows.map((entry) => (
                <Entry key={entry.id} entry={entry} />
              ))}
            </ol>
            <Pager of={entries} page={page} onPage={setPage} />
          </>
        )}
      </Loaded>
    </Card>
  );
}
