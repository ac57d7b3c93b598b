import { alice, bob, hex, testChain } from "@subsembly/testing";
import { runSpec } from "@subsembly/testing/as-pect";
import { beforeEach, expect, test } from "vitest";

const options = {
  pallets: { Sudo: "." },
  settings: "./test/assembly/settings",
  genesis: { sudo: { key: alice } },
  accounts: [alice],
};
const chain = await testChain(options);
beforeEach(() => chain.reset());

const write = { "System.setStorage": [[["key", "value"]]] };
const remark = { "System.remarkWithEvent": ["hi"] };

test("the key holder runs a call as Root, for free", () => {
  const { events, paysFee } = chain.dispatch(alice, "Sudo.sudo", write);
  expect([events, paysFee]).toEqual([[{ "Sudo.Sudid": { sudoResult: "Ok" } }], false]);
  expect(chain.rawStorage("key")).toBe(hex("value"));
});

test("a failure of the inner call is only reported", () => {
  const { events } = chain.dispatch(alice, "Sudo.sudo", remark);
  expect(events).toEqual([{ "Sudo.Sudid": { sudoResult: { Err: "BadOrigin" } } }]);
});

test.each([
  ["sudo", write],
  ["sudoUncheckedWeight", write, [1, 1]],
  ["setKey", bob],
  ["sudoAs", alice, remark],
  ["removeKey"],
])("%s is for the key holder and Root only", (call, ...args) => {
  chain.assertFails("Sudo.RequireSudo", () => chain.dispatch(bob, `Sudo.${call}`, ...args));
  chain.assertFails("BadOrigin", () => chain.dispatch("None", `Sudo.${call}`, ...args));
  expect(chain.tryDispatch(bob, `Sudo.${call}`, ...args).paysFee).toBe(true);
  expect(chain.dispatch("Root", `Sudo.${call}`, ...args).paysFee).toBe(false);
});

test("sudoAs signs for another account, past the call filter", () => {
  chain.assertFails("System.CallFiltered", () =>
    chain.dispatch(bob, "System.remarkWithEvent", "hi"),
  );
  expect(chain.dispatch(alice, "Sudo.sudoAs", bob, remark).events).toMatchObject([
    { "System.Remarked": { sender: bob } },
    { "Sudo.SudoAsDone": { sudoResult: "Ok" } },
  ]);
});

test("an address that names no account is refused", () => {
  chain.assertFails("CannotLookup", () => chain.dispatch(alice, "Sudo.setKey", { Raw: "0x01" }));
  chain.assertFails("CannotLookup", () =>
    chain.dispatch(alice, "Sudo.sudoAs", { Index: null }, remark),
  );
});

test("the key can be handed on, given up, and set again by Root", () => {
  expect(chain.dispatch(alice, "Sudo.setKey", bob).events).toEqual([
    { "Sudo.KeyChanged": { old: alice, new: bob } },
  ]);
  chain.assertFails("Sudo.RequireSudo", () => chain.dispatch(alice, "Sudo.removeKey"));
  expect(chain.dispatch(bob, "Sudo.removeKey").events).toEqual(["Sudo.KeyRemoved"]);
  chain.assertFails("Sudo.RequireSudo", () => chain.dispatch(bob, "Sudo.sudo", write));
  expect(chain.dispatch("Root", "Sudo.setKey", bob).events).toEqual([
    { "Sudo.KeyChanged": { old: null, new: bob } },
  ]);
});

test("a stated weight lets in a call that would not fit", () => {
  const huge = { "Sudo.sudoUncheckedWeight": [write, [2n ** 63n, 0]] };
  chain.assertFails("Invalid.ExhaustsResources", () => chain.send(alice, "Sudo.sudo", huge));
  chain.send(alice, "Sudo.sudoUncheckedWeight", huge, [1, 0]);
  expect(chain.rawStorage("key")).toBe(hex("value"));
});

test.each(await runSpec("./test/sudo.spec.ts", options))("as-pect: $name", ({ check }) => check());
