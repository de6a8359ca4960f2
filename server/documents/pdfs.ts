import { createHash } from "node:crypto";
import type { Block } from "@/engineering/sheet/blocks";
import type { Locale } from "@/messages/text";
import { visibleDocuments, type Actor } from "../access/actor";
import { queueJob } from "../jobs/jobs";
import { db } from "../platform/database";
import { found } from "../platform/errors";
import type { DocumentKind } from "../platform/prisma/enums";
import { settings } from "../platform/settings";
import { NAMED, type Named } from "../records/listing";
import { standingReviews, statusOf, WITH_REVIEWS, type ReviewView } from "../review/decisions";
import { isOutdated } from "./documents";

/** All that a PDF shows. The revision never changes; the rest is how it stands today. */
export type Printable = {
  kind: DocumentKind;
  title: string;
  number: number;
  sha256: string;
  createdAt: Date;
  author: Named;
  team: { name: string; timeZone: string; isExample: boolean; logo?: string | null };
  /** Where its signature can be checked; only on a revision that can be signed. */
  verifyUrl?: string;
  reviews: ReviewView[];
  latestNumber: number;
  isOutdated: boolean;
  blocks: Block[];
};

export async function printableOf(
  actor: Actor,
  id: string,
): Promise<{ printable: Printable; stamp: string; documentId: string }> {
  const team = { select: { name: true, timeZone: true, isExample: true, logo: true } };
  const include = {
    user: NAMED,
    ...WITH_REVIEWS,
    document: { include: { team, _count: { select: { revisions: true } } } },
  };
  const revision = found(await db().revision.findFirst({ where: { id, document: visibleDocuments(actor) }, include }));
  const { document, title, number, sha256, createdAt, user } = revision;
  const standing = {
    ...{ kind: document.kind, title, number, sha256, createdAt, author: user, team: document.team },
    reviews: standingReviews(revision.reviews),
    verifyUrl:
      statusOf(standingReviews(revision.reviews)) === "approved" ? `${settings().PRUMO_URL}/verify/${id}` : undefined,
    latestNumber: document._count.revisions,
    isOutdated: await isOutdated(document, id),
  };
  const stamp = createHash("sha256").update(JSON.stringify(standing)).digest("hex");
  return { printable: { ...standing, blocks: revision.blocks as Block[] }, stamp, documentId: document.id };
}

/** The signed PDF; else the stored one if nothing that it shows has changed, else the job that makes one. */
export async function requestPdf(
  actor: Actor,
  revisionId: string,
  locale: Locale,
): Promise<{ fileId: string } | { jobId: string }> {
  const { stamp, documentId } = await printableOf(actor, revisionId);
  const signed = await db().signature.findUnique({ where: { revisionId } });
  const stored =
    signed ??
    (await db().revisionPdf.findUnique({
      where: { revisionId_locale_stamp: { revisionId, locale, stamp } },
    }));
  return stored
    ? { fileId: stored.fileId }
    : { jobId: (await queueJob(actor, "render-pdf", documentId, { revisionId, locale })).id };
}
