import { localeOfUser, type Locale } from "@/messages/text";
import { db, transaction } from "../platform/database";
import { publish } from "../platform/events";
import { passwordMatches } from "./passwords";
import { refundAttempt, spendAttempt } from "./throttle";

export const SESSION_SECONDS = 30 * 24 * 3600;
const CODE_SECONDS = 10 * 60;

export type SignedIn = { id: string; name: string; email: string; locale: Locale; isAdmin: boolean; sessionId: string };

/** Every way in ends here, so none passes by the second factor. */
export async function startSession(userId: string, { gaveCode = false } = {}): Promise<string> {
  const awaitsCode = !gaveCode && (await db().secondFactor.count({ where: { userId, isOn: true } })) > 0;
  const expiresAt = new Date(Date.now() + (awaitsCode ? CODE_SECONDS : SESSION_SECONDS) * 1000);
  return (await db().session.create({ data: { userId, awaitsCode, expiresAt } })).id;
}

/** The id of the user whose session this is, if it still lacks the second factor. */
export async function awaitingCode(id: string): Promise<string | undefined> {
  return (await db().session.findFirst({ where: { id, awaitsCode: true, expiresAt: { gt: new Date() } } }))?.userId;
}

/** The new session's id, or null for a wrong address or password. Throws when throttled. */
export async function signIn(typedEmail: string, password: string, address: string): Promise<string | null> {
  const email = typedEmail.trim().toLowerCase().replaceAll("\0", "");
  // The tight limit is per address too, so that a stranger's guesses do not lock the owner out.
  const limits: [string[], number][] = [
    [["sign-in", email, address], 5],
    [["sign-in from", address], 100],
    [["sign-in as", email], 50],
  ];
  for (const [key, limit] of limits) await spendAttempt(key, limit);
  const user = await db().user.findUnique({ where: { email } });
  if (!(await passwordMatches(password, user?.passwordHash)) || !user) return null;
  for (const [key] of limits) await refundAttempt(key);
  return startSession(user.id);
}

/** Asked on every request: a cookie alone proves nothing once its session has ended. */
export async function signedInBy(sessionId: string): Promise<SignedIn | null> {
  const user = await db().user.findFirst({
    where: { sessions: { some: { id: sessionId, awaitsCode: false, expiresAt: { gt: new Date() } } } },
  });
  if (!user) return null;
  const { id, name, email, isAdmin } = user;
  return { id, name, email, isAdmin, locale: localeOfUser(user), sessionId };
}

/** Also wakes the user's open event streams, which then find their session gone. */
export async function endSessions(userId: string, which: { only: string } | { except: string } | "all"): Promise<void> {
  const id = which === "all" ? undefined : "only" in which ? which.only : { not: which.except };
  await transaction(async () => {
    await db().session.deleteMany({ where: { userId, id } });
    for (const { teamId } of await db().membership.findMany({ where: { userId } })) {
      await publish({ teamId, recordId: teamId, topic: "record" });
    }
  });
}

export async function removeExpired(): Promise<void> {
  const past = { lt: new Date() };
  await db().session.deleteMany({ where: { expiresAt: past } });
  await db().accountLink.deleteMany({ where: { expiresAt: past } });
  await db().throttle.deleteMany({ where: { resetsAt: past } });
}
