import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

const shared = { resolve: { alias: { "@": import.meta.dirname } } };
const limits = { testTimeout: 60_000, hookTimeout: 60_000 };
const WITH_DATABASE = ["tests/{server,workers}/**/*.test.ts"];

export default defineConfig({
  test: {
    // More than the cores, since many tests wait for a database or a heartbeat.
    maxWorkers: availableParallelism() + 1,
    projects: [
      {
        ...shared,
        test: {
          ...limits,
          name: "pure",
          // These share no state, and loading the methods anew for each file takes longer than most of them.
          isolate: false,
          include: ["tests/**/*.test.ts"],
          exclude: WITH_DATABASE,
          setupFiles: ["tests/support/seed.ts"],
        },
      },
      {
        ...shared,
        test: {
          ...limits,
          name: "database",
          // As in cli/child.ts.
          execArgv: ["--no-deprecation"],
          include: WITH_DATABASE,
          globalSetup: ["tests/support/postgres.ts"],
          setupFiles: ["tests/support/own-database.ts"],
        },
      },
    ],
  },
});
