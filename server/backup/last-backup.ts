import type { Text } from "@/messages/text";
import { db } from "../platform/database";

export type BackupKind = "manual" | "daily" | "migration" | "restore";
export type LastBackup = {
  /** The newest one that was written. Its size is in bytes. */
  written: { finishedAt: Date; kind: BackupKind; size: number } | null;
  /** Why the newest attempt failed, or what it lacks. */
  problem: Text | null;
};

export async function lastBackup(): Promise<LastBackup> {
  const orderBy = { finishedAt: "desc" } as const;
  const attempt = await db().backup.findFirst({ orderBy });
  const written = await db().backup.findFirst({ where: { size: { gt: 0 } }, orderBy });
  return {
    written: written && { finishedAt: written.finishedAt, kind: written.kind as BackupKind, size: written.size },
    problem: (attempt?.problem ?? null) as Text | null,
  };
}
