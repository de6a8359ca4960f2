import { decode, encode, type JWT } from "next-auth/jwt";
import { SESSION_COOKIE } from "../platform/rate-limit";
import { settings } from "../platform/settings";
import { SESSION_SECONDS } from "./sessions";

export function isSecure(): boolean {
  return settings().PRUMO_URL.startsWith("https:");
}

/** A Set-Cookie value, encrypted as next-auth does it. */
export async function sealedCookie(name: string, token: JWT, maxAge: number): Promise<string> {
  const value = await encode({ token, maxAge, secret: settings().PRUMO_SECRET! });
  return `${name}=${value}; Path=/; Max-Age=${maxAge}; HttpOnly; SameSite=Lax${isSecure() ? "; Secure" : ""}`;
}

export function openCookie(name: string, header: string | null | undefined): Promise<JWT | null> {
  const token = header
    ?.split(/; */)
    .find((cookie) => cookie.startsWith(`${name}=`))
    ?.slice(name.length + 1);
  return decode({ token, secret: settings().PRUMO_SECRET! }).catch(() => null);
}

/** It holds only the id of a row in Session. */
export function sessionCookie(sessionId: string): Promise<string> {
  return sealedCookie(SESSION_COOKIE, { sub: sessionId }, SESSION_SECONDS);
}

export async function sessionIdIn(header: string | null | undefined): Promise<string | undefined> {
  return (await openCookie(SESSION_COOKIE, header))?.sub;
}
