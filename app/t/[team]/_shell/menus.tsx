"use client";
import {
  Check,
  ChevronsUpDown,
  FlaskConical,
  Languages,
  LogOut,
  Moon,
  Plus,
  Server,
  Sun,
  UserRound,
} from "lucide-react";
import { useRouter } from "next/navigation";
import { useState, type ComponentProps, type ReactNode } from "react";
import { useApi } from "@/app/_lib/api";
import { remember, useSay, useUser } from "@/app/_lib/session";
import { leave } from "@/app/_lib/sign-in";
import { useLanguageSwitch } from "@/app/_lib/use-language-switch";
import { Dialog } from "@/app/_ui/dialog";
import { Menu } from "@/app/_ui/menu";
import { accountText } from "@/messages/accounts";
import { adminText } from "@/messages/admin";
import { exampleText } from "@/messages/example";
import { shellText } from "@/messages/shell";
import { roleText, teamText } from "@/messages/teams";
import type { MyTeam } from "@/server/teams/teams";
import { RecordForm } from "../_records/record-form";
import { useGoToTeam, useOpenExample } from "./example";
import { useTeam } from "./team";

function Trigger({ name, detail, ...button }: ComponentProps<"button"> & { name: string; detail: string }): ReactNode {
  return (
    <button
      type="button"
      {...button}
      className="flex items-center gap-2 rounded-md px-2 py-1.5 text-left hover:bg-canvas"
    >
      <span className="min-w-0 flex-1">
        <span className="block truncate font-medium">{name}</span>
        <span className="block truncate text-xs text-muted">{detail}</span>
      </span>
      <ChevronsUpDown aria-hidden className="size-4 text-muted" />
    </button>
  );
}

export function TeamMenu({ teams }: { teams: MyTeam[] }): ReactNode {
  const [api, say, { team }, goToTeam, example] = [useApi(), useSay(), useTeam(), useGoToTeam(), useOpenExample()];
  const [creating, setCreating] = useState(false);
  const others = teams.map(({ id, name }) => ({
    label: name,
    icon: id === team.id ? Check : undefined,
    onSelect: () => void goToTeam(id),
  }));
  const founding = [
    { label: teamText.newTeam, icon: Plus, onSelect: () => setCreating(true) },
    { label: exampleText.open, icon: FlaskConical, onSelect: () => example.run() },
  ];
  return (
    <>
      <Menu
        trigger={<Trigger name={team.name} detail={say(roleText[team.role])} title={say(teamText.switchTeam)} />}
        groups={[others, teams.some(({ role }) => role !== "reviewer") ? founding : []]}
      />
      {creating && (
        <Dialog title={teamText.newTeam} onClose={() => setCreating(false)}>
          <RecordForm
            draftName="team"
            fields={{ name: { label: teamText.teamName, hint: teamText.teamNameHint } }}
            initial={{ name: "" }}
            save={async ({ name }) =>
              goToTeam((await api.teams.create.mutate({ name, timeZone: team.timeZone })).teamId)
            }
            onDone={() => setCreating(false)}
          />
        </Dialog>
      )}
    </>
  );
}

function setTheme(theme: "light" | "dark"): void {
  remember("theme", theme);
  document.documentElement.dataset.theme = theme;
}

export function UserMenu(): ReactNode {
  const [user, router, { path }, switchLanguage] = [useUser(), useRouter(), useTeam(), useLanguageSwitch()];
  return (
    <Menu
      trigger={<Trigger name={user?.name ?? ""} detail={user?.email ?? ""} />}
      groups={[
        [
          { label: accountText.account, icon: UserRound, onSelect: () => router.push(path("account")) },
          ...(user?.isAdmin
            ? [{ label: adminText.title, icon: Server, onSelect: () => router.push(path("admin")) }]
            : []),
        ],
        [
          { label: shellText.otherLanguage, icon: Languages, onSelect: switchLanguage },
          { label: shellText.lightTheme, icon: Sun, onSelect: () => setTheme("light") },
          { label: shellText.darkTheme, icon: Moon, onSelect: () => setTheme("dark") },
        ],
        [{ label: accountText.signOut, icon: LogOut, onSelect: () => void leave() }],
      ]}
    />
  );
}
