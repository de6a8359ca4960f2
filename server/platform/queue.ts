import { db } from "./database";
import type { Recipient } from "./mail";
import { settings } from "./settings";

export type Tasks = {
  job: { jobId: string };
  "quick-job": { jobId: string };
  "mail-password-reset": { userId: string };
  mail: { to: Recipient; subject: string; text: string };
};

/** The queue keeps a priority in 16 bits. Turns start again from 0 whenever it is empty. */
const LAST_TURN = 32_000;

/**
 * Queued in the caller's transaction: the task exists exactly when what asked for it does. One that fails is tried
 * again, ever more slowly, for four days.
 *
 * Lines take turns. A task's priority is its turn: the one after its line's last, and no earlier than the turn now being
 * served. A long line thus delays only itself. Tasks without a line go first.
 */
export async function enqueue<Name extends keyof Tasks>(
  name: Name,
  payload: Tasks[Name],
  line?: string,
): Promise<void> {
  await db().$executeRaw`
    select graphile_worker.add_job(
      ${name}, ${JSON.stringify(payload)}::json, flags => ${line ? [line] : null}::text[],
      priority => (
        select least(greatest(max(priority) filter (where jsonb_exists(flags, ${line ?? ""})) + 1, min(priority), 0), ${LAST_TURN}::int)
        from graphile_worker.jobs where ${line !== undefined} and flags is not null and last_error is null
      )
    )`;
}

/** False when Prumo has no mail server. A server that is down is tried again. */
export async function queueMail(to: Recipient, subject: string, text: string): Promise<boolean> {
  if (!settings().SMTP_URL) return false;
  await enqueue("mail", { to, subject, text });
  return true;
}
