import { alice, bob } from "@subsembly/test-support/signers";
import { AccountId } from "polkadot-api";
import { expect, test } from "vitest";
import { startChain } from "@subsembly/test-support/node/chain";
import { connectPapi, papiAlice } from "./support/papi.js";
import { connectPolkadotJs, consoleOutput, follow } from "./support/polkadot-js.js";
import { KITCHENSINK } from "@subsembly/test-support/projects";

const [ALICE, BOB] = [alice, bob].map(({ id }) => AccountId().dec(id));

test("both clients sign by metadata 16, and PAPI calls view functions by name", async () => {
  const written = consoleOutput();
  const { node } = await startChain({ wasm: KITCHENSINK });
  const polkadotJs = await connectPolkadotJs(node.url);
  const { client } = connectPapi(node.url);
  const { view, tx } = client.getUnsafeApi();
  const places = await view.Notices.free_places();

  expect(polkadotJs.runtimeMetadata.version).toBe(16);
  const sent = await follow(polkadotJs.tx.notices.post("first", 10));
  expect(sent.at(-1).dispatchError).toBeUndefined();
  await expect.poll(async () => (await client.getFinalizedBlock()).number).toBe(2);
  const second = await tx.Template.do_something({ something: 1 }).createAndSubmit(papiAlice);
  expect(second.ok).toBe(true);

  expect(await view.Notices.free_places()).toBe(places - 1);
  expect(await view.Notices.notices_by(ALICE)).toEqual([0n]);
  expect(await view.Notices.notices_by(BOB)).toEqual([]);
  expect(await view.Notices.blocks_left(0n)).toBe(9);
  expect(await view.Notices.blocks_left(1n)).toBeUndefined();
  expect(written).toEqual([]);
});
