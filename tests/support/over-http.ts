import { setTimeout as sleep } from "node:timers/promises";
import { createTRPCClient, httpLink } from "@trpc/client";
import superjson from "superjson";
import type { appRouter } from "@/server/router";

/** The one account of the backups in tests/fixtures, and of every Prumo that `firstUser` sets up. */
export const ACCOUNT = { email: "example@example.com", password: "correct horse battery" };

/** Asks until the answer is truthy. A failure to answer counts as "not yet". */
export async function until<Answer>(ask: () => Promise<Answer> | Answer, seconds = 50): Promise<NonNullable<Answer>> {
  for (const end = Date.now() + seconds * 1000; ; await sleep(100)) {
    const isLate = Date.now() > end;
    const answer = await (async () => ask())().catch((error: unknown) => (isLate ? Promise.reject(error) : null));
    if (answer) return answer;
    if (isLate) throw new Error(`Not so after ${seconds} s: ${ask.toString()}`);
  }
}

/** What a browser with this cookie can do at `url`. */
export function visitor(url: string, cookie = "") {
  const headers = { cookie };
  const links = [httpLink({ url: `${url}/api/trpc`, transformer: superjson, headers })];
  const api = createTRPCClient<typeof appRouter>({ links });
  const request = (path: string, init: RequestInit = {}) => fetch(url + path, { ...init, headers });

  async function download(path: string) {
    const response = await request(path);
    if (!response.ok) throw new Error(`${path} answered ${response.status}`);
    return Buffer.from(await response.arrayBuffer());
  }

  function upload(kind: string, query: Record<string, string>, body: BodyInit) {
    const init = { method: "PUT", body, duplex: "half" };
    return request(`/api/uploads/${kind}?${new URLSearchParams(query)}`, init);
  }

  /** Gives the list that the messages of a subscription arrive in, once the first is there. */
  async function follow(path: string, input: object) {
    const { body } = await request(`/api/trpc/${path}?input=${encodeURIComponent(superjson.stringify(input))}`);
    const messages: unknown[] = [];
    let [unread, previous] = ["", ""];
    function write(text: string) {
      const lines = (unread + text).split("\n");
      unread = lines.pop()!;
      for (const line of lines) {
        // Named events are tRPC's own.
        if (line.startsWith("data: ") && !previous.startsWith("event: ")) messages.push(superjson.parse(line.slice(6)));
        previous = line;
      }
    }
    // It ends with an error when the server stops.
    body!
      .pipeThrough(new TextDecoderStream())
      .pipeTo(new WritableStream({ write }))
      .catch(() => {});
    await until(() => messages.length);
    return messages;
  }

  async function jobDone(teamId: string, id: string) {
    const job = await until(async () => {
      const now = await api.jobs.get.query({ teamId, id });
      return now.status === "queued" || now.status === "running" ? null : now;
    }, 120);
    if (job.status !== "done") throw new Error(`The job did not succeed: ${JSON.stringify(job)}`);
    return job;
  }

  /** Waits for a worker to print it. */
  async function pdfOf(teamId: string, revisionId: string) {
    for (;;) {
      const answer = await api.documents.requestPdf.mutate({ teamId, revisionId, locale: "en" });
      if ("fileId" in answer) return { ...answer, bytes: await download(`/api/files/${teamId}/${answer.fileId}`) };
      await jobDone(teamId, answer.jobId);
    }
  }

  async function openExample() {
    const { teamId } = await api.teams.openExample.mutate({ timeZone: "America/Sao_Paulo" });
    await jobDone(teamId, (await api.jobs.latest.query({ teamId, recordId: teamId }))!.id);
    const documents = await Promise.all(
      (await api.documents.list.query({ teamId })).rows.map(({ id }) => api.documents.get.query({ teamId, id })),
    );
    return { teamId, documents };
  }

  return { url, api, cookie, request, download, upload, follow, jobDone, pdfOf, openExample };
}

function cookiesOf(response: Response) {
  return response.headers
    .getSetCookie()
    .map((cookie) => cookie.split(";")[0])
    .join("; ");
}

export async function signedIn(url: string) {
  const form = await fetch(`${url}/api/auth/csrf`);
  const body = new URLSearchParams({ ...ACCOUNT, ...(await form.json()), json: "true" });
  const headers = { cookie: cookiesOf(form) };
  return visitor(
    url,
    cookiesOf(await fetch(`${url}/api/auth/callback/credentials`, { method: "POST", body, headers })),
  );
}

export async function firstUser({ url, setupLink }: { url: string; setupLink?: string }) {
  const { teamId } = await visitor(url).api.accounts.register.mutate({
    ...ACCOUNT,
    token: setupLink!.split("/").at(-1)!,
    name: "Example user",
    locale: "en",
    team: { name: "Example firm", timeZone: "America/Sao_Paulo" },
  });
  return { ...(await signedIn(url)), teamId };
}
