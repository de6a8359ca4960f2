import { NEW_PLAN } from "@/engineering/elevator/study/plan";
import { traffic } from "@/engineering/elevator/traffic";
import { STARTS } from "@/engineering/rotor/examples";
import { entry } from "../support/inspection";
import { ROPE } from "./workspace";

/** Open to anyone: each rests on a one-time link, or answers the same to all. */
export const PUBLIC = [
  "accounts.provider",
  "accounts.register",
  "accounts.requestPasswordReset",
  "accounts.resetPassword",
  "datasets.byLink",
  "findings.acknowledge",
];

/** Need a user but no team, and take no id of any record. */
export const PERSONAL = [
  "accounts.acceptInvitation",
  "accounts.beginSecondFactor",
  "accounts.changePassword",
  "accounts.disconnectIdentity",
  "accounts.renewRecoveryCodes",
  "accounts.signInMethods",
  "accounts.turnOffSecondFactor",
  "accounts.turnOnSecondFactor",
  "accounts.updateProfile",
  "admin.status",
  "teams.create",
  "teams.mine",
  "teams.openExample",
];

const edit = ({ id, version }, fields = {}) => ({ id, version, fields: { name: "Changed", ...fields } });
const fresh = (fields = {}) => ({ fields: { name: "New", ...fields } });

/**
 * Every other procedure: the least role that may call it, and an input that succeeds on a `workspace()`.
 * "anyone" includes an outside reviewer with whom nothing is shared.
 */
export const TEAM_PROCEDURES = {
  "buildings.list": ["viewer", () => ({})],
  "buildings.get": ["viewer", (w) => ({ id: w.building.id })],
  "buildings.create": ["technician", () => fresh({ kind: "bench" })],
  "buildings.update": ["technician", (w) => edit(w.building, { kind: "bench" })],

  "equipment.list": ["viewer", (w) => ({ buildingId: w.building.id })],
  "equipment.get": ["viewer", (w) => ({ id: w.equipment.id })],
  "equipment.create": ["technician", (w) => ({ ...fresh({ kind: "other" }), buildingId: w.building.id })],
  "equipment.update": ["technician", (w) => edit(w.equipment, { kind: "other" })],
  "equipment.editDataSheet": [
    "technician",
    (w) => ({ ...w.elevator, edits: { carMass: { value: "1 t", certainty: "estimated" } } }),
  ],

  "studies.list": ["viewer", (w) => ({ equipmentId: w.elevator.id })],
  "studies.get": ["viewer", (w) => ({ id: w.study.id })],
  "studies.create": ["engineer", (w) => ({ ...fresh(), equipmentId: w.elevator.id, projectId: w.project.id })],
  "studies.update": ["engineer", (w) => edit(w.study, { plan: NEW_PLAN })],
  "studies.issueReport": ["engineer", (w) => ({ id: w.study.id })],

  "rotors.list": ["viewer", (w) => ({ equipmentId: w.equipment.id })],
  "rotors.get": ["viewer", (w) => ({ id: w.rotor.id })],
  "rotors.create": ["engineer", (w) => ({ ...fresh({ input: STARTS.singleShaft }), equipmentId: w.equipment.id })],
  "rotors.update": ["engineer", (w) => edit(w.rotor, { input: STARTS.singleShaft })],
  "sweeps.list": ["viewer", (w) => ({ modelId: w.rotor.id })],
  "sweeps.get": ["viewer", (w) => ({ id: w.sweep.id })],
  "sweeps.result": ["viewer", (w) => ({ pointId: w.point.id })],
  "sweeps.start": ["engineer", (w) => ({ modelId: w.rotor.id, over: "nothing" })],
  "sweeps.cancel": ["engineer", (w) => ({ id: w.sweep.id })],
  "sweeps.saveRecordings": [
    "technician",
    (w) => ({ pointIds: [w.point.id], testRunId: w.testRun.id, sensor: { sampleRate: 1000 } }),
  ],

  "parts.list": ["viewer", () => ({})],
  "parts.get": ["viewer", (w) => ({ id: w.part.id })],
  "parts.create": ["engineer", () => ({ ...fresh({ ratings: ROPE }), kind: "rope" })],
  "parts.update": ["engineer", (w) => edit(w.part, { ratings: ROPE })],

  "monitoring.get": ["viewer", (w) => ({ id: w.equipment.id })],
  "monitoring.setUp": ["technician", (w) => ({ ...w.equipment, fields: { pinionTeeth: 32, gearTeeth: 80 } })],
  "monitoring.scores": ["viewer", (w) => ({ testRunId: w.testRun.id })],

  "testRuns.list": ["viewer", (w) => ({ equipmentId: w.equipment.id })],
  "testRuns.get": ["viewer", (w) => ({ id: w.testRun.id })],
  "testRuns.create": ["technician", (w) => ({ ...fresh({ date: "2026-02-01" }), equipmentId: w.equipment.id })],
  "testRuns.update": ["technician", (w) => edit(w.testRun, { date: "2026-02-01" })],
  "testRuns.requestCrackReport": ["technician", (w) => ({ id: w.testRun.id, name: "Report" })],

  "recordings.list": ["viewer", (w) => ({ testRunId: w.testRun.id })],
  "recordings.get": ["viewer", (w) => ({ id: w.recording.id })],
  "recordings.markReference": ["technician", (w) => ({ id: w.recording.id, isReference: true })],
  "recordings.correctReading": ["technician", (w) => ({ ...w.recording, readOptions: { decimal: "," } })],
  "recordings.view": [
    "viewer",
    (w) => ({ id: w.measured.id, channel: "a", domain: "time", from: 0, to: 9, columns: 9 }),
  ],
  "recordings.calibrate": [
    "technician",
    (w) => ({ ...w.measured, channel: "a", source: { by: "sensitivity", sensitivity: "1 V/g" } }),
  ],

  "uploads.unfinished": ["technician", (w) => ({ testRunId: w.testRun.id })],
  "uploads.begin": ["technician", (w) => ({ testRunId: w.testRun.id, name: "New", size: 1 })],
  // An upload is its sender's alone; uploads.test.ts finishes and discards them.
  "uploads.finish": ["technician", (w) => ({ id: w.upload.id }), "NOT_FOUND"],
  "uploads.discard": ["technician", (w) => ({ id: w.upload.id }), "NOT_FOUND"],

  "instruments.list": ["viewer", () => ({})],
  "instruments.get": ["viewer", (w) => ({ id: w.instrument.id })],
  "instruments.create": ["technician", () => fresh()],
  "instruments.update": ["technician", (w) => edit(w.instrument)],
  "instruments.certificates": ["viewer", (w) => ({ id: w.instrument.id })],
  "instruments.recordings": ["viewer", (w) => ({ instrumentId: w.instrument.id })],
  "instruments.calibrationRuns": ["viewer", () => ({})],
  // Past the access check it is refused, as the run is no calibration; calibration.test.ts issues them.
  "instruments.issueCertificate": [
    "engineer",
    (w) => ({ id: w.instrument.id, fields: { runId: w.run.id, issuedOn: "2025-01-01", dueOn: "2026-01-01" } }),
    "BAD_REQUEST",
  ],

  "datasets.list": ["viewer", () => ({})],
  "datasets.get": ["viewer", (w) => ({ id: w.dataset.id })],
  "datasets.create": ["technician", () => fresh()],
  "datasets.update": ["technician", (w) => edit(w.dataset)],
  "datasets.add": ["technician", (w) => ({ id: w.dataset.id, from: { kind: "testRun", id: w.testRun.id } })],
  "datasets.remove": ["technician", (w) => ({ id: w.dataset.id, recordingIds: [w.measured.id] })],
  "datasets.describe": [
    "technician",
    (w) => ({ ...w.dataset, columns: [{ key: "c1", name: "Load", kind: "condition" }] }),
  ],
  "datasets.freeze": ["engineer", (w) => w.dataset],
  "datasets.version": ["viewer", (w) => ({ versionId: w.frozen.id })],
  "datasets.copy": ["technician", (w) => ({ versionId: w.frozen.id })],
  "datasets.shares": ["engineer", (w) => ({ versionId: w.frozen.id })],
  "datasets.shareWithTeam": ["engineer", (w) => ({ versionId: w.frozen.id, address: "nowhere" }), "BAD_REQUEST"],
  "datasets.shareByLink": ["engineer", (w) => ({ versionId: w.frozen.id })],
  "datasets.revokeShare": ["engineer", (w) => ({ id: w.share.id })],
  "datasets.sharedWithUs": ["viewer", () => ({})],

  "projects.list": ["viewer", () => ({})],
  "projects.get": ["viewer", (w) => ({ id: w.project.id })],
  "projects.create": ["engineer", () => fresh()],
  "projects.update": ["engineer", (w) => edit(w.project)],
  "projects.linkEquipment": ["engineer", (w) => ({ id: w.project.id, equipmentId: w.equipment.id, linked: true })],

  "calculations.list": ["viewer", (w) => ({ projectId: w.project.id })],
  "calculations.get": ["viewer", (w) => ({ id: w.calculation.id })],
  "calculations.create": [
    "engineer",
    (w) => ({ ...fresh({ input: traffic.example }), method: traffic.id, projectId: w.project.id }),
  ],
  "calculations.update": ["engineer", (w) => edit(w.calculation, { input: traffic.example })],
  "calculations.refresh": ["engineer", (w) => ({ id: w.calculation.id })],
  "evidence.sheets": ["viewer", (w) => ({ kind: "inspection", id: w.inspection.id })],
  "evidence.open": ["viewer", (w) => ({ sheet: { runId: w.run.id } })],
  "evidence.try": ["viewer", (w) => ({ runId: w.run.id, input: traffic.example })],
  "calculations.runs": ["viewer", (w) => ({ id: w.calculation.id })],
  "calculations.sheet": ["viewer", (w) => ({ runId: w.run.id })],
  "calculations.issueReport": ["engineer", (w) => ({ id: w.calculation.id })],

  "documents.list": ["anyone", (w) => ({ projectId: w.project.id })],
  "documents.get": ["viewer", (w) => ({ id: w.document.id })],
  "documents.update": ["engineer", (w) => edit(w.document, { projectId: w.project.id })],
  "documents.revision": ["viewer", (w) => ({ revisionId: w.revision.id })],
  "documents.requestPdf": ["viewer", (w) => ({ revisionId: w.revision.id, locale: "en" })],
  "documents.shares": ["engineer", (w) => ({ id: w.document.id })],
  "documents.share": ["engineer", (w) => ({ id: w.document.id, userId: w.reviewer.id, access: "comment" })],
  "documents.inviteReviewer": ["engineer", (w) => ({ id: w.document.id, mayDecide: false })],

  "reports.create": ["engineer", (w) => ({ name: "New", projectId: w.project.id })],
  "reports.follow": ["viewer", (w) => ({ id: w.report.id })],
  "reports.push": ["engineer", (w) => ({ id: w.report.id, update: "AAA=" })],
  "reports.pictures": ["viewer", (w) => ({ id: w.report.id })],
  "reports.cite": ["engineer", (w) => ({ pointer: w.report.number.pointer })],
  "reports.numbers": ["viewer", (w) => ({ keys: w.report.number.key })],
  "reports.outdated": ["viewer", (w) => ({ keys: w.report.number.key })],
  "reports.outdatedInRevision": ["viewer", (w) => ({ revisionId: w.report.revisionId })],
  "reports.text": ["viewer", (w) => ({ revisionId: w.report.revisionId })],
  "reports.issue": ["engineer", (w) => ({ id: w.report.id })],
  "reports.export": ["viewer", (w) => ({ id: w.report.id, revisionId: w.report.revisionId, format: "zip" })],

  "review.settle": ["engineer", (w) => ({ threadId: w.report.suggestionId, verdict: "accepted" })],
  "review.reviewers": ["viewer", (w) => ({ documentId: w.report.id })],
  "review.withdraw": ["engineer", (w) => ({ documentId: w.report.id, userId: w.engineer.id })],
  "review.readers": ["viewer", (w) => ({ documentId: w.document.id })],
  "review.threads": ["viewer", (w) => ({ documentId: w.document.id })],
  "review.startThread": ["technician", (w) => ({ revisionId: w.revision.id, body: "Why?" })],
  "review.reply": ["technician", (w) => ({ threadId: w.thread.id, body: "Because." })],
  "review.resolve": ["technician", (w) => ({ threadId: w.thread.id, resolved: true })],
  "review.request": ["technician", (w) => ({ documentId: w.document.id, userId: w.engineer.id })],
  "review.decide": ["engineer", (w) => ({ revisionId: w.revision.id, decision: "approved" })],

  "inbox.list": ["anyone", () => ({})],
  "inbox.unread": ["anyone", () => ({})],
  "inbox.markRead": ["anyone", (w) => ({ documentId: w.document.id })],

  "jobs.get": ["viewer", (w) => ({ id: w.job.id })],
  "jobs.latest": ["viewer", (w) => ({ recordId: w.calculation.id })],
  "jobs.cancel": ["engineer", (w) => ({ id: w.job.id })],
  "live.watch": ["anyone", () => ({})],

  "records.search": ["anyone", () => ({ search: "confidential" })],
  "records.history": ["viewer", (w) => ({ id: w.building.id })],
  "records.bin": ["viewer", () => ({})],
  "records.moveToBin": ["technician", (w) => ({ kind: "building", id: w.building.id })],
  "records.restore": ["technician", (w) => ({ kind: "building", id: w.binned.id })],

  "tokens.list": ["viewer", () => ({})],
  "tokens.create": ["viewer", () => ({ current: "", ...fresh({ scopes: ["read"], days: 1 }) })],
  // The owner's token. Members revoke their own in api.test.ts.
  "tokens.revoke": ["owner", (w) => ({ id: w.token.id })],

  "schedule.counts": ["viewer", () => ({})],
  "schedule.list": ["viewer", (w) => ({ id: w.inspected.id })],
  "schedule.listAll": ["viewer", (w) => ({ id: w.inspected.id })],
  "schedule.get": ["viewer", (w) => ({ id: w.inspected.id })],
  "schedule.districts": ["viewer", () => ({})],
  "schedule.month": ["viewer", () => ({ first: "2026-01-01" })],
  "schedule.setDates": ["technician", (w) => edit(w.inspected, { ...w.inspected, contractEnd: "2030-01-01" })],
  "schedule.assign": [
    "technician",
    (w) => ({ equipmentIds: [w.inspected.id], technicianId: w.engineer.id, date: "2026-01-01" }),
  ],
  "schedule.createFeed": ["viewer", () => ({})],
  "fleet.import": ["technician", (w) => ({ fileId: w.file.id, options: {}, store: true })],
  "fleet.export": ["viewer", () => ({ format: "csv" })],

  "inspections.list": ["viewer", (w) => ({ equipmentId: w.inspected.id })],
  "inspections.get": ["viewer", (w) => ({ id: w.inspection.id })],
  "inspections.pack": ["viewer", (w) => ({ id: w.inspection.id })],
  "inspections.history": ["viewer", (w) => ({ equipmentId: w.inspected.id })],
  "inspections.update": ["technician", (w) => edit(w.inspection)],
  "inspections.take": ["technician", (w) => ({ id: w.inspection.id })],
  "inspections.sync": ["technician", (w) => ({ id: w.inspection.id, entries: [entry("note", "brake", "Worn")] })],
  "inspections.issueReport": ["engineer", (w) => ({ id: w.inspection.id, fields: { crea: "1", artNumber: "2" } })],
  "inspections.checklist": ["viewer", () => ({})],
  "inspections.saveChecklist": ["engineer", () => ({ from: 0, items: [{ id: "brake", section: "pit" }] })],

  "findings.list": ["viewer", (w) => ({ equipmentId: w.inspected.id })],
  "findings.get": ["viewer", (w) => ({ id: w.finding.id })],
  "findings.create": ["technician", (w) => ({ equipmentId: w.inspected.id, fields: w.finding })],
  "findings.update": ["technician", (w) => edit(w.finding, { ...w.finding, notes: "More" })],
  "findings.clear": ["technician", (w) => ({ ...edit(w.finding), remedy: "Done" })],
  "findings.notifyBuilding": ["technician", (w) => ({ equipmentId: w.inspected.id })],
  "log.list": ["viewer", (w) => ({ equipmentId: w.inspected.id })],
  "log.add": [
    "technician",
    (w) => ({ equipmentId: w.inspected.id, fields: { kind: "visit", date: "2026-01-01", text: "Seen" } }),
  ],

  // Past the access check it is refused for want of an approval; inspections.test.ts signs.
  "signing.sign": [
    "engineer",
    (w) => ({ revisionId: w.revision.id, fileId: w.file.id, certificate: "AA==", password: "" }),
    "CONFLICT",
  ],
  "signing.setBuildingLink": ["engineer", (w) => ({ id: w.building.id, open: true })],

  "teamExport.request": ["owner", () => ({})],
  "teamExport.latest": ["owner", () => ({})],
  "teams.removeLogo": ["owner", () => ({})],
  "teams.update": ["owner", () => ({ version: 1, ...fresh({ timeZone: "UTC" }) })],
  "teams.members": ["viewer", () => ({})],
  "teams.changeRole": ["owner", (w) => ({ userId: w.engineer.id, role: "viewer" })],
  "teams.removeMember": ["owner", (w) => ({ userId: w.engineer.id })],
  "teams.invitations": ["owner", () => ({})],
  "teams.invite": ["owner", () => ({ role: "viewer" })],
  "teams.revokeInvitation": ["owner", (w) => ({ id: w.invitation.id })],
};

/** For each kind of upload, a query that names a record of a `workspace()`; a technician or better is needed. */
export const UPLOAD_QUERIES = {
  recordings: (w) => ({ testRunId: w.testRun.id }),
  parts: (w) => ({ id: w.upload.id, part: "0", checksum: "0" }),
  "inspection-photos": (w) => ({ id: w.file.id, inspectionId: w.inspection.id }),
  "finding-photos": (w) => ({ id: w.file.id, findingId: w.finding.id, isAfter: "true" }),
  "official-reports": (w) => ({ inspectionId: w.inspection.id }),
  "signed-reports": (w) => ({ revisionId: w.revision.id }),
  reports: (w) => ({ projectId: w.project.id }),
  "report-pictures": (w) => ({ documentId: w.report.id }),
  logo: () => ({}),
  fleet: () => ({}),
};
