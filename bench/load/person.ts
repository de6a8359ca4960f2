// One signed-in person's connection to Prumo, made as the app makes it.
import { createTRPCClient, httpBatchLink, type TRPCClient } from "@trpc/client";
import transformer from "superjson";
import type { AppRouter } from "@/server/router";
import { PASSWORD } from "./seed";

export type Person = {
  api: TRPCClient<AppRouter>;
  teamId: string;
  requests(): number;
  /** Calls back for each live event, until the signal. */
  watch(signal: AbortSignal, onChange: () => void): Promise<void>;
};

const ANSWER_MS = 30_000;

function cookiesOf(response: Response): string {
  return response.headers
    .getSetCookie()
    .map((cookie) => cookie.split(";")[0])
    .join("; ");
}

export async function signIn(url: string, email: string): Promise<Person> {
  const form = await fetch(`${url}/api/auth/csrf`);
  const { csrfToken } = (await form.json()) as { csrfToken: string };
  const session = await fetch(`${url}/api/auth/callback/credentials`, {
    method: "POST",
    headers: { cookie: cookiesOf(form) },
    body: new URLSearchParams({ csrfToken, email, password: PASSWORD, json: "true" }),
  });
  const headers = { cookie: cookiesOf(session) };
  let requests = 0;
  const link = httpBatchLink({
    ...{ url: `${url}/api/trpc`, transformer, maxItems: 10, headers },
    fetch(address, options) {
      requests++;
      return fetch(address, { ...options, signal: AbortSignal.timeout(ANSWER_MS) });
    },
  });
  const api = createTRPCClient<AppRouter>({ links: [link] });
  const [{ id: teamId }] = await api.teams.mine.query();

  async function watch(signal: AbortSignal, onChange: () => void): Promise<void> {
    const input = encodeURIComponent(transformer.stringify({ teamId }));
    const { ok, status, body } = await fetch(`${url}/api/trpc/live.watch?input=${input}`, { headers, signal });
    if (!ok) throw new Error(`The live stream was refused with ${status}.`);
    const reader = body!.pipeThrough(new TextDecoderStream()).getReader();
    for (let part = await reader.read(); !part.done; part = await reader.read())
      if (part.value.includes('"record"')) onChange();
    throw new Error("The live stream ended.");
  }
  return { api, teamId, requests: () => requests, watch };
}
