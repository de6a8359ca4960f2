import { traffic } from "@/engineering/elevator/traffic";
import { runAtOnce } from "@/server/calculations/runs";
import { STARTS } from "@/engineering/rotor/examples";
import { addRecording } from "@/server/datasets/recordings";
import { storeFile } from "@/server/documents/files";
import { db } from "@/server/platform/database";
import { wholeInspection } from "../support/inspection";
import { labRecords } from "../support/lab";
import { memberOf, ownerOfNewTeam } from "../support/people";
import { issued, reportWith } from "../support/reports";

/** A word that stands in every name of the workspace, to tell when any of it leaks. */
export const MARK = "Confidential";
export const ROPE = { ropeDiameter: "10 mm", ropeBreakingLoad: "44 kN", ropeMassPerLength: "0.35 kg/m" };

async function inspectedElevator({ api, teamId, actor, id: technicianId }, buildingId) {
  const elevator = await api.equipment.create({ teamId, buildingId, fields: { name: MARK, kind: "elevator" } });
  await api.schedule.assign({ teamId, equipmentIds: [elevator.id], technicianId, date: "2025-01-31" });
  const [{ id }] = await api.inspections.take({ teamId });
  await api.inspections.sync({ teamId, id, entries: wholeInspection("2025-01-31", { apron: "upgrade" }) });
  await api.log.add({ teamId, equipmentId: elevator.id, fields: { kind: "visit", date: "2025-01-31", text: MARK } });
  return {
    inspected: await api.equipment.get({ teamId, id: elevator.id }),
    inspection: await api.inspections.get({ teamId, id }),
    finding: await db().finding.findFirst({ where: { teamId } }),
    file: await storeFile(actor, MARK, [Buffer.from("Building,Elevator\nA,1\n")]),
  };
}

async function designReport(owner, runId, reviewerId) {
  const { api, teamId } = owner;
  const number = await api.reports.cite({ teamId, pointer: { sheet: { runId }, part: "step", name: "probableStops" } });
  const id = await reportWith(owner, `${MARK} [1]{live=${number.key}}`, MARK);
  const revisionId = await issued(owner, id);
  const suggested = await api.review.startThread({ teamId, revisionId, range: { from: 0, to: 3 }, suggestion: MARK });
  await api.review.request({ teamId, documentId: id, userId: reviewerId });
  return { id, number, revisionId, suggestionId: suggested.id };
}

async function sweptRotor({ api, teamId }, equipmentId) {
  const rotor = await api.rotors.create({ teamId, equipmentId, fields: { name: MARK, input: STARTS.singleShaft } });
  const sweep = await api.sweeps.start({ teamId, modelId: rotor.id, over: "nothing" });
  const data = { result: { warnings: [], probes: [{ name: MARK }] } };
  const [point] = await db().sweepPoint.updateManyAndReturn({ where: { sweepId: sweep.id }, data });
  return { rotor, sweep, point };
}

/** A team with one record of every kind. */
export async function workspace() {
  const owner = await ownerOfNewTeam();
  const { api, teamId, actor } = owner;
  const named = (fields = {}) => ({ teamId, fields: { name: MARK, ...fields } });
  const building = await api.buildings.create(named({ kind: "bench" }));
  const binned = await api.buildings.create(named({ kind: "bench" }));
  await api.records.moveToBin({ teamId, kind: "building", id: binned.id });
  const equipment = await api.equipment.create({ ...named({ kind: "gearbox" }), buildingId: building.id });
  const elevator = await api.equipment.create({ ...named({ kind: "elevator" }), buildingId: building.id });
  const study = await api.studies.create({ ...named(), equipmentId: elevator.id });
  const part = await api.parts.create({ ...named({ ratings: ROPE }), kind: "rope" });
  const testRun = await api.testRuns.create({
    ...named({ date: "2026-01-31", sampleRate: 1000 }),
    equipmentId: equipment.id,
  });
  const recording = await addRecording(actor, testRun.id, MARK, [Buffer.from("a\n1\n2\n")]);
  const reference = await addRecording(actor, testRun.id, MARK, [Buffer.from("a\n3\n4\n")]);
  await api.recordings.markReference({ teamId, id: reference.id, isReference: true });
  const project = await api.projects.create(named());
  const calculation = await api.calculations.create({
    ...named({ input: traffic.example }),
    method: traffic.id,
    projectId: project.id,
  });
  await runAtOnce(actor, calculation.id);
  const [run] = await api.calculations.runs({ teamId, id: calculation.id });
  const { documentId } = await api.calculations.issueReport({ teamId, id: calculation.id });
  const document = await api.documents.get({ teamId, id: documentId });
  const [revision] = document.revisions;
  const thread = await api.review.startThread({ teamId, revisionId: revision.id, body: MARK });
  const job = await db().job.findFirst({ where: { teamId } });
  await api.teams.invite({ teamId, role: "viewer" });
  const [invitation] = await api.teams.invitations({ teamId });
  const [engineer, reviewer] = [await memberOf(owner, "engineer", MARK), await memberOf(owner, "reviewer", MARK)];
  const service = await inspectedElevator(owner, building.id);
  const people = { owner, engineer, reviewer };
  return {
    teamId,
    ...people,
    ...service,
    ...(await sweptRotor(owner, equipment.id)),
    ...(await labRecords(owner, testRun.id, MARK)),
    building,
    binned,
    equipment,
    elevator,
    study,
    part,
    testRun,
    recording,
    project,
    calculation,
    run,
    document,
    revision,
    thread,
    job,
    invitation,
    report: await designReport(owner, run.id, engineer.id),
  };
}
