import { readdirSync } from "node:fs";
import { join } from "node:path";
import { sessionCookie } from "@/server/accounts/cookies";
import { createToken, SCOPES } from "@/server/api/tokens";
import { settings } from "@/server/platform/settings";

const APP = join(import.meta.dirname, "../../app");

/** The addresses of the files named `route` or `page`, such as /api/files/[team]/[id]. */
export function addressesOf(kind) {
  return readdirSync(APP, { recursive: true, encoding: "utf8" })
    .map((file) => `/${file.replaceAll("\\", "/")}`)
    .filter((file) => new RegExp(`/${kind}\\.[jt]sx?$`).test(file))
    .map((file) => ({ file: APP + file, address: file.replace(/\/\(\w+\)|\/\w+\.\w+$/g, "") || "/" }));
}

const ROUTES = addressesOf("route")
  .map(({ file, address }) => {
    const pattern = address.replace(/\[\.\.\.\w+\]/, ".+").replace(/\[(\w+)\]/g, "(?<$1>[^/]+)");
    return { file, pattern: new RegExp(`^${pattern}$`) };
  })
  .sort((a, b) => Number(a.file.includes("[...")) - Number(b.file.includes("[...")));

/** Calls the route handler that Next.js would, without a web build. */
export async function fetchApp(path, init = {}) {
  const url = new URL(path, settings().PRUMO_URL);
  const { file, pattern } = ROUTES.find((route) => route.pattern.test(url.pathname));
  const request = new Request(url, { duplex: "half", ...init });
  return (await import(file))[request.method](request, {
    params: Promise.resolve({ ...pattern.exec(url.pathname).groups }),
  });
}

/** The headers of a signed-in browser. */
export async function cookieOf({ sessionId }) {
  return { cookie: (await sessionCookie(sessionId)).split(";")[0] };
}

/** A script with a new token of this member. A body that is no string is sent as JSON. */
export async function scriptOf({ actor }, scopes = SCOPES) {
  const { id, token } = await createToken(actor, { name: "Script", scopes, days: 1 });
  const call = (route, body = undefined, headers = {}) => {
    const [method, path] = route.split(" ");
    return fetchApp(`/api/v1${path}`, {
      ...{ method, body: typeof body === "object" ? JSON.stringify(body) : body },
      headers: { authorization: `Bearer ${token}`, ...headers },
    });
  };
  return { id, token, call, json: async (...request) => (await call(...request)).json() };
}
