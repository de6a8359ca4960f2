"use client";
import { useQuery } from "@tanstack/react-query";
import { Menu } from "lucide-react";
import { useParams, usePathname } from "next/navigation";
import { Dialog } from "radix-ui";
import { useEffect, useState, type ReactNode } from "react";
import { useQueries } from "@/app/_lib/api";
import { remember, useSay } from "@/app/_lib/session";
import { Button } from "@/app/_ui/button";
import { DeadEnd } from "@/app/_ui/dead-end";
import { Loaded } from "@/app/_ui/loaded";
import { Logo } from "@/app/_ui/logo";
import { errorText } from "@/messages/errors";
import { exampleText } from "@/messages/example";
import { shellText } from "@/messages/shell";
import type { MyTeam } from "@/server/teams/teams";
import { SearchButton } from "./search";
import { Sidebar } from "./sidebar";
import { TeamContext, useTeam } from "./team";
import { useLiveUpdates } from "./use-live-updates";

function Drawer({ teams }: { teams: MyTeam[] }): ReactNode {
  const [say, pathname] = [useSay(), usePathname()];
  const [openAt, setOpenAt] = useState<string>();
  if (openAt && openAt !== pathname) setOpenAt(undefined);
  return (
    <Dialog.Root open={openAt === pathname} onOpenChange={(open) => setOpenAt(open ? pathname : undefined)}>
      <Dialog.Trigger asChild>
        <Button iconOnly look="quiet" icon={Menu} label={shellText.menu} />
      </Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay className="fixed inset-0 z-30 bg-shade" />
        <Dialog.Content aria-describedby={undefined} className="fixed inset-y-0 left-0 z-30 w-72 bg-paper">
          <Dialog.Title className="sr-only">{say(shellText.menu)}</Dialog.Title>
          <Sidebar teams={teams} />
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

function Frame({ teams, children }: { teams: MyTeam[]; children: ReactNode }): ReactNode {
  const [say, { team, teamId }] = [useSay(), useTeam()];
  useLiveUpdates(teamId);
  useEffect(() => remember("team", teamId), [teamId]);
  return (
    <div className="lg:pl-60 print:pl-0">
      <a href="#content" className="fixed top-2 left-2 z-50 rounded-md bg-paper p-2 not-focus:sr-only">
        {say(shellText.skip)}
      </a>
      <aside className="fixed inset-y-0 left-0 w-60 border-r bg-paper max-lg:hidden print:hidden">
        <Sidebar teams={teams} search={<SearchButton wide />} />
      </aside>
      <header className="sticky top-0 z-20 flex items-center justify-between border-b bg-paper px-2 py-1 lg:hidden print:hidden">
        <Drawer teams={teams} />
        <Logo />
        <SearchButton />
      </header>
      <main id="content">
        {team.isExample && (
          <p className="border-b border-accent/20 bg-accent/8 px-4 py-1.5 text-center text-sm text-accent">
            {say(exampleText.banner)}
          </p>
        )}
        <div className="mx-auto flex max-w-7xl flex-col gap-4 p-4 sm:p-6">{children}</div>
      </main>
    </div>
  );
}

export function Shell({ children }: { children: ReactNode }): ReactNode {
  const { team: teamId } = useParams<{ team: string }>();
  return (
    <Loaded query={useQuery(useQueries().teams.mine.queryOptions())}>
      {(teams) => {
        const team = teams.find(({ id }) => id === teamId);
        if (!team) return <DeadEnd problem={errorText.NOT_FOUND} />;
        return (
          <TeamContext value={team}>
            <Frame teams={teams}>{children}</Frame>
          </TeamContext>
        );
      }}
    </Loaded>
  );
}
