"use client";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useQueries } from "@/app/_lib/api";
import { useLocale, useSay } from "@/app/_lib/session";
import { Card, Facts } from "@/app/_ui/card";
import { Loaded } from "@/app/_ui/loaded";
import { Badge, Callout, ProgressBar } from "@/app/_ui/status";
import { Table } from "@/app/_ui/table";
import { formatNumber } from "@/engineering/units/format";
import { adminText as text, backupKindText, jobKindText } from "@/messages/admin";
import { teamText } from "@/messages/teams";
import { fill, type Locale } from "@/messages/text";
import type { JobCounts, Queue, Storage, TeamFiles } from "@/server/admin/status";
import type { LastBackup } from "@/server/backup/last-backup";
import { textColumn } from "../_records/columns";
import { PageHeader } from "../_shell/page-header";
import { useTeam } from "../_shell/team";

const [REFRESH_MS, OLD_BACKUP_MS] = [5000, 48 * 3600_000];
const LOW_DISK_SHARE = 0.1;
const STATES = ["running", "queued", "failed"] as const;

function sizeOf(bytes: number, locale: Locale): string {
  const power = Math.min(4, Math.floor(Math.log10(Math.max(bytes, 1)) / 3));
  return `${formatNumber(bytes / 1000 ** power, locale, 3)} ${["B", "kB", "MB", "GB", "TB"][power]}`;
}

function QueueCard({ workers, jobs, longestWaitSeconds: wait, unsentMail }: Queue): ReactNode {
  const total = (state: (typeof STATES)[number]): number => jobs.reduce((sum, counts) => sum + counts[state], 0);
  const columns = [
    textColumn<JobCounts>(text.kind, (row) => jobKindText[row.kind]),
    ...STATES.map((state) => textColumn<JobCounts>(text[state], (row) => row[state], { numeric: true })),
  ];
  return (
    <Card flush title={text.queue} actions={workers > 0 && <Badge mood="pass" label={text.working} />}>
      <div className="flex flex-col gap-4 p-4">
        {workers === 0 && <Callout mood="fail" title={text.noWorker} text={text.noWorkerHint} />}
        <Facts
          facts={[
            [text.workers, String(workers)],
            ...STATES.map((state): [typeof text.running, string] => [text[state], String(total(state))]),
            [text.longestWait, total("queued") ? { value: wait, unit: wait < 120 ? "s" : "min" } : null],
            [text.unsentMail, String(unsentMail)],
          ]}
        />
      </div>
      {jobs.length > 0 && <Table rows={jobs} columns={columns} />}
    </Card>
  );
}

function StorageCard({ database, files, disk, teams }: Storage): ReactNode {
  const [say, locale] = [useSay(), useLocale()];
  const size = (bytes: number): string => sizeOf(bytes, locale);
  const columns = [
    textColumn<TeamFiles>(teamText.team, (row) => row.name),
    textColumn<TeamFiles>(text.fileCount, (row) => String(row.files), { numeric: true }),
    textColumn<TeamFiles>(text.size, (row) => size(row.bytes), { numeric: true }),
  ];
  return (
    <Card flush title={text.storage}>
      <div className="flex flex-col gap-4 p-4">
        {disk && disk.free < LOW_DISK_SHARE * disk.total && (
          <Callout mood="warn" title={text.diskLow} text={text.diskLowHint} />
        )}
        <Facts
          facts={[
            [text.database, size(database)],
            [text.files, size(files)],
            [text.free, disk && size(disk.free)],
          ]}
        />
        {disk && (
          <div className="flex flex-col gap-1.5">
            <ProgressBar share={1 - disk.free / disk.total} label={text.diskUse} />
            <p className="text-sm text-muted">
              {say(fill(text.diskOf, { used: size(disk.total - disk.free), total: size(disk.total) }))}
            </p>
          </div>
        )}
      </div>
      {teams.length > 0 && <Table rows={teams} columns={columns} />}
    </Card>
  );
}

function BackupCard({ written, problem }: LastBackup): ReactNode {
  const [locale, { when }] = [useLocale(), useTeam()];
  const isRecent = written && Date.now() - written.finishedAt.getTime() < OLD_BACKUP_MS;
  return (
    <Card title={text.backup} actions={isRecent && !problem && <Badge mood="pass" label={text.recent} />}>
      {problem && <Callout mood="fail" title={text.backupProblem} text={problem} />}
      {!isRecent && <Callout mood="warn" title={written ? text.oldBackup : text.noBackup} text={text.backupHint} />}
      {written && (
        <Facts
          facts={[
            [text.made, when(written.finishedAt)],
            [text.size, sizeOf(written.size, locale)],
            [text.reason, backupKindText[written.kind]],
          ]}
        />
      )}
    </Card>
  );
}

export default function AdminPage(): ReactNode {
  const query = useQuery(useQueries().admin.status.queryOptions(undefined, { refetchInterval: REFRESH_MS }));
  return (
    <Loaded query={query}>
      {({ queue, storage, backup }) => (
        <>
          <PageHeader title={text.title} hint={text.about} />
          <BackupCard {...backup} />
          <QueueCard {...queue} />
          <StorageCard {...storage} />
        </>
      )}
    </Loaded>
  );
}
