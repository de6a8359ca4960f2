"use client";
import { ArrowRight, Users } from "lucide-react";
import Link from "next/link";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { useSay } from "@/app/_lib/session";
import { Card } from "@/app/_ui/card";
import { documentText } from "@/messages/documents";
import { homeText, shellText } from "@/messages/shell";
import { JobStatus } from "./_records/job-status";
import { KIND_ICONS } from "./_records/kind-icons";
import { ExampleButton } from "./_shell/example";
import { PageHeader } from "./_shell/page-header";
import { useTeam } from "./_shell/team";
import { DocumentList } from "./documents/document-list";

const STARTS = [
  { page: "due", needs: "record", icon: KIND_ICONS.inspection, title: homeText.inspect, hint: homeText.inspectHint },
  { page: "buildings", needs: "record", icon: KIND_ICONS.testRun, title: homeText.measure, hint: homeText.measureHint },
  {
    page: "calculations/new",
    needs: "engineer",
    icon: KIND_ICONS.calculation,
    title: homeText.calculate,
    hint: homeText.calculateHint,
  },
  { page: "team", needs: "manage", icon: Users, title: homeText.invite, hint: homeText.inviteHint },
] as const;

export default function HomePage(): ReactNode {
  const [say, { teamId, can, path }] = [useSay(), useTeam()];
  if (!can("read")) redirect(path("documents"));
  return (
    <>
      <PageHeader title={shellText.home}>
        <ExampleButton />
      </PageHeader>
      <JobStatus recordId={teamId} />
      <div className="grid gap-4 empty:hidden sm:grid-cols-2 xl:grid-cols-4">
        {STARTS.filter(({ needs }) => can(needs)).map(({ page, icon: Icon, title, hint }) => (
          <Link
            key={page}
            href={path(page)}
            className="group flex flex-col gap-1 rounded-lg border bg-paper p-4 hover:border-accent"
          >
            <Icon aria-hidden className="mb-2 size-9 rounded-md bg-accent/10 p-2 text-accent" />
            <span className="flex items-center gap-1.5 font-semibold">
              {say(title)}
              <ArrowRight aria-hidden className="size-4 text-muted group-hover:text-accent" />
            </span>
            <span className="text-muted">{say(hint)}</span>
          </Link>
        ))}
      </div>
      <Card flush title={documentText.documents}>
        <DocumentList />
      </Card>
    </>
  );
}
