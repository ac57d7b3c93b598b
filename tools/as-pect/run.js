// Runs the `test/**/*.spec.ts` of the package in the current folder with as-pect. The specs use the
// stub runtime, because `Bytes` holds raw pointers that a garbage collector would not follow.
import path from "node:path";
import { asp } from "@as-pect/cli";
import reporter from "./counting-reporter.js";

const beside = (name) => path.relative(".", path.join(import.meta.dirname, name));

// Exits by itself if a spec fails.
await asp([
  ...process.argv,
  "--summary",
  ...["--config", beside("config.js")],
  ...["--as-config", beside("asconfig.json")],
]);

// as-pect itself calls this a pass.
if (reporter.testsRun === 0) {
  console.error(`No test found in ${path.resolve("test")}.`);
  process.exit(1);
}
