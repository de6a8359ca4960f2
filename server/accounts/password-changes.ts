import { db, transaction } from "../platform/database";
import { enqueue } from "../platform/queue";
import { settings } from "../platform/settings";
import { confirmUser } from "./confirm-user";
import { createLink, findLink, spendLink } from "./links";
import { hashPassword } from "./passwords";
import { endSessions, type SignedIn } from "./sessions";
import { spendAttempt } from "./throttle";

async function storePassword(userId: string, passwordHash: string, keptSession?: string): Promise<{ email: string }> {
  await db().accountLink.deleteMany({ where: { userId, kind: "passwordReset" } });
  await endSessions(userId, keptSession ? { except: keptSession } : "all");
  return db().user.update({ where: { id: userId }, data: { passwordHash }, select: { email: true } });
}

export async function passwordResetUrl(userId: string): Promise<string> {
  return settings().PRUMO_URL + (await createLink({ kind: "passwordReset", userId }));
}

/** Answers the same whether or not the account exists. */
export async function requestPasswordReset(email: string, address: string): Promise<{ byMail: boolean }> {
  if (!settings().SMTP_URL) return { byMail: false };
  await spendAttempt(["reset from", address], 20);
  await spendAttempt(["reset for", email], 3);
  const user = await db().user.findUnique({ where: { email } });
  if (user) await enqueue("mail-password-reset", { userId: user.id });
  return { byMail: true };
}

export async function resetPassword(token: string, password: string): Promise<{ email: string }> {
  const link = await findLink(token, ["passwordReset"]);
  const passwordHash = await hashPassword(password);
  return transaction(async () => {
    await spendLink(link);
    return storePassword(link.userId!, passwordHash);
  });
}

export async function changePassword(user: SignedIn, current: string, password: string): Promise<void> {
  await confirmUser(user, current);
  const passwordHash = await hashPassword(password);
  await transaction(() => storePassword(user.id, passwordHash, user.sessionId));
}
