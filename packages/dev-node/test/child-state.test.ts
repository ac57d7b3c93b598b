import { blake2_256 } from "@subsembly/test-support/hashes";
import { hex, startChain } from "@subsembly/test-support/node/chain";
import { smoldotProofEntries } from "@subsembly/test-support/node/replay";
import { fromHex } from "@subsembly/test-support/scale";
import { expect, test } from "vitest";
import { rawSpec } from "./support/specs.js";

const named = (name) => hex(Buffer.from(`:child_storage:default:${name}`));
const [KID, NOBODY] = [named("kid"), named("nobody")];
const LONG = `0x${"22".repeat(40)}`;
const ENTRIES = { "0x01": "0x11", "0x0102": LONG, "0x02": "0x" };

const start = async () =>
  startChain({ chain: await rawSpec({ childrenDefault: { "0x6b6964": ENTRIES } }) });

test("a child trie is read at any block, by its whole key", async () => {
  const { rpc } = await start();
  const ask = (name, ...params) => rpc.call(`childstate_${name}`, KID, ...params);
  const block = await rpc.call("dev_newBlock");

  expect(await ask("getStorage", "0x01")).toBe("0x11");
  expect(await ask("getStorageHash", "0x0102")).toBe(hex(blake2_256(fromHex(LONG))));
  expect([await ask("getStorageSize", "0x0102"), await ask("getStorageSize", "0x")]).toEqual([
    40,
    null,
  ]);
  expect(await ask("getStorageEntries", ["0x02", "0x03", "0x01"])).toEqual(["0x", null, "0x11"]);
  expect(await ask("getKeys", "0x01")).toEqual(["0x01", "0x0102"]);
  expect(await ask("getKeysPaged", null, 1, "0x01")).toEqual(["0x0102"]);
  expect(await ask("getKeysPagedAt", "0x02", 5000, null, block)).toEqual(["0x02"]);
  expect(await rpc.call("childstate_getKeys", NOBODY, "0x")).toEqual([]);
  await expect(rpc.call("childstate_getStorage", "0x6b6964", "0x01")).rejects.toMatchObject({
    code: 4003,
  });

  await rpc.call("dev_setStorage", [[KID, null]]);
  expect([await ask("getStorage", "0x01"), await ask("getStorage", "0x01", block)]).toEqual([
    null,
    "0x11",
  ]);
});

test("smoldot follows a child's proof from the state root to the value", async () => {
  const { rpc } = await start();
  const { stateRoot } = await rpc.call("chain_getHeader");

  const { proof } = await rpc.call("state_getChildReadProof", KID, ["0x0102"]);

  const [, childRoot] = (await smoldotProofEntries(stateRoot, proof)).find(([key]) => key === KID);
  expect(childRoot).toBe(await rpc.call("state_getStorage", KID));
  expect(await smoldotProofEntries(childRoot, proof)).toContainEqual(["0x0102", LONG]);
  expect(await rpc.call("state_getChildReadProof", NOBODY, ["0x01"])).toEqual(
    await rpc.call("state_getReadProof", [NOBODY]),
  );
});

test("chainHead_v1 reads a child trie by its key without the prefix", async () => {
  const { rpc } = await start();
  const follow = await rpc.subscribe("chainHead_v1_follow", false);
  const [hash] = (await follow.next()).finalizedBlockHashes;

  await rpc.call(
    "chainHead_v1_storage",
    follow.id,
    hash,
    [{ key: "0x", type: "descendantsValues" }],
    "0x6b6964",
  );

  let event = await follow.next();
  while (event.event !== "operationStorageItems") event = await follow.next();
  expect(event.items).toMatchObject(
    Object.entries(ENTRIES).map(([key, value]) => ({ key, value })),
  );
});
