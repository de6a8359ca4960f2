import { createHash } from "node:crypto";
import SwaggerParser from "@apidevtools/swagger-parser";
import { expect, test } from "vitest";
import { chainDrive } from "@/engineering/drivetrain/chain";
import { shaftDesign } from "@/engineering/drivetrain/shaft";
import { traffic } from "@/engineering/elevator/traffic";
import { METHODS } from "@/engineering/registry";
import { verbatim } from "@/messages/text";
import { hashPassword } from "@/server/accounts/passwords";
import { ENDPOINTS } from "@/server/api/endpoints";
import { db } from "@/server/platform/database";
import { readRecording } from "@/workers/jobs/read-recording";
import { runJob, testRunOf } from "../support/lab";
import { memberOf, ownerOfNewTeam, refusal } from "../support/people";
import { computed } from "../support/reports";
import { fetchApp, scriptOf } from "../support/routes";

async function withScript() {
  const owner = await ownerOfNewTeam();
  return { ...owner, owner, script: await scriptOf(owner) };
}

test("the OpenAPI document is valid, and takes its limits from the schemas that enforce them", async () => {
  const { paths } = await SwaggerParser.validate(await (await fetchApp("/api/v1/openapi.json")).json());
  const operations = Object.values(paths).flatMap(Object.values);
  expect(operations.map(({ operationId }) => operationId).sort()).toEqual(Object.keys(ENDPOINTS).sort());
  expect(paths["/test-runs"].post.requestBody.content["application/json"].schema).toMatchObject({
    required: ["equipmentId", "name", "date"],
    properties: { name: { maxLength: 200 } },
  });
  expect(paths["/calculations/{id}"].get.parameters).toMatchObject([
    { name: "id", in: "path", required: true },
    { name: "wait", in: "query", required: false, schema: { type: "number", maximum: 50 } },
  ]);
});

test("every method describes its input, with an example", async () => {
  const { script } = await withScript();
  for (const { id, example } of METHODS)
    expect(await script.json(`GET /methods/${id}`)).toMatchObject({ id, example, input: expect.any(Object) });
});

test("a token needs the password, is stored as a hash, and grants no more than its maker has", async () => {
  const { owner, teamId } = await withScript();
  const [viewer, fields] = [await memberOf(owner, "viewer"), { name: "Bench", scopes: ["read"], days: null }];
  await db().user.update({ where: { id: viewer.id }, data: { passwordHash: await hashPassword("right") } });
  const create = (current, scopes) => viewer.api.tokens.create({ teamId, current, fields: { ...fields, scopes } });
  expect((await refusal(create("wrong", ["read"]))).field).toBe("current");
  expect((await refusal(create("right", ["upload"]))).code).toBe("FORBIDDEN");
  const { token } = await create("right", ["read"]);
  expect(JSON.stringify(await db().apiToken.findMany())).not.toContain(token.slice(6));
  expect(await viewer.api.tokens.list({ teamId })).toMatchObject({ tokens: [{ name: "Bench" }], grantable: ["read"] });
  expect((await owner.api.tokens.list({ teamId })).tokens).toHaveLength(2);
});

test("a token ends when revoked, when it expires, and with the membership", async () => {
  const { owner, teamId } = await withScript();
  const endings = [
    (member, id) => member.api.tokens.revoke({ teamId, id }),
    (_, id) => owner.api.tokens.revoke({ teamId, id }),
    (_, id) => db().apiToken.update({ where: { id }, data: { expiresAt: new Date() } }),
    async ({ id: userId }) => {
      await owner.api.teams.removeMember({ teamId, userId });
      await db().membership.create({ data: { teamId, userId, role: "engineer" } });
    },
  ];
  for (const end of endings) {
    const member = await memberOf(owner, "engineer");
    const { id, call, json } = await scriptOf(member);
    expect(await json("GET /token")).toMatchObject({ id, team: { id: teamId }, user: { id: member.id } });
    await end(member, id);
    const { status, headers } = await call("GET /token");
    expect([status, headers.get("www-authenticate")]).toEqual([401, "Bearer"]);
  }
});

test("a request that is waiting ends with its token", async () => {
  const { api, teamId, script } = await withScript();
  const { id } = await script.json("POST /calculations", { method: traffic.id, name: "A", input: traffic.example });
  await db().apiToken.update({ where: { id: script.id }, data: { lastUsedAt: null } });
  const waiting = script.call(`GET /calculations/${id}?wait=50`);
  await expect.poll(async () => (await api.tokens.list({ teamId })).tokens[0].lastUsedAt).not.toBeNull();
  await api.tokens.revoke({ teamId, id: script.id });
  expect((await waiting).status).toBe(401);
});

test("an upload is kept byte for byte, once however often it is sent, and an unreadable one says why", async () => {
  const { owner, actor, script } = await withScript();
  const address = `POST /recordings?testRunId=${(await testRunOf(owner)).id}&isReference=true&name=medição.csv`;
  const csv = "força (N)\n1\n2\n3\n";
  const { id } = await script.json(address, csv);
  expect(await script.json(address, csv)).toEqual({ id });
  expect((await script.json(`GET /recordings/${id}`)).state).toBe("unread");
  await db().job.updateMany({ where: { recordId: id }, data: { status: "failed", problem: verbatim("No memory") } });
  expect(await script.json(`GET /recordings/${id}?wait=50`)).toMatchObject({
    state: "unreadable",
    problem: "No memory",
  });
  await runJob(readRecording, actor, id);
  expect(await script.json(`GET /recordings/${id}`)).toMatchObject({
    ...{ name: "medição.csv", state: "read", isReference: true, channels: [{ unit: "N", samples: 3 }] },
    file: { sha256: createHash("sha256").update(csv).digest("hex") },
  });
  expect(await (await script.call(`GET /recordings/${id}/file`)).text()).toBe(csv);

  const words = await script.json(address, "no numbers here");
  await runJob(readRecording, actor, words.id);
  expect(await script.json(`GET /recordings/${words.id}`)).toMatchObject({
    state: "unreadable",
    problem: expect.any(String),
  });
});

test("a result that no longer answers the inputs is withheld", async () => {
  const { owner, api, teamId, script } = await withScript();
  const chain = await computed(owner, "Chain", chainDrive);
  const links = [{ field: "loads.0.z", from: chain.at("shaftForce") }];
  const shaft = await computed(owner, "Shaft", shaftDesign, shaftDesign.example, links);
  const settle = (status) => db().job.updateMany({ where: { teamId }, data: { status } });
  const read = ({ id }) => script.json(`GET /calculations/${id}`);
  await settle("done");
  expect(await read(chain)).toMatchObject({
    state: "done",
    result: { values: chainDrive.run(chainDrive.example).values },
  });

  const fields = { name: "Chain", input: { ...chainDrive.example, torque: "260 N*m" } };
  await api.calculations.update({ teamId, id: chain.id, version: 1, fields });
  const withheld = { status: null, result: null };
  expect(await read(chain)).toMatchObject({ state: "queued", ...withheld });
  expect(await read(shaft)).toMatchObject({
    state: "outdated",
    problem: "The inputs of “Chain” have changed.",
    ...withheld,
  });
  await settle("failed");
  expect(await read(chain)).toMatchObject({ state: "failed", ...withheld });
  expect((await script.call(`POST /calculations/${chain.id}/report`)).status).toBe(409);
});

test("asking again for a PDF that is being made starts no second job", async () => {
  const { owner, teamId, script } = await withScript();
  const { documentId } = await script.json(
    `POST /calculations/${(await computed(owner, "Chain", chainDrive)).id}/report`,
  );
  for (let count = 0; count < 2; count++) {
    const { status, headers } = await script.call(`GET /documents/${documentId}/pdf?wait=0`);
    expect([status, headers.get("retry-after")]).toEqual([503, "2"]);
  }
  expect(await db().job.count({ where: { teamId, kind: "render-pdf" } })).toBe(1);
});

test("a mistake is told with its field, in the caller's language, and stores nothing", async () => {
  const { owner, teamId, script } = await withScript();
  const upload = `POST /recordings?testRunId=${(await testRunOf(owner)).id}&name=a`;
  const calculation = (changes) => [
    "POST /calculations",
    { method: chainDrive.id, name: "A", input: chainDrive.example, ...changes },
  ];
  const mistakes = [
    [calculation({ input: { ...chainDrive.example, torque: "3 kg" } }), 400, "input.torque", /kg/],
    [calculation({ method: "chain" }), 400, "method", /chain/],
    [calculation({ nmae: "A" }), 400, "nmae", /nmae/],
    [["POST /calculations", "{"], 400, "", /not valid JSON/],
    [["POST /calculations", "{", { "accept-language": "pt-BR" }], 400, "", /não é um JSON válido/],
    [["POST /calculations", "[".repeat(65)], 400, "", /more than 64 levels/],
    [["GET /calculations/7"], 400, "id", /./],
    [["GET /documents?page=0"], 400, "page", /1/],
    [["GET /elevators"], 404, "", /no GET \/elevators/],
    [[upload, ""], 400, "", /empty/],
    [[upload, "1", { "content-type": "multipart/form-data; boundary=x" }], 400, "", /not a form/],
    [[upload, "1", { "content-length": String(2 ** 32) }], 413, "", /2,?048 MB/],
  ];
  for (const [request, status, field, message] of mistakes) {
    const response = await script.call(...request);
    expect([response.status, await response.json()]).toEqual([
      status,
      { error: { field, message: expect.stringMatching(message) } },
    ]);
  }
  expect(await db().job.count({ where: { teamId } })).toBe(0);
});
