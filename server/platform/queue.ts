import { db } from "./database";
import type { Recipient } from "./mail";
import { settings } from "./settings";

export type Tasks = {
  job: { jobId: string };
  "mail-password-reset": { userId: string };
  mail: { to: Recipient; subject: string; text: string };
};

/** Queued in the caller's transaction: the task exists exactly when what asked for it does. */
export async function enqueue<Name extends keyof Tasks>(name: Name, payload: Tasks[Name]): Promise<void> {
  await db().$executeRaw`select graphile_worker.add_job(${name}, ${JSON.stringify(payload)}::json, max_attempts => 12)`;
}

/** False when Prumo has no mail server. A server that is down is tried again. */
export async function queueMail(to: Recipient, subject: string, text: string): Promise<boolean> {
  if (!settings().SMTP_URL) return false;
  await enqueue("mail", { to, subject, text });
  return true;
}
