import { expect, test } from "vitest";
import { traffic } from "@/engineering/elevator/traffic";
import { endSessions } from "@/server/accounts/sessions";
import { storeRun } from "@/server/calculations/runs";
import { mentionedIn } from "@/server/review/mentions";
import { verbatim } from "@/messages/text";
import { refusal } from "../support/people";
import { printedText } from "../support/printed";
import { workspace } from "./workspace";

async function saveOtherInput({ owner, teamId, calculation }) {
  const input = { ...traffic.example, population: 999 };
  await owner.api.calculations.update({ teamId, ...calculation, fields: { name: "Changed", input } });
  return () => storeRun(owner.actor, calculation.id, { input, links: [], recordings: [], sheet: traffic.run(input) });
}

test("an approval belongs to one revision", async () => {
  const w = await workspace();
  const { owner, engineer, teamId, revision, calculation } = w;
  const document = () => owner.api.documents.get({ teamId, id: w.document.id });
  const issue = () => owner.api.calculations.issueReport({ teamId, id: calculation.id });
  const approve = () => engineer.api.review.decide({ teamId, revisionId: revision.id, decision: "approved" });
  await approve();
  await issue();
  expect(await document()).toMatchObject({ status: "approved", isOutdated: false, revisions: [{ number: 1 }] });

  const compute = await saveOtherInput(w);
  expect((await document()).isOutdated).toBe(true);
  expect((await owner.api.calculations.list({ teamId })).rows[0].status).toBeNull();
  expect((await refusal(issue())).message).toMatch(/not been computed yet/);
  await compute();
  await issue();
  expect(await document()).toMatchObject({
    status: "inReview",
    isOutdated: false,
    revisions: [{ reviews: [] }, { reviews: [{ decision: "approved" }] }],
  });
  expect((await refusal(approve())).message).toMatch(/newer revision/);
});

test("a request for changes needs a reason, and outweighs approvals until its author withdraws it", async () => {
  const { owner, engineer, teamId, revision, document } = await workspace();
  async function statusAfter({ api }, decision, note) {
    await api.review.decide({ teamId, revisionId: revision.id, decision, note });
    return (await api.documents.get({ teamId, id: document.id })).status;
  }
  expect((await refusal(statusAfter(engineer, "changesRequested", " "))).field).toBe("note");
  expect(await statusAfter(engineer, "changesRequested", "Check the door")).toBe("changesRequested");
  expect(await statusAfter(owner, "approved")).toBe("changesRequested");
  expect(await statusAfter(engineer, "approved")).toBe("approved");
});

test("an outside reviewer reads and comments while a document is shared, and approves only if allowed", async () => {
  const { owner, reviewer, teamId, revision, document, calculation } = await workspace();
  const share = (access) => owner.api.documents.share({ teamId, id: document.id, userId: reviewer.id, access });
  const approve = () => reviewer.api.review.decide({ teamId, revisionId: revision.id, decision: "approved" });
  await share("comment");
  await reviewer.api.review.startThread({ teamId, revisionId: revision.id, anchor: "checks", body: "Why?" });
  expect((await reviewer.api.records.search({ teamId })).map(({ kind }) => kind)).toEqual(["document"]);
  expect((await refusal(reviewer.api.calculations.get({ teamId, id: calculation.id }))).code).toBe("NOT_FOUND");
  expect((await refusal(approve())).code).toBe("FORBIDDEN");
  await share("decide");
  await approve();
  await share("none");
  expect((await refusal(reviewer.api.documents.revision({ teamId, revisionId: revision.id }))).code).toBe("NOT_FOUND");
  expect((await reviewer.api.inbox.list({ teamId })).total).toBe(0);
});

test("a mention reaches the inbox of those who can read the document, and a reply that of the thread", async () => {
  const { owner, engineer, reviewer, teamId, thread } = await workspace();
  const kinds = async ({ api }) => (await api.inbox.list({ teamId })).rows.map(({ kind }) => kind);
  await owner.api.review.reply({ teamId, threadId: thread.id, body: `See this, @${engineer.name}.` });
  await engineer.api.review.reply({ teamId, threadId: thread.id, body: "Seen." });
  expect([await kinds(owner), await kinds(engineer), await kinds(reviewer)]).toEqual([
    ["commented"],
    ["mentioned", "reviewRequested"],
    [],
  ]);
  await engineer.api.inbox.markRead({ teamId });
  expect([await owner.api.inbox.unread({ teamId }), await engineer.api.inbox.unread({ teamId })]).toEqual([1, 0]);
});

test("the longest name is the one mentioned, and an e-mail address mentions nobody", () => {
  const people = ["Técnico", "Técnico Chefe"].map((name) => ({ id: name, name }));
  expect(
    ["@tecnico chefe, veja", "@Técnico!", "@Técnicos", "x@tecnico"].map((body) => mentionedIn(body, people)),
  ).toEqual([["Técnico Chefe"], ["Técnico"], [], []]);
});

async function watching({ api, teamId }) {
  const events = (await api.live.watch({ teamId }))[Symbol.asyncIterator]();
  await events.next();
  return async () => (await events.next()).value?.topic;
}

test("live events end the moment that a member is removed or signs out", async () => {
  const { owner, engineer, teamId } = await workspace();
  const [next, ownersNext] = [await watching(engineer), await watching(owner)];
  await owner.api.projects.create({ teamId, fields: { name: "New" } });
  expect(await next()).toBe("record");
  await owner.api.teams.removeMember({ teamId, userId: engineer.id });
  expect([await next(), await next()]).toEqual(["ended", undefined]);
  await endSessions(owner.id, "all");
  expect(await ownersNext()).toBe("ended");
});

test("an outside reviewer hears nothing of what is not shared", async () => {
  const { owner, reviewer, teamId, revision, document } = await workspace();
  await owner.api.documents.share({ teamId, id: document.id, userId: reviewer.id, access: "comment" });
  const next = await watching(reviewer);
  await owner.api.projects.create({ teamId, fields: { name: "New" } });
  await owner.api.documents.requestPdf({ teamId, revisionId: revision.id, locale: "en" });
  expect(await next()).toBe("job");
});

test("users' text stays text in a PDF", async () => {
  const words = '#panic("x") $a^2$ *b* <c> @d \\ ação Ω';
  const table = { name: "t", title: verbatim(words), columns: [verbatim(words)], rows: [[words]] };
  const axis = { label: verbatim("</text>&"), unit: "" };
  const plot = {
    name: "p",
    title: verbatim("Plot"),
    x: axis,
    y: axis,
    series: [{ label: "<script>", x: [0, 1], y: [0, 1] }],
  };
  const text = await printedText(
    [
      { kind: "paragraph", text: verbatim(words) },
      { kind: "table", table },
      { kind: "plot", plot },
    ],
    "en",
    words,
  );
  expect(text.split(words)).toHaveLength(6);
  expect(text).toContain("<script>");
});
