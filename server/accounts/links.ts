import { accountText } from "@/messages/accounts";
import { db, type Prisma } from "../platform/database";
import { Refusal } from "../platform/errors";
import type { AccountLink, LinkKind } from "../platform/prisma/client";
import { hashOfToken, randomToken } from "../platform/secrets";

const HOURS: Record<LinkKind, number> = { setup: 7 * 24, invitation: 7 * 24, passwordReset: 1 };
const PAGES: Record<LinkKind, string> = { setup: "join", invitation: "join", passwordReset: "reset" };

/** Returns the link's path. Only a hash is stored, so it can be shown this once. */
export async function createLink(
  link: Omit<Prisma.AccountLinkUncheckedCreateInput, "tokenHash" | "expiresAt">,
): Promise<string> {
  const token = randomToken();
  const expiresAt = new Date(Date.now() + HOURS[link.kind] * 3600 * 1000);
  await db().accountLink.create({ data: { ...link, tokenHash: hashOfToken(token), expiresAt } });
  return `/${PAGES[link.kind]}/${token}`;
}

export async function findLink(token: string, kinds: LinkKind[]): Promise<AccountLink> {
  const link = await db().accountLink.findFirst({
    where: { tokenHash: hashOfToken(token), kind: { in: kinds }, expiresAt: { gt: new Date() } },
  });
  if (!link) throw new Refusal("NOT_FOUND", accountText.linkInvalid);
  return link;
}

/** Of two requests with the same link, one deletes it and the other is refused. */
export async function spendLink({ id }: AccountLink): Promise<void> {
  const { count } = await db().accountLink.deleteMany({ where: { id } });
  if (!count) throw new Refusal("NOT_FOUND", accountText.linkInvalid);
}

/** While there is no account, a fresh link for the first one; earlier ones stop working. */
export async function setupLink(): Promise<string | null> {
  await db().accountLink.deleteMany({ where: { kind: "setup" } });
  return (await db().user.count()) ? null : createLink({ kind: "setup" });
}
