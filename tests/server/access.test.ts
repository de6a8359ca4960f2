import { beforeAll, describe, expect, test } from "vitest";
import { db } from "@/server/platform/database";
import { appRouter } from "@/server/router";
import { UPLOADS } from "@/server/uploads";
import { apiFor, memberOf, ownerOfNewTeam, refusal } from "../support/people";
import { PERSONAL, PUBLIC, TEAM_PROCEDURES, UPLOAD_QUERIES } from "./procedures";
import { MARK, workspace } from "./workspace";

const ROLES = ["reviewer", "viewer", "technician", "engineer", "owner"];
const PATHS = Object.keys(appRouter._def.procedures);

const call = (api, path, input) => path.split(".").reduce((node, name) => node[name], api)(input);
const printed = (value) => JSON.stringify(value ?? null, (_, own) => (typeof own === "bigint" ? String(own) : own));

/** A checksum of every row of every table. */
async function everything() {
  const [{ sum }] = await db().$queryRaw`
    select md5(string_agg(query_to_xml(format('select md5(string_agg(t::text, %L order by t::text)) from %I t', '', tablename), false, false, '')::text, '' order by tablename)) as sum
    from pg_tables where schemaname = 'public'`;
  return sum;
}

test("every procedure of the router is listed, so that none escapes these tests", () => {
  expect(PATHS.toSorted()).toEqual([...PUBLIC, ...PERSONAL, ...Object.keys(TEAM_PROCEDURES)].toSorted());
});

test.each(PATHS.filter((path) => !PUBLIC.includes(path)))("%s refuses a signed-out user", async (path) => {
  expect((await refusal(call(apiFor(null), path, {}))).code).toBe("UNAUTHORIZED");
});

describe("with a team's records", () => {
  let victim, stranger, members;
  beforeAll(async () => {
    [victim, stranger] = [await workspace(), await ownerOfNewTeam()];
    members = await Promise.all(ROLES.map((role) => memberOf(victim, role)));
  });

  test.each(Object.keys(UPLOADS))(
    "an upload of %s takes nothing from a viewer, a reviewer or a stranger",
    async (kind) => {
      const query = UPLOAD_QUERIES[kind](victim);
      const before = await everything();
      for (const { actor } of [...members.slice(0, 2), ...(Object.keys(query).length ? [stranger] : [])]) {
        expect((await refusal(UPLOADS[kind](actor, { ...query, name: "file" }, [Buffer.from("1")]))).code).toMatch(
          /FORBIDDEN|NOT_FOUND/,
        );
      }
      expect(await everything()).toBe(before);
    },
  );

  describe.each(Object.entries(TEAM_PROCEDURES))("%s", (path, [leastRole, inputFor, thenRefusedAs]) => {
    const least = Math.max(0, ROLES.indexOf(leastRole));

    test("is not found by a member of another team", async () => {
      const input = { ...inputFor(victim), teamId: victim.teamId };
      expect((await refusal(call(stranger.api, path, input))).code).toBe("NOT_FOUND");
    });

    test("neither shows nor changes them when called in the stranger's own team", async () => {
      const input = inputFor(victim);
      const before = await everything();
      const answer = await call(stranger.api, path, { ...input, teamId: stranger.teamId }).catch(
        (error) => void expect(error.code).toBe("NOT_FOUND"),
      );
      expect(printed(answer)).not.toMatch(new RegExp(`${MARK}|${victim.teamId}|${victim.job.id}`));
      const namesARecord = /[\da-f]{8}-[\da-f]{4}-/.test(printed(input));
      if (namesARecord) expect(await everything()).toBe(before);
    });

    test(`is open to ${leastRole}, and to no lesser role`, async () => {
      for (const { api, teamId } of members.slice(0, least)) {
        expect((await refusal(call(api, path, { ...inputFor(victim), teamId }))).code).toMatch(/FORBIDDEN|NOT_FOUND/);
      }
      // A change gets a workspace of its own.
      const own = appRouter._def.procedures[path]._def.type === "mutation" ? await workspace() : victim;
      const { api, teamId } = await memberOf(own, ROLES[least]);
      const calling = call(api, path, { ...inputFor(own), teamId });
      if (thenRefusedAs) return expect((await refusal(calling)).code).toBe(thenRefusedAs);
      const answer = await calling;
      if (leastRole === "anyone") expect(printed(answer)).not.toContain(MARK);
    });
  });
});
