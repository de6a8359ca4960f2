import { buffer } from "node:stream/consumers";
import { z } from "zod";
import { validate } from "@/engineering/method/validate";
import { LARGEST_FLEET_MB } from "@/formats/fleet/options";
import { scope, type Actor } from "./access/actor";
import { addRecording } from "./datasets/recordings";
import { acceptPart } from "./datasets/resumable";
import { storeFile } from "./documents/files";
import { requestFleetImport } from "./fleet/transfer";
import { attachOfficialFile } from "./inspections/inspections";
import { addPhoto } from "./inspections/photos";
import { limited, type Bytes } from "./platform/file-store";
import * as schemas from "./platform/schemas";
import { addPicture, LARGEST_PICTURE_MB } from "./reports/pictures";
import { importReport } from "./reports/transfer";
import { acceptSignedPdf, LARGEST_SIGNED_PDF_MB } from "./signing/sign";
import { LARGEST_LOGO_MB, setLogo } from "./teams/logo";

type Upload = (actor: Actor, query: unknown, bytes: Bytes) => Promise<unknown>;
const { id } = schemas;
const name = schemas.name.transform((given) => given.normalize("NFC"));
const whole = z.coerce.number();

function upload<Shape extends z.ZodRawShape>(
  shape: Shape,
  accept: (actor: Actor, query: z.output<z.ZodObject<Shape>>, bytes: Bytes) => Promise<unknown>,
): Upload {
  return (actor, query, bytes) => accept(actor, validate(z.object(shape), query), bytes);
}

/** `PUT /api/uploads/<kind>?teamId=…`, whose body is the file. tests/server/access.test.ts walks these too. */
export const UPLOADS = {
  recordings: upload({ testRunId: id, name }, (actor, query, bytes) =>
    addRecording(actor, query.testRunId, query.name, bytes),
  ),
  parts: upload({ id, part: whole.pipe(z.int32().min(0)), checksum: whole.pipe(z.int32()) }, acceptPart),
  "inspection-photos": upload({ id, inspectionId: id, name }, (actor, { id, inspectionId, name }, bytes) =>
    addPhoto(actor, id, { inspectionId }, name, bytes),
  ),
  "finding-photos": upload(
    { id, findingId: id, isAfter: z.stringbool(), name },
    (actor, { id, name, ...place }, bytes) => addPhoto(actor, id, place, name, bytes),
  ),
  "official-reports": upload({ inspectionId: id, name }, (actor, query, bytes) =>
    attachOfficialFile(actor, query.inspectionId, query.name, bytes),
  ),
  "signed-reports": upload({ revisionId: id }, (actor, query, bytes) =>
    acceptSignedPdf(actor, query.revisionId, () => buffer(limited(bytes, LARGEST_SIGNED_PDF_MB))),
  ),
  reports: upload({ name, projectId: id.optional(), language: schemas.locale.default("pt-BR") }, importReport),
  "report-pictures": upload({ documentId: id, name, path: name.optional() }, (actor, query, bytes) =>
    addPicture(actor, query, () => buffer(limited(bytes, LARGEST_PICTURE_MB))),
  ),
  logo: upload({}, (actor, _, bytes) => setLogo(actor, () => buffer(limited(bytes, LARGEST_LOGO_MB)))),
  fleet: upload({ name }, async (actor, query, bytes) => {
    scope(actor, "record");
    const { id } = await storeFile(actor, query.name, bytes, LARGEST_FLEET_MB);
    await requestFleetImport(actor, id, {}, false);
    return { id };
  }),
};

export type UploadKind = keyof typeof UPLOADS;
