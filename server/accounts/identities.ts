import { isInputError, refuse } from "@/engineering/input-error";
import { providerText, type providerProblemText } from "@/messages/accounts";
import type { Locale } from "@/messages/text";
import { db, transaction } from "../platform/database";
import * as schemas from "../platform/schemas";
import { settings } from "../platform/settings";
import { confirmUser } from "./confirm-user";
import { enrol, type Arrival } from "./join";
import { findLink } from "./links";
import type { SignedIn } from "./sessions";

export type Identity = { issuer: string; subject: string };
export type Claims = { email?: unknown; email_verified?: unknown; name?: unknown };
export type Declined = { problem: keyof typeof providerProblemText };

/** Providers differ on the final slash, and so do the people who copy their address. */
export function configuredIssuer(): string | undefined {
  return settings().PRUMO_OIDC_ISSUER?.replace(/\/$/, "");
}

export function providerName(): string | null {
  const issuer = configuredIssuer();
  return issuer ? (settings().PRUMO_OIDC_NAME ?? new URL(issuer).hostname) : null;
}

/** Never by e-mail: Prumo does not verify its own accounts' addresses, so a match proves nothing. */
export async function ownerOf(identity: Identity): Promise<string | undefined> {
  return (await db().identity.findFirst({ where: identity }))?.userId;
}

export async function connectIdentity(userId: string, identity: Identity): Promise<Declined | undefined> {
  await db().identity.createMany({ data: { ...identity, userId }, skipDuplicates: true });
  return (await ownerOf(identity)) === userId ? undefined : { problem: "taken" };
}

export async function disconnectIdentity(user: SignedIn, current: string): Promise<void> {
  if (await db().user.count({ where: { id: user.id, passwordHash: "" } })) refuse("", providerText.onlyWayIn);
  await confirmUser(user, current);
  await db().identity.deleteMany({ where: { userId: user.id } });
}

/** A new account without a password. Some providers never say whether an address is verified. */
export async function joinWithIdentity(
  token: string,
  identity: Identity,
  claims: Claims,
  locale: Locale,
): Promise<(Arrival & { userId: string }) | Declined> {
  const email = schemas.email.safeParse(claims.email).data;
  if (!email || String(claims.email_verified) === "false") return { problem: "unverified" };
  const name = schemas.name.safeParse(claims.name).data ?? email.split("@")[0];
  const link = await findLink(token, ["invitation"]);
  try {
    return await transaction(async () => {
      const arrival = await enrol(link, { name, email, locale, passwordHash: "" });
      await db().identity.create({ data: { ...identity, userId: arrival.userId } });
      return arrival;
    });
  } catch (error) {
    if (isInputError(error)) return { problem: "otherEmail" };
    throw error;
  }
}
