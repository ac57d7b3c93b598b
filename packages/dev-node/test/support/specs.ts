// Chain specs, as files that last for one test.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { startChain, temporaryFolder } from "@subsembly/test-support/node/chain";

type Pairs = Record<string, string>;

export interface SpecParts {
  /** Added to the template's genesis, or in place of its entries. */
  readonly top?: Pairs;
  readonly childrenDefault?: Record<string, Pairs>;
  readonly codeSubstitutes?: Pairs;
}

/** The path of a raw spec of the template's development chain. */
export async function rawSpec(parts: SpecParts): Promise<string> {
  const { childrenDefault = {}, codeSubstitutes } = parts;
  const { node, rpc } = await startChain();
  const top = { ...Object.fromEntries(await rpc.call("state_getPairs", "0x")), ...parts.top };
  await node.close();
  const file = join(temporaryFolder(), "spec.json");
  const genesis = { raw: { top, childrenDefault } };
  writeFileSync(file, JSON.stringify({ name: "Raw", id: "raw", codeSubstitutes, genesis }));
  return file;
}
