import { extname } from "node:path";
import Papa from "papaparse";
import * as Y from "yjs";
import type { Progress } from "@/engineering/method/method";
import { renderText } from "@/engineering/units/render-text";
import { draftParts } from "@/formats/shared-draft";
import type { ZipEntry } from "@/formats/write-zip";
import { teamExportText } from "@/messages/backup";
import { fill, type Locale, type Text } from "@/messages/text";
import { beginSnapshot, connect, quoted, rowsOf, type Connection } from "../platform/connection";
import { contentKey, hasKey, readContent } from "../platform/file-store";
import { settings } from "../platform/settings";
import { teamTables, type TeamTable } from "./team-tables";

type FileRow = { id: string; name: string; sha256: string; folder: string };

const ROWS_AT_ONCE = 100;
const LONGEST_NAME = 80;
/** By which a spreadsheet knows UTF-8. */
const BYTE_ORDER_MARK = Buffer.from("\ufeff");

/** Gives paths that every system can unpack, each once, whatever users called their files. */
function pathMaker(): (folder: string, name: string) => string {
  const taken = new Map<string, number>();
  return (folder, name) => {
    const safe = name.replace(/[\\/:*?"<>|\p{Cc}]/gu, "-").replace(/^[. ]+|[. ]+$/g, "");
    const extension = extname(safe).length <= 10 ? extname(safe) : "";
    const stem = [...safe.slice(0, safe.length - extension.length)].slice(0, LONGEST_NAME).join("") || "_";
    const start = `${folder}/${stem.replace(/^(con|prn|aux|nul|com\d|lpt\d)$/i, "$1_")}`;
    const plain = (start + extension).toLowerCase();
    let [path, copy] = [start + extension, taken.get(plain) ?? 1];
    while (taken.has(path.toLowerCase())) path = `${start} (${++copy})${extension}`;
    taken.set(path.toLowerCase(), 1).set(plain, copy);
    return path;
  };
}

/** The rows as JSON, a few at a time. */
async function* batchesOf(
  connection: Connection,
  teamId: string,
  { name, columns, where }: TeamTable,
): AsyncGenerator<string[]> {
  const rows = `select ${columns.map(quoted).join()} from ${quoted(name)} where ${where}`;
  await connection.query(`declare batches cursor for select row_to_json(t)::text as json from (${rows}) t`, [teamId]);
  for (;;) {
    const batch = await rowsOf<{ json: string }>(connection, `fetch ${ROWS_AT_ONCE} from batches`);
    if (!batch.length) break;
    yield batch.map(({ json }) => json);
  }
  await connection.query("close batches");
}

function csvOf(rows: unknown[][]): Buffer {
  const cells = rows.map((row) => row.map((cell) => (cell && typeof cell === "object" ? JSON.stringify(cell) : cell)));
  return Buffer.from(`${Papa.unparse(cells, { escapeFormulae: /^[=+\-@\t\r]/ })}\r\n`);
}

function* tableEntries(connection: Connection, teamId: string, table: TeamTable): Generator<ZipEntry> {
  async function* lines(): AsyncGenerator<Buffer> {
    for await (const batch of batchesOf(connection, teamId, table)) yield Buffer.from(`${batch.join("\n")}\n`);
  }
  async function* csv(): AsyncGenerator<Buffer> {
    yield Buffer.concat([BYTE_ORDER_MARK, csvOf([table.columns])]);
    for await (const batch of batchesOf(connection, teamId, table))
      yield csvOf(batch.map((json) => Object.values(JSON.parse(json) as object)));
  }
  const name = table.name.replace(/^_/, "");
  yield { path: `json/${name}.jsonl`, bytes: lines(), compress: true };
  yield { path: `csv/${name}.csv`, bytes: csv(), compress: true };
}

/** A draft's rows are edits, which only Yjs can read. */
async function* drafts(connection: Connection, teamId: string): AsyncGenerator<{ name: string; markdown: string }> {
  const reports = `select id, name from "Document" where "teamId" = $1 and kind = 'designReport' order by id`;
  for (const { id, name } of await rowsOf<{ id: string; name: string }>(connection, reports, [teamId])) {
    const doc = new Y.Doc();
    const edits = 'select "update" from "DraftUpdate" where "documentId" = $1 order by position';
    for (const { update } of await rowsOf<{ update: Buffer }>(connection, edits, [id])) Y.applyUpdate(doc, update);
    yield { name, markdown: draftParts(doc).markdown.toString() };
  }
}

function filesOf(connection: Connection, teamId: string): Promise<FileRow[]> {
  return rowsOf(
    connection,
    `select id, name, sha256, case when id in (select "fileId" from "Signature") then 'signed'
       else 'files/' || to_char("createdAt", 'YYYY-MM') end as folder
     from "StoredFile" where "teamId" = $1
     union all select id, 'logo.jpg', logo, 'files' from "Team" where id = $1 and logo is not null
     order by id`,
    [teamId],
  );
}

/** All that a team owns, as it was at one instant. The caller has checked that the actor may. */
export async function* teamArchive(
  teamId: string,
  locale: Locale,
  progress: Progress,
  warn: (warning: Text) => void,
): AsyncGenerator<ZipEntry> {
  const pathFor = pathMaker();
  yield {
    path: "README.txt",
    bytes: [BYTE_ORDER_MARK, Buffer.from(renderText(teamExportText.readMe, locale))],
    compress: true,
  };
  const connection = await connect(settings().DATABASE_URL!);
  let files: FileRow[];
  try {
    await beginSnapshot(connection);
    const tables = await teamTables(connection);
    for (const [done, table] of tables.entries()) {
      yield* tableEntries(connection, teamId, table);
      progress((0.3 * done) / tables.length);
    }
    for await (const { name, markdown } of drafts(connection, teamId))
      yield { path: pathFor("drafts", `${name}.md`), bytes: [Buffer.from(markdown)], compress: true };
    files = await filesOf(connection, teamId);
  } finally {
    await connection.end();
  }
  const index = [["id", "path", "sha256"]];
  for (const { id, name, sha256, folder } of files) {
    const path = (await hasKey(contentKey(sha256))) ? pathFor(folder, name) : "";
    if (path) yield { path, bytes: readContent(sha256), compress: true };
    else warn(fill(teamExportText.fileMissing, { name }));
    index.push([id, path, sha256]);
    progress(0.3 + (0.7 * index.length) / (files.length + 2));
  }
  yield { path: "files.csv", bytes: [BYTE_ORDER_MARK, csvOf(index)], compress: true };
}
