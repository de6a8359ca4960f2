import { readWhole } from "../platform/file-store";
import { picturesIn } from "./pdf/typeset";
import type { Printable } from "./pdfs";

/** By checksum. */
export async function loadPictures(printable: Printable): Promise<Map<string, Buffer>> {
  const pictures = new Map<string, Buffer>();
  for (const sha256 of picturesIn(printable)) pictures.set(sha256, await readWhole(sha256));
  return pictures;
}
