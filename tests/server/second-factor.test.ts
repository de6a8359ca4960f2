import { TOTP } from "otpauth";
import { afterEach, expect, test, vi } from "vitest";
import { hashPassword } from "@/server/accounts/passwords";
import { finishSignIn } from "@/server/accounts/second-factor";
import { signedInBy, signIn, startSession } from "@/server/accounts/sessions";
import { db } from "@/server/platform/database";
import { person, refusal } from "../support/people";
import { prumo } from "../support/prumo";

afterEach(() => vi.useRealTimers());

async function protectedUser() {
  vi.useFakeTimers({ toFake: ["Date"] });
  const user = await person();
  const { secret } = await user.api.accounts.beginSecondFactor({ current: "" });
  const codeAt = (step) => new TOTP({ secret }).generate({ timestamp: Date.now() + step * 30_000 });
  const recovery = await user.api.accounts.turnOnSecondFactor({ code: codeAt(-1) });
  const enter = async (code) => (await signedInBy(await finishSignIn(await startSession(user.id), code))).id;
  return { ...user, codeAt, recovery, enter };
}

test("the code is that of RFC 6238, appendix B", async () => {
  const { id, enter } = await protectedUser();
  // The RFC's secret, "12345678901234567890", gives 89005924 at this time; an app shows the last six digits.
  await db().secondFactor.update({
    where: { userId: id },
    data: { secret: "GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ", lastStep: 0 },
  });
  vi.setSystemTime(1234567890_000);
  expect(await enter("005 924")).toBe(id);
});

test("it counts only once a code has been typed, and then ends the other sessions", async () => {
  const user = await person();
  const { secret, uri } = await user.api.accounts.beginSecondFactor({ current: "" });
  expect(uri).toMatch(new RegExp(`^otpauth://totp/Prumo:.*secret=${secret}`));
  const elsewhere = await startSession(user.id);
  expect((await signedInBy(elsewhere)).id).toBe(user.id);
  await user.api.accounts.turnOnSecondFactor({ code: new TOTP({ secret }).generate() });
  expect([await signedInBy(elsewhere), (await signedInBy(user.sessionId)).id]).toEqual([null, user.id]);
  expect((await refusal(user.api.accounts.beginSecondFactor({ current: "" }))).code).toBe("CONFLICT");
});

test("a password alone opens nothing, and the time for the code runs out", async () => {
  const { id, email, codeAt } = await protectedUser();
  await db().user.update({ where: { id }, data: { passwordHash: await hashPassword("right") } });
  const half = await signIn(email, "right", "here");
  expect([typeof half, await signedInBy(half)]).toEqual(["string", null]);
  vi.setSystemTime(Date.now() + 601_000);
  expect((await refusal(finishSignIn(half, codeAt(0)))).code).toBe("UNAUTHORIZED");
});

test("a code works once even when sent twice at a time, and within one step of the clock", async () => {
  const { id, codeAt, recovery, enter } = await protectedUser();
  expect((await refusal(enter(codeAt(2)))).field).toBe("code");
  for (const code of [codeAt(1), recovery[0].replaceAll("O", "0").replaceAll("I", "1").toLowerCase()]) {
    const outcomes = await Promise.allSettled([enter(code), enter(code)]);
    expect(outcomes.flatMap(({ value }) => value ?? [])).toEqual([id]);
  }
  expect((await refusal(enter(codeAt(0)))).field).toBe("code");
});

test("after five wrong codes, even the right one waits", async () => {
  const { codeAt, enter } = await protectedUser();
  for (let count = 0; count < 5; count++) expect((await refusal(enter("wrong"))).field).toBe("code");
  expect((await refusal(enter(codeAt(0)))).code).toBe("TOO_MANY_REQUESTS");
});

test("new recovery codes end the old ones, are stored only as hashes, and turning it off needs a code", async () => {
  const { id, api, recovery, enter } = await protectedUser();
  const renewed = await api.accounts.renewRecoveryCodes({ code: recovery[0] });
  expect((await refusal(enter(recovery[1]))).field).toBe("code");
  expect(await enter(renewed[0])).toBe(id);
  expect((await api.accounts.signInMethods()).recoveryCodesLeft).toBe(9);
  expect(JSON.stringify(await db().secondFactor.findMany())).not.toContain(renewed[1].replaceAll("-", ""));
  expect((await refusal(api.accounts.turnOffSecondFactor({ code: "wrong" }))).field).toBe("code");
  await api.accounts.turnOffSecondFactor({ code: renewed[1] });
  expect((await signedInBy(await startSession(id))).id).toBe(id);
});

test("an account without a password must have just signed in to change how it is entered", async () => {
  const { api } = await person();
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 601_000 });
  expect((await refusal(api.accounts.beginSecondFactor({ current: "" }))).message).toMatch(/sign out and in again/);
});

test("the terminal turns it off for a lost phone, and signs that phone out", async () => {
  const { id, email, sessionId } = await protectedUser();
  expect(prumo(["user", "reset-two-factor", email], { DATABASE_URL: process.env.DATABASE_URL }).status).toBe(0);
  expect([await signedInBy(sessionId), (await signedInBy(await startSession(id))).id]).toEqual([null, id]);
});
