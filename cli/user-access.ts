import { refuse } from "@/engineering/input-error";
import { userAccessText as text } from "@/messages/admin";
import { userText } from "@/messages/cli";
import { fill } from "@/messages/text";
import { removeSecondFactor } from "@/server/accounts/second-factor";
import { db } from "@/server/platform/database";
import type { Output } from "./output";
import { withDatabase } from "./with-database";

export function withUser<Result>(email: string, work: (id: string) => Promise<Result>): Promise<Result> {
  return withDatabase(async () => {
    const user = await db().user.findUnique({ where: { email: email.trim().toLowerCase() } });
    return work(user?.id ?? refuse("email", fill(userText.unknown, { email })));
  });
}

export async function setAdmin(email: string, { remove = false }, output: Output): Promise<void> {
  const isAdmin = !remove;
  await withUser(email, (id) => db().user.update({ where: { id }, data: { isAdmin } }));
  output.result({ email, isAdmin }, () => output.say(fill(isAdmin ? text.isAdmin : text.isNoAdmin, { email })));
}

export async function resetSecondFactor(email: string, output: Output): Promise<void> {
  await withUser(email, removeSecondFactor);
  output.result({ email }, () => output.say(fill(text.secondFactorOff, { email })));
}
