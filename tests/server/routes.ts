import { traffic } from "@/engineering/elevator/traffic";

/** Routes behind a session: the least role, and an address on a `workspace()` as a member of `teamId` would ask. */
export const TEAM_ROUTES = {
  "GET /api/files/[team]/[id]": ["viewer", (w, teamId) => `/api/files/${teamId}/${w.file.id}`],
  "GET /api/datasets/[team]/[id]": ["viewer", (w, teamId) => `/api/datasets/${teamId}/${w.frozen.id}`],
  "GET /api/exports/[team]": ["owner", (_, teamId) => `/api/exports/${teamId}`],
  "GET /api/trpc/[trpc]": [
    "viewer",
    (w, teamId) => `/api/trpc/buildings.get?input=${JSON.stringify({ json: { teamId, id: w.building.id } })}`,
  ],
};

/** Routes behind a link's token. Each makes a link, and gives its address and the way to end it. */
export const LINK_ROUTES = {
  async "GET /api/calendar/[token]"({ engineer, owner, teamId }) {
    const { path } = await engineer.api.schedule.createFeed({ teamId });
    return [path, () => owner.api.teams.changeRole({ teamId, userId: engineer.id, role: "reviewer" })];
  },
  async "GET /api/dataset-links/[token]"({ owner: { api }, teamId, frozen, share }) {
    const { path } = await api.datasets.shareByLink({ teamId, versionId: frozen.id });
    const { id } = (await api.datasets.shares({ teamId, versionId: frozen.id })).find((one) => one.id !== share.id);
    return [path.replace("/datasets/", "/api/dataset-links/"), () => api.datasets.revokeShare({ teamId, id })];
  },
  async "GET /api/reports/[token]/[id]"({ owner: { api }, teamId, building, signedRevisionId }) {
    const setOpen = (open) => api.signing.setBuildingLink({ teamId, id: building.id, open });
    return [`/api${(await setOpen(true)).path}/${signedRevisionId}`, () => setOpen(false)];
  },
};

/** The other routes, and what tests each. */
export const OTHER_ROUTES = {
  "POST /api/trpc/[trpc]": "the same handler as GET; each procedure is in procedures.ts",
  "PUT /api/uploads/[kind]": "UPLOAD_QUERIES in procedures.ts",
  "GET /api/v1/[...path]": "API_CALLS",
  "POST /api/v1/[...path]": "API_CALLS",
  "GET /api/metrics": "admin.test.ts",
  "GET /api/auth/openid": "openid.test.ts",
  "POST /api/auth/openid": "openid.test.ts",
  "GET /api/auth/[...nextauth]": "browser/access.spec.ts",
  "POST /api/auth/[...nextauth]": "browser/access.spec.ts",
  "GET /api/health": "open to anyone",
};

/** Pages outside a team. Those of a team may not import the server, so they show only what procedures give them. */
export const OPEN_PAGES = [
  ...["/", "/field", "/forgot", "/sign-in", "/sign-in/code", "/verify/[id]"],
  ...["/datasets/[token]", "/join/[token]", "/notice/[token]", "/reports/[token]", "/reset/[token]"],
];

/** The REST API: the scope, the least role, a call that passes the access check, and its status if not 200. */
export const API_CALLS = {
  getToken: [null, "viewer", () => ["GET /token"]],
  listMethods: [null, "viewer", () => ["GET /methods"]],
  getMethod: [null, "viewer", () => [`GET /methods/${traffic.id}`]],
  listEquipment: ["read", "viewer", () => ["GET /equipment?search=confidential"]],
  listTestRuns: ["read", "viewer", (w) => [`GET /test-runs?equipmentId=${w.equipment.id}`]],
  getTestRun: ["read", "viewer", (w) => [`GET /test-runs/${w.testRun.id}`]],
  listRecordings: ["read", "viewer", (w) => [`GET /recordings?testRunId=${w.testRun.id}`]],
  getRecording: ["read", "viewer", (w) => [`GET /recordings/${w.measured.id}`]],
  downloadRecording: ["read", "viewer", (w) => [`GET /recordings/${w.recording.id}/file`]],
  listCalculations: ["read", "viewer", (w) => [`GET /calculations?projectId=${w.project.id}`]],
  getCalculation: ["read", "viewer", (w) => [`GET /calculations/${w.calculation.id}`]],
  listDocuments: ["read", "viewer", (w) => [`GET /documents?projectId=${w.project.id}`]],
  getDocument: ["read", "viewer", (w) => [`GET /documents/${w.document.id}`]],
  // No worker runs here.
  downloadPdf: ["read", "viewer", (w) => [`GET /documents/${w.document.id}/pdf?wait=0`], 503],
  createTestRun: [
    "upload",
    "technician",
    (w) => ["POST /test-runs", { equipmentId: w.equipment.id, name: "New", date: "2026-01-01" }],
  ],
  uploadRecording: ["upload", "technician", (w) => [`POST /recordings?testRunId=${w.testRun.id}&name=new`, "a\n1\n"]],
  requestCrackReport: [
    "calculate",
    "technician",
    (w) => [`POST /test-runs/${w.testRun.id}/crack-report`, { name: "New" }],
  ],
  createCalculation: [
    "calculate",
    "engineer",
    (w) => ["POST /calculations", { method: traffic.id, name: "New", input: traffic.example, projectId: w.project.id }],
  ],
  issueCalculationReport: ["calculate", "engineer", (w) => [`POST /calculations/${w.calculation.id}/report`]],
};

/** The least role for each kind of upload. */
export const UPLOAD_ROLES = {
  ...{ recordings: "technician", parts: "technician", fleet: "technician" },
  ...{ "inspection-photos": "technician", "finding-photos": "technician", "official-reports": "technician" },
  ...{ "signed-reports": "engineer", reports: "engineer", "report-pictures": "engineer", logo: "owner" },
};

/** All that an outside reviewer may call on the documents shared with them, besides what is open to anyone. */
export const OPEN_TO_REVIEWERS = [
  ...["documents.get", "documents.revision", "documents.requestPdf"],
  ...["evidence.open", "evidence.try", "reports.export", "reports.text", "reports.outdatedInRevision"],
  ...["review.readers", "review.reviewers", "review.threads", "review.startThread", "review.reply", "review.resolve"],
];
