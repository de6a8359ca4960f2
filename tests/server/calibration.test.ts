import { beforeAll, expect, test } from "vitest";
import { signalIndicators } from "@/engineering/signal/sheets/indicators";
import { renderText } from "@/engineering/units/render-text";
import { runAtOnce } from "@/server/calculations/runs";
import { loadRecording } from "@/server/datasets/load-recording";
import { addInstrumentExample } from "@/server/example/instrument-example";
import { addTorquemeterExample } from "@/server/example/machine-examples";
import { db } from "@/server/platform/database";
import { calibrationRun, EXACT_LINE, readRecordingIn, testRunOf } from "../support/lab";
import { ownerOfNewTeam, refusal } from "../support/people";
import { computed } from "../support/reports";

let owner, api, teamId, instrument, certificate;
const YEAR = { issuedOn: "2025-01-01", dueOn: "2025-12-31" };
const issue = (runId, dates = YEAR) =>
  api.instruments.issueCertificate({ teamId, id: instrument.id, fields: { runId, ...dates } });
const byCertificate = () => ({ teamId, channel: "t", source: { by: "certificate", certificateId: certificate.id } });
const recordingOf = async (content, fields) =>
  readRecordingIn(owner, (await testRunOf(owner, fields)).id, "t.csv", content);
const rounded = (values) => [...values].map((value) => Number(value.toFixed(9)) + 0);

beforeAll(async () => {
  ({ api, teamId } = owner = await ownerOfNewTeam());
  instrument = await api.instruments.create({ teamId, fields: { name: "Torquemeter", serialNumber: "T-1" } });
  certificate = await issue((await calibrationRun(owner)).id);
});

test("certificates are numbered, printed in the calculation's document, and never change", async () => {
  const run = await calibrationRun(owner);
  const later = { issuedOn: "2025-03-01", dueOn: "2026-03-01" };
  const [first, again] = await Promise.all([issue(run.id, later), issue(run.id, later)]);
  expect(again).toEqual(first);
  const listed = await api.instruments.certificates({ teamId, id: instrument.id });
  expect(listed.map(({ number }) => number)).toEqual([2, 1]);
  expect((await api.instruments.get({ teamId, id: instrument.id })).dueOn).toBe("2026-03-01");
  const { blocks } = await api.documents.revision({ teamId, revisionId: listed[0].revisionId });
  expect(renderText(blocks[0].text, "en")).toBe("Calibration certificate no. 2");
  expect(blocks[1].facts.map(({ value }) => value)).toContain("T-1");
  await expect(db().certificate.update({ where: first, data: { dueOn: "2099-01-01" } })).rejects.toThrow();
});

test("no certificate comes from series that differ, a failed check, missing units, old inputs or impossible dates", async () => {
  const message = async (input, dates) =>
    (await refusal(issue((await calibrationRun(owner, { ...EXACT_LINE, ...input })).id, dates))).message;
  expect(await message({ series: [...EXACT_LINE.series, { x: [0, 50, 100], y: [0, 5, 10] }] })).toMatch(
    /no single line/,
  );
  expect(await message({ series: [{ x: [0, 1, 2, 3], y: [1, 5, 0, 3] }] })).toMatch(/check of this calibration fails/);
  expect(await message({ yUnit: undefined })).toMatch(/give the unit/);
  expect(await message({}, { issuedOn: "2999-01-01", dueOn: "3000-01-01" })).toMatch(/future/);
  expect(await message({}, { issuedOn: "2025-01-01", dueOn: "2025-01-01" })).toMatch(/must come after/);
  const { id, calculationId } = await calibrationRun(owner);
  await api.calculations.update({
    teamId,
    id: calculationId,
    version: 1,
    fields: { name: "C", input: { ...EXACT_LINE, yUnit: "mV" } },
  });
  expect((await refusal(issue(id))).code).toBe("CONFLICT");
  await runAtOnce(owner.actor, calculationId);
  expect((await refusal(issue(id))).message).toMatch(/changed meanwhile/);
});

test("jobs and the viewer get the calibrated channel, and the history and version tell of it", async () => {
  const recording = await recordingOf("t (mV),other\n500,1\n1500,2\n2500,3\n");
  const { id } = recording;
  await api.recordings.calibrate({ ...recording, ...byCertificate() });
  const { channels, warnings, version, calibrations } = await loadRecording(id);
  expect(channels.map(({ unit, sampleRate, samples }) => [unit, sampleRate, rounded(samples)])).toEqual([
    ["N·m", 1000, [0, 50, 100]],
    [null, 1000, [1, 2, 3]],
  ]);
  expect([warnings, version, calibrations[0].certificateId]).toEqual([[], 2, certificate.id]);
  const view = await api.recordings.view({ teamId, id, channel: "t", domain: "time", from: 1, to: 99, columns: 10 });
  expect([view.positions, rounded(view.values)]).toEqual([
    [1, 2],
    [50, 100],
  ]);

  expect((await refusal(api.recordings.calibrate({ teamId, ...recording, channel: "t", source: null }))).code).toBe(
    "CONFLICT",
  );
  await api.recordings.calibrate({ teamId, id, version, channel: "t", source: null });
  expect([...(await loadRecording(id)).channels[0].samples]).toEqual([500, 1500, 2500]);
  const { rows } = await api.records.history({ teamId, id });
  expect(rows.map(({ action }) => action)).toEqual(["calibrationRemoved", "certificateApplied", "created"]);
});

test("a spectrum takes the calibration's gain and not its zero", async () => {
  const recording = await recordingOf(`t (V)\n${"1.5\n2\n1.5\n1\n".repeat(8)}`);
  await api.recordings.calibrate({ ...recording, ...byCertificate() });
  const { values } = await api.recordings.view({
    teamId,
    id: recording.id,
    channel: "t",
    domain: "spectrum",
    from: 0,
    to: 99,
    columns: 99,
  });
  expect(rounded([values[0], values[8]])).toEqual([0, 25]);
});

test.each([
  ["t (V)\n1\n2\n", "2025-12-31", []],
  ["t (V)\n1\n2\n", "2026-01-01", [/no. 1, on channel t, was not valid on .* Jan 1, 2026/]],
  ["t (V)\n1\n2\n", "2024-12-31", [/was not valid/]],
  [
    "t\n1\n2.7\n",
    "2025-01-01",
    [/takes it to be V/, /from 25 to 110 N·m, which leaves the calibrated range of 0 to 100/],
  ],
])("%j measured on %s is warned of alike on its page and in a job", async (content, date, expected) => {
  const recording = await recordingOf(content, { date });
  await api.recordings.calibrate({ ...recording, ...byCertificate() });
  const { calibrations } = await api.recordings.get({ teamId, id: recording.id });
  for (const notes of [calibrations[0].notes, (await loadRecording(recording.id)).warnings])
    expect(notes.map((note) => renderText(note, "en"))).toEqual(
      expected.map((pattern) => expect.stringMatching(pattern)),
    );
});

test("a whole test run is calibrated at once, or not at all if one unit disagrees", async () => {
  const { id: testRunId } = await testRunOf(owner);
  const add = (name, head) => readRecordingIn(owner, testRunId, name, `${head}\n1\n2\n`);
  const [first, , , amps] = [
    await add("a", "t (V)"),
    await add("b", "t (mV)"),
    await add("c", "x (V)"),
    await add("d", "t (A)"),
  ];
  const calibrate = () => api.recordings.calibrate({ ...first, ...byCertificate(), wholeTestRun: true });
  const count = () => db().channelCalibration.count({ where: { recording: { testRunId } } });
  expect((await refusal(calibrate())).message).toMatch(
    /^“d”: Channel t is in A, but the calibration is for readings in V/,
  );
  expect(await count()).toBe(0);
  await api.records.moveToBin({ teamId, kind: "recording", id: amps.id });
  await calibrate();
  expect(await count()).toBe(2);
});

async function trailOf({ runId }) {
  const { recordings } = await api.evidence.open({ teamId, sheet: { runId } });
  return recordings[0].calibrations.map(({ how, sheet }) => [renderText(how, "en"), sheet]);
}

test("a number leads back to the certificate's run, and goes out of date when the channel is calibrated anew", async () => {
  const recording = await recordingOf("t (V)\n1\n2\n");
  const { id } = recording;
  await api.recordings.calibrate({ ...recording, ...byCertificate() });
  const torque = await computed(owner, "Torque", signalIndicators, { file: id });
  expect((await torque.latest()).sheet.values.mean).toBeCloseTo(50, 9);
  const { runId } = await db().certificate.findFirst({ where: certificate });
  const byNumberOne = [
    ["Torquemeter, certificate no. 1 (0.02 V/(N·m), valid from Jan 1, 2025 to Dec 31, 2025)", { runId }],
  ];
  expect(await trailOf(torque)).toEqual(byNumberOne);
  const { documentId } = await api.calculations.issueReport({ teamId, id: torque.id });
  expect(await db().citation.count({ where: { runId, revision: { documentId } } })).toBe(1);

  const source = { by: "sensitivity", sensitivity: "10 mV/(N·m)", zero: 500 };
  await api.recordings.calibrate({ teamId, id, version: 2, channel: "t", source });
  expect((await api.documents.get({ teamId, id: documentId })).isOutdated).toBe(true);
  await torque.refresh();
  const latest = await torque.latest();
  expect(latest.sheet.values.mean).toBeCloseTo(100, 9);
  expect(await trailOf({ runId: latest.id })).toEqual([
    ["10 mV/(N·m) and 500 mV at zero, with no certificate", undefined],
  ]);
  expect(await trailOf(torque)).toEqual(byNumberOne);
});

test("the trail names no calibration that could not be applied, and tells a certificate that is only stated", async () => {
  const recording = await recordingOf("t (V),u (A)\n1,1\n2,2\n");
  const { id } = recording;
  await api.recordings.calibrate({ ...recording, ...byCertificate() });
  await db().channelCalibration.updateMany({ where: { recordingId: id }, data: { certificateId: null } });
  expect(await trailOf(await computed(owner, "Stated", signalIndicators, { file: id }))).toEqual([
    [expect.stringMatching(/certificate no. 1 .*, as its dataset states$/), undefined],
  ]);
  await db().channelCalibration.updateMany({ where: { recordingId: id }, data: { channel: "u" } });
  expect(await trailOf(await computed(owner, "Raw", signalIndicators, { file: id, channel: "u" }))).toEqual([]);
});

test("an instrument lists the recordings that rest on its certificates, and those made out of date", async () => {
  const { id: instrumentId } = await api.instruments.create({ teamId, fields: { name: "Spare" } });
  const fields = { runId: (await calibrationRun(owner)).id, ...YEAR };
  const { id: certificateId } = await api.instruments.issueCertificate({ teamId, id: instrumentId, fields });
  for (const date of ["2025-12-31", "2026-01-01"]) {
    const recording = await readRecordingIn(owner, (await testRunOf(owner, { date })).id, date, "t (V)\n1\n2\n");
    await api.recordings.calibrate({ ...recording, ...byCertificate(), source: { by: "certificate", certificateId } });
  }
  const { rows } = await api.instruments.recordings({ teamId, instrumentId });
  expect(rows.map(({ name, channels: [{ channel, wasValid }] }) => [name, channel, wasValid])).toEqual([
    ["2025-12-31", "t", true],
    ["2026-01-01", "t", false],
  ]);
});

test("another team's certificate is not found, and the example has the torquemeter's", async () => {
  const other = await ownerOfNewTeam();
  const recording = await readRecordingIn(other, (await testRunOf(other)).id, "t.csv", "t\n1\n2\n");
  expect(
    (await refusal(other.api.recordings.calibrate({ ...recording, ...byCertificate(), teamId: other.teamId }))).code,
  ).toBe("NOT_FOUND");
  await addTorquemeterExample(other.actor, "pt-BR");
  await addInstrumentExample(other.actor, "pt-BR");
  const [{ number, calibration }] = await other.api.instruments.certificates({ teamId: other.teamId });
  expect([number, calibration.unit, calibration.readingUnit]).toEqual([1, "kgf·m", "V"]);
  const where = { calculation: { teamId: other.teamId, method: signalIndicators.id } };
  const { sheet, recordings } = await db().run.findFirst({ where });
  expect([sheet.values.unit, sheet.warnings, recordings[0].isSimulated]).toEqual(["kgf·m", [], true]);
});
