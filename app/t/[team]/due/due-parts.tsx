"use client";
import { CalendarPlus } from "lucide-react";
import type { ReactNode } from "react";
import { useApi } from "@/app/_lib/api";
import { useUser } from "@/app/_lib/session";
import { DialogButton } from "@/app/_ui/dialog";
import { Badge } from "@/app/_ui/status";
import { dueState } from "@/engineering/inspection/due-date";
import { fieldText } from "@/messages/records";
import { scheduleText as text } from "@/messages/schedule";
import { RecordForm } from "../_records/record-form";
import { useStaff } from "../_records/use-staff";
import { useTeam } from "../_shell/team";

const MOODS = { overdue: "fail", soon: "warn", later: "waiting" } as const;

export function DueBadge({ dueOn }: { dueOn: string | null }): ReactNode {
  return <Badge mood={MOODS[dueState(dueOn, useTeam().today)]} label={dueOn ? { date: dueOn } : text.noDate} />;
}

export function ScheduleButton({ equipmentIds, onDone }: { equipmentIds: string[]; onDone?(): void }): ReactNode {
  const [api, user, staff, { teamId, today, can }] = [useApi(), useUser(), useStaff(), useTeam()];
  if (!can("record")) return null;
  return (
    <DialogButton
      look="primary"
      icon={CalendarPlus}
      label={text.schedule}
      hint={text.scheduleHint}
      disabled={!equipmentIds.length}
    >
      {(close) => (
        <RecordForm
          draftName={`schedule:${teamId}`}
          fields={{
            technicianId: { label: fieldText.technicianId, options: staff },
            date: { label: fieldText.date, type: "date" },
          }}
          initial={{ technicianId: user!.id, date: today }}
          submit={text.schedule}
          save={(values) => api.schedule.assign.mutate({ teamId, equipmentIds, ...values }).then(onDone)}
          onDone={close}
        />
      )}
    </DialogButton>
  );
}
