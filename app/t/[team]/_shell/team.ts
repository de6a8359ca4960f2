import { createContext, use } from "react";
import { useLocale } from "@/app/_lib/session";
import { todayIn } from "@/engineering/units/calendar";
import { formatInstant } from "@/engineering/units/format";
import type { Permission } from "@/server/access/roles";
import type { RecordKind } from "@/server/records/kinds";
import type { MyTeam } from "@/server/teams/teams";

export const TeamContext = createContext<MyTeam | null>(null);

const SECTIONS: Record<RecordKind, string> = {
  building: "buildings",
  equipment: "equipment",
  testRun: "test-runs",
  recording: "recordings",
  dataset: "datasets",
  instrument: "instruments",
  inspection: "inspections",
  finding: "findings",
  project: "projects",
  calculation: "calculations",
  study: "studies",
  rotorModel: "rotors",
  part: "catalogue",
  document: "documents",
};

type TeamView = {
  team: MyTeam;
  teamId: string;
  /** Only decides what to show; the server decides what is allowed. */
  can(permission: Permission): boolean;
  path(page: string): string;
  pathTo(kind: RecordKind, id?: string): string;
  filePath(id: string): string;
  when(instant: Date): string;
  today: string;
};

export function useTeam(): TeamView {
  const [team, locale] = [use(TeamContext)!, useLocale()];
  const path = (page: string): string => `/t/${team.id}${page && `/${page}`}`;
  return {
    team,
    teamId: team.id,
    can: (permission) => team.permissions.includes(permission),
    path,
    pathTo: (kind, id) => path(id ? `${SECTIONS[kind]}/${id}` : SECTIONS[kind]),
    filePath: (id) => `/api/files/${team.id}/${id}`,
    today: todayIn(team.timeZone),
    when: (instant) => formatInstant(instant, locale, team.timeZone),
  };
}
