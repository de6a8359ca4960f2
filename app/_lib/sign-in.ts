import { getSession, signIn, signOut } from "next-auth/react";
import { forgetFieldUser } from "@/app/field/field-user";
import { refuse } from "@/engineering/input-error";
import { accountText, secondFactorText } from "@/messages/accounts";
import { errorText } from "@/messages/errors";
import type { Text } from "@/messages/text";
import type { Intent } from "@/server/accounts/openid";

const REASONS: Record<string, Text> = {
  TOO_MANY_REQUESTS: errorText.TOO_MANY_REQUESTS,
  UNAUTHORIZED: secondFactorText.tookTooLong,
};

/** Loads the page afresh, so nothing that an earlier user saw stays in memory. */
function load(next: string): void {
  const target = new URL(next, location.origin);
  location.assign(target.origin === location.origin ? target : "/");
}

export async function enter(email: string, password: string, next: string): Promise<void> {
  const error = (await signIn("credentials", { email, password, redirect: false }))?.error;
  if (error === "CredentialsSignin") refuse("", accountText.wrongCredentials);
  if (error) refuse("", REASONS[error] ?? errorText.unexpected);
  const session = (await getSession()) as { awaitsCode?: boolean } | null;
  load(session?.awaitsCode ? `/sign-in/code?${new URLSearchParams({ next })}` : next);
}

export async function enterCode(code: string, next: string): Promise<void> {
  const error = (await signIn("code", { code, redirect: false }))?.error;
  if (error === "CredentialsSignin") refuse("code", secondFactorText.wrongCode);
  if (error) refuse("", REASONS[error] ?? errorText.unexpected);
  load(next);
}

export async function goToProvider(intent: Intent): Promise<void> {
  const response = await fetch("/api/auth/openid", { method: "POST", body: JSON.stringify(intent) });
  const answer = (await response.json()) as { url: string };
  if (!response.ok) throw answer;
  location.assign(answer.url);
}

export async function leave(): Promise<void> {
  await signOut({ redirect: false });
  await forgetFieldUser();
  location.assign("/sign-in");
}
