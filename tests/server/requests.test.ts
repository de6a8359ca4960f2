import { once } from "node:events";
import { createServer, request as send } from "node:http";
import { text as textOf } from "node:stream/consumers";
import { afterAll, beforeAll, expect, test } from "vitest";
import { db } from "@/server/platform/database";
import { checkJsonLimits } from "@/server/platform/json-limits";
import { describeError, withoutSecrets } from "@/server/platform/log";
import { RateLimit } from "@/server/platform/rate-limit";
import { ADDRESS_HEADER, admitRequest } from "@/server/platform/request-guard";
import { randomToken } from "@/server/platform/secrets";
import { provideSettings, settings } from "@/server/platform/settings";
import { Turns } from "@/server/platform/turns";
import { refusedAt } from "../support/refused";

const server = createServer((request, response) =>
  admitRequest(request, response, false, () => response.end(request.headers[ADDRESS_HEADER])),
);
beforeAll(async () => {
  provideSettings({ PRUMO_LOG_REQUESTS: "false" });
  await once(server.listen(0, "127.0.0.1"), "listening");
});
afterAll(() => server.close().closeAllConnections());

/** Sends the headers and no body, so an answer shows that none was waited for. */
async function ask(route, headers = {}) {
  const [method, path] = route.split(" ");
  const request = send({
    host: "127.0.0.1",
    port: server.address().port,
    method,
    path,
    headers: { "content-length": 0, ...headers },
    agent: false,
  });
  request.flushHeaders();
  const [response] = await once(request, "response");
  const body = await textOf(response);
  request.destroy();
  return { status: response.statusCode, headers: response.headers, body };
}

test.each([
  [{ origin: "https://elsewhere.example" }, 403],
  [{ origin: "null" }, 403],
  [{ origin: "http://127.0.0.1:1" }, 403],
  [{ "sec-fetch-site": "cross-site" }, 403],
  [{ "sec-fetch-site": "same-site" }, 403],
  [{ origin: "http://prumo.example", host: "prumo.example" }, 200],
  [{}, 200],
])("a change with the headers %j gets %i", async (headers, status) => {
  for (const route of ["POST /api/trpc/teams.create", "PUT /api/uploads/logo", "POST /api/auth/signout", "POST /"])
    expect((await ask(route, headers)).status).toBe(status);
});

test("a body past the limit is refused before it is sent, in the shape that its caller reads", async () => {
  const large = { "content-length": 4 * 2 ** 20 + 1 };
  const answers = [];
  for (const route of ["POST /api/v1/calculations", "POST /api/trpc/a", "PUT /api/uploads/../trpc/a", "POST /sign-in"])
    answers.push(await ask(route, large));
  expect(answers.map(({ status }) => status)).toEqual([413, 413, 413, 413]);
  const message = "This is larger than 4 MB, the limit for one request.";
  expect([JSON.parse(answers[0].body).error.message, answers[3].body]).toEqual([message, message]);
  expect(JSON.parse(answers[1].body).error.json.data.code).toBe("PAYLOAD_TOO_LARGE");
  for (const route of ["PUT /api/uploads/recordings?a=b", "POST /api/v1/recordings?a=b"])
    expect((await ask(route, large)).status).toBe(200);
});

test("a page runs only scripts with its own nonce, and nothing under /api runs any", async () => {
  const policy = async (path) => (await ask(`GET ${path}`)).headers["content-security-policy"];
  const [first, second] = [await policy("/"), await policy("/")];
  expect(first).not.toBe(second);
  expect(/script-src[^;]*/.exec(first)[0]).toMatch(/^script-src 'self' 'nonce-[^']{22,}'$/);
  expect(first).toContain("frame-ancestors 'none'");
  expect(await policy("/t/../api/files/a/b")).toMatch(/^default-src 'none';.*sandbox allow-downloads$/);
});

test("a caller cannot choose their address, unless a trusted proxy gives it", async () => {
  const headers = { [ADDRESS_HEADER]: "chosen", "x-forwarded-for": "chosen, 192.0.2.1" };
  expect((await ask("GET /", headers)).body).toBe("127.0.0.1");
  provideSettings({ PRUMO_TRUST_PROXY: "true" });
  expect((await ask("GET /", headers)).body).toBe("192.0.2.1");
});

test("the rate limit stops one caller and not their colleagues, until the minute is over", async () => {
  provideSettings({ PRUMO_REQUESTS_PER_MINUTE: "2" });
  const limit = new RateLimit();
  const spend = (caller, at = 0, address = "office") => limit.spend(address, { authorization: String(caller) }, at);
  expect([spend("a"), spend("a"), spend("a", 15_000), spend("b", 15_000), spend("a", 60_000)]).toEqual([
    0, 0, 45, 0, 0,
  ]);
  expect(
    Array.from({ length: 30 }, (_, caller) => spend(caller, 60_000, "other")).filter((wait) => !wait),
  ).toHaveLength(20);

  const headers = { "x-forwarded-for": "192.0.2.2" };
  const answers = await Promise.all(Array.from({ length: 5 }, () => ask("GET /api/v1/token", headers)));
  expect(answers.find(({ status }) => status === 429)).toMatchObject({
    headers: { "retry-after": expect.stringMatching(/^\d+$/) },
    body: expect.stringContaining("Wait a minute"),
  });
  expect((await ask("GET /api/health", headers)).status).toBe(200);
});

test("turns are taken in order under each key, and whoever leaves the line frees no turn", () => {
  const [turns, started] = [new Turns(2), []];
  const [a, b, c] = [..."abcde"].map((name) => turns.join("one", () => started.push(name)));
  turns.join("other", () => started.push("x"));
  c();
  expect(started.join("")).toBe("abx");
  for (const leave of [b, a]) leave();
  expect(started.join("")).toBe("abxde");
});

test("nesting and the count of values are limited, and brackets inside text do not count", () => {
  const nested = (depth) => "[".repeat(depth) + "]".repeat(depth);
  const values = (count) => JSON.stringify(Array(count).fill(0));
  for (const json of [nested(64), values(500_000), JSON.stringify([`\\"${nested(99)}\\`, nested(99)])])
    checkJsonLimits(json);
  expect(refusedAt(() => checkJsonLimits(nested(65))).message).toMatch(/more than 64 levels/);
  expect(refusedAt(() => checkJsonLimits(values(500_001))).message).toMatch(/more than 500,000 values/);
});

test("a logged error keeps its cause, ids and checksums, and loses tokens, passwords and a query's values", async () => {
  const [token, kept] = [randomToken(), `0199c0de-0000-7000-8000-000000000000 ${"ab".repeat(32)}`];
  const words = `/join/${token} smtp://me:p@ss@mail.example ${settings().PRUMO_SECRET} scrypt$1$8$3$c2FsdA==$a2V5 ${kept}`;
  expect(withoutSecrets(words)).toBe(`/join/[hidden] smtp://me:[hidden]@mail.example [hidden] [hidden] ${kept}`);

  const cause = await db()
    .user.create({ data: { name: "private words" } })
    .catch((error) => error);
  expect(cause.message).toContain("private words");
  const logged = JSON.stringify(describeError(Object.assign(new Error(token, { cause }), { password: "hunter2" })));
  expect(logged).toContain("is missing");
  expect(logged).not.toMatch(new RegExp(`private words|hunter2|${token}`));
});
