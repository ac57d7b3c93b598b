import { LEVELS, type Level, type RuntimeLog } from "../../report/runtime-log.js";
import { method, type Methods } from "../method.js";
import { expected, oneOf, text, type Param } from "../params.js";

const numberedLevel: Param<Level> = (value, path) => {
  const level = typeof value === "number" ? LEVELS[value] : undefined;
  if (!level) throw expected("a level from 0, which is off, to 5", value, path);
  return level;
};

/** Such as `warn,runtime::balances=debug`. A target with no level gets all. */
const directives: Param<[target: string, level: Level][]> = (value, path) =>
  text(value, path)
    .split(",")
    .map((directive) => {
      const [, target, given] = /^\s*([\w:-]+)(?:=(.*?))?\s*$/.exec(directive) ?? [];
      if (target === undefined) throw expected("a level, or TARGET=LEVEL", directive, path);
      const alone = LEVELS.find((level) => level === target.toLowerCase());
      if (given === undefined) return alone ? ["", alone] : [target, "trace"];
      return [target, oneOf(...LEVELS)(given.toLowerCase(), path)];
    });

export function loggingMethods(log: RuntimeLog): Methods {
  return {
    dev_setRuntimeLogLevel: method({ runtimeLogLevel: numberedLevel }, ({ runtimeLogLevel }) =>
      log.reset(runtimeLogLevel),
    ),
    system_addLogFilter: method({ directives }, ({ directives }) => {
      for (const [target, level] of directives) log.set(target, level);
    }),
    system_resetLogFilter: method({}, () => log.reset()),
  };
}
