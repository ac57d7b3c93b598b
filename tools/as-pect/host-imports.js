/**
 * A spec plays the host: to answer a host function, it exports one of the same name, such as
 * `ext_logging_log_version_1`. A call to any other fails the test.
 */
export function hostImports(binary, getExports) {
  const env = {};
  for (const { name } of WebAssembly.Module.imports(new WebAssembly.Module(binary))) {
    if (!name.startsWith("ext_")) continue;
    env[name] = (...parameters) => {
      const answer = getExports()[name];
      if (!answer) throw new Error(`${name} was called, and the spec does not export it.`);
      return answer(...parameters);
    };
  }
  return env;
}
