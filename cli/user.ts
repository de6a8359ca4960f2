import { refuse } from "@/engineering/input-error";
import { userText as text } from "@/messages/cli";
import { fill } from "@/messages/text";
import { passwordResetUrl } from "@/server/accounts/password-changes";
import { db } from "@/server/platform/database";
import type { Output } from "./output";
import { withDatabase } from "./with-database";

export async function listUsers(output: Output): Promise<void> {
  const select = { name: true, email: true, memberships: { select: { role: true, team: { select: { name: true } } } } };
  const rows = await withDatabase(() => db().user.findMany({ select, orderBy: { email: "asc" } }));
  const users = rows.map(({ memberships, ...user }) => ({
    ...user,
    teams: memberships.map(({ role, team }) => ({ name: team.name, role })),
  }));
  output.result({ users }, () =>
    output.table(users.map(({ email, name, teams }) => [email, name, teams.map((team) => team.name).join(", ")])),
  );
}

export async function resetUserPassword(email: string, output: Output): Promise<void> {
  const url = await withDatabase(async () => {
    const user = await db().user.findUnique({ where: { email: email.trim().toLowerCase() } });
    return passwordResetUrl(user?.id ?? refuse("email", fill(text.unknown, { email })));
  });
  output.result({ url }, () => output.say(fill(text.resetLink, { email, url })));
}
