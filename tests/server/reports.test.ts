import { unzipSync, strFromU8, zipSync, strToU8 } from "fflate";
import sharp from "sharp";
import { describe, expect, test } from "vitest";
import * as Y from "yjs";
import { chainDrive } from "@/engineering/drivetrain/chain";
import { shaftDesign } from "@/engineering/drivetrain/shaft";
import { revisionChanges } from "@/engineering/review/revision-changes";
import { renderText } from "@/engineering/units/render-text";
import { getFile } from "@/server/documents/files";
import { db } from "@/server/platform/database";
import { readWhole } from "@/server/platform/file-store";
import { draftContent } from "@/server/reports/content";
import { UPLOADS } from "@/server/uploads";
import { pdfText } from "../support/pdf";
import { memberOf, ownerOfNewTeam, refusal } from "../support/people";
import { computed, issued, reportWith, rewrite } from "../support/reports";
import { jobsDone, startWorker } from "../support/worker";

const textOf = async (id) => (await draftContent(id)).markdown;
const picture = (background) =>
  sharp({ create: { width: 40, height: 30, channels: 3, background } })
    .png()
    .toBuffer();

function typist({ api, teamId }, id) {
  const doc = new Y.Doc();
  return {
    type(words) {
      const before = Y.encodeStateVector(doc);
      doc.getText("markdown").insert(doc.getText("markdown").length, words);
      return Buffer.from(Y.encodeStateAsUpdate(doc, before)).toString("base64");
    },
    push: (update) => api.reports.push({ teamId, id, update }),
  };
}

describe("the draft", () => {
  test("takes edits twice, late and at once, through a merging of its rows, and a follower ends with the same text", async () => {
    const owner = await ownerOfNewTeam();
    const { id } = await owner.api.reports.create({ teamId: owner.teamId, name: "R" });
    const stream = (await owner.api.reports.follow({ teamId: owner.teamId, id }))[Symbol.asyncIterator]();
    const followed = new Y.Doc();
    Y.applyUpdate(followed, Buffer.from((await stream.next()).value.whole, "base64"));
    const [one, other] = [typist(owner, id), typist(await memberOf(owner, "engineer"), id)];
    const late = one.type("ç");
    const typeAway = async (who, letter) => {
      for (let count = 0; count < 105; count++) await who.push(who.type(letter));
    };
    await Promise.all([typeAway(one, "a"), typeAway(other, "b")]);
    await one.push(late);
    await one.push(late);
    const text = await textOf(id);
    expect([...text].sort().join("")).toBe(`${"a".repeat(105)}${"b".repeat(105)}ç`);
    expect(await db().draftUpdate.count({ where: { documentId: id } })).toBeLessThan(20);
    while (followed.getText("markdown").toString() !== text)
      Y.applyUpdate(followed, Buffer.from((await stream.next()).value.update, "base64"));
    await stream.return();
  });

  test("refuses bytes that are no edit, and stops reaching someone who has left the team", async () => {
    const owner = await ownerOfNewTeam();
    const [id, { teamId }, viewer] = [await reportWith(owner, "One"), owner, await memberOf(owner, "viewer")];
    expect((await refusal(owner.api.reports.push({ teamId, id, update: "/////w==" }))).message).toMatch(/unreadable/);
    const stream = (await viewer.api.reports.follow({ teamId, id }))[Symbol.asyncIterator]();
    await stream.next();
    await owner.api.teams.removeMember({ teamId, userId: viewer.id });
    await rewrite(owner, id, "Secret");
    expect((await stream.next()).value).toEqual({ ended: true });
    await stream.return();
  });
});

async function citingReport() {
  const owner = await ownerOfNewTeam();
  const { api, teamId } = owner;
  const chain = await computed(owner, "Chain", chainDrive);
  const shaft = await computed(owner, "Shaft", shaftDesign, shaftDesign.example, [
    { field: "loads.0.z", from: chain.at("tension") },
  ]);
  const number = await api.reports.cite({ teamId, pointer: shaft.at("largestReaction") });
  const wording = ({ key }) => `# Shaft\n\nThe bearing carries [5 N]{live=${key}} at most.\n\nIt is ground.\n`;
  const id = await reportWith(owner, wording(number));
  const reviewer = await memberOf(owner, "reviewer");
  await api.documents.share({ teamId, id, userId: reviewer.id, access: "decide" });
  return { owner, api, teamId, chain, shaft, number, wording, id, reviewer, revisionId: await issued(owner, id) };
}

describe("live numbers", () => {
  test("show their run's value and not the typed one, and another team's key shows as not linked", async () => {
    const { api, teamId, shaft, number, revisionId } = await citingReport();
    const shownIn = async (who, id) =>
      (await who.documents.revision({ teamId: who.teamId, revisionId: id })).blocks[0].report;
    const live = (await shownIn({ documents: api.documents, teamId }, revisionId)).nodes[1].content.find(
      ({ kind }) => kind === "live",
    );
    expect(live.text.values.value).toEqual({ value: (await shaft.latest()).sheet.values.largestReaction, unit: "N" });
    const stranger = await ownerOfNewTeam();
    const copied = await issued(stranger, await reportWith(stranger, `[5 N]{live=${number.key}}`));
    const report = await shownIn({ documents: stranger.api.documents, teamId: stranger.teamId }, copied);
    expect([report.nodes[0].content[0].kind, report.warnings.length]).toEqual(["placeholder", 1]);
  });

  test("go out of date with anything on their path; the revision keeps them, and the next differs in exactly that", async () => {
    const { owner, api, teamId, chain, shaft, number, wording, id, revisionId, reviewer } = await citingReport();
    const outdated = () => api.reports.outdated({ teamId, keys: number.key });
    expect(await outdated()).toEqual([]);
    const first = await api.documents.revision({ teamId, revisionId });
    await chain.edit({ torque: "200 N*m" });
    expect(await outdated()).toMatchObject([{ next: undefined, calculationId: shaft.id }]);
    await shaft.refresh();
    const [{ next }] = await outdated();
    expect((await api.documents.get({ teamId, id })).isOutdated).toBe(true);
    expect(await api.documents.revision({ teamId, revisionId })).toEqual(first);
    expect(await reviewer.api.reports.outdatedInRevision({ teamId, revisionId })).toEqual([
      { key: number.key, changes: expect.any(Array) },
    ]);

    await rewrite(owner, id, wording(await api.reports.cite({ teamId, pointer: next.pointer })));
    const second = await api.documents.revision({ teamId, revisionId: await issued(owner, id) });
    const [before, after] = [number, next].map(({ cited }) => renderText(cited.text, "en"));
    const changes = revisionChanges(first, second, "en");
    expect(changes.numbers).toEqual([{ section: "", label: "Shaft · Largest reaction", before, after }]);
    expect(changes.words.flatMap(({ stretches }) => stretches.filter(({ isKept }) => !isKept))).toEqual([
      { before: before.split("\u00a0")[0], after: after.split("\u00a0")[0], isKept: false },
    ]);
    expect(changes.behind).toContainEqual(expect.objectContaining({ before: "130.1\u00a0N·m", after: "200\u00a0N·m" }));
    expect((await api.documents.get({ teamId, id })).isOutdated).toBe(false);
  });

  test("can be kept as history, which they then say", async () => {
    const { api, teamId, chain, number } = await citingReport();
    await chain.edit({ torque: "200 N*m" });
    const pinned = await api.reports.cite({ teamId, pointer: number.pointer, isPinned: true });
    expect(renderText(pinned.cited.text, "en")).toMatch(/N \(earlier value: Run 1\)$/);
    expect(await api.reports.outdated({ teamId, keys: pinned.key })).toEqual([]);
  });
});

describe("review", () => {
  test("an outside reviewer reaches what the revision cites, even from the bin, and nothing else", async () => {
    const { owner, api, teamId, chain, shaft, id, reviewer } = await citingReport();
    const [citedChain, other] = [chain.runId, await computed(owner, "Other", chainDrive)];
    await chain.edit({ torque: "200 N*m" });
    await api.records.moveToBin({ teamId, kind: "calculation", id: shaft.id });
    const open = (runId) => reviewer.api.evidence.open({ teamId, sheet: { runId } });
    expect((await open(shaft.runId)).links[0].from.sheet).toEqual({ runId: citedChain });
    expect((await open(citedChain)).record.name).toBe("Chain");
    const upload = await UPLOADS["report-pictures"](owner.actor, { documentId: id, name: "a.png" }, [
      await picture("red"),
    ]);
    const unshown = (await api.reports.pictures({ teamId, id }))[upload.id].fileId;
    await issued(owner, id);
    for (const call of [
      () => open(chain.runId),
      () => open(other.runId),
      () => reviewer.api.evidence.try({ teamId, runId: other.runId, input: chainDrive.example }),
      () => reviewer.api.reports.follow({ teamId, id }),
      () => reviewer.api.reports.export({ teamId, id, format: "zip" }),
      () => getFile(reviewer.actor, unshown),
    ])
      expect((await refusal(call())).code).toBe("NOT_FOUND");
    await expect(db().run.delete({ where: { id: citedChain } })).rejects.toThrow();
    await api.documents.share({ teamId, id, userId: reviewer.id, access: "none" });
    expect((await refusal(open(citedChain))).code).toBe("NOT_FOUND");
  });

  test("a suggestion follows its words through edits and is applied once, and never to words that have changed", async () => {
    const { owner, api, teamId, id, reviewer, revisionId } = await citingReport();
    const text = await textOf(id);
    const suggest = (words, suggestion) =>
      reviewer.api.review.startThread({
        teamId,
        revisionId,
        suggestion,
        range: { from: text.indexOf(words), to: text.indexOf(words) + words.length },
      });
    const [ground, bearing] = [await suggest("ground", "turned"), await suggest("The bearing", "Each bearing")];
    await rewrite(owner, id, `A ground rule first.\n\n${text.replace("The bearing", "The left bearing")}`);
    const accept = ({ id: threadId }) => api.review.settle({ teamId, threadId, verdict: "accepted" });
    expect((await Promise.allSettled([accept(ground), accept(ground)])).map(({ status }) => status).sort()).toEqual([
      "fulfilled",
      "rejected",
    ]);
    expect((await refusal(accept(bearing))).message).toMatch(/passage has changed/);
    expect(await textOf(id)).toMatch(/^A ground rule first\.[^]*The left bearing[^]*It is turned\.\n$/);
    expect((await reviewer.api.review.threads({ teamId, documentId: id }))[0]).toMatchObject({
      verdict: "accepted",
      passage: { quote: "ground" },
    });
  });

  test("a thread can stand on a step of a cited sheet, and keeps its name", async () => {
    const { api, teamId, id, shaft, revisionId } = await citingReport();
    const start = (step) =>
      api.review.startThread({ teamId, revisionId, anchor: `${shaft.id}-steps`, step, body: "Why?" });
    await start("largestReaction");
    expect(renderText((await api.review.threads({ teamId, documentId: id }))[0].label, "en")).toMatch(
      /Largest reaction$/,
    );
    expect((await refusal(start("nothing"))).code).toBe("NOT_FOUND");
  });

  test("signing waits for every named reviewer who may approve", async () => {
    const { api, teamId, id, reviewer, revisionId } = await citingReport();
    await api.review.request({ teamId, documentId: id, userId: reviewer.id, dueOn: "2027-01-15" });
    await api.review.decide({ teamId, revisionId, decision: "approved" });
    const sign = () => refusal(api.signing.sign({ teamId, revisionId, fileId: id, certificate: "AA==", password: "" }));
    expect((await sign()).message).toBe("The review of reviewer is still awaited.");
    await reviewer.api.review.decide({ teamId, revisionId, decision: "approved" });
    expect((await sign()).message).toMatch(/PDF/);
  });
});

test("jobs import a zip, issue it, export it with its threads, and try a cited sheet for a reviewer", async () => {
  const { owner, api, teamId, number, chain, reviewer } = await citingReport();
  const worker = await startWorker();
  const resultOf = async ({ id }, who = api) => (await jobsDone(), await who.jobs.get({ teamId, id })).result;
  const markdown = `# Eixo\r\n\r\nReação de [?]{live=${number.key}} [@livro].\r\n\r\n![Vista](figs/vista%20a.png)\r\n`;
  const zip = zipSync({
    "pasta/relatório.md": strToU8(markdown),
    "pasta/refs.bib": strToU8("@book{livro, author={Autoria Exemplo}, title={Eixos}, year=2020}"),
    "pasta/figs/vista a.png": await picture("blue"),
  });
  const { id } = await UPLOADS.reports(owner.actor, { name: "Eixo.zip" }, [zip]);
  await jobsDone();
  await resultOf(await api.reports.issue({ teamId, id }));
  const [{ id: revisionId }] = (await api.documents.get({ teamId, id })).revisions;
  expect((await api.documents.revision({ teamId, revisionId })).blocks[0].report.warnings).toEqual([]);
  await api.documents.share({ teamId, id, userId: reviewer.id, access: "comment" });
  await reviewer.api.review.startThread({ teamId, revisionId, range: { from: 8, to: 14 }, body: "Qual *mancal*?" });

  async function exported(who, request) {
    const { fileId } = await resultOf(await who.api.reports.export({ teamId, id, ...request }), who.api);
    return readWhole((await getFile(who.actor, fileId)).sha256);
  }
  const value = renderText(number.cited.text, "pt-BR");
  const files = unzipSync(await exported(reviewer, { revisionId, format: "zip", withThreads: true }));
  expect(strFromU8(files["report.md"])).toContain(`[${value}]{live=${number.key}}`);
  expect(strFromU8(files["conversas.md"])).toMatch(/Reação[^]*Qual \\\*mancal/);
  expect(Object.keys(files)).toContain("figs/vista a.png");
  expect(await pdfText(await exported(owner, { format: "pdf", withThreads: true }))).toMatch(
    /Rascunho[^]*Reação de[^]*Maior reação[^]*Qual \*mancal/i,
  );
  expect(strFromU8(unzipSync(await exported(reviewer, { revisionId, format: "docx" }))["word/document.xml"])).toContain(
    value,
  );

  const trial = await reviewer.api.evidence.try({
    teamId,
    runId: chain.runId,
    input: { ...chainDrive.example, teeth: [48, 16] },
  });
  expect((await resultOf(trial, reviewer.api)).sheet.values.ratio).toBeCloseTo(1 / 3, 12);
  expect(await api.calculations.runs({ teamId, id: chain.id })).toHaveLength(1);
  await worker.stop();
});
