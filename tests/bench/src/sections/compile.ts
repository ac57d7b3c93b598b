// How long a user waits for the compiler.
import { join } from "node:path";
import { Template } from "@subsembly/test-support/calls";
import { signed } from "@subsembly/test-support/extrinsics";
import { fromHex, readUnsigned, toHex } from "@subsembly/test-support/scale";
import { alice } from "@subsembly/test-support/signers";
import { keyOf } from "@subsembly/test-support/storage";
import { copyTemplate, edit } from "@subsembly/test-support/projects";
import type { Row } from "../report.js";
import { figure, median, summary } from "../statistics.js";
import { subsembly, withDevNode, type RunningNode } from "../tools/command.js";
import { withFolder } from "../tools/folder.js";
import { TEMPLATE_PALLET, writeProjectOf } from "../tools/projects.js";
import { repeat, secondsOf } from "../tools/timing.js";

const COMPILES = 3;
const [FEW_PALLETS, MANY_PALLETS] = [5, 50];
const SAVES = 5;

export async function measure(): Promise<Row[]> {
  return [await template(), await growth(), await watch()];
}

/** A new process in a new folder, so nothing is left from an earlier compile. */
function secondsToCompile(writeProject: (folder: string) => void): Promise<number> {
  return withFolder((folder) => {
    writeProject(folder);
    return secondsOf(() => subsembly("compile", folder));
  });
}

async function template(): Promise<Row> {
  const seconds = await repeat(COMPILES, () => secondsToCompile(copyTemplate));
  return {
    what: "subsembly compile of the template, no cache",
    figure: summary(seconds, "s"),
    bar: "at most 20 s",
    holds: median(seconds) <= 20,
  };
}

async function growth(): Promise<Row> {
  const few = await secondsToCompile((folder) => writeProjectOf(FEW_PALLETS, folder));
  const many = await secondsToCompile((folder) => writeProjectOf(MANY_PALLETS, folder));
  const bar = MANY_PALLETS / FEW_PALLETS;
  return {
    what: `Compiling, from ${FEW_PALLETS} to ${MANY_PALLETS} pallets`,
    figure: `${figure(few)} to ${figure(many)} s: ${figure(many / few)} times`,
    bar: `at most ${bar} times`,
    holds: many / few <= bar,
  };
}

async function watch(): Promise<Row> {
  const seconds = await withFolder((folder) => {
    copyTemplate(folder);
    return withDevNode([folder, "--watch"], (node) =>
      repeat(SAVES, (save) => secondsOf(() => saveAndRun(node, folder, save))),
    );
  });
  process.stdout.write(`Seconds for each save under --watch: ${seconds.map(figure).join(", ")}\n`);
  return {
    what: "From saving a pallet to running it under dev --watch",
    figure: summary(seconds, "s"),
    bar: "at most 5 s",
    holds: median(seconds) <= 5,
  };
}

/** Each save makes the pallet store one more than before, and a transaction then shows that it does. */
async function saveAndRun(
  { rpc, nextLine }: RunningNode,
  folder: string,
  save: number,
): Promise<void> {
  const genesisHash = fromHex(await rpc.call("chain_getBlockHash", 0));
  edit(join(folder, TEMPLATE_PALLET), ".put(something", ".put(something + 1");
  await nextLine(/^The runtime is now|^The chain keeps its old code|^The code has not changed/);

  const extrinsic = signed(alice, Template.do_something(0n), { nonce: BigInt(save), genesisHash });
  await rpc.call("dev_newBlock", { transactions: [`0x${toHex(extrinsic)}`] });
  const stored = await rpc.call("state_getStorage", `0x${toHex(keyOf("Template.Something"))}`);
  if (readUnsigned(fromHex(stored ?? "")) !== BigInt(save + 1)) {
    throw new Error(
      `After save ${save + 1}, the pallet stored ${stored}: the new code did not run.`,
    );
  }
}
