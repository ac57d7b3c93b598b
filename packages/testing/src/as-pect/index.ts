// Runs as-pect specs against a pallet that is bound into a runtime, with real storage.
import { stripVTControlCharacters } from "node:util";
import { EmptyReporter, TestContext, type TestNode } from "@as-pect/core";
import { instantiate } from "@assemblyscript/loader";
import { checkKeys } from "@subsembly/chain/internal";
import { firstBlock } from "../blocks.js";
import { buildRuntime } from "../build.js";
import { isRecording, REACH, recorderOf } from "../coverage/recording.js";
import { obtain } from "../obtain.js";
import { CHAIN_OPTIONS, type ChainOptions } from "../options.js";
import { openProject } from "../project.js";
import { Traps, withWholeStack } from "../traps.js";
import { SpecHost, type SpecExports } from "./host.js";

export interface SpecResult {
  /** The names of the test's groups, and its own. */
  readonly name: string;
  /** Throws the test's failure, if it failed. */
  readonly check: () => void;
}

/** The methods through which as-pect steps from one test to the next. */
type Steps = Record<"visit" | "runBeforeEach" | "runAfterEach", (node: TestNode) => unknown>;

const GROUP = 1;

/** Runs every test of a spec file. Each starts inside block 1, plus what its `beforeAll`s wrote. */
export async function runSpec(file: string, options: ChainOptions = {}): Promise<SpecResult[]> {
  checkKeys("runSpec", options, CHAIN_OPTIONS);
  const project = { ...(await openProject(options, file)), isProbed: isRecording() };
  const { wasm, sourceMap, files, lines = [] } = await obtain(project);
  const host = new SpecHost(firstBlock(await buildRuntime(options), options, {}).state);

  const context = new TestContext({ reporter: new EmptyReporter(), fileName: file, binary: wasm });
  const env = host.imports(
    () => module.exports as unknown as SpecExports,
    (message) => Object.assign(context, { message }),
  );
  const imports = context.createImports({ env: { ...env, [REACH]: recorderOf(lines) } });
  const module = await instantiate(wasm, imports);
  rewindBetweenTests(context as unknown as Steps, host);
  withWholeStack(() => context.run(module as never));

  const traps = new Traps(files, sourceMap);
  const results = resultsOf(context.rootNode, [], (name, node) => {
    const compared = !node.expected
      ? ""
      : ` Expected ${shown(node.expected)}, and got ${shown(node.actual)}.`;
    const [fault] = node === context.rootNode ? context.errors : node.errors;
    const reason = `${fault?.message ?? node.message ?? ""}${compared}`.trim();
    const unexpected = node.negated ? "It was expected to throw." : "It trapped.";
    return traps.explain(
      `${name || file} failed`,
      reason || unexpected,
      fault?.stackTrace ?? node.stackTrace ?? "",
    );
  });
  if (results.length === 0) throw new Error(`${file} has no test.`);
  return results;
}

function rewindBetweenTests(steps: Steps, host: SpecHost): void {
  const around = (
    step: keyof Steps,
    wrap: (node: TestNode, run: () => unknown) => unknown,
  ): void => {
    const original = steps[step].bind(steps);
    steps[step] = (node) => wrap(node, () => original(node));
  };
  // The steps for a test call themselves for each group around it, so only the outermost counts.
  let group: TestNode | undefined;
  let rewindTest = (): void => {};
  around("visit", (node, run) => {
    if (node.type !== GROUP) return run();
    const [outer, rewindGroup] = [group, host.mark()];
    group = node;
    run();
    group = outer;
    rewindGroup();
  });
  around("runBeforeEach", (node, run) => {
    if (node === group) rewindTest = host.mark();
    return run();
  });
  around("runAfterEach", (node, run) => {
    const passed = run();
    if (node === group) rewindTest();
    return passed;
  });
}

/** A group has a result of its own only if it failed outside its tests. */
function resultsOf(
  node: TestNode,
  path: string[],
  explain: (name: string, node: TestNode) => Error,
): SpecResult[] {
  const inner = node.children.filter(({ ran }) => ran);
  const results = inner.flatMap((child) => resultsOf(child, [...path, child.name], explain));
  const isBroken = inner.every(({ pass }) => pass) || inner.length < node.children.length;
  if (node.type === GROUP && (node.pass || !isBroken)) return results;
  const name = path.join(" > ");
  const check = (): void => {
    if (!node.pass) throw explain(name, node);
  };
  return [...results, { name, check }];
}

function shown(value: TestNode["actual"]): string {
  const text = stripVTControlCharacters(value?.stringify({ indent: 0 }) ?? "nothing").trim();
  return value?.negated ? `not ${text}` : text;
}
