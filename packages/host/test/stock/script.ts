// One runtime that makes scripted host calls, and that both this host and a stock node can run.
import { concat, toHex, toUtf8 } from "../../src/bytes.js";
import { encodeVersion } from "../../src/version.js";
import {
  compile,
  entry,
  HEAP_BASE,
  hostFunction,
  importing,
  MEMORY,
  span,
  withSection,
  type HostCall,
} from "../kit.js";

/** Results are gathered here, each after its length. */
const OUT = 256;
const KEEP = `(global $end (mut i32) (i32.const ${OUT}))
  (func $keep (param $span i64) (local $from i32) (local $left i32)
    (local.set $from (i32.wrap_i64 (local.get $span)))
    (local.set $left (i32.wrap_i64 (i64.shr_u (local.get $span) (i64.const 32))))
    (i32.store8 (global.get $end) (local.get $left))
    (loop $next
      (global.set $end (i32.add (global.get $end) (i32.const 1)))
      (if (local.get $left) (then
        (i32.store8 (global.get $end) (i32.load8_u (local.get $from)))
        (local.set $from (i32.add (local.get $from) (i32.const 1)))
        (local.set $left (i32.sub (local.get $left) (i32.const 1)))
        (br $next)))))`;

const spanOf = (pointer: string, length: string) =>
  `(i64.or (i64.extend_i32_u ${pointer}) (i64.shl (i64.extend_i32_u ${length}) (i64.const 32)))`;

function script(calls: readonly HostCall[]) {
  let input = new Uint8Array();
  const steps = calls.map(([name, ...args]) => {
    const [parameters, result] = hostFunction(name)[1].signature.split(" -> ");
    const types = parameters.match(/i\d+/g) ?? [];
    const pushed = args.map((argument, at) => {
      if (typeof argument === "number") return `(${types[at]}.const ${argument})`;
      const bytes = typeof argument === "string" ? toUtf8(argument) : argument;
      const pointer = `(i32.add (local.get $at) (i32.const ${input.length}))`;
      input = concat([input, bytes]);
      return types[at] === "i32" ? pointer : spanOf(pointer, `(i32.const ${bytes.length})`);
    });
    const call = `(call $${name} ${pushed.join(" ")})`;
    if (!result) return call;
    // A span's id is the node's own affair, but it must be one that the node takes back.
    if (name.endsWith("enter_span")) return `(call $wasm_tracing_exit@1 ${call})`;
    if (name.includes("storage_read")) return `(call $keep ${call}) (call $keep ${pushed.at(-2)})`;
    if (result === "i64") return `(call $keep ${call})`;
    const length = name.includes("keccak_512") ? 64 : name.includes("root") ? 32 : 0;
    return length
      ? `(call $keep ${spanOf(call, `(i32.const ${length})`)})`
      : `(i32.store (i32.const 0) ${call}) (call $keep ${span(0, 1)})`;
  });
  const gathered = spanOf(`(i32.const ${OUT})`, `(i32.sub (global.get $end) (i32.const ${OUT}))`);
  return { body: steps.join("\n") + gathered, input };
}

/** What a node asks of a runtime before it starts: one voter, and a slot of 6 s. */
const ANSWERS = {
  GrandpaApi_grandpa_authorities:
    "0488dc3417d5058ec4b4503e0c12ea1a0a89be200fe98922423d4334014fa6b0ee0100000000000000",
  AuraApi_slot_duration: "7017000000000000",
  AuraApi_authorities: `04${"d4".repeat(32)}`,
};

/** Exports `case_0` and so on, and imports every function in `names`, whether or not it is called. */
export function scriptedRuntime(
  cases: readonly (readonly HostCall[])[],
  names: readonly string[],
  otherAnswers = {},
) {
  const scripts = cases.map(script);
  const all = names.map((name) => name.replace(/^ext_(.*)_version_/, "$1@"));
  const answers = Object.entries({ ...ANSWERS, ...otherAnswers }).map(
    ([name, hex], at) =>
      `(data (i32.const ${20_000 + 256 * at}) "${hex.replace(/../g, "\\$&")}") ${entry(name, span(20_000 + 256 * at, hex.length / 2))}`,
  );
  const wasm = compile(
    [
      ...[...new Set([...all, ...cases.flat().map(([name]) => name)])].map(importing),
      ...[MEMORY, HEAP_BASE.replace("4096", "32768"), KEEP, ...answers],
      ...scripts.map(({ body }, at) => entry(`case_${at}`, body)),
    ].join("\n"),
  );
  const apis = [
    ["0xdf6acb689907609b", 5],
    ["0xdd718d5cc53262d4", 1],
    ["0xed99c5acb25eedf5", 3],
  ] as const;
  const version = encodeVersion({
    specName: "script",
    implName: "script",
    authoringVersion: 1,
    specVersion: 1,
    implVersion: 1,
    apis,
    transactionVersion: 1,
    systemVersion: 1,
  });
  return {
    code: withSection(wasm, "runtime_version", toHex(version)),
    inputs: scripts.map(({ input }) => input),
  };
}

/** The results of a script's calls, in hex, with a space between them. */
export function resultsIn(output: Uint8Array): string {
  const results = [];
  for (let at = 0; at < output.length; at += output[at] + 1) {
    results.push(toHex(output.subarray(at + 1, at + 1 + output[at])));
  }
  return results.join(" ");
}
