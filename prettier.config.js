import path from "node:path";

export default {
  printWidth: 100,
  overrides: [
    {
      // The plugin lets Prettier parse AssemblyScript's decorated functions.
      files: ["**/assembly/**/*.ts", "**/*.spec.ts"],
      options: { plugins: [path.join(import.meta.dirname, "tools/prettier/assemblyscript.js")] },
    },
  ],
};
