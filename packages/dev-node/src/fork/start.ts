// A node's start on a fork.
import { codeHashOf, hashOf, shortened } from "@subsembly/chain/internal";
import type { Beginning, OpenedChain } from "../beginning.js";
import type { Chain } from "../chain/chain.js";
import { loadRuntime, type Code } from "../genesis.js";
import type { DevNodeOptions } from "../options.js";
import { swapCode } from "../watch/swap.js";
import { openFork } from "./open.js";
import { SourceChain } from "./source-chain.js";
import { Source } from "./source.js";

/** @param defer Registers what to undo at the end. */
export function forkBeginning(
  url: string,
  { basePath, forkBlock, forkTimeout, project }: DevNodeOptions,
  say: (line: string) => void,
  defer: (undo: () => unknown) => void,
): Beginning {
  const source = new Source(url, forkTimeout);
  defer(() => source.close());
  const open = async (code: Code | undefined): Promise<OpenedChain> => {
    const { database, point, ...facts } = await openFork(
      new SourceChain(source),
      basePath,
      forkBlock,
    );
    const prepare = (chain: Chain): void => {
      // The start fails here if the source cannot give the code.
      chain.executor.version(database.state());
      if (!code || hashOf(code.bytes) === codeHashOf(database.state())) return;
      const warning = upgradeWarning(chain, code);
      if (warning) say(warning);
      swapCode(chain, code);
    };
    const origin = `${source.name}, from block #${point.number} ${shortened(point.hash)}`;
    return { database, facts: { ...facts, id: "fork", chainType: "Development" }, origin, prepare };
  };
  return { needsCode: project !== undefined, open };
}

/** Why the real chain would not take this code as an upgrade, though a fork does. */
function upgradeWarning({ executor, database }: Chain, code: Code): string | undefined {
  const old = executor.version(database.state());
  const now = loadRuntime(executor, code).version;
  if (now.specName !== old.specName) {
    return `The real chain would refuse this upgrade: its specName is ${now.specName}, not ${old.specName}.`;
  }
  if (now.specVersion > old.specVersion) return undefined;
  const migrations = now.specVersion === old.specVersion ? " No migration starts here either." : "";
  return `The real chain would refuse this upgrade: its specVersion, ${now.specVersion}, is not above ${old.specVersion}.${migrations}`;
}
