// `pnpm api`, after its build.
import { writeFileSync } from "node:fs";
import { reports } from "./report.js";

for (const [file, text] of await reports()) writeFileSync(file, text);
