/**
 * The host functions of a spec: an allocator, and a trap for each of the others. Code that needs
 * storage or cryptography is tested from vitest, on the real host.
 */
export function hostImports(binary, getExports) {
  const env = {};
  for (const { name } of WebAssembly.Module.imports(new WebAssembly.Module(binary))) {
    if (!name.startsWith("ext_")) continue;
    env[name] = () => {
      throw new Error(`A spec called ${name}, which needs a real host.`);
    };
  }
  const ARRAY_BUFFER_ID = 1;
  env.ext_allocator_malloc_version_1 = (size) => getExports().__new(size, ARRAY_BUFFER_ID);
  // The stub runtime frees nothing.
  env.ext_allocator_free_version_1 = () => {};
  return env;
}
