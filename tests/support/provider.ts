import { generateKeyPairSync, randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import Provider from "oidc-provider";

/** A real OpenID Connect provider on loopback. Whoever comes is signed in as `account`, or turned down without one. */
export async function startProvider(prumoUrl) {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const [issuer, secret] = [`http://127.0.0.1:${server.address().port}`, randomUUID()];
  const own = {
    account: undefined,
    env: { PRUMO_OIDC_ISSUER: issuer, PRUMO_OIDC_CLIENT_SECRET: secret, PRUMO_OIDC_NAME: "Example ID" },
    stop: () => void server.close().closeAllConnections(),
  };
  const provider = new Provider(issuer, {
    clients: [{ client_id: "prumo", client_secret: secret, redirect_uris: [`${prumoUrl}/api/auth/openid`] }],
    claims: { email: ["email", "email_verified"], profile: ["name"] },
    cookies: { keys: [randomUUID()] },
    features: { devInteractions: { enabled: false } },
    findAccount: (_, sub) => ({ accountId: sub, claims: () => own.account }),
    jwks: { keys: [generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey.export({ format: "jwk" })] },
    ttl: { AccessToken: 60, Grant: 60, IdToken: 60, Interaction: 60, Session: 60 },
    renderError: (context, error) => void (context.body = error),
  });

  async function signIn(request, response) {
    if (!own.account) return provider.interactionFinished(request, response, { error: "access_denied" });
    const accountId = own.account.sub;
    const grant = new provider.Grant({ accountId, clientId: "prumo" });
    grant.addOIDCScope("openid email profile");
    await provider.interactionFinished(request, response, {
      login: { accountId },
      consent: { grantId: await grant.save() },
    });
  }

  const handle = provider.callback();
  server.on("request", (request, response) =>
    (request.url.startsWith("/interaction/") ? signIn : handle)(request, response),
  );
  return own;
}
