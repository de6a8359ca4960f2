"use client";
import { Save, X } from "lucide-react";
import type { ReactNode } from "react";
import { useSay } from "@/app/_lib/session";
import { THEME_PALETTE } from "@/app/_sheet/svg-view";
import { Button } from "@/app/_ui/button";
import { Badge, Callout, type Mood } from "@/app/_ui/status";
import { Table, type Column } from "@/app/_ui/table";
import { pointLabel } from "@/engineering/rotor/sweep";
import { indicatorUnit, toneAt } from "@/engineering/rotor/sweep-plots";
import type { Indicators, ProbeResult } from "@/engineering/rotor/sweep-point";
import { indicatorText, pointStatusText, recordingText, sweepText as text, sweptText } from "@/messages/rotors";
import { shellText } from "@/messages/shell";
import { fill, type Text } from "@/messages/text";
import type { PointView, SweepView } from "@/server/rotors/sweeps";
import { RecordLink, textColumn } from "../../_records/columns";
import { useTeam } from "../../_shell/team";
import { SaveRecordingsButton } from "./save-recordings";

export type PointRow = PointView & { position: number; probe?: ProbeResult; warnings: Text[]; isOverlaid: boolean };
type Props = {
  sweep: SweepView;
  rows: PointRow[];
  equipmentId: string;
  onOverlay(id: string, isOverlaid: boolean): void;
  onCancel(id: string): void;
};

const MOODS: Record<PointView["status"], Mood> = {
  queued: "waiting",
  running: "info",
  done: "pass",
  failed: "fail",
  cancelled: "waiting",
};

export function isActive({ status }: Pick<PointView, "status">): boolean {
  return status === "queued" || status === "running";
}

function PointStatus({ row, shared }: { row: PointRow; shared: string[] }): ReactNode {
  const { status, problem, warnings, saving, recordings } = row;
  const say = useSay();
  return (
    <div className="flex max-w-md flex-col items-start gap-1 text-sm">
      <Badge mood={warnings.length ? "warn" : MOODS[status]} label={pointStatusText[status]} />
      {[problem, saving?.problem].map(
        (own, at) =>
          own && (
            <p key={at} className="text-fail">
              {say(own)}
            </p>
          ),
      )}
      {warnings
        .filter((warning) => !shared.includes(say(warning)))
        .map((warning, at) => (
          <p key={at} className="text-warn">
            {say(warning)}
          </p>
        ))}
      {saving && isActive(saving) && <p className="text-muted">{say(recordingText.saving)}</p>}
      {recordings.map((recording) => (
        <RecordLink key={recording.id} kind="recording" record={recording} />
      ))}
    </div>
  );
}

const INDICATORS = (Object.entries(indicatorText) as [keyof Indicators, Text][]).map(([name, label]) =>
  textColumn<PointRow>(
    label,
    ({ probe }) => {
      const value = probe?.indicators[name] ?? null;
      return probe && value !== null ? { value, unit: indicatorUnit(name, probe.unit) } : null;
    },
    { numeric: true, minor: true },
  ),
);

export function PointTable({ sweep: { over }, rows, equipmentId, onOverlay, onCancel }: Props): ReactNode {
  const [say, { can }] = [useSay(), useTeam()];
  const about = (words: Text, { value }: PointRow): Text => fill(words, { point: pointLabel(over, value) });
  // What every computed point warns of is said once.
  const said = rows.filter(({ probe }) => probe).map(({ warnings }) => warnings.map((warning) => say(warning)));
  const shared = (said.at(0) ?? []).filter((warning) => said.every((own) => own.includes(warning)));
  const columns: Column<PointRow>[] = [
    {
      label: over === "nothing" ? text.point : sweptText[over],
      cell: (row) => (
        <label className="flex items-center gap-2 font-medium whitespace-nowrap tabular-nums">
          <input
            type="checkbox"
            className="size-4"
            style={{ accentColor: THEME_PALETTE[toneAt(row.position)] }}
            aria-label={say(about(text.overlay, row))}
            disabled={!row.probe}
            checked={Boolean(row.probe) && row.isOverlaid}
            onChange={({ target }) => onOverlay(row.id, target.checked)}
          />
          {say(pointLabel(over, row.value))}
        </label>
      ),
    },
    { label: text.status, cell: (row) => <PointStatus row={row} shared={shared} /> },
    ...INDICATORS,
    {
      ...{ label: shellText.actions, hideLabel: true, numeric: true },
      cell: (row) => {
        const look = { iconOnly: true, look: "quiet" } as const;
        if (isActive(row) && can("engineer"))
          return <Button {...look} icon={X} label={about(text.cancelPoint, row)} onClick={() => onCancel(row.id)} />;
        const label = about(recordingText.savePoint, row);
        return (
          row.status === "done" && (
            <SaveRecordingsButton {...look} icon={Save} label={label} pointIds={[row.id]} equipmentId={equipmentId} />
          )
        );
      },
    },
  ];
  return (
    <>
      <Table columns={columns} rows={rows} />
      <div className="flex flex-col gap-2 border-t p-3 empty:hidden">
        {shared.map((warning) => (
          <Callout key={warning} mood="warn" title={warning} />
        ))}
      </div>
    </>
  );
}
