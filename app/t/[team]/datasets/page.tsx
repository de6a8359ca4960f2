"use client";
import { useQuery } from "@tanstack/react-query";
import Link from "next/link";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { useUser } from "@/app/_lib/session";
import { Card, Empty } from "@/app/_ui/card";
import { List, STEADY, useList } from "@/app/_ui/list";
import { Loaded } from "@/app/_ui/loaded";
import { Table, type Column } from "@/app/_ui/table";
import { datasetText as text, recordingText, shareText } from "@/messages/datasets";
import { fieldText } from "@/messages/records";
import type { DatasetRow } from "@/server/datasets/datasets";
import type { SharedRow } from "@/server/datasets/versions";
import { recordColumns, textColumn, When } from "../_records/columns";
import { KIND_ICONS } from "../_records/kind-icons";
import { OneTimeLink } from "../_records/one-time-link";
import { CreateButton } from "../_records/record-actions";
import { ExampleButton } from "../_shell/example";
import { PageHeader } from "../_shell/page-header";
import { useTeam } from "../_shell/team";
import { Uploader } from "../test-runs/[id]/uploader";
import { datasetFields, datasetValues } from "./fields";

function SharedWithUs(): ReactNode {
  const { teamId, path } = useTeam();
  const columns: Column<SharedRow>[] = [
    {
      label: fieldText.name,
      cell: ({ id, name }) => (
        <Link href={path(`datasets/versions/${id}`)} className="link wrap-anywhere">
          {name}
        </Link>
      ),
    },
    textColumn(text.version, (row) => row.number, { numeric: true }),
    textColumn(shareText.sharedBy, (row) => row.holder),
    { label: shareText.sharedAt, numeric: true, minor: true, cell: (row) => <When instant={row.sharedAt} /> },
  ];
  return (
    <Card flush title={shareText.sharedWithUs}>
      <Loaded query={useQuery(useQueries().datasets.sharedWithUs.queryOptions({ teamId }))}>
        {(rows) => (
          <div className="divide-y">
            {rows.length > 0 && <Table columns={columns} rows={rows} />}
            <div className="p-4">
              <OneTimeLink path={path("")} label={shareText.ownAddress} hint={shareText.ownAddressHint} />
            </div>
          </div>
        )}
      </Loaded>
    </Card>
  );
}

export default function DatasetsPage(): ReactNode {
  const [api, router, user, { teamId, can, pathTo }, list] = [
    useApi(),
    useRouter(),
    useUser(),
    useTeam(),
    useList("datasets"),
  ];
  return (
    <>
      <PageHeader title={text.datasets}>
        {can("record") && (
          <CreateButton
            kind="dataset"
            label={text.newDataset}
            fields={datasetFields()}
            initial={{ name: "", description: "", authors: user?.name ?? "", licence: "", citation: "" }}
            create={(values) => api.datasets.create.mutate({ teamId, fields: datasetValues(values) })}
          />
        )}
      </PageHeader>
      <Card flush>
        <List<DatasetRow>
          state={list}
          result={useQuery(useQueries().datasets.list.queryOptions({ teamId, ...list.query }, STEADY))}
          columns={recordColumns("dataset", [
            textColumn(recordingText.recordings, (row) => row.recordings, { numeric: true }),
            textColumn(text.latest, (row) => row.latest, { numeric: true }),
          ])}
          empty={
            <Empty icon={KIND_ICONS.dataset} title={text.empty} hint={text.emptyHint}>
              <ExampleButton />
            </Empty>
          }
        />
      </Card>
      <SharedWithUs />
      {can("record") && (
        <Card flush title={text.import} className="pb-4">
          <Uploader testRunId={null} onDone={(id) => router.push(pathTo("dataset", id))} />
        </Card>
      )}
    </>
  );
}
