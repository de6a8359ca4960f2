import { z } from "zod";
import { refuse } from "@/engineering/input-error";
import { accountText } from "@/messages/accounts";
import { db } from "../platform/database";
import { passwordMatches } from "./passwords";
import { SESSION_SECONDS, type SignedIn } from "./sessions";
import { refundAttempt, spendAttempt } from "./throttle";

const FRESH_SECONDS = 10 * 60;

export const byPassword = z.object({ current: z.string().max(200) });

/** Before a change to how an account is entered: its password or, if it has none, a session that has just begun. */
export async function confirmUser({ id, sessionId }: SignedIn, current: string): Promise<void> {
  const { passwordHash } = await db().user.findUniqueOrThrow({ where: { id } });
  if (!passwordHash) {
    const expiresAt = { gt: new Date(Date.now() + (SESSION_SECONDS - FRESH_SECONDS) * 1000) };
    if (!(await db().session.count({ where: { id: sessionId, expiresAt } }))) refuse("", accountText.signInAgain);
    return;
  }
  const attempt = ["password of", id];
  await spendAttempt(attempt, 5);
  if (!(await passwordMatches(current, passwordHash))) refuse("current", accountText.wrongPassword);
  await refundAttempt(attempt);
}
