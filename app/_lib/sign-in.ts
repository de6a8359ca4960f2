import { signIn, signOut } from "next-auth/react";
import { forgetFieldUser } from "@/app/field/field-user";
import { refuse } from "@/engineering/input-error";
import { accountText } from "@/messages/accounts";
import { errorText } from "@/messages/errors";

/** Signs in and loads `next` afresh, so nothing that an earlier user saw stays in memory. */
export async function enter(email: string, password: string, next: string): Promise<void> {
  const error = (await signIn("credentials", { email, password, redirect: false }))?.error;
  if (error === "CredentialsSignin") refuse("", accountText.wrongCredentials);
  if (error) refuse("", error === "TOO_MANY_REQUESTS" ? errorText.TOO_MANY_REQUESTS : errorText.unexpected);
  const target = new URL(next, location.origin);
  location.assign(target.origin === location.origin ? target : "/");
}

export async function leave(): Promise<void> {
  await signOut({ redirect: false });
  await forgetFieldUser();
  location.assign("/sign-in");
}
