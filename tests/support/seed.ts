import fc from "fast-check";

fc.configureGlobal({ seed: 5665, numRuns: 100 });
