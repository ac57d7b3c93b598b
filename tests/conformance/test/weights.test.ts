import { ScaleReader } from "@subsembly/chain/internal";
import { expect, test } from "vitest";
import {
  address,
  Balances,
  Grandpa,
  Sudo,
  System,
  Template,
  Timestamp,
} from "@subsembly/test-support/calls";
import type { Weight } from "@subsembly/test-support/calls";
import { TemplateBlock, genesis } from "@subsembly/test-support/template-block";
import { runtime } from "@subsembly/test-support/runtimes";
import { join, u32, type Bytes } from "@subsembly/test-support/scale";
import { alice } from "@subsembly/test-support/signers";
import { readVector } from "../src/vectors.js";

const CLASSES = ["Normal", "Operational", "Mandatory"];
const who = address(alice.id);
const times = <T>(count: number, item: T): T[] => Array.from({ length: count }, () => item);
const bytes = (count: number): Bytes => new Uint8Array(count);

/** Each takes the number of bytes, items or accounts that its weight may depend on. */
const CALLS: Record<string, (count: number) => Bytes> = {
  "System.remark": (n) => System.remark(bytes(n)),
  "System.set_heap_pages": (n) => System.set_heap_pages(BigInt(n)),
  "System.set_code": (n) => System.set_code(bytes(n)),
  "System.set_code_without_checks": (n) => System.set_code_without_checks(bytes(n)),
  "System.set_storage": (n) => System.set_storage(times(n, [bytes(2), bytes(3)])),
  "System.kill_storage": (n) => System.kill_storage(times(n, bytes(2))),
  "System.kill_prefix": (n) => System.kill_prefix(bytes(2), n),
  "System.remark_with_event": (n) => System.remark_with_event(bytes(n)),
  "System.authorize_upgrade": () => System.authorize_upgrade(bytes(32)),
  "System.authorize_upgrade_without_checks": () =>
    System.authorize_upgrade_without_checks(bytes(32)),
  "System.apply_authorized_upgrade": (n) => System.apply_authorized_upgrade(bytes(n)),
  "Timestamp.set": (n) => Timestamp.set(BigInt(n)),
  "Grandpa.note_stalled": (n) => Grandpa.note_stalled(BigInt(n), 1n),
  "Balances.transfer_allow_death": (n) => Balances.transfer_allow_death(who, BigInt(n)),
  "Balances.transfer_keep_alive": (n) => Balances.transfer_keep_alive(who, BigInt(n)),
  "Balances.force_unreserve": (n) => Balances.force_unreserve(who, BigInt(n)),
  "Balances.force_transfer": (n) => Balances.force_transfer(who, who, BigInt(n)),
  "Balances.transfer_all": (n) => Balances.transfer_all(who, n > 0),
  "Balances.upgrade_accounts": (n) => Balances.upgrade_accounts(times(n, alice.id)),
  "Balances.force_set_balance": (n) => Balances.force_set_balance(who, BigInt(n)),
  "Balances.force_adjust_total_issuance": (n) => Balances.force_adjust_total_issuance(n > 0, 1n),
  "[keep_alive = false] Balances.burn": (n) => Balances.burn(BigInt(n), false),
  "[keep_alive = true] Balances.burn": (n) => Balances.burn(BigInt(n), true),
  "Sudo.set_key": () => Sudo.set_key(who),
  "Sudo.remove_key": () => Sudo.remove_key(),
  "Template.do_something": (n) => Template.do_something(BigInt(n)),
  "Template.cause_error": () => Template.cause_error(),
};
const WRAPPERS: Record<string, (call: Bytes) => Bytes> = {
  "Sudo.sudo": Sudo.sudo,
  "Sudo.sudo_as": (call) => Sudo.sudo_as(who, call),
};
const UNCHECKED = "Sudo.sudo_unchecked_weight";
const EXTENSIONS = "all extensions of a signed transaction together";

const recorded = new Map(
  readVector("weights.txt")
    .trim()
    .split("\n")
    .map((line) => line.split(": ") as [string, string]),
);

function weightsIn(name: string): Weight[] {
  const pairs = (recorded.get(name) ?? "").matchAll(/\((\d+), (\d+)\)/g);
  return [...pairs].map(([, time = "", proof = ""]) => [BigInt(time), BigInt(proof)]);
}

function sum(left: Weight, right: Weight = [0n, 0n], factor = 1): Weight {
  return [left[0] + right[0] * BigInt(factor), left[1] + right[1] * BigInt(factor)];
}

function infoOf(encoded: Bytes, api = "TransactionPaymentCallApi_query_call_info") {
  const { output } = runtime.call(api, join(encoded, u32(0)), genesis);
  const reader = new ScaleReader(output, api);
  const weight: Weight = [reader.compact(64), reader.compact(64)];
  return { weight, class: CLASSES[reader.byte()] };
}

const oneOfEachClass = [System.remark(bytes(9)), System.set_heap_pages(1n), Timestamp.set(1n)];

test("every line of weights.txt has a test here", () => {
  const tested = [...Object.keys(CALLS), ...Object.keys(WRAPPERS), UNCHECKED, EXTENSIONS];
  expect(tested.sort()).toEqual([...recorded.keys()].sort());
});

test.for(Object.entries(CALLS))("%s has the recorded class and weight", ([name, make]) => {
  const [base = [0n, 0n], each] = weightsIn(name);
  for (const count of [0, 1, 7, 1000]) {
    const expected = { class: recorded.get(name)?.split(" ")[0], weight: sum(base, each, count) };
    expect(infoOf(make(count)), `with ${count}`).toEqual(expected);
  }
});

test.for(Object.entries(WRAPPERS))("%s adds its weight to the inner call's", ([name, wrap]) => {
  for (const call of oneOfEachClass) {
    const inner = infoOf(call);
    expect(infoOf(wrap(call))).toEqual({ ...inner, weight: sum(inner.weight, weightsIn(name)[0]) });
  }
});

test("Sudo.sudo_unchecked_weight has the inner call's class and the stated weight", () => {
  for (const call of oneOfEachClass) {
    const weight: Weight = [123_456n, 2n ** 64n - 1n];
    expect(infoOf(Sudo.sudo_unchecked_weight(call, weight))).toEqual({ ...infoOf(call), weight });
  }
});

test("the extensions of a signed transaction add the recorded weight", () => {
  const call = Template.cause_error();
  const signed = infoOf(new TemplateBlock().sign(alice, call), "TransactionPaymentApi_query_info");
  expect(signed.weight).toEqual(sum(infoOf(call).weight, weightsIn(EXTENSIONS)[0]));
});
