import { Keystore, State } from "@subsembly/host";
import { describe, expect, test } from "vitest";
import { attempt, code, runtime } from "@subsembly/test-support/runtimes";
import {
  compact,
  fromHex,
  join,
  NO_BYTES,
  option,
  prefixed,
  u32,
  utf8,
} from "@subsembly/test-support/scale";
import { alice, signer } from "@subsembly/test-support/signers";
import { readVector } from "../src/vectors.js";

describe("the Wasm", () => {
  // `runtime` would not have loaded with a start section or a feature from after the MVP.
  const module = (): WebAssembly.Module => new WebAssembly.Module(new Uint8Array(code));

  test("has the template's version, under a name of its own", () => {
    expect(runtime.version).toMatchObject({
      specName: "solochain-template-runtime",
      authoringVersion: 1,
      specVersion: 100,
      transactionVersion: 1,
      systemVersion: 1,
    });
    expect(runtime.version.implName).not.toBe(runtime.version.specName);
  });

  test("has one of each version section, and they say what Core_version says", () => {
    const { version } = runtime;
    const apis = version.apis.map(([id, number]) => join(fromHex(id), u32(number)));
    const encode = (listed: Uint8Array[]): Uint8Array =>
      join(
        ...[version.specName, version.implName].map((name) => prefixed(utf8(name))),
        ...[version.authoringVersion, version.specVersion, version.implVersion].map(u32),
        compact(listed.length),
        ...listed,
        u32(version.transactionVersion),
        version.systemVersion,
      );
    const sections = (name: string): Uint8Array[] =>
      WebAssembly.Module.customSections(module(), name).map((bytes) => new Uint8Array(bytes));
    expect(sections("runtime_version")).toEqual([encode([])]);
    expect(sections("runtime_apis")).toEqual([join(...apis)]);
    expect(runtime.call("Core_version", NO_BYTES, State.empty).output).toEqual(encode(apis));
  });

  test("declares each API in FRAME's version, by which a node picks its layout", () => {
    expect(Object.fromEntries(runtime.version.apis)).toMatchObject({
      "0xdf6acb689907609b": 5, // Core
      "0x37e397fc7c91f5e4": 2, // Metadata
      "0x40fe3ad401f8959a": 6, // BlockBuilder
      "0xd2bc9897eed08f15": 3, // TaggedTransactionQueue
      "0xf78b278be53f454c": 2, // OffchainWorkerApi
      "0xdd718d5cc53262d4": 1, // AuraApi
      "0xab3c0572291feb8b": 1, // SessionKeys
      "0xed99c5acb25eedf5": 3, // GrandpaApi
      "0xbc9d89904f5b923f": 1, // AccountNonceApi
      "0x37c8bb1350a9a2a8": 4, // TransactionPaymentApi
      "0xf3ff14d5ab527059": 3, // TransactionPaymentCallApi
      "0xfbc577b9d747efd6": 1, // GenesisBuilder
    });
  });

  test("exports every method in interface.txt but the view function", () => {
    const exported = WebAssembly.Module.exports(module()).map(({ name }) => name);
    const methods = [...readVector("interface.txt").matchAll(/^api (?!RuntimeView)(\w+)/gm)];
    expect(methods).toHaveLength(32);
    expect(exported).toEqual(expect.arrayContaining(methods.map(([, name]) => name)));
  });
});

describe("session keys", () => {
  const API = "SessionKeys_generate_session_keys";

  test("from a seed are that seed's Aura key and then its GRANDPA key", () => {
    const keystore = new Keystore();
    const input = option(prefixed(utf8("//Alice")));
    const { output } = runtime.call(API, input, State.empty, { keystore });
    const grandpaKey = signer("ed25519", "//Alice").id;
    expect(output).toEqual(prefixed(join(alice.id, grandpaKey)));
    expect(keystore.publicKeys("sr25519", "aura")).toEqual([alice.id]);
    expect(keystore.publicKeys("ed25519", "gran")).toEqual([grandpaKey]);
  });

  test("without a seed are made by the keystore", () => {
    const keystore = new Keystore(() => new Uint8Array(32).fill(9));
    const { output } = runtime.call(API, option(undefined), State.empty, { keystore });
    const held = [
      ...keystore.publicKeys("sr25519", "aura"),
      ...keystore.publicKeys("ed25519", "gran"),
    ];
    expect(held).toHaveLength(2);
    expect(output).toEqual(prefixed(join(...held)));
  });

  test("cannot be made with no keystore", () => {
    expect(attempt(runtime, API, option(undefined), State.empty).trap).toContain("no keystore");
  });
});
