import { db } from "./database";

export type Tasks = { job: { jobId: string }; "mail-password-reset": { userId: string } };

/** Queued in the caller's transaction: the task exists exactly when what asked for it does. */
export async function enqueue<Name extends keyof Tasks>(name: Name, payload: Tasks[Name]): Promise<void> {
  await db().$executeRaw`select graphile_worker.add_job(${name}, ${JSON.stringify(payload)}::json, max_attempts => 12)`;
}
