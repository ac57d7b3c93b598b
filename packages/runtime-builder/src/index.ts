export {
  compileRuntime,
  writeFragment,
  type CompiledRuntime,
  type CompileOptions,
} from "./build.js";
export * from "./define.js";
export { BuildError } from "./errors.js";
