import { accountsRouter } from "./accounts/router";
import { adminRouter } from "./admin/router";
import { tokensRouter } from "./api/router";
import { teamExportRouter } from "./backup/router";
import { calculationsRouter } from "./calculations/router";
import { datasetsRouter, uploadsRouter } from "./datasets/datasets-router";
import { recordingsRouter, testRunsRouter } from "./datasets/router";
import { documentsRouter } from "./documents/router";
import { evidenceRouter } from "./evidence/router";
import { findingsRouter, logRouter } from "./findings/router";
import { buildingsRouter, equipmentRouter } from "./fleet/router";
import { fleetRouter } from "./fleet/transfer-router";
import { inspectionsRouter } from "./inspections/router";
import { instrumentsRouter } from "./instruments/router";
import { jobsRouter } from "./jobs/router";
import { liveRouter } from "./live/router";
import { monitoringRouter } from "./monitoring/router";
import { router } from "./platform/trpc";
import { projectsRouter } from "./projects/router";
import { recordsRouter } from "./records/router";
import { reportsRouter } from "./reports/router";
import { inboxRouter, reviewRouter } from "./review/router";
import { rotorsRouter, sweepsRouter } from "./rotors/router";
import { scheduleRouter } from "./schedule/router";
import { signingRouter } from "./signing/router";
import { partsRouter, studiesRouter } from "./studies/router";
import { teamsRouter } from "./teams/router";

export const appRouter = router({
  accounts: accountsRouter,
  admin: adminRouter,
  buildings: buildingsRouter,
  calculations: calculationsRouter,
  datasets: datasetsRouter,
  documents: documentsRouter,
  equipment: equipmentRouter,
  evidence: evidenceRouter,
  findings: findingsRouter,
  fleet: fleetRouter,
  inbox: inboxRouter,
  inspections: inspectionsRouter,
  instruments: instrumentsRouter,
  jobs: jobsRouter,
  live: liveRouter,
  log: logRouter,
  monitoring: monitoringRouter,
  parts: partsRouter,
  projects: projectsRouter,
  recordings: recordingsRouter,
  records: recordsRouter,
  reports: reportsRouter,
  review: reviewRouter,
  rotors: rotorsRouter,
  schedule: scheduleRouter,
  signing: signingRouter,
  studies: studiesRouter,
  sweeps: sweepsRouter,
  teamExport: teamExportRouter,
  teams: teamsRouter,
  testRuns: testRunsRouter,
  tokens: tokensRouter,
  uploads: uploadsRouter,
});

export type AppRouter = typeof appRouter;
