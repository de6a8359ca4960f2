"use client";
import { Download } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { download } from "@/app/_lib/download";
import { useSay } from "@/app/_lib/session";
import { Button } from "@/app/_ui/button";
import { Card, Facts } from "@/app/_ui/card";
import { Badge } from "@/app/_ui/status";
import { Table, type Column } from "@/app/_ui/table";
import { columnTitle } from "@/formats/dataset/columns";
import { recordingsIn, type Manifest } from "@/formats/dataset/manifest";
import { datasetText as text, licenceText, recordingText } from "@/messages/datasets";
import { fieldText, kindText } from "@/messages/records";
import { shellText } from "@/messages/shell";
import { fill, joined, type Text } from "@/messages/text";
import type { FrozenVersion } from "@/server/datasets/versions";
import { textColumn } from "../_records/columns";
import { SimulatedBadge } from "../recordings/simulated-badge";
import { useSlice } from "./use-slice";

type Row = ReturnType<typeof recordingsIn>[number];

function sizeOf(bytes: number): Text {
  const power = Math.min(3, Math.floor(Math.log2(bytes || 1) / 10));
  return joined(Number((bytes / 1024 ** power).toFixed(1)), ["B", "kB", "MB", "GB"][power], "\u00a0");
}

export function VersionBadges({ manifest }: { manifest: Manifest }): ReactNode {
  return (
    <>
      <Badge mood="info" label={fill(text.versionNumber, { number: manifest.prumo.number })} />
      {recordingsIn(manifest).some(({ prumo }) => prumo.isSimulated) && (
        <Badge mood="warn" label={text.holdsSimulated} />
      )}
    </>
  );
}

/** `source` downloads the version. `links` lead, by path, to the recordings that the reader may open. */
export function VersionContents({
  version: { manifest, sha256 },
  source,
  links,
}: {
  version: FrozenVersion;
  source: string;
  links?: Map<string, string>;
}): ReactNode {
  const [say, { description, contributors, licenses, citation, created, prumo, resources }] = [useSay(), manifest];
  const { rows, filter, pager } = useSlice(recordingsIn(manifest), (row) => [row.prumo.name, ...row.prumo.values]);
  const columns: Column<Row>[] = [
    {
      label: fieldText.name,
      cell: ({ path, prumo: about }) => (
        <div className="flex flex-wrap items-center gap-x-2">
          {links?.has(path) ? (
            <Link href={links.get(path)!} className="link">
              {about.name}
            </Link>
          ) : (
            about.name
          )}
          <SimulatedBadge of={about} />
        </div>
      ),
    },
    ...prumo.columns.map((column, at) => textColumn<Row>(columnTitle(column), (row) => row.prumo.values[at])),
    textColumn(kindText.testRun, (row) => row.prumo.testRun.name, { minor: true }),
    textColumn(recordingText.channels, (row) => row.prumo.channels.length, { numeric: true, minor: true }),
    textColumn(text.size, (row) => sizeOf(row.bytes), { numeric: true, minor: true }),
    {
      label: "SHA-256",
      minor: true,
      cell: ({ hash }) => (
        <code title={hash} className="text-xs">
          {hash.slice(7, 19)}…
        </code>
      ),
    },
    {
      label: shellText.actions,
      hideLabel: true,
      numeric: true,
      cell: ({ path, prumo: { name } }) => (
        <Button
          iconOnly
          look="quiet"
          icon={Download}
          label={fill(text.downloadFile, { name })}
          onClick={() => download(`${source}?${new URLSearchParams({ file: path })}`)}
          className="-my-1.5"
        />
      ),
    },
  ];
  return (
    <>
      <Card>
        {description && <p className="max-w-3xl whitespace-pre-line">{description}</p>}
        <Facts
          facts={[
            [fieldText.authors, contributors.map(({ title }) => title).join("; ")],
            [text.publisher, prumo.publisher],
            [text.frozenAt, { date: created.slice(0, 10) }],
            [fieldText.licence, licenceText[licenses[0].name]],
            [text.size, sizeOf(resources.reduce((sum, { bytes }) => sum + bytes, 0))],
          ]}
        />
        <Facts facts={[[fieldText.citation, citation]]} />
        <p className="text-sm text-muted">
          {say(text.checksum)}
          <code className="block text-xs break-all text-ink">{sha256}</code>
        </p>
      </Card>
      <Card flush title={recordingText.recordings} actions={filter}>
        <Table columns={columns} rows={rows} />
        {pager}
      </Card>
    </>
  );
}
