import { z } from "zod";
import { refuse } from "@/engineering/input-error";
import { apiText, tokenText } from "@/messages/api";
import { fill, localeOfUser, type Locale } from "@/messages/text";
import { scope, type Actor } from "../access/actor";
import { may, type Permission } from "../access/roles";
import { db, lockRecord, transaction, type Prisma } from "../platform/database";
import { found, Refusal } from "../platform/errors";
import * as schemas from "../platform/schemas";
import { hashOfToken, randomToken } from "../platform/secrets";
import { audit } from "../records/audit";
import { NAMED, type Named } from "../records/listing";

/** What a member's role must allow for them to grant each scope. */
const NEEDED = { read: "read", upload: "record", calculate: "record" } satisfies Record<string, Permission>;
const MOST_TOKENS = 50;
const [DAY_MS, NOTED_EVERY_MS] = [24 * 3600_000, 60_000];

export type Scope = keyof typeof NEEDED;
export const SCOPES = Object.keys(NEEDED) as Scope[];

export const tokenFields = z.object({
  name: schemas.name,
  scopes: z.array(z.enum(SCOPES)).max(SCOPES.length),
  days: z.int().min(1).max(3650).nullable(),
});

export type TokenRow = Named & { scopes: Scope[]; expiresAt: Date | null; lastUsedAt: Date | null; user: Named };
/** Who calls the REST API: a member, with the role that they have now. */
export type Bearer = { actor: Actor; locale: Locale; team: Named; token: TokenRow };

const SHOWN = { id: true, name: true, scopes: true, expiresAt: true, lastUsedAt: true } as const;

/** An owner's reach is every token of the team. */
function withinReach(actor: Actor): Prisma.ApiTokenWhereInput {
  return { ...scope(actor, "read"), ...(!may(actor.role, "manage") && { userId: actor.userId }) };
}

export async function listTokens(actor: Actor): Promise<{ tokens: TokenRow[]; grantable: Scope[] }> {
  const select = { ...SHOWN, membership: { select: { user: NAMED } } };
  const rows = await db().apiToken.findMany({ where: withinReach(actor), select, orderBy: { id: "desc" } });
  return {
    tokens: rows.map(({ membership: { user }, scopes, ...row }) => ({ ...row, scopes: scopes as Scope[], user })),
    grantable: SCOPES.filter((name) => may(actor.role, NEEDED[name])),
  };
}

/** Only a hash is stored, so the token can be shown this once. */
export function createToken(actor: Actor, fields: z.infer<typeof tokenFields>): Promise<{ id: string; token: string }> {
  return transaction(async () => {
    const own = { ...scope(actor, "read"), userId: actor.userId };
    const [{ name, days }, scopes] = [fields, SCOPES.filter((one) => fields.scopes.includes(one))];
    if (!scopes.length) refuse("scopes", tokenText.chooseScope);
    for (const one of scopes) scope(actor, NEEDED[one]);
    await lockRecord(`tokens of ${actor.userId}`);
    if ((await db().apiToken.count({ where: own })) >= MOST_TOKENS)
      refuse("", fill(tokenText.tooMany, { limit: MOST_TOKENS }));
    const [token, expiresAt] = [`prumo_${randomToken()}`, days === null ? null : new Date(Date.now() + days * DAY_MS)];
    const { id } = await db().apiToken.create({
      data: { ...own, name, scopes, expiresAt, tokenHash: hashOfToken(token) },
    });
    await audit(actor, actor.teamId, "tokenCreated", { name });
    return { id, token };
  });
}

export function revokeToken(actor: Actor, id: string): Promise<void> {
  return transaction(async () => {
    const { name } = found(await db().apiToken.findFirst({ where: { ...withinReach(actor), id } }));
    await db().apiToken.deleteMany({ where: { id } });
    await audit(actor, actor.teamId, "tokenRevoked", { name });
  });
}

export function bearerTokenIn(headers: Headers): string {
  return /^Bearer +(\S+)$/i.exec(headers.get("authorization") ?? "")?.[1] ?? "";
}

/** Asked of the database on every request, so a revocation holds at once in every web process. */
export async function bearerOf(headers: Headers): Promise<Bearer> {
  const [tokenHash, now] = [hashOfToken(bearerTokenIn(headers)), new Date()];
  const row = await db().apiToken.findFirst({
    where: { tokenHash, OR: [{ expiresAt: null }, { expiresAt: { gt: now } }] },
    select: { ...SHOWN, membership: { select: { role: true, team: NAMED, user: true } } },
  });
  // An outside reviewer can have no token, so one from before they became one does not count.
  if (!row || !may(row.membership.role, "read")) throw new Refusal("UNAUTHORIZED", apiText.badToken);
  const { membership, scopes, ...token } = row;
  const { role, team, user } = membership;
  if (now.getTime() - (token.lastUsedAt?.getTime() ?? 0) > NOTED_EVERY_MS)
    await db().apiToken.updateMany({ where: { id: token.id }, data: { lastUsedAt: now } });
  return {
    ...{ actor: { userId: user.id, teamId: team.id, role }, locale: localeOfUser(user), team },
    token: { ...token, scopes: scopes as Scope[], user: { id: user.id, name: user.name } },
  };
}
