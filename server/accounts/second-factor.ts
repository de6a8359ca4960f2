import { Secret, TOTP } from "otpauth";
import { refuse } from "@/engineering/input-error";
import { secondFactorText as text } from "@/messages/accounts";
import { db, transaction } from "../platform/database";
import { Refusal } from "../platform/errors";
import type { SecondFactor } from "../platform/prisma/client";
import { hashOfToken } from "../platform/secrets";
import { confirmUser } from "./confirm-user";
import { awaitingCode, endSessions, startSession, type SignedIn } from "./sessions";
import { refundAttempt, spendAttempt } from "./throttle";

const RECOVERY_CODES = 10;

/** A code from the step before or after also counts (RFC 6238, 5.2), and none counts twice. */
async function spendAppCode({ userId, secret }: SecondFactor, token: string): Promise<boolean> {
  const [totp, timestamp] = [new TOTP({ secret }), Date.now()];
  const offset = totp.validate({ token, timestamp, window: 1 });
  if (offset === null) return false;
  const lastStep = totp.counter({ timestamp }) + offset;
  const where = { userId, secret, lastStep: { lt: lastStep } };
  return (await db().secondFactor.updateMany({ where, data: { lastStep } })).count > 0;
}

async function spendRecoveryCode({ userId }: SecondFactor, code: string): Promise<boolean> {
  // Base 32 has no 0 or 1, so these were misread letters.
  const hash = hashOfToken(code.replaceAll("0", "O").replaceAll("1", "I"));
  const count = await db().$executeRaw`
    update "SecondFactor" set "recoveryHashes" = array_remove("recoveryHashes", ${hash})
    where "userId" = ${userId}::uuid and ${hash} = any("recoveryHashes")`;
  return count > 0;
}

/** Never call it in a transaction, whose rollback would give the attempt back. */
async function spendCode(userId: string, typed: string, isOn = true): Promise<SecondFactor> {
  const attempt = ["code of", userId];
  await spendAttempt(attempt, 5);
  const code = typed.replace(/[\s-]/g, "").toUpperCase();
  const factor = await db().secondFactor.findFirst({ where: { userId, isOn } });
  const spend = /^\d{6}$/.test(code) ? spendAppCode : spendRecoveryCode;
  if (!factor || !(await spend(factor, code))) refuse("code", text.wrongCode);
  await refundAttempt(attempt);
  return factor;
}

/** 80 random bits each, so a fast hash is enough. */
async function storeRecoveryCodes({ userId, secret }: SecondFactor): Promise<string[]> {
  const codes = Array.from({ length: RECOVERY_CODES }, () => new Secret({ size: 10 }).base32);
  const data = { isOn: true, recoveryHashes: codes.map(hashOfToken) };
  if (!(await db().secondFactor.updateMany({ where: { userId, secret }, data })).count) refuse("code", text.wrongCode);
  return codes.map((code) => code.match(/.{4}/g)!.join("-"));
}

/** Nothing changes at sign-in until a code has shown that the app has the secret. */
export async function beginSecondFactor(user: SignedIn, current: string): Promise<{ secret: string; uri: string }> {
  await confirmUser(user, current);
  const [userId, secret] = [user.id, new Secret({ size: 20 }).base32];
  await db().secondFactor.deleteMany({ where: { userId, isOn: false } });
  const { count } = await db().secondFactor.createMany({
    data: { userId, secret, recoveryHashes: [] },
    skipDuplicates: true,
  });
  if (!count) throw new Refusal("CONFLICT", text.alreadyOn);
  return { secret, uri: new TOTP({ issuer: "Prumo", label: user.email, secret }).toString() };
}

/** Gives the recovery codes, and ends the sessions that began without a code. */
export async function turnOnSecondFactor(user: SignedIn, code: string): Promise<string[]> {
  const factor = await spendCode(user.id, code, false);
  return transaction(async () => {
    await endSessions(user.id, { except: user.sessionId });
    return storeRecoveryCodes(factor);
  });
}

export async function renewRecoveryCodes(userId: string, code: string): Promise<string[]> {
  return storeRecoveryCodes(await spendCode(userId, code));
}

export async function turnOffSecondFactor(userId: string, code: string): Promise<void> {
  await spendCode(userId, code);
  await db().secondFactor.deleteMany({ where: { userId } });
}

/** From the server's terminal. The lost phone may be signed in, so every session ends. */
export function removeSecondFactor(userId: string): Promise<void> {
  return transaction(async () => {
    await db().secondFactor.deleteMany({ where: { userId } });
    await endSessions(userId, "all");
  });
}

/** Trades a session that awaits its code for a whole one. */
export async function finishSignIn(sessionId: string | undefined, code: string): Promise<string> {
  const userId = sessionId && (await awaitingCode(sessionId));
  if (!userId) throw new Refusal("UNAUTHORIZED");
  await spendCode(userId, code);
  return transaction(async () => {
    if (!(await db().session.deleteMany({ where: { id: sessionId } })).count) throw new Refusal("UNAUTHORIZED");
    return startSession(userId, { gaveCode: true });
  });
}
