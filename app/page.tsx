import { cookies } from "next/headers";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { listMyTeams } from "@/server/teams/teams";
import { currentUser } from "./_lib/current-user";
import { NoTeam } from "./(account)/no-team";

export default async function StartPage(): Promise<ReactNode> {
  const user = await currentUser();
  if (!user) redirect("/sign-in");
  const [teams, jar] = await Promise.all([listMyTeams(user.id), cookies()]);
  const team = teams.find(({ id }) => id === jar.get("team")?.value) ?? teams[0];
  if (team) redirect(`/t/${team.id}`);
  return <NoTeam />;
}
