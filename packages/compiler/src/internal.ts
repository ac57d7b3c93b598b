// For Subsembly's own tools. Anything here may change in any release.
export { compile, KERNEL_ENTRIES, type Compiled, type CompileInput } from "./compile.js";
export { CompileError, type Diagnostic, type Finding, type Position } from "./diagnostics.js";
export type { Probes } from "./language/coverage.js";
export type { Rules } from "./session.js";
export { descendants } from "./syntax.js";
export * as forms from "./parse/nodes.js";
export { parseSource, parseType, type SyntaxFault } from "./parse/parse.js";
