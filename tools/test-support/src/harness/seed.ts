import fc from "fast-check";

fc.configureGlobal({ seed: 20210419, numRuns: 1000 });
