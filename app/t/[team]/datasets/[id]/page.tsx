"use client";
import { useQuery } from "@tanstack/react-query";
import { Snowflake } from "lucide-react";
import Link from "next/link";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { useSay } from "@/app/_lib/session";
import { Card, Facts } from "@/app/_ui/card";
import { DialogButton } from "@/app/_ui/dialog";
import { Loaded } from "@/app/_ui/loaded";
import { Table, type Column } from "@/app/_ui/table";
import { datasetText as text, licenceText, shareText } from "@/messages/datasets";
import { fieldText } from "@/messages/records";
import { fill } from "@/messages/text";
import type { DatasetView, VersionRow } from "@/server/datasets/datasets";
import { textColumn, When } from "../../_records/columns";
import { History } from "../../_records/history";
import { BinButton, EditButton } from "../../_records/record-actions";
import { RecordForm } from "../../_records/record-form";
import { useRecordId } from "../../_records/use-record-id";
import { PageHeader } from "../../_shell/page-header";
import { useTeam } from "../../_shell/team";
import { datasetFields, datasetValues } from "../fields";
import { Items } from "./items";

function FreezeButton({ dataset }: { dataset: DatasetView }): ReactNode {
  const [api, router, { teamId, path }] = [useApi(), useRouter(), useTeam()];
  const [{ id, version, items }, { authors, licence, citation }] = [dataset, datasetFields()];
  async function freeze(credit: Record<"authors" | "licence" | "citation", string>): Promise<void> {
    const saved = await api.datasets.update.mutate({
      teamId,
      id,
      version,
      fields: datasetValues({ ...dataset, ...credit }),
    });
    router.push(path(`datasets/versions/${(await api.datasets.freeze.mutate({ teamId, ...saved })).id}`));
  }
  return (
    <DialogButton
      look="primary"
      icon={Snowflake}
      label={text.freeze}
      hint={fill(text.freezeHint, { count: items.length })}
      disabled={!items.length}
    >
      {(close) => (
        <RecordForm
          draftName={`freeze:${id}`}
          fields={{ authors, licence, citation }}
          initial={{ authors: dataset.authors, licence: dataset.licence, citation: dataset.citation }}
          submit={text.freezeNow}
          save={freeze}
          onDone={close}
        />
      )}
    </DialogButton>
  );
}

function Dataset({ dataset }: { dataset: DatasetView }): ReactNode {
  const [api, say, { teamId, can, path, pathTo }] = [useApi(), useSay(), useTeam()];
  const [{ id, versions }, values] = [dataset, datasetValues(dataset)];
  const columns: Column<VersionRow>[] = [
    {
      label: text.version,
      cell: (row) => (
        <Link href={path(`datasets/versions/${row.id}`)} className="link">
          {say(fill(text.versionNumber, { number: row.number }))}
        </Link>
      ),
    },
    { label: "SHA-256", minor: true, cell: ({ sha256 }) => <code className="text-xs">{sha256.slice(0, 12)}…</code> },
    textColumn(shareText.shares, (row) => row.shares, { numeric: true, minor: true }),
    { label: text.frozenAt, numeric: true, cell: (row) => <When instant={row.createdAt} /> },
  ];
  return (
    <>
      <PageHeader title={values.name} crumbs={[{ label: text.datasets, href: pathTo("dataset") }]}>
        {can("engineer") && <FreezeButton dataset={dataset} />}
        {can("record") && (
          <>
            <EditButton
              record={dataset}
              fields={datasetFields()}
              initial={values}
              save={(typed, version) =>
                api.datasets.update.mutate({ teamId, id, version, fields: datasetValues(typed) })
              }
            />
            <BinButton kind="dataset" record={dataset} then={pathTo("dataset")} />
          </>
        )}
      </PageHeader>
      <Facts
        facts={[
          [fieldText.authors, values.authors],
          [fieldText.licence, values.licence && licenceText[values.licence]],
          [fieldText.citation, values.citation],
          [fieldText.description, values.description],
        ]}
      />
      <Items dataset={dataset} />
      {versions.length > 0 && (
        <Card flush title={text.versions} hint={text.versionsHint}>
          <Table columns={columns} rows={versions} />
        </Card>
      )}
      <History id={id} />
    </>
  );
}

export default function DatasetPage(): ReactNode {
  return (
    <Loaded query={useQuery(useQueries().datasets.get.queryOptions(useRecordId()))}>
      {(dataset) => <Dataset key={dataset.id} dataset={dataset} />}
    </Loaded>
  );
}
