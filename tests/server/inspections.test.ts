import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import sharp from "sharp";
import { afterAll, beforeAll, expect, test } from "vitest";
import { addDays } from "@/engineering/units/calendar";
import { renderText } from "@/engineering/units/render-text";
import { signPdf } from "@/formats/pdf/sign-pdf";
import { verifyPdf } from "@/formats/pdf/verify-pdf";
import { getFile } from "@/server/documents/files";
import { findNotice } from "@/server/findings/notices";
import { db } from "@/server/platform/database";
import { readWhole } from "@/server/platform/file-store";
import { todayOf } from "@/server/schedule/due-dates";
import { reportsByLink } from "@/server/signing/building-link";
import { verifyRevision } from "@/server/signing/verify";
import { UPLOADS } from "@/server/uploads";
import { testCertificate } from "../support/certificate";
import { entry, sidewaysPhoto, wholeInspection } from "../support/inspection";
import { pdfText } from "../support/pdf";
import { apiFor, memberOf, ownerOfNewTeam, refusal } from "../support/people";
import { printedPdf } from "../support/printed";
import { jobsDone, startWorker } from "../support/worker";

const password = "senha";
const pfx = testCertificate({ name: "Engenharia de Inspeção:12345678901", password });
const WORN = { ropeDiameter: { nominal: "13 mm", measured: "12 mm" } };

let worker;
beforeAll(async () => (worker = await startWorker()));
afterAll(() => worker.stop());

async function elevator() {
  const owner = await ownerOfNewTeam();
  const { api, teamId } = owner;
  const building = await api.buildings.create({ teamId, fields: { name: "Tower", kind: "building" } });
  const { id: equipmentId } = await api.equipment.create({
    teamId,
    buildingId: building.id,
    fields: { name: "007", kind: "elevator" },
  });
  const today = await todayOf(teamId);
  async function begin() {
    await api.schedule.assign({ teamId, equipmentIds: [equipmentId], technicianId: owner.id, date: today });
    const [{ id }] = await api.inspections.take({ teamId });
    const issue = () => api.inspections.issueReport({ teamId, id, fields: { crea: "RJ-1", artNumber: "ART-2" } });
    return { id, issue, sync: (entries) => api.inspections.sync({ teamId, id, entries }) };
  }
  const due = () => api.schedule.get({ teamId, id: equipmentId });
  const findings = async () => (await api.findings.list({ teamId, equipmentId })).rows;
  return { ...owner, building, equipmentId, today, begin, due, findings };
}

test("entries sent twice, at once and out of order make one inspection and one finding each", async () => {
  const { api, teamId, equipmentId, begin, due, findings } = await elevator();
  const { id, sync } = await begin();
  const entries = wholeInspection("2024-02-29", { ...WORN, apron: "upgrade" });
  await Promise.all([sync(entries.toReversed()), sync(entries), sync(entries.slice(5))]);
  expect(await db().inspectionEntry.count({ where: { inspectionId: id } })).toBe(entries.length);
  expect(await findings()).toMatchObject([
    { itemId: "apron", severity: "upgrade", deadline: "2025-02-28" },
    { itemId: "ropeDiameter", severity: "urgent", notes: expect.stringMatching(/12\smm < 12.22\smm/) },
  ]);
  expect(await due()).toMatchObject({ dueOn: "2025-02-28", isOutOfService: true, inspections: [] });
  const { dataSheet } = await db().equipment.findUnique({ where: { id: equipmentId } });
  expect(dataSheet.ropeMeasuredDiameter).toMatchObject({ value: 0.012, certainty: "measured", origin: { id } });
  expect((await api.schedule.counts({ teamId })).outOfService).toBe(1);
});

test("an urgent answer stops the elevator at once, and only clearing its finding lifts that", async () => {
  const team = await elevator();
  const { api, teamId, today, begin, due, findings } = team;
  const { sync } = await begin();
  const entries = wholeInspection(today, { brake: "urgent" });
  const urgent = entries.find(({ subject }) => subject === "brake");
  await sync([urgent]);
  expect((await due()).isOutOfService).toBe(true);
  await sync(entries);
  await sync([entry("answer", "brake", "conforming", [urgent.id])]);
  const [finding] = await findings();
  const technician = await memberOf(team, "technician");
  const lowered = technician.api.findings.update({ teamId, ...finding, fields: { ...finding, severity: "upgrade" } });
  expect((await refusal(lowered)).field).toBe("severity");
  await api.records.moveToBin({ teamId, kind: "finding", id: finding.id });
  expect((await due()).isOutOfService).toBe(true);
  await api.records.restore({ teamId, kind: "finding", id: finding.id });
  await technician.api.findings.clear({ teamId, ...finding, remedy: "New linings" });
  expect((await due()).isOutOfService).toBe(false);
});

test("a finding that is still open is carried into the next year, beside that year's values", async () => {
  const { today, begin, findings } = await elevator();
  await (await begin()).sync(wholeInspection("2025-03-01", { apron: "upgrade" }));
  const next = await begin();
  const pack = await next.sync([]);
  expect(pack).toMatchObject({
    history: [{ summary: { ropeDiameter: { measured: { value: 0.0126 } } } }],
    openFindings: [{ itemId: "apron" }],
    elevator: { ropeDiameter: 0.013, safetyGearType: "progressive" },
  });
  await next.sync(wholeInspection(addDays(today, 400), { apron: "correction" }));
  expect(await findings()).toMatchObject([{ severity: "correction", deadline: "2026-03-01" }]);
  expect((await next.sync([])).date).toBe(today);
});

test("an inspection keeps the version of the checklist that it began with", async () => {
  const { api, teamId, today, begin } = await elevator();
  const first = await begin();
  const items = [
    { id: "brake", section: "machineRoom" },
    { id: "own", section: "pit", words: "Pump {x}" },
  ];
  await api.inspections.saveChecklist({ teamId, from: 0, items });
  expect((await refusal(api.inspections.saveChecklist({ teamId, from: 0, items }))).code).toBe("CONFLICT");
  expect((await first.sync(wholeInspection(today))).checklist.number).toBe(0);
  const { checklist } = await (await begin()).sync([]);
  expect(checklist.items.map(({ label }) => renderText(label, "pt-BR"))).toEqual([
    "Freio: lonas, molas e parada com carga",
    "Pump {x}",
  ]);
});

test("no report is issued while anything is unanswered, in conflict or still on a phone", async () => {
  const { api, actor, teamId, today, begin, due } = await elevator();
  const { id, sync, issue } = await begin();
  const [first, ...rest] = wholeInspection(today);
  const why = async () => (await refusal(issue())).message;
  expect(await why()).toMatch(/not been finished/);
  await sync(rest);
  expect([await why(), (await due()).dueOn]).toEqual(["1 item is unanswered.", null]);
  const [other, photoId] = [entry("answer", first.subject, "notApplicable"), randomUUID()];
  await sync([first, other, entry("photo", photoId, "brake")]);
  expect(await why()).toMatch(/in conflict/);
  await sync([entry("answer", first.subject, "conforming", [first.id, other.id])]);
  expect(await why()).toMatch(/still only on a phone/);

  const photo = await sidewaysPhoto();
  for (const _ of [1, 2])
    await UPLOADS["inspection-photos"](actor, { id: photoId, inspectionId: id, name: `p${_}.jpg` }, [photo]);
  await jobsDone();
  const { documentId } = await issue();

  const reviewer = await memberOf({ teamId }, "reviewer");
  await api.documents.share({ teamId, id: documentId, userId: reviewer.id, access: "comment" });
  const [stored, ...twins] = await db().photo.findMany({ where: { inspectionId: id } });
  const shared = await sharp(await readWhole((await getFile(reviewer.actor, stored.preparedId)).sha256)).metadata();
  expect([twins, shared.width, shared.height, shared.exif]).toEqual([[], 200, 400, undefined]);
  await expect(getFile(reviewer.actor, stored.originalId)).rejects.toThrow(/Not found/);
});

test("a report is signed once, never changes, and is superseded by its correction", async () => {
  const team = await elevator();
  const { api, actor, teamId, building, today, begin } = team;
  await UPLOADS.logo(actor, {}, [await sidewaysPhoto()]);
  const { sync, issue } = await begin();
  await sync(wholeInspection(today, WORN));

  async function latest() {
    const { documentId } = await issue();
    const revisionId = (await api.documents.get({ teamId, id: documentId })).revisions[0].id;
    async function pdf() {
      await api.documents.requestPdf({ teamId, revisionId, locale: "en" }).then(jobsDone);
      const { fileId } = await api.documents.requestPdf({ teamId, revisionId, locale: "en" });
      return { fileId, bytes: await readWhole((await getFile(actor, fileId)).sha256) };
    }
    const sign = async (as = team, given = password) =>
      as.api.signing.sign({
        teamId,
        revisionId,
        fileId: (await pdf()).fileId,
        certificate: pfx.toString("base64"),
        password: given,
      });
    return { revisionId, pdf, sign, approve: () => api.review.decide({ teamId, revisionId, decision: "approved" }) };
  }

  const first = await latest();
  expect((await refusal(first.sign())).message).toMatch(/Only an approved/);
  await first.approve();
  expect((await refusal(first.sign(await memberOf(team, "engineer")))).message).toMatch(/whose CREA/);
  expect((await refusal(first.sign(team, "wrong"))).field).toBe("password");
  expect(await verifyRevision(first.revisionId)).toBeNull();
  await first.sign();
  const signed = await first.pdf();
  expect(await verifyPdf(signed.bytes)).toMatchObject([{ coversWholeFile: true }]);
  expect(await pdfText(signed.bytes)).toMatch(/out of service.*CREA RJ-1 ART number ART-2/);
  expect(await verifyRevision(first.revisionId)).toMatchObject({
    standing: "current",
    signer: "Engenharia de Inspeção",
    conclusion: { status: "fail" },
  });
  for (const again of [first.sign, first.approve]) expect((await refusal(again())).message).toMatch(/signed already/);

  const { path } = await api.signing.setBuildingLink({ teamId, id: building.id, open: true });
  const listed = async () => (await reportsByLink(path.split("/").at(-1)))?.reports.map(({ revisionId }) => revisionId);
  await sync([entry("note", "brake", "A correction")]);
  const second = await latest();
  expect([(await verifyRevision(first.revisionId)).standing, await listed()]).toEqual([
    "beingCorrected",
    [first.revisionId],
  ]);

  await second.approve();
  const upload = (bytes) => UPLOADS["signed-reports"](actor, { revisionId: second.revisionId }, [bytes]);
  const elsewhere = async (bytes) => (await signPdf(bytes, pfx, password)).pdf;
  const { bytes } = await second.pdf();
  await expect(upload(bytes)).rejects.toThrow(/^file/);
  await expect(upload(await elsewhere(printedPdf([])))).rejects.toThrow(/not the revision's current PDF/);
  await expect(upload(Buffer.concat([await elsewhere(bytes), Buffer.from("% more")]))).rejects.toThrow(/^file/);
  await upload(await elsewhere(bytes));
  expect([(await verifyRevision(first.revisionId)).standing, await listed()]).toEqual([
    "superseded",
    [second.revisionId],
  ]);
  expect(await first.pdf()).toEqual(signed);
  await api.signing.setBuildingLink({ teamId, id: building.id, open: false });
  expect(await listed()).toBeUndefined();
});

test("a finding takes a HEIC photo, and names a file that is no photo", async () => {
  const { api, actor, teamId, equipmentId, today } = await elevator();
  const fields = { name: "Leak", severity: "correction", deadline: today, ownerId: null };
  const { id: findingId } = await api.findings.create({ teamId, equipmentId, fields });
  const files = {
    true: readFileSync(join(import.meta.dirname, "../fixtures/turned.heic")),
    false: Buffer.from("<svg/>"),
  };
  for (const [isAfter, bytes] of Object.entries(files))
    await UPLOADS["finding-photos"](actor, { id: randomUUID(), findingId, isAfter, name: "photo" }, [bytes]);
  await jobsDone();
  const { before, after } = await api.findings.get({ teamId, id: findingId });
  expect(before).toMatchObject([{ fileId: null, problem: expect.anything() }]);
  expect((await getFile(actor, after[0].fileId)).pictureType).toBe("image/jpeg");
});

test("a notice records the building's first acknowledgement", async () => {
  const { api, teamId, equipmentId, today, begin, findings } = await elevator();
  await (await begin()).sync(wholeInspection(today, WORN));
  const token = (await api.findings.notifyBuilding({ teamId, equipmentId })).path.split("/").at(-1);
  for (const name of ["Manager", "Someone else"]) await apiFor(null).findings.acknowledge({ token, name });
  expect(await findNotice(token)).toMatchObject({ acknowledgedBy: "Manager", findings: [{ severity: "urgent" }] });
  expect((await api.findings.get({ teamId, id: (await findings())[0].id })).notices[0].acknowledgedAt).toBeInstanceOf(
    Date,
  );
  expect((await refusal(apiFor(null).findings.acknowledge({ token: "other", name: "x" }))).code).toBe("NOT_FOUND");
});
