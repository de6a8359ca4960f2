import type { Block } from "@/engineering/sheet/blocks";
import { db } from "../platform/database";
import { id as uuid } from "../platform/schemas";

export type Standing = "current" | "beingCorrected" | "superseded" | "withdrawn";
export type Verification = {
  standing: Standing;
  title: string;
  number: number;
  team: { name: string; timeZone: string };
  userName: string;
  signer: string;
  signedAt: Date;
  sha256: string;
  /** The callout that the document opens with, so that a forged copy cannot borrow a genuine code. */
  conclusion: Extract<Block, { kind: "callout" }> | undefined;
};

/** What anyone who holds a signed document's code may know of it. An unsigned revision tells nothing. */
export async function verifyRevision(revisionId: string): Promise<Verification | null> {
  if (!uuid.safeParse(revisionId).success) return null;
  const revisions = { select: { number: true, signature: { select: { createdAt: true } } } };
  const include = { file: true, revision: { include: { document: { include: { team: true, revisions } } } } };
  const signature = await db().signature.findUnique({ where: { revisionId }, include });
  if (!signature) return null;
  const { userName, signer, createdAt: signedAt, file, revision } = signature;
  const { title, number, document } = revision;
  const later = document.revisions.filter((other) => other.number > number);
  const standing = later.some((other) => other.signature)
    ? "superseded"
    : document.deletedAt
      ? "withdrawn"
      : later.length
        ? "beingCorrected"
        : "current";
  const team = { name: document.team.name, timeZone: document.team.timeZone };
  const conclusion = (revision.blocks as Block[]).find((block) => block.kind === "callout");
  return { standing, title, number, team, userName, signer, signedAt, sha256: file.sha256, conclusion };
}
