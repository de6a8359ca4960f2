import type { Locale } from "@/messages/text";
import { db } from "../platform/database";
import { configuredIssuer, providerName } from "./identities";

export type SignInMethods = {
  hasPassword: boolean;
  /** Null while the second factor is off. */
  recoveryCodesLeft: number | null;
  provider: { name: string; isConnected: boolean } | null;
};

export async function signInMethods(id: string): Promise<SignInMethods> {
  const include = { secondFactor: true, identities: true };
  const { passwordHash, secondFactor, identities } = await db().user.findUniqueOrThrow({ where: { id }, include });
  const name = providerName();
  return {
    hasPassword: passwordHash !== "",
    recoveryCodesLeft: secondFactor?.isOn ? secondFactor.recoveryHashes.length : null,
    provider: name ? { name, isConnected: identities.some(({ issuer }) => issuer === configuredIssuer()) } : null,
  };
}

export async function updateProfile(userId: string, data: { name?: string; locale?: Locale }): Promise<void> {
  await db().user.update({ where: { id: userId }, data });
}
