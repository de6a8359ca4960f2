import type { User } from "../_lib/session";

const KEY = "field-user";

/** Whose inspections the device shows: it must still know after the login has expired. */
export function fieldUser(signedIn: User | null): User | null {
  if (signedIn) localStorage.setItem(KEY, JSON.stringify(signedIn));
  return JSON.parse(localStorage.getItem(KEY) ?? "null") as User | null;
}

/** On signing out. Their unsent answers stay on the device, for when they sign in again. */
export async function forgetFieldUser(): Promise<void> {
  localStorage.removeItem(KEY);
  if (isSecureContext) await (await caches.open("prumo-field")).delete("/field");
}
