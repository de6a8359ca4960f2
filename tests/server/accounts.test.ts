import { once } from "node:events";
import { SMTPServer } from "smtp-server";
import { beforeAll, expect, test } from "vitest";
import { setupLink } from "@/server/accounts/links";
import { signedInBy, signIn } from "@/server/accounts/sessions";
import { db } from "@/server/platform/database";
import { provideSettings } from "@/server/platform/settings";
import { apiFor, memberOf, ownerOfNewTeam, person, refusal } from "../support/people";
import { eventually, startWorker } from "../support/worker";

const password = "senha de coração";
const anyone = apiFor(null);
const tokenOf = (path) => path.split("/").at(-1);
const register = (path, email, more = {}) =>
  anyone.accounts.register({ token: tokenOf(path), name: "Name", email, password, locale: "en", ...more });

let owner;
async function account(email) {
  await register((await owner.api.teams.invite({ teamId: owner.teamId, role: "viewer" })).path, email);
}

let setup;
beforeAll(async () => {
  const [earlier, link] = [await setupLink(), await setupLink()];
  const team = { name: "Lab", timeZone: "UTC" };
  const stale = await refusal(register(earlier, "stale@example.com", { team }));
  const race = await Promise.allSettled(["a", "b"].map((name) => register(link, `${name}@example.com`, { team })));
  setup = { stale, race, users: await db().user.count(), afterwards: await setupLink() };
  owner = await ownerOfNewTeam();
});

test("only the latest setup link works, once, and none is made when there is an account", () => {
  expect(setup).toMatchObject({ stale: { code: "NOT_FOUND" }, users: 1, afterwards: null });
  expect(setup.race.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
});

test("an invitation gives its role once, survives a refused attempt, and can be bound to an address", async () => {
  const { api, teamId } = owner;
  const { path } = await api.teams.invite({ teamId, role: "technician", email: "Tech@Example.com" });
  expect(await refusal(register(path, "other@example.com"))).toMatchObject({ field: "email" });
  expect(await refusal(register(path, "tech@example.com", { password: "short" }))).toMatchObject({ field: "password" });
  await register(path, " TECH@example.com");
  expect(await api.teams.members({ teamId })).toContainEqual(
    expect.objectContaining({ email: "tech@example.com", role: "technician" }),
  );
  expect((await refusal(register(path, "tech@example.com"))).message).toMatch(/already used/);
});

test("an expired or revoked invitation, or one by someone since removed, admits nobody", async () => {
  const { api, teamId } = await ownerOfNewTeam();
  const guest = await person();
  const accept = async ({ path }) =>
    (await refusal(guest.api.accounts.acceptInvitation({ token: tokenOf(path) }))).code;
  const revoked = await api.teams.invite({ teamId, role: "viewer" });
  await api.teams.revokeInvitation({ teamId, id: (await api.teams.invitations({ teamId }))[0].id });
  const expired = await api.teams.invite({ teamId, role: "viewer" });
  await db().accountLink.updateMany({ where: { teamId }, data: { expiresAt: new Date(0) } });
  const leaver = await memberOf({ teamId }, "owner");
  const orphaned = await leaver.api.teams.invite({ teamId, role: "owner" });
  await api.teams.removeMember({ teamId, userId: leaver.id });
  expect([await accept(revoked), await accept(expired), await accept(orphaned)]).toEqual(Array(3).fill("NOT_FOUND"));
});

test("a user can be in several teams, and an invitation never changes a role that they have", async () => {
  const other = await ownerOfNewTeam();
  for (const { api, teamId } of [owner, other]) {
    await other.api.accounts.acceptInvitation({
      token: tokenOf((await api.teams.invite({ teamId, role: "viewer" })).path),
    });
  }
  expect((await other.api.teams.mine()).map(({ role }) => role)).toEqual(["owner", "viewer"]);
});

test("a team keeps an owner, and an outside reviewer cannot found one", async () => {
  const { api, teamId, id: userId } = await ownerOfNewTeam();
  expect((await refusal(api.teams.removeMember({ teamId, userId }))).message).toMatch(/at least one owner/);
  expect((await refusal(api.teams.changeRole({ teamId, userId, role: "viewer" }))).code).toBe("CONFLICT");
  const reviewer = await memberOf({ teamId }, "reviewer");
  expect((await refusal(reviewer.api.teams.create({ name: "Mine", timeZone: "UTC" }))).code).toBe("FORBIDDEN");
});

test("a password is stored as a salted scrypt hash, and matches however its accents are composed", async () => {
  await account("hash@example.com");
  const hashes = (await db().user.findMany({ where: { passwordHash: { not: "" } } })).map(
    ({ passwordHash }) => passwordHash,
  );
  expect(hashes[0]).toMatch(/^scrypt\$32768\$8\$3\$/);
  expect(new Set(hashes).size).toBe(hashes.length);
  expect(await signedInBy(await signIn("hash@example.com", password.normalize("NFD"), "a"))).toMatchObject({
    email: "hash@example.com",
  });
  expect(await signIn("nobody@example.com", password, "a")).toBeNull();
});

test("five wrong passwords, even at once, shut out that address but not the user elsewhere", async () => {
  await account("guessed@example.com");
  const guesses = await Promise.allSettled(
    Array.from({ length: 8 }, () => signIn("guessed@example.com", "wrong", "first")),
  );
  expect(guesses.filter(({ status }) => status === "fulfilled")).toHaveLength(5);
  await expect(signIn("guessed@example.com", password, "first")).rejects.toThrow(/Too many attempts/);
  expect(await signIn("guessed@example.com", password, "second")).not.toBeNull();
  await db().throttle.updateMany({ data: { resetsAt: new Date(0) } });
  expect(await signIn("guessed@example.com", password, "first")).not.toBeNull();
});

test("changing the password needs the old one, and ends the other sessions", async () => {
  await account("change@example.com");
  const [here, there] = [
    await signIn("change@example.com", password, "a"),
    await signIn("change@example.com", password, "b"),
  ];
  const { accounts } = apiFor(await signedInBy(here));
  expect((await refusal(accounts.changePassword({ current: "wrong", password: "a new password" }))).field).toBe(
    "current",
  );
  await accounts.changePassword({ current: password, password: "a new password" });
  expect([await signedInBy(here), await signedInBy(there)]).toEqual([expect.anything(), null]);
});

test("a reset link arrives by SMTP, works once and ends every session", async ({ onTestFinished }) => {
  const email = "reset@example.com";
  await account(email);
  const session = await signIn(email, password, "a");
  expect(await anyone.accounts.requestPasswordReset({ email })).toEqual({ byMail: false });

  const mails = [];
  const onData = (stream, _, done) =>
    stream.toArray().then((chunks) => done(null, mails.push(chunks.join("").replaceAll("=\r\n", ""))));
  const smtp = new SMTPServer({
    authOptional: true,
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    onData,
  }).listen(0, "127.0.0.1");
  await once(smtp, "listening");
  provideSettings({ SMTP_URL: `smtp://127.0.0.1:${smtp.address().port}` });
  const worker = await startWorker();
  onTestFinished(() => worker.stop().then(() => void smtp.close()));

  for (const address of ["nobody@example.com", email])
    expect(await anyone.accounts.requestPasswordReset({ email: address })).toEqual({ byMail: true });
  await eventually(() => mails.length).toBe(1);
  const reset = { token: /\/reset\/(\S+)/.exec(mails[0])[1], password: "a new password" };
  await anyone.accounts.resetPassword(reset);
  expect(await signedInBy(session)).toBeNull();
  expect(await signIn(email, reset.password, "a")).not.toBeNull();
  expect((await refusal(anyone.accounts.resetPassword(reset))).code).toBe("NOT_FOUND");
});
