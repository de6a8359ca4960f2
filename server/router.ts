import { accountsRouter } from "./accounts/router";
import { calculationsRouter } from "./calculations/router";
import { recordingsRouter, testRunsRouter } from "./datasets/router";
import { documentsRouter } from "./documents/router";
import { buildingsRouter, equipmentRouter } from "./fleet/router";
import { jobsRouter } from "./jobs/router";
import { liveRouter } from "./live/router";
import { router } from "./platform/trpc";
import { projectsRouter } from "./projects/router";
import { recordsRouter } from "./records/router";
import { inboxRouter, reviewRouter } from "./review/router";
import { studiesRouter } from "./studies/router";
import { teamsRouter } from "./teams/router";

export const appRouter = router({
  accounts: accountsRouter,
  buildings: buildingsRouter,
  calculations: calculationsRouter,
  documents: documentsRouter,
  equipment: equipmentRouter,
  inbox: inboxRouter,
  jobs: jobsRouter,
  live: liveRouter,
  projects: projectsRouter,
  recordings: recordingsRouter,
  records: recordsRouter,
  review: reviewRouter,
  studies: studiesRouter,
  teams: teamsRouter,
  testRuns: testRunsRouter,
});

export type AppRouter = typeof appRouter;
