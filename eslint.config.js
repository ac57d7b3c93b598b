import javascript from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";
import { assemblyScriptParser } from "./tools/eslint/assemblyscript-parser.js";
import { moduleBoundaries } from "./tools/eslint/module-boundaries.js";

export default defineConfig(
  globalIgnores(["**/dist/", "**/build/", "**/golden/", ".nx/"]),
  javascript.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.nodeBuiltin },
    linterOptions: { reportUnusedDisableDirectives: "error" },
    plugins: { subsembly: { rules: { "module-boundaries": moduleBoundaries } } },
    rules: {
      "subsembly/module-boundaries": "error",
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", varsIgnorePattern: "^_" },
      ],
    },
  },
  {
    name: "type annotations in source",
    files: ["**/*.ts"],
    ignores: ["**/test/**", "!**/test/support/**", "**/*.test.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/explicit-module-boundary-types": "error",
    },
  },
  {
    name: "pallets, which may leave their return types to the compiler",
    files: ["**/assembly/**/*.ts"],
    ignores: ["packages/core-*/assembly/**"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": "off",
      "@typescript-eslint/explicit-module-boundary-types": "off",
    },
  },
  {
    name: "TypeScript",
    files: ["**/src/**/*.ts", "**/test/support/**/*.ts", "**/*.test.ts"],
    ignores: ["**/assembly/**"],
    rules: { eqeqeq: ["error", "smart"] },
  },
  {
    name: "test configs, which are not published and may come from tools/",
    files: ["packages/*/vitest.config.js"],
    rules: { "subsembly/module-boundaries": "off" },
  },
  {
    name: "the builder's reads",
    files: ["packages/runtime-builder/src/**/*.ts"],
    ignores: ["packages/runtime-builder/src/inputs.ts"],
    rules: {
      "no-restricted-imports": [
        "error",
        {
          patterns: [
            {
              regex: "^(node:)?fs(/promises)?$",
              allowImportNames: ["mkdirSync", "renameSync", "rmSync", "writeFileSync"],
              message: "Read through inputs.ts, or the test kit may keep a stale build.",
            },
          ],
        },
      ],
    },
  },
  {
    name: "AssemblyScript",
    files: ["**/assembly/**/*.ts", "packages/*/{index,internal}.ts", "**/*.spec.ts"],
    languageOptions: { parser: assemblyScriptParser },
    rules: {
      // A 64-bit literal is exact here.
      "no-loss-of-precision": "off",
      // Namespaces are how a pallet groups its storage, events and errors.
      "@typescript-eslint/no-namespace": "off",
      // The editor's checker misreads valid AssemblyScript, such as overloaded operators.
      "@typescript-eslint/ban-ts-comment": ["error", { "ts-ignore": "allow-with-description" }],
    },
  },
  {
    name: "programs that try the language's corners on purpose",
    files: ["packages/compiler/test/oracle/programs/**"],
    rules: {
      "no-case-declarations": "off",
      "no-fallthrough": "off",
      "no-useless-assignment": "off",
    },
  },
);
