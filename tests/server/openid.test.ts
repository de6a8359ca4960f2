import { randomUUID } from "node:crypto";
import { afterAll, beforeAll, expect, test } from "vitest";
import { signedInFrom } from "@/server/accounts/next-auth";
import { hashPassword } from "@/server/accounts/passwords";
import { signIn } from "@/server/accounts/sessions";
import { db } from "@/server/platform/database";
import { provideSettings, settings } from "@/server/platform/settings";
import { apiFor, ownerOfNewTeam, person, refusal } from "../support/people";
import { startProvider } from "../support/provider";
import { cookieOf, fetchApp } from "../support/routes";

let provider;
beforeAll(async () => provideSettings((provider = await startProvider(settings().PRUMO_URL)).env));
afterAll(() => provider.stop());

const newAccount = (claims = {}) => ({
  sub: randomUUID(),
  email: `${randomUUID()}@example.com`,
  name: "Example user",
  ...claims,
});

function newBrowser({ cookie } = {}) {
  const jar = new Map(cookie ? [cookie.split("=")] : []);
  const headers = () => ({ cookie: [...jar].map((pair) => pair.join("=")).join("; ") });
  async function visit(url, init = {}) {
    const atProvider = url.startsWith(provider.env.PRUMO_OIDC_ISSUER);
    const response = await (atProvider ? fetch : fetchApp)(url, { ...init, headers: headers(), redirect: "manual" });
    for (const line of response.headers.getSetCookie()) jar.set(...line.split(";")[0].split("="));
    return response;
  }
  const begin = (intent) =>
    visit("/api/auth/openid", { method: "POST", body: JSON.stringify({ next: "/next", locale: "en", ...intent }) });
  return {
    begin,
    /** Goes to the provider, and gives the address that it sends the browser back to. */
    async leave(account, intent = {}) {
      provider.account = account;
      let { url } = await (await begin(intent)).json();
      while (!url.startsWith(settings().PRUMO_URL)) url = new URL((await visit(url)).headers.get("location"), url).href;
      return url;
    },
    async comeBack(url) {
      const page = (await visit(url)).headers.get("location").replace(settings().PRUMO_URL, "");
      return { page, user: await signedInFrom(new Headers(headers())) };
    },
  };
}

async function through(account, intent = {}, signedIn = undefined) {
  const browser = newBrowser(signedIn && (await cookieOf(signedIn)));
  return browser.comeBack(await browser.leave(account, intent));
}

async function connected() {
  const [user, account] = [await person(), newAccount()];
  expect((await through(account, { current: "" }, user)).page).toBe("/next");
  return { user, account };
}

async function invitation(email = undefined) {
  const { api, teamId } = await ownerOfNewTeam();
  const { path } = await api.teams.invite({ teamId, role: "technician", email });
  return { teamId, intent: { next: path, invitation: path.split("/").at(-1) } };
}

test("a connected login signs in, and only to a page of Prumo", async () => {
  const { user, account } = await connected();
  expect(await through(account)).toMatchObject({ page: "/next", user: { id: user.id } });
  expect((await through(account, { next: "//elsewhere.example/" })).page).toBe("/");
});

test("the same e-mail address opens no account, and a stranger gets none", async () => {
  const { email } = await person();
  for (const account of [newAccount({ email, email_verified: true }), newAccount()])
    expect(await through(account)).toEqual({ page: "/sign-in?next=%2Fnext&problem=unknown", user: null });
});

test("an invitation makes an account without a password, once", async () => {
  const [{ teamId, intent }, account] = [await invitation(), newAccount()];
  const { page, user } = await through(account, intent);
  expect([page, user]).toMatchObject([`/t/${teamId}`, { name: "Example user", email: account.email, isAdmin: false }]);
  expect(await apiFor(user).teams.mine()).toMatchObject([{ id: teamId, role: "technician" }]);
  expect(await signIn(account.email, "", "here")).toBeNull();
  expect((await refusal(apiFor(user).accounts.disconnectIdentity({ current: "" }))).message).toMatch(
    /Set a password first/,
  );
  expect((await through(newAccount(), intent)).user).toBeNull();
});

test("an invitation outlasts a login with an unverified address, or with another than it names", async () => {
  const { intent } = await invitation("invited@example.com");
  const invited = newAccount({ email: "invited@example.com" });
  expect((await through({ ...invited, email_verified: false }, intent)).page).toBe(`${intent.next}?problem=unverified`);
  expect((await through(newAccount(), intent)).page).toBe(`${intent.next}?problem=otherEmail`);
  expect((await through(invited, intent)).user.email).toBe(invited.email);
});

test("the provider's answer counts once, in the browser that asked, and not when it says no", async () => {
  const { account } = await connected();
  const [mine, other] = [newBrowser(), newBrowser()];
  const answer = await mine.leave(account);
  await other.leave(account);
  const failed = { page: expect.stringMatching(/problem=failed$/), user: null };
  expect([await newBrowser().comeBack(answer), await other.comeBack(answer)]).toEqual([failed, failed]);
  expect((await mine.comeBack(answer)).page).toBe("/next");
  expect((await mine.comeBack(answer)).page).toEqual(failed.page);
  expect(await through(undefined)).toEqual(failed);
});

test("the provider does not stand in for the second factor", async () => {
  const { user, account } = await connected();
  await db().secondFactor.create({ data: { userId: user.id, secret: "A", isOn: true } });
  expect(await through(account)).toEqual({ page: "/sign-in/code?next=%2Fnext", user: null });
});

test("connecting needs the password and a free login, and disconnecting ends it", async () => {
  const [{ user, account }, other] = [await connected(), await person()];
  expect((await through(account, { current: "" }, other)).page).toBe("/next?problem=taken");
  await db().user.update({ where: { id: user.id }, data: { passwordHash: await hashPassword("right") } });
  expect((await newBrowser(await cookieOf(user)).begin({ current: "wrong" })).status).toBe(400);
  expect((await newBrowser().begin({ current: "right" })).status).toBe(401);
  await user.api.accounts.disconnectIdentity({ current: "right" });
  expect((await through(account)).user).toBeNull();
});

test("a provider that is down is said to be, and without one the route does not exist", async () => {
  provider.stop();
  expect(await (await newBrowser().begin({})).text()).toContain("through the provider did not work");
  provideSettings({ PRUMO_OIDC_ISSUER: "" });
  expect([(await newBrowser().begin({})).status, await apiFor(null).accounts.provider()]).toEqual([404, null]);
});
