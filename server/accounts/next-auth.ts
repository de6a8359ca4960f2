import type { NextAuthOptions } from "next-auth";
import credentials from "next-auth/providers/credentials";
import { isInputError } from "@/engineering/input-error";
import { isRefusal } from "../platform/errors";
import { log } from "../platform/log";
import { SESSION_COOKIE } from "../platform/rate-limit";
import { ADDRESS_HEADER } from "../platform/request-guard";
import { settings } from "../platform/settings";
import { isSecure, sessionIdIn } from "./cookies";
import { finishSignIn } from "./second-factor";
import { awaitingCode, endSessions, SESSION_SECONDS, signedInBy, signIn, type SignedIn } from "./sessions";

async function admitted(session: Promise<string | null>): Promise<{ id: string } | null> {
  try {
    const id = await session;
    return id ? { id } : null;
  } catch (error) {
    if (isInputError(error)) return null;
    // next-auth shows the message to the browser.
    if (!isRefusal(error)) log.error({ err: error }, "Signing in failed");
    throw new Error(isRefusal(error) ? error.code : "INTERNAL_SERVER_ERROR", { cause: error });
  }
}

export function authOptions(): NextAuthOptions {
  const secure = isSecure();
  return {
    secret: settings().PRUMO_SECRET,
    session: { strategy: "jwt", maxAge: SESSION_SECONDS },
    pages: { signIn: "/sign-in", error: "/sign-in" },
    useSecureCookies: secure,
    cookies: {
      sessionToken: { name: SESSION_COOKIE, options: { httpOnly: true, sameSite: "lax", path: "/", secure } },
    },
    // Its own logger prints whole requests.
    logger: { error: (code) => log.warn({ code }, "next-auth refused a request"), warn() {}, debug() {} },
    providers: [
      credentials({
        credentials: { email: {}, password: {} },
        authorize: (given, { headers }) =>
          admitted(signIn(String(given?.email), String(given?.password), String(headers?.[ADDRESS_HEADER]))),
      }),
      credentials({
        id: "code",
        credentials: { code: {} },
        authorize: async (given, { headers }) =>
          admitted(finishSignIn(await sessionIdIn(headers?.cookie as string | undefined), String(given?.code))),
      }),
    ],
    callbacks: {
      session: async ({ session: { expires }, token: { sub } }) => ({
        expires,
        awaitsCode: Boolean(sub && (await awaitingCode(sub))),
      }),
    },
    events: {
      async signOut({ token }) {
        const user = token.sub ? await signedInBy(token.sub) : null;
        if (user) await endSessions(user.id, { only: user.sessionId });
      },
    },
  };
}

export async function signedInFrom(headers: Pick<Headers, "get">): Promise<SignedIn | null> {
  const sessionId = await sessionIdIn(headers.get("cookie"));
  return sessionId ? signedInBy(sessionId) : null;
}
