import { beforeAll, describe, expect, test } from "vitest";
import { ENDPOINTS } from "@/server/api/endpoints";
import { createToken, SCOPES } from "@/server/api/tokens";
import { archiveKey } from "@/server/backup/team-exports";
import { storeFile } from "@/server/documents/files";
import { db, transaction } from "@/server/platform/database";
import { storeAs } from "@/server/platform/file-store";
import { appRouter } from "@/server/router";
import { UPLOADS } from "@/server/uploads";
import { apiFor, memberOf, ownerOfNewTeam, refusal } from "../support/people";
import { addressesOf, cookieOf, fetchApp, scriptOf } from "../support/routes";
import { PERSONAL, PUBLIC, TEAM_PROCEDURES, UPLOAD_QUERIES } from "./procedures";
import {
  API_CALLS,
  LINK_ROUTES,
  OPEN_PAGES,
  OPEN_TO_REVIEWERS,
  OTHER_ROUTES,
  TEAM_ROUTES,
  UPLOAD_ROLES,
} from "./routes";
import { MARK, workspace } from "./workspace";

const ROLES = ["reviewer", "viewer", "technician", "engineer", "owner"];
const PATHS = Object.keys(appRouter._def.procedures);
const METHODS = ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS"];

const call = (api, path, input) => path.split(".").reduce((node, name) => node[name], api)(input);
const printed = (value) => JSON.stringify(value ?? null, (_, own) => (typeof own === "bigint" ? String(own) : own));
const namesARecord = (input) => /[\da-f]{8}-[\da-f]{4}-/.test(printed(input));
const reaches = (role, least) => ROLES.indexOf(role) >= ROLES.indexOf(least);

/** A checksum of every row of every table. */
async function everything() {
  const [{ sum }] = await db().$queryRaw`
    select md5(string_agg(query_to_xml(format('select md5(string_agg(t::text, %L order by t::text)) from %I t', '', tablename), false, false, '')::text, '' order by tablename)) as sum
    from pg_tables where schemaname = 'public'`;
  return sum;
}

/** Rolls back whatever `work` wrote, so that one workspace serves every call. */
function undone(work) {
  return transaction(async () => Promise.reject({ result: await work() })).catch((thrown) =>
    "result" in thrown ? thrown.result : Promise.reject(thrown),
  );
}

/** The status, with 403 and 404 as one. */
async function statusOf(request) {
  const response = await undone(request);
  await response.arrayBuffer();
  return [403, 404].includes(response.status) ? "refused" : response.status;
}

describe("nothing escapes these tests: the lists name every", () => {
  const expectListed = (present, ...lists) =>
    expect(present.toSorted()).toEqual(lists.flatMap((list) => (list.length ? list : Object.keys(list))).toSorted());

  test("procedure", () => expectListed(PATHS, PUBLIC, PERSONAL, TEAM_PROCEDURES));

  test("route, with each of its methods", async () => {
    const routes = addressesOf("route").map(async ({ file, address }) => {
      const handlers = await import(file);
      return METHODS.filter((method) => method in handlers).map((method) => `${method} ${address}`);
    });
    expectListed((await Promise.all(routes)).flat(), TEAM_ROUTES, LINK_ROUTES, OTHER_ROUTES);
  });

  test("page outside a team", () => {
    const pages = addressesOf("page").map(({ address }) => address);
    expectListed(
      pages.filter((address) => !address.startsWith("/t/[team]")),
      OPEN_PAGES,
    );
  });

  test("operation of the REST API", () => expectListed(Object.keys(ENDPOINTS), API_CALLS));

  test("kind of upload", () => expectListed(Object.keys(UPLOADS), UPLOAD_ROLES));
});

test("every procedure that is not public refuses a signed-out user", async () => {
  for (const path of PATHS.filter((one) => !PUBLIC.includes(one)))
    expect((await refusal(call(apiFor(null), path, {}))).code, path).toBe("UNAUTHORIZED");
});

describe("with a team's records", () => {
  let victim, stranger, members, invited, lapsed;

  async function signedReport({ owner, study, teamId }) {
    const data = { teamId, name: MARK, searchText: "", kind: "retrofitStudy", studyId: study.id };
    const { id: documentId } = await db().document.create({ data });
    const revision = { documentId, number: 1, userId: owner.id, title: MARK, sha256: "", blocks: [], source: {} };
    const { id: revisionId } = await db().revision.create({ data: revision });
    const { id: fileId } = await storeFile(owner.actor, MARK, [Buffer.from(MARK)]);
    await db().signature.create({ data: { revisionId, fileId, userName: MARK, signer: MARK } });
    return revisionId;
  }

  async function exported({ owner, teamId }) {
    const archive = { name: MARK, ...(await storeAs((content) => archiveKey(teamId, content), [Buffer.from(MARK)])) };
    const { id } = await owner.api.teamExport.request({ teamId });
    await db().job.update({ where: { id }, data: { status: "done", result: { archive } } });
  }

  beforeAll(async () => {
    [victim, stranger] = [await workspace(), await ownerOfNewTeam()];
    const { owner, teamId } = victim;
    victim.token = await createToken(owner.actor, { name: MARK, scopes: ["read"], days: 1 });
    victim.signedRevisionId = await signedReport(victim);
    await exported(victim);
    // Running the server opens no team.
    await db().user.update({ where: { id: stranger.id }, data: { isAdmin: true } });
    stranger.user.isAdmin = true;
    members = await Promise.all(ROLES.map(async (role) => ({ ...(await memberOf(victim, role)), role })));
    invited = await memberOf(victim, "reviewer");
    for (const { id } of [victim.document, victim.report])
      await owner.api.documents.share({ teamId, id, userId: invited.id, access: "comment" });
    for (const one of [stranger, invited, ...members]) one.headers = await cookieOf(one);

    const sessions = [{ expiresAt: new Date(0) }, { expiresAt: new Date(Date.now() + 3600_000), awaitsCode: true }];
    const rows = await db().session.createManyAndReturn({
      data: sessions.map((one) => ({ ...one, userId: owner.id })),
    });
    lapsed = [
      {},
      { cookie: "prumo.session=x" },
      ...(await Promise.all(rows.map(({ id }) => cookieOf({ sessionId: id })))),
    ];
  });

  function expectNoLeak(text) {
    expect(text).not.toMatch(new RegExp(`${MARK}|${victim.teamId}|${victim.job.id}`));
  }

  describe.each(Object.entries(TEAM_PROCEDURES))("%s", (path, [least, inputFor, thenRefusedAs]) => {
    const tried = ({ api }) => undone(() => call(api, path, { ...inputFor(victim), teamId: victim.teamId }));

    test("neither shows nor changes them for another team's owner", async () => {
      expect((await refusal(tried(stranger))).code).toBe("NOT_FOUND");
      const input = inputFor(victim);
      const inOwnTeam = () =>
        call(stranger.api, path, { ...input, teamId: stranger.teamId }).catch(
          (error) => void expect(error.code).toBe("NOT_FOUND"),
        );
      if (!namesARecord(input)) return expectNoLeak(printed(await undone(inOwnTeam)));
      const before = await everything();
      expectNoLeak(printed(await inOwnTeam()));
      expect(await everything()).toBe(before);
    });

    test(`is open to ${least} and above, and to no other role`, async () => {
      const open = least === "anyone" || OPEN_TO_REVIEWERS.includes(path);
      const cases = [...members.map((one) => [one, one.role, reaches(one.role, least)]), [invited, "invited", open]];
      for (const [member, role, isOpen] of cases) {
        if (!isOpen) expect((await refusal(tried(member))).code, role).toMatch(/FORBIDDEN|NOT_FOUND/);
        else if (thenRefusedAs) expect((await refusal(tried(member))).code, role).toBe(thenRefusedAs);
        else if (role === "reviewer") expect(printed(await tried(member))).not.toContain(MARK);
        else await tried(member);
      }
    });
  });

  test("a search finds every kind of record for staff, and only shared documents for an outside reviewer", async () => {
    const kindsFoundBy = async ({ api, teamId }) =>
      (await api.records.search({ teamId, search: MARK })).map(({ kind }) => kind);
    expect(new Set(await kindsFoundBy(members[1])).size).toBeGreaterThan(5);
    expect(await kindsFoundBy(invited)).toEqual(["document", "document"]);
  });

  test.each(Object.entries(TEAM_ROUTES))("%s answers each role as listed", async (_, [least, addressFor]) => {
    const asked = (headers, teamId = victim.teamId) =>
      statusOf(() => fetchApp(addressFor(victim, teamId), { headers }));
    for (const headers of lapsed) expect(await asked(headers)).toBe(401);
    for (const { headers, role } of members)
      expect(await asked(headers), role).toBe(reaches(role, least) ? 200 : "refused");
    expect(await asked(invited.headers)).toBe("refused");
    for (const { teamId } of [victim, stranger]) expect(await asked(stranger.headers, teamId)).toBe("refused");
    expect(await asked({ authorization: `Bearer ${victim.token.token}` })).toBe(401);
  });

  test("every stored file is closed to outsiders, and comes to staff as bytes to save", async () => {
    const files = await db().storedFile.findMany({ where: { teamId: victim.teamId } });
    expect(files.length).toBeGreaterThan(5);
    for (const { id } of files) {
      const asked = ({ headers, teamId }) => fetchApp(`/api/files/${teamId}/${id}`, { headers });
      for (const outsider of [stranger, members[0], invited]) expect((await asked(outsider)).status).toBe(404);
      const response = await asked(members[1]);
      await response.arrayBuffer();
      expect(response.headers.get("content-type")).toBe("application/octet-stream");
      expect(response.headers.get("content-disposition")).toMatch(/^attachment/);
    }
  });

  test.each(Object.entries(LINK_ROUTES))("%s works with its token alone, until it is revoked", (_, makeLink) =>
    undone(async () => {
      const [address, revoke] = await makeLink(victim);
      const status = async (path) => {
        const response = await fetchApp(path);
        return response.arrayBuffer().then(() => response.status);
      };
      expect([await status(address), await status(address.replace(/[\w-]{43}/, "x".repeat(43)))]).toEqual([200, 404]);
      await revoke();
      expect(await status(address)).toBe(404);
    }),
  );

  test.each(Object.entries(UPLOAD_ROLES))("an upload of %s needs the role %s", async (kind, least) => {
    const query = UPLOAD_QUERIES[kind](victim);
    const sent = (headers, teamId = victim.teamId) => {
      const address = `/api/uploads/${kind}?${new URLSearchParams({ ...query, teamId, name: "file" })}`;
      return statusOf(() => fetchApp(address, { method: "PUT", headers, body: "1" }));
    };
    for (const headers of lapsed) expect(await sent(headers)).toBe(401);
    expect([await sent(stranger.headers), await sent(invited.headers)]).toEqual(["refused", "refused"]);
    if (namesARecord(query)) expect(await sent(stranger.headers, stranger.teamId)).toBe("refused");
    for (const { headers, role } of members) {
      // A part is taken only from whoever began the upload. Past the access check, the byte may be found wanting.
      const outcomes = reaches(role, least) && kind !== "parts" ? [200, 400, 409] : ["refused"];
      expect(outcomes, role).toContain(await sent(headers));
    }
  });

  describe("the REST API", () => {
    let scripts, strangers, lacking;
    beforeAll(async () => {
      // Each token is made by an owner, who is then given a lesser role.
      scripts = await Promise.all(
        ROLES.map(async (role) => {
          const member = await memberOf(victim, "owner");
          const script = await scriptOf(member);
          await db().membership.updateMany({ where: { userId: member.id }, data: { role } });
          return { ...script, role };
        }),
      );
      strangers = await scriptOf(stranger);
      lacking = (scope) =>
        scriptOf(
          victim.owner,
          SCOPES.filter((other) => other !== scope),
        );
    });

    test.each(Object.entries(API_CALLS))(
      "%s needs its scope and its role",
      async (id, [scope, least, callFor, ok = 200]) => {
        const request = callFor(victim);
        expect(request[0]).toMatch(new RegExp(`^${ENDPOINTS[id].route.replace(/\{\w+\}/, "[^/]+")}(\\?|$)`));
        for (const { call, role } of scripts) {
          const expected = role === "reviewer" ? 401 : reaches(role, least) ? ok : "refused";
          expect(await statusOf(() => call(...request)), role).toBe(expected);
        }
        if (scope) expect(await statusOf(async () => (await lacking(scope)).call(...request))).toBe("refused");
        const byCookie = { ...members[4].headers, authorization: "" };
        expect(await statusOf(() => strangers.call(request[0], request[1], byCookie))).toBe(401);

        const answer = await undone(() => strangers.call(...request));
        const isList = /^list/.test(id);
        expect(answer.status).toBe(namesARecord(request) && !isList ? 404 : 200);
        expectNoLeak(await answer.text());
      },
    );
  });
});
