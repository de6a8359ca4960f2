"use client";
import { useQuery } from "@tanstack/react-query";
import { CalendarClock, House, Inbox, Trash2, Users, type LucideIcon } from "lucide-react";
import Link from "next/link";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { useQueries } from "@/app/_lib/api";
import { useSay } from "@/app/_lib/session";
import { Logo } from "@/app/_ui/logo";
import { calculationText } from "@/messages/calculations";
import { datasetText, testRunText } from "@/messages/datasets";
import { documentText } from "@/messages/documents";
import { findingText } from "@/messages/findings";
import { inspectionText } from "@/messages/inspections";
import { instrumentText } from "@/messages/instruments";
import { scheduleText } from "@/messages/schedule";
import { buildingText, equipmentText } from "@/messages/fleet";
import { projectText } from "@/messages/projects";
import { recordText } from "@/messages/records";
import { reviewText } from "@/messages/review";
import { rotorText } from "@/messages/rotors";
import { shellText } from "@/messages/shell";
import { catalogueText, studyText } from "@/messages/studies";
import { teamText } from "@/messages/teams";
import type { Text } from "@/messages/text";
import type { MyTeam } from "@/server/teams/teams";
import { KIND_ICONS } from "../_records/kind-icons";
import { TeamMenu, UserMenu } from "./menus";
import { useTeam } from "./team";

type Entry = { page: string; label: Text; icon: LucideIcon };

const INBOX: Entry = { page: "inbox", label: reviewText.inbox, icon: Inbox };
const DOCUMENTS: Entry = { page: "documents", label: documentText.documents, icon: KIND_ICONS.document };
const GROUPS: Entry[][] = [
  [{ page: "", label: shellText.home, icon: House }, INBOX],
  [
    { page: "due", label: scheduleText.title, icon: CalendarClock },
    { page: "inspections", label: inspectionText.inspections, icon: KIND_ICONS.inspection },
    { page: "findings", label: findingText.findings, icon: KIND_ICONS.finding },
  ],
  [
    { page: "buildings", label: buildingText.buildings, icon: KIND_ICONS.building },
    { page: "equipment", label: equipmentText.equipment, icon: KIND_ICONS.equipment },
    { page: "test-runs", label: testRunText.testRuns, icon: KIND_ICONS.testRun },
    { page: "rotors", label: rotorText.rotors, icon: KIND_ICONS.rotorModel },
    { page: "datasets", label: datasetText.datasets, icon: KIND_ICONS.dataset },
    { page: "instruments", label: instrumentText.instruments, icon: KIND_ICONS.instrument },
  ],
  [
    { page: "projects", label: projectText.projects, icon: KIND_ICONS.project },
    { page: "calculations", label: calculationText.calculations, icon: KIND_ICONS.calculation },
    { page: "studies", label: studyText.studies, icon: KIND_ICONS.study },
    DOCUMENTS,
  ],
  [
    { page: "catalogue", label: catalogueText.catalogue, icon: KIND_ICONS.part },
    { page: "team", label: teamText.team, icon: Users },
    { page: "bin", label: recordText.bin, icon: Trash2 },
  ],
];

export function Sidebar({ teams, search }: { teams: MyTeam[]; search?: ReactNode }): ReactNode {
  const [say, { teamId, can, path }] = [useSay(), useTeam()];
  const section = usePathname().split("/")[3] ?? "";
  const { data: unread } = useQuery(useQueries().inbox.unread.queryOptions({ teamId }));
  return (
    <div className="flex h-full flex-col gap-2 p-3">
      <div className="px-1.5 pt-1">
        <Logo />
      </div>
      <TeamMenu teams={teams} />
      {search}
      <nav aria-label={say(shellText.menu)} className="-m-1 mt-0 flex flex-1 flex-col gap-4 overflow-y-auto p-1">
        {(can("read") ? GROUPS : [[DOCUMENTS, INBOX]]).map((entries, group) => (
          <div key={group}>
            {entries.map(({ page, label, icon: Icon }) => (
              <Link
                key={page}
                href={path(page)}
                aria-current={page === section ? "page" : undefined}
                className="flex items-center gap-2.5 rounded-md px-2 py-2.5 hover:bg-canvas aria-[current]:bg-accent/10 aria-[current]:font-medium aria-[current]:text-accent lg:py-1.5"
              >
                <Icon aria-hidden className="size-4 shrink-0 opacity-75" />
                <span className="flex-1 whitespace-nowrap">{say(label)}</span>
                {page === INBOX.page && Boolean(unread) && (
                  <span className="rounded-full bg-accent px-1.5 text-xs font-medium text-paper">{unread}</span>
                )}
              </Link>
            ))}
          </div>
        ))}
      </nav>
      <UserMenu />
    </div>
  );
}
