"use client";
import { useQuery } from "@tanstack/react-query";
import { Check } from "lucide-react";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { useAction } from "@/app/_lib/use-action";
import { AnswerBadge } from "@/app/_ui/answer-badge";
import { Button } from "@/app/_ui/button";
import { Facts } from "@/app/_ui/card";
import { DialogButton } from "@/app/_ui/dialog";
import { Loaded } from "@/app/_ui/loaded";
import { Callout } from "@/app/_ui/status";
import { findingText as text, noticeToBuildingText } from "@/messages/findings";
import { fieldText } from "@/messages/records";
import { fill } from "@/messages/text";
import type { FindingView } from "@/server/findings/findings";
import { RecordLink } from "../../_records/columns";
import { History } from "../../_records/history";
import { KIND_ICONS } from "../../_records/kind-icons";
import { BinButton, EditButton } from "../../_records/record-actions";
import { RecordForm } from "../../_records/record-form";
import { useRecordId } from "../../_records/use-record-id";
import { PageHeader } from "../../_shell/page-header";
import { useTeam } from "../../_shell/team";
import { placeCrumbs } from "../../test-runs/fields";
import { findingInput, FindingState, useFindingFields } from "../finding-list";
import { NotifyButton } from "../notify-button";
import { FindingPhotos, MotorFaults } from "./evidence";

function Finding({ finding }: { finding: FindingView }): ReactNode {
  const [api, router, fields, { teamId, can, pathTo, when }] = [useApi(), useRouter(), useFindingFields(), useTeam()];
  const { id, version, name, severity, deadline, owner, notes, clearedOn, remedy, equipmentId, notices, inspections } =
    finding;
  const reopen = useAction(() => api.findings.clear.mutate({ teamId, id, version, remedy: null }));
  const study = useAction(async () =>
    router.push(pathTo("study", (await api.studies.create.mutate({ teamId, equipmentId, fields: { name } })).id)),
  );
  const clearing = (close: () => void): ReactNode => (
    <RecordForm
      draftName={`remedy:${id}`}
      version={version}
      fields={{ remedy: { label: fieldText.remedy, type: "paragraph" } }}
      initial={{ remedy: "" }}
      submit={text.clear}
      save={(values, from) => api.findings.clear.mutate({ teamId, id, version: from, ...values })}
      onDone={close}
    />
  );
  const mayAct = can("record") && !clearedOn;
  return (
    <>
      <PageHeader
        title={name}
        crumbs={placeCrumbs(finding, pathTo)}
        badge={
          <>
            <AnswerBadge answer={severity} />
            <FindingState finding={finding} />
          </>
        }
      >
        {mayAct && (
          <DialogButton look="primary" icon={Check} label={text.clear}>
            {clearing}
          </DialogButton>
        )}
        {mayAct && <NotifyButton equipmentId={equipmentId} />}
        {can("engineer") && (
          <Button icon={KIND_ICONS.study} label={text.startStudy} onClick={() => study.run()} pending={study.pending} />
        )}
        {can("record") && (
          <EditButton
            record={finding}
            fields={fields}
            initial={{ name, severity, deadline, ownerId: owner?.id ?? "", notes }}
            save={(values, from) =>
              api.findings.update.mutate({ teamId, id, version: from, fields: findingInput(values) })
            }
          />
        )}
        {can("record") && (clearedOn ?? severity !== "urgent") && (
          <BinButton kind="finding" record={finding} then={pathTo("finding")} />
        )}
      </PageHeader>
      {clearedOn && (
        <Callout mood="pass" title={fill(text.clearedOn, { date: { date: clearedOn } })} text={remedy}>
          {can("record") && <Button label={text.reopen} onClick={() => reopen.run()} />}
        </Callout>
      )}
      {!clearedOn && severity === "urgent" && (
        <Callout mood="fail" title={text.outOfService} text={text.outOfServiceHint} />
      )}
      <Facts
        facts={[
          [fieldText.deadline, { date: deadline }],
          [fieldText.ownerId, owner?.name ?? text.nobody],
          [fieldText.notes, notes],
        ]}
      />
      {inspections.map((inspection) => (
        <p key={inspection.id}>
          <RecordLink kind="inspection" record={inspection} />
        </p>
      ))}
      {notices.map(({ id, createdAt, acknowledgedAt, acknowledgedBy }) =>
        acknowledgedAt ? (
          <Callout
            key={id}
            mood="info"
            title={fill(noticeToBuildingText.acknowledged, { name: acknowledgedBy, when: when(acknowledgedAt) })}
          />
        ) : (
          <Callout key={id} mood="waiting" title={fill(noticeToBuildingText.sent, { when: when(createdAt) })} />
        ),
      )}
      <div className="grid grid-cols-1 gap-4 md:grid-cols-2">
        <FindingPhotos findingId={id} photos={finding.before} isAfter={false} />
        <FindingPhotos findingId={id} photos={finding.after} isAfter />
      </div>
      <MotorFaults />
      <History id={id} />
    </>
  );
}

export default function FindingPage(): ReactNode {
  return (
    <Loaded query={useQuery(useQueries().findings.get.queryOptions(useRecordId()))}>
      {(finding) => <Finding finding={finding} />}
    </Loaded>
  );
}
