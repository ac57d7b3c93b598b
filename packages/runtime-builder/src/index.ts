export {
  compileRuntime,
  writeFragment,
  type CompiledRuntime,
  type CompileOptions,
  type FragmentOptions,
} from "./build.js";
export * from "./define.js";
export { BuildError, type BuildWarning } from "./errors.js";
