import { beforeAll, expect, test } from "vitest";
import { renderText } from "@/engineering/units/render-text";
import { runAtOnce } from "@/server/calculations/runs";
import { loadRecording } from "@/server/datasets/load-recording";
import { addInstrumentExample } from "@/server/example/instrument-example";
import { addTorquemeterExample } from "@/server/example/machine-examples";
import { db } from "@/server/platform/database";
import { calibrationRun, EXACT_LINE, readRecordingIn, testRunOf } from "../support/lab";
import { ownerOfNewTeam, refusal } from "../support/people";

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
});
