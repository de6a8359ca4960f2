"use client";
import type { ReactNode } from "react";
import { useApi } from "@/app/_lib/api";
import { Facts } from "@/app/_ui/card";
import { optionsOf } from "@/app/_ui/field";
import { dueBasisText } from "@/messages/schedule";
import { fieldText } from "@/messages/records";
import { teamText as text } from "@/messages/teams";
import { History } from "../_records/history";
import { EditButton } from "../_records/record-actions";
import { PageHeader } from "../_shell/page-header";
import { useTeam } from "../_shell/team";
import { ExportCard } from "./export-card";
import { InviteButton, PendingInvitations } from "./invitations";
import { LogoCard } from "./logo-card";
import { Members } from "./members";

export default function TeamPage(): ReactNode {
  const [api, { team, teamId, can }] = [useApi(), useTeam()];
  const { name, timeZone, dueFrom } = team;
  const zones = [...new Set([timeZone, ...Intl.supportedValuesOf("timeZone")])].map((value) => ({
    value,
    label: value.replaceAll("_", " "),
  }));
  return (
    <>
      <PageHeader title={text.team}>
        {can("manage") && (
          <>
            <InviteButton />
            <EditButton
              record={team}
              fields={{
                name: { label: text.teamName },
                timeZone: { label: fieldText.timeZone, options: zones },
                dueFrom: { label: fieldText.dueFrom, options: optionsOf(dueBasisText) },
              }}
              initial={{ name, timeZone, dueFrom }}
              save={(fields, version) =>
                api.teams.update.mutate({
                  teamId,
                  version,
                  fields: { ...fields, dueFrom: fields.dueFrom as typeof dueFrom },
                })
              }
            />
          </>
        )}
      </PageHeader>
      <Facts
        facts={[
          [fieldText.name, name],
          [fieldText.timeZone, zones[0].label],
          [fieldText.dueFrom, dueBasisText[dueFrom]],
        ]}
      />
      <Members />
      {can("manage") && <PendingInvitations />}
      {can("manage") && <LogoCard />}
      {can("manage") && <ExportCard />}
      <History id={teamId} />
    </>
  );
}
