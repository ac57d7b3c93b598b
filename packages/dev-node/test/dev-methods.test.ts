import { alice, bob } from "@subsembly/test-support/signers";
import { AccountId } from "polkadot-api";
import { expect, test } from "vitest";
import {
  charlie,
  hex,
  pay,
  startChain,
  storageKey,
  UNIT,
} from "@subsembly/test-support/node/chain";

const CHARLIE = AccountId().dec(charlie.id);
const NOW = "Timestamp.Now";

test("dev_newBlock makes one block, a count of them, or all up to a number", async () => {
  const { rpc, wallet } = await startChain({ manualSeal: true });
  await rpc.call("dev_newBlock");
  await rpc.call("dev_newBlock", { count: 3 });
  expect(await rpc.call("dev_newBlock", { to: 7 })).toBe(await rpc.call("chain_getBlockHash", 7));

  for (const options of [{ to: 7 }, { count: 0 }, { count: 10_001 }, { dmp: [] }]) {
    await expect(rpc.call("dev_newBlock", options)).rejects.toMatchObject({ code: -32602 });
  }
  expect(await wallet.height()).toBe(7);
});

test("dev_newBlock includes the transactions that it is given, or makes no block", async () => {
  const { rpc, wallet } = await startChain({ manualSeal: true });
  const [first, second, gap] = [0, 1, 3].map((nonce) => wallet.sign(pay(charlie, UNIT), nonce));

  await expect(rpc.call("dev_newBlock", { transactions: [first, gap] })).rejects.toThrow(
    "in the future",
  );
  expect([await wallet.height(), await wallet.balance(charlie)]).toEqual([0, 0n]);
  await rpc.call("dev_newBlock", { transactions: [first, second] });

  expect(await wallet.transactions()).toEqual([first, second]);
});

test("dev_setStorage takes raw pairs, or names as Chopsticks does, with exact numbers", async () => {
  const { rpc, wallet } = await startChain();
  await rpc.call("dev_setStorage", [[storageKey("Template.Something"), "0x05000000"]]);
  expect(await wallet.read("Template.Something")).toBe(5);

  const account = `[[["${CHARLIE}"], {"providers": 1, "data": {"free": 1000000000000000000001}}]]`;
  const values = `{"System": {"Account": ${account}}, "sudo": {"key": "${CHARLIE}"}, "Template": {"Something": null}}`;
  const { result } = await rpc.raw(
    `{"jsonrpc": "2.0", "id": "a", "method": "dev_setStorage", "params": [${values}]}`,
    "a",
  );

  expect(result).toBe(await rpc.call("chain_getBlockHash", 2));
  expect(await wallet.balance(charlie)).toBe(10n ** 21n + 1n);
  expect(await rpc.call("state_getStorage", storageKey("Sudo.Key"))).toBe(hex(charlie.id));
  expect(await wallet.read("Template.Something")).toBeUndefined();
  expect(await wallet.send(pay(bob, UNIT), charlie)).toHaveProperty("finalized");
  await rpc.call("dev_setStorage", { System: { $removePrefix: ["Account"] } });
  expect(await wallet.balance(alice)).toBe(0n);
});

test("a mistake in dev_setStorage is named, and nothing is written", async () => {
  const { rpc, wallet } = await startChain();
  const account = (...pair) => ({ Template: { Something: 1 }, System: { Account: [pair] } });
  const cases = [
    [{ Sistem: {} }, 'no pallet "Sistem". Did you mean "System"?'],
    [{ System: { Acount: [] } }, 'System has no storage item "Acount". Did you mean "Account"?'],
    [account([CHARLIE], { data: { fre: 1 } }), 'System.Account[0].data has no field "fre"'],
    [
      account([CHARLIE], { data: { free: -1 } }),
      "System.Account[0].data.free takes a number that fits u128",
    ],
    [account(["nobody"], {}), "System.Account[0]'s key 1 takes an address or 32 bytes"],
    [account([null], {}), "System.Account[0]'s key 1 takes an address or 32 bytes"],
    [
      account([CHARLIE], { data: { free: "" } }),
      "System.Account[0].data.free takes a whole number",
    ],
    [{ Sudo: { Key: "" } }, "Sudo.Key takes an address or 32 bytes"],
    [
      { Balances: { TotalIssuance: "0x10" } },
      "TotalIssuance is hex, which must be an encoded u128",
    ],
    [account(CHARLIE, {}), "System.Account[0] takes an array of 1 key, and then a value"],
    [[["0x00"]], "values[0]: expected a key and a value"],
  ];
  for (const [values, cause] of cases) {
    const { error } = await rpc.request("dev_setStorage", [values]);
    expect(error).toMatchObject({ code: -32602, data: expect.stringContaining(cause) });
  }
  await expect(rpc.call("dev_setStorage", [["0x3a636f6465", null]])).rejects.toThrow(
    "neither Wasm",
  );
  expect(await wallet.height()).toBe(0);
});

test("dev_timeTravel goes forth and back, and the clock runs on from there", async () => {
  const { rpc, wallet } = await startChain();
  for (const date of ["2300-01-01T00:00:01Z", "Jan 1, 2001 UTC", 1_000_000_000_001]) {
    const time = new Date(date).getTime();
    expect(await rpc.call("dev_timeTravel", date)).toBe(time);
    expect(await wallet.read(NOW)).toBe(time);
    await wallet.send(pay(charlie, UNIT));
    expect((await wallet.read(NOW)) - time).toBeGreaterThanOrEqual(6000);
    expect((await wallet.read(NOW)) - time).toBeLessThan(3_600_000);
  }
});

test("dev_timeTravel takes the ways that a date is spelt, and guesses at nothing", async () => {
  const { rpc, wallet } = await startChain();
  const noon = new Date(Date.UTC(2032, 1, 29, 12));
  const good = [
    ...[noon.toISOString(), noon.toUTCString(), noon.toString(), "2032-02-29 13:00+01:00"],
    ...[
      "February 29, 2032 12:00 PM UTC",
      "29 Feb 2032 07:00:00 EST",
      "2032-02-29T12:00:00.000000Z",
    ],
  ];
  const bad = [
    ...["soon", "01/02/2030", "5", 1e300, "2030-02-30", "nonsense 2030", "2030-01-31 junk"],
    ...["Feb 29, 2031", "31 April 2030", "2030-13-01", "2030-01-00", "2030-01-31T25:00Z"],
    ...["2030-01-31T12:00:61Z", "Mayhem 1, 2030", "junk Jan 1, 2030", "Jan 1, 2030 junk"],
    ...["Mon, 01 Jan 2030", "Jan 1, 0030", "Jan 1, 2030 13:00 AM", "2030-01-31T12:00+25:00"],
  ];

  for (const date of bad) {
    expect((await rpc.request("dev_timeTravel", [date])).error?.code, `${date}`).toBe(-32602);
  }
  expect(await wallet.height()).toBe(0);
  for (const date of good) expect(await rpc.call("dev_timeTravel", date), date).toBe(+noon);
  expect(await rpc.call("dev_timeTravel", "Jan 1, 2023")).toBe(+new Date(2023, 0, 1));
});

test("dev_revert restores the state, the clock and an empty pool, as often as asked", async () => {
  const { rpc, wallet } = await startChain();
  await wallet.send(pay(charlie, UNIT));
  const [snapshot, time] = [await rpc.call("dev_snapshot"), await wallet.read(NOW)];
  const numbers = await rpc.subscribe("state_subscribeStorage", [storageKey("System.Number")]);

  for (let round = 0; round < 2; round++) {
    await wallet.send(pay(charlie, UNIT));
    await rpc.call("dev_timeTravel", "2300-01-01");
    const later = await rpc.call("dev_snapshot");
    const waiting = await rpc.subscribe(
      "author_submitAndWatchExtrinsic",
      wallet.sign(pay(bob, UNIT), 9),
    );

    expect(await rpc.call("dev_revert", snapshot)).toBe(true);

    expect([await wallet.height(), await wallet.balance(charlie)]).toEqual([1, UNIT]);
    expect(await rpc.call("chain_getBlockHash", 2)).toBeNull();
    expect(numbers.unread.at(-1).changes[0][1]).toBe("0x01000000");
    expect(waiting.unread).toEqual(["future", "dropped"]);
    expect(await rpc.call("dev_revert", later)).toBe(false);
  }
  await rpc.call("dev_newBlock");
  expect((await wallet.read(NOW)) - time).toBeLessThan(3_600_000);
});
