import type { NextAuthOptions } from "next-auth";
import { decode } from "next-auth/jwt";
import credentials from "next-auth/providers/credentials";
import { isRefusal } from "../platform/errors";
import { log } from "../platform/log";
import { ADDRESS_HEADER } from "../platform/request-guard";
import { settings } from "../platform/settings";
import { endSessions, SESSION_SECONDS, signedInBy, signIn, type SignedIn } from "./sessions";

const COOKIE = "prumo.session";

// The cookie's token holds only the id of a row in Session.
export function authOptions(): NextAuthOptions {
  const { PRUMO_SECRET, PRUMO_URL } = settings();
  const secure = PRUMO_URL.startsWith("https:");
  return {
    secret: PRUMO_SECRET,
    session: { strategy: "jwt", maxAge: SESSION_SECONDS },
    pages: { signIn: "/sign-in", error: "/sign-in" },
    useSecureCookies: secure,
    cookies: { sessionToken: { name: COOKIE, options: { httpOnly: true, sameSite: "lax", path: "/", secure } } },
    providers: [
      credentials({
        credentials: { email: {}, password: {} },
        async authorize(given, { headers }) {
          try {
            const id = await signIn(String(given?.email), String(given?.password), String(headers?.[ADDRESS_HEADER]));
            return id ? { id } : null;
          } catch (error) {
            // next-auth shows the message to the browser.
            if (!isRefusal(error)) log.error({ err: error }, "Signing in failed");
            throw new Error(isRefusal(error) ? error.code : "INTERNAL_SERVER_ERROR", { cause: error });
          }
        },
      }),
    ],
    events: {
      async signOut({ token }) {
        const user = token.sub ? await signedInBy(token.sub) : null;
        if (user) await endSessions(user.id, { only: user.sessionId });
      },
    },
  };
}

export async function signedInFrom(headers: Pick<Headers, "get">): Promise<SignedIn | null> {
  const cookies = headers.get("cookie")?.split(/; */) ?? [];
  const token = cookies.find((cookie) => cookie.startsWith(`${COOKIE}=`))?.slice(COOKIE.length + 1);
  const claims = await decode({ token, secret: settings().PRUMO_SECRET! }).catch(() => null);
  return claims?.sub ? signedInBy(claims.sub) : null;
}
