import { printBars, type Row, type Section } from "./report.js";

/** Loaded on demand, so that a section pays for no other's set-up. */
const SECTIONS: Record<string, () => Promise<{ measure: Section }>> = {
  runtime: () => import("./sections/runtime.js"),
  growth: () => import("./sections/growth.js"),
  "stock-node": () => import("./sections/stock-node.js"),
  weights: () => import("./sections/weights.js"),
  compile: () => import("./sections/compile.js"),
  forms: () => import("./sections/forms.js"),
  kit: () => import("./sections/kit.js"),
  start: () => import("./sections/start.js"),
  "dev-node": () => import("./sections/dev-node.js"),
  pool: () => import("./sections/pool.js"),
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS);
const loaders = names.map((name) => {
  const load = Object.hasOwn(SECTIONS, name) ? SECTIONS[name] : undefined;
  if (load) return load;
  process.stderr.write(
    `There is no section "${name}". Choose from: ${Object.keys(SECTIONS).join(", ")}.\n`,
  );
  process.exit(2);
});

const rows: Row[] = [];
for (const load of loaders) rows.push(...(await (await load()).measure()));
printBars(rows);
