import { generators, Issuer, type Client } from "openid-client";
import { z } from "zod";
import { refuse } from "@/engineering/input-error";
import { validate } from "@/engineering/method/validate";
import { providerProblemText } from "@/messages/accounts";
import { found, Refusal } from "../platform/errors";
import { readJson } from "../platform/json-limits";
import { log } from "../platform/log";
import * as schemas from "../platform/schemas";
import { settings } from "../platform/settings";
import { confirmUser } from "./confirm-user";
import { openCookie, sealedCookie, sessionCookie } from "./cookies";
import { configuredIssuer, connectIdentity, joinWithIdentity, ownerOf, type Claims, type Declined } from "./identities";
import { signedInFrom } from "./next-auth";
import { awaitingCode, startSession } from "./sessions";
import { spendAttempt } from "./throttle";
import { ADDRESS_HEADER } from "../platform/request-guard";

const [FLOW_COOKIE, FLOW_SECONDS] = ["prumo.openid", 600];

/** With `current`, a password, it connects the login to the signed-in account. */
const intent = z.object({
  next: z.string().max(1500),
  locale: schemas.locale,
  invitation: z.string().max(100).optional(),
  current: z.string().max(200).optional(),
});
export type Intent = z.infer<typeof intent>;
type Checks = { state: string; nonce: string; code_verifier: string };
type Flow = Omit<Intent, "current"> & { checks: Checks; connectTo?: string };

function callbackUrl(): string {
  return `${settings().PRUMO_URL}/api/auth/openid`;
}

function ownUrl(path: string): URL {
  const home = new URL(settings().PRUMO_URL);
  const url = URL.canParse(path, home) ? new URL(path, home) : home;
  return url.origin === home.origin ? url : home;
}

async function client(): Promise<Client> {
  const { PRUMO_OIDC_CLIENT_ID: client_id, PRUMO_OIDC_CLIENT_SECRET: client_secret } = settings();
  const provider = await Issuer.discover(configuredIssuer()!);
  const { issuer } = provider.metadata;
  if (issuer.replace(/\/$/, "") !== configuredIssuer()) throw new Error(`PRUMO_OIDC_ISSUER should be ${issuer}`);
  return new provider.Client({
    client_id,
    client_secret,
    ...(!client_secret && { token_endpoint_auth_method: "none" }),
  });
}

function warn(error: unknown): void {
  log.warn({ err: error }, "Signing in through OpenID Connect failed");
}

/** Answers with the provider's address. The cookie ties what comes back to this browser. */
export async function beginOpenId(request: Request): Promise<Response> {
  found(configuredIssuer());
  const { current, ...wanted } = validate(intent, await readJson(request));
  const checks = { state: generators.state(), nonce: generators.nonce(), code_verifier: generators.codeVerifier() };
  const flow: Flow = { ...wanted, checks };
  if (current !== undefined) {
    const user = await signedInFrom(request.headers);
    if (!user) throw new Refusal("UNAUTHORIZED");
    await confirmUser(user, current);
    flow.connectTo = user.id;
  }
  await spendAttempt(["openid from", request.headers.get(ADDRESS_HEADER) ?? ""], 500);
  const provider = (await client().catch(warn)) ?? refuse("", providerProblemText.failed);
  const url = provider.authorizationUrl({
    ...{ scope: "openid email profile", redirect_uri: callbackUrl(), state: checks.state, nonce: checks.nonce },
    ...{ code_challenge: generators.codeChallenge(checks.code_verifier), code_challenge_method: "S256" },
  });
  return Response.json({ url }, { headers: { "set-cookie": await sealedCookie(FLOW_COOKIE, flow, FLOW_SECONDS) } });
}

async function arrive(request: Request, flow: Flow): Promise<Declined | { next: string; userId?: string }> {
  const provider = await client();
  const answer = Object.fromEntries(new URL(request.url).searchParams);
  const tokens = await provider.callback(callbackUrl(), answer, { ...flow.checks, response_type: "code" });
  const identity = { issuer: configuredIssuer()!, subject: tokens.claims().sub };
  const { connectTo, invitation, next } = flow;
  if (connectTo) {
    if ((await signedInFrom(request.headers))?.id !== connectTo) return { problem: "failed" };
    return (await connectIdentity(connectTo, identity)) ?? { next };
  }
  const userId = await ownerOf(identity);
  if (userId) return { next, userId };
  if (!invitation) return { problem: "unknown" };
  const claims: Claims = tokens.claims().email ? tokens.claims() : await provider.userinfo(tokens);
  const joined = await joinWithIdentity(invitation, identity, claims, flow.locale);
  if ("problem" in joined) return joined;
  return {
    userId: joined.userId,
    next: `/t/${joined.teamId}${joined.documentId ? `/documents/${joined.documentId}` : ""}`,
  };
}

/** Where the provider sends the browser back to. A problem is shown on the page that the user came from. */
export async function finishOpenId(request: Request): Promise<Response> {
  const flow = (await openCookie(FLOW_COOKIE, request.headers.get("cookie"))) as Flow | null;
  const outcome = (flow?.checks && (await arrive(request, flow).catch(warn))) ?? { problem: "failed" };
  const headers = new Headers({ "set-cookie": `${FLOW_COOKIE}=; Path=/; Max-Age=0`, "cache-control": "no-store" });
  let target: URL;
  if ("problem" in outcome) {
    target = ownUrl(
      flow?.connectTo || flow?.invitation ? flow.next : `/sign-in?${new URLSearchParams({ next: flow?.next ?? "/" })}`,
    );
    target.searchParams.set("problem", outcome.problem);
  } else {
    const sessionId = outcome.userId && (await startSession(outcome.userId));
    if (sessionId) headers.append("set-cookie", await sessionCookie(sessionId));
    const needsCode = sessionId && (await awaitingCode(sessionId));
    target = ownUrl(needsCode ? `/sign-in/code?${new URLSearchParams({ next: outcome.next })}` : outcome.next);
  }
  headers.set("location", target.href);
  return new Response(null, { status: 303, headers });
}
