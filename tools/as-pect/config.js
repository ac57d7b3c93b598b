import path from "node:path";
import { hostImports } from "./host-imports.js";

export default {
  entries: ["test/**/*.spec.ts"],
  reporter: path.relative(".", path.join(import.meta.dirname, "counting-reporter.js")),
  async instantiate(_memory, createImports, instantiate, binary) {
    const env = hostImports(binary, () => module.exports);
    const module = await instantiate(binary, createImports({ env }));
    return module;
  },
};
