import { Sudo, Template } from "@subsembly/test-support/calls";
import { blake2_256 } from "@subsembly/test-support/hashes";
import { fromHex } from "@subsembly/test-support/scale";
import { alice } from "@subsembly/test-support/signers";
import { accountKey } from "@subsembly/test-support/storage";
import { expect, test } from "vitest";
import {
  charlie,
  hex,
  pay,
  startChain,
  storageKey,
  temporaryFolder,
  UNIT,
} from "@subsembly/test-support/node/chain";
import { smoldotProofEntries } from "@subsembly/test-support/node/replay";

const SOMETHING = storageKey("Template.Something");
const ACCOUNTS = storageKey("System.Account");
const UNKNOWN = `0x${"ab".repeat(32)}`;

test.for([{ where: "memory" }, { where: "a database" }])(
  "past states are read from $where",
  async ({ where }) => {
    const { rpc, wallet } = await startChain(
      where === "memory" ? {} : { basePath: temporaryFolder() },
    );
    const hashes = [await rpc.call("chain_getBlockHash")];
    for (let left = 4; left > 0; left--)
      hashes.push((await wallet.send(pay(charlie, UNIT))).finalized);

    const balances = await Promise.all(hashes.map((hash) => wallet.balance(charlie, hash)));

    expect(balances).toEqual([0n, 1n, 2n, 3n, 4n].map((count) => count * UNIT));
    expect(
      await rpc.call("state_call", "AccountNonceApi_account_nonce", hex(alice.id), hashes[2]),
    ).toBe("0x02000000");
    expect(await rpc.call("state_getKeys", ACCOUNTS, hashes[0])).toHaveLength(4);
    expect(await rpc.call("chain_getBlockHash", [0, "0x4", 5])).toEqual([
      hashes[0],
      hashes[4],
      null,
    ]);
    expect(await rpc.call("chain_getFinalizedHead")).toBe(hashes[4]);
  },
);

test("keys come in pages, and a value's hash and size are its own", async () => {
  const { rpc } = await startChain();
  const keys = await rpc.call("state_getKeys", ACCOUNTS);
  const code = await rpc.call("state_getStorage", "0x3a636f6465");

  expect(await rpc.call("state_getKeysPaged", ACCOUNTS, 3)).toEqual(keys.slice(0, 3));
  expect(await rpc.call("state_getKeysPaged", ACCOUNTS, 3, keys[2])).toEqual(keys.slice(3));
  expect(await rpc.call("state_getKeysPaged", ACCOUNTS, 3, "0x00")).toEqual(keys.slice(0, 3));
  expect(await rpc.call("state_getStorageHash", "0x3a636f6465")).toBe(
    hex(blake2_256(fromHex(code))),
  );
  expect(await rpc.call("state_getStorageSize", keys[0])).toBe(80);
  expect(await rpc.call("state_getStorageSize", ACCOUNTS)).toBe(4 * 80);
  expect(await rpc.call("state_getStorageSize", SOMETHING)).toBeNull();
});

test("smoldot finds a value in a read proof", async () => {
  const { rpc, wallet } = await startChain({ basePath: temporaryFolder() });
  await wallet.send(Template.do_something(7n));
  const account = hex(accountKey(alice.id));

  const { proof } = await rpc.call("state_getReadProof", [SOMETHING, account]);

  const entries = await smoldotProofEntries((await rpc.call("chain_getHeader")).stateRoot, proof);
  expect(entries).toContainEqual([SOMETHING, "0x07000000"]);
  expect(entries).toContainEqual([account, await rpc.call("state_getStorage", account)]);
});

test("a storage subscription gives each write, and a query over blocks only what changed", async () => {
  const { rpc, wallet } = await startChain();
  const genesis = await rpc.call("chain_getBlockHash");
  const some = await rpc.subscribe("state_subscribeStorage", [SOMETHING]);
  const all = await rpc.subscribe("state_subscribeStorage");
  const heads = await rpc.subscribe("chain_subscribeFinalizedHeads");

  const { finalized } = await wallet.send(Template.do_something(7n));
  const again = (await wallet.send(Template.do_something(7n))).finalized;

  const expected = [
    { block: genesis, changes: [[SOMETHING, null]] },
    { block: finalized, changes: [[SOMETHING, "0x07000000"]] },
  ];
  expect(some.unread).toEqual([...expected, { ...expected[1], block: again }]);
  expect(await rpc.call("state_queryStorage", [SOMETHING], genesis)).toEqual(expected);
  expect(all.unread[0].changes).toContainEqual([SOMETHING, "0x07000000"]);
  expect(await rpc.call("state_unsubscribeStorage", heads.id)).toBe(false);
  expect(await rpc.call("chain_unsubscribeFinalizedHeads", heads.id)).toBe(true);
  await rpc.call("dev_newBlock");
  expect(heads.unread.map(({ number }) => number)).toEqual(["0x0", "0x1", "0x2"]);
});

test("every block that writes a key is notified once, and so is a revert that changes it", async () => {
  const { rpc, wallet } = await startChain();
  const snapshot = await rpc.call("dev_snapshot");
  const events = await rpc.subscribe("state_subscribeStorage", [storageKey("System.Events")]);
  const raw = await rpc.subscribe("state_subscribeStorage", ["0x1234"]);
  const all = await rpc.subscribe("state_subscribeStorage");
  const values = ({ unread }) =>
    unread
      .flatMap(({ changes }) => changes)
      .filter(([key]) => key === "0x1234")
      .map(([, value]) => value);

  await rpc.call("dev_newBlock", { count: 3 });
  expect(events.unread).toHaveLength(4);
  // sudo(system.setStorage([["0x1234", "0x01"]]))
  const call = Sudo.sudo(fromHex("0x0004040812340401"));
  await wallet.send(call);
  await wallet.send(call);
  await rpc.call("dev_setStorage", [
    ["0x1234", "0x02"],
    ["0x1234", "0x01"],
  ]);
  await rpc.call("dev_revert", snapshot);

  expect(values(raw)).toEqual([null, "0x01", "0x01", "0x01", null]);
  expect(values(all)).toEqual(["0x01", "0x01", "0x01", null]);
});

test("bad requests get errors that name the cause, and the node goes on", async () => {
  const { rpc, wallet } = await startChain();
  const cases = [
    ["no_such_method", [], -32601, "Method not found"],
    ["constructor", [], -32601, "Method not found"],
    ["state_getStorage", [], -32602, "key: expected bytes in hex, found nothing."],
    ["state_getStorage", ["0xabc"], -32602, 'key: expected bytes in hex, found "0xabc".'],
    ["state_getStorage", ["0xzz"], -32602, "key: expected bytes in hex"],
    ["state_getStorage", ["0x", "0x12"], -32602, "hash: expected a hash of 32 bytes"],
    ["state_getStorage", ["0x", null, 1], -32602, "Expected at most 2 parameters, found 3."],
    ["state_getStorage", { kye: "0x" }, -32602, "kye: unknown, where these are known: key, hash."],
    ["state_getStorage", "0x", -32602, "params: expected an object"],
    ["state_queryStorageAt", [["0x", 5]], -32602, "keys[1]: expected bytes in hex, found 5."],
    ["chain_getBlockHash", [-1], -32602, "number: expected a whole number, found -1."],
    ["system_accountNextIndex", ["Alice"], -32602, "account: expected an SS58 address"],
    ["state_getStorage", ["0x", UNKNOWN], 4003, `there is no block ${UNKNOWN}`],
    ["state_call", ["No_such_api", "0x"], 4003, "the runtime has no such export"],
    ["state_call", ["Core_execute_block", "0x00"], 4003, "Core_execute_block trapped"],
    ["state_getKeysPaged", ["0x", 1001], 4002, "max: 1000"],
    ["state_queryStorage", [[], UNKNOWN], 4001, "there is no block"],
    ["payment_queryInfo", ["0x08"], 2, "its length is given as 2, but is 0"],
    ["payment_queryInfo", ["0x04ff"], 1, "trapped"],
    ["author_hasSessionKeys", ["0x00"], 1040, "not encoded correctly"],
    ["author_insertKey", ["aura", "//Bob", hex(alice.id)], -32602, "not the key of that secret"],
  ];
  for (const [method, params, code, cause] of cases) {
    const { error } = await rpc.request(method, params);
    expect([error.code, error.data ?? error.message]).toEqual([
      code,
      expect.stringContaining(cause),
    ]);
  }
  expect(await rpc.call("chain_getHeader", UNKNOWN)).toBeNull();
  expect(await rpc.call("chain_getBlock", UNKNOWN)).toBeNull();
  expect(await wallet.height()).toBe(0);
  expect(await wallet.send(pay(charlie, UNIT))).toHaveProperty("finalized");
});

test("no method has an internal error on parameters of the wrong kind", async () => {
  const { rpc } = await startChain();
  const { methods } = await rpc.call("rpc_methods");
  const values = [
    null,
    true,
    -1,
    0,
    1.5,
    "",
    "0x",
    "text",
    UNKNOWN,
    [],
    [null],
    [[]],
    {},
    { a: 1 },
  ];
  expect(methods).toEqual(expect.arrayContaining(["chainHead_v1_follow", "dev_newBlock"]));
  for (const method of methods) {
    for (const params of values.flatMap((value) => [
      [value],
      ["0x", value],
      [value, value, value],
    ])) {
      const { error } = await rpc.request(method, params);
      expect(error?.code, `${method} ${JSON.stringify([params, error])}`).not.toBe(-32603);
    }
  }
});
