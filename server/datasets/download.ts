import { slugOf } from "@/formats/dataset/describe-package";
import { writeZip } from "@/formats/write-zip";
import { found } from "../platform/errors";
import { readContent } from "../platform/file-store";
import { bodyOf, downloadOf } from "../platform/http";
import { filesOf, type VersionAccess } from "./versions";

/** The version as a zip or, with `?file=<path>`, one of its files. */
export async function downloadVersion(request: Request, access: VersionAccess): Promise<Response> {
  const { manifest, files } = await filesOf(access);
  const wanted = new URL(request.url).searchParams.get("file");
  if (wanted !== null) return downloadOf({ ...found(files.get(wanted)), name: wanted.split("/").at(-1)! });
  const entries = [...files].map(([path, { sha256 }]) => ({ path, bytes: readContent(sha256), compress: true }));
  const headers = {
    "content-type": "application/zip",
    "content-disposition": `attachment; filename="${slugOf(manifest.title)}-v${manifest.prumo.number}.zip"`,
    "cache-control": "no-store",
  };
  return new Response(bodyOf(writeZip(entries, new Date(manifest.created))), { headers });
}
