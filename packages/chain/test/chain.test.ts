// Transactions, storage and blocks of a real runtime, against polkadot.js.
import { readFileSync } from "node:fs";
import { Keyring } from "@polkadot/api";
import { expandMetadata, Metadata as TheirMetadata, TypeRegistry } from "@polkadot/types";
import * as chain from "@subsembly/chain/internal";
import { buildGenesis, Keystore, presetChainSpec } from "@subsembly/host";
import { MockSignatures } from "@subsembly/host/internal";
import { expect, test } from "vitest";

const code = readFileSync(
  new URL("node_modules/@subsembly/kitchensink-runtime/build/runtime.wasm", import.meta.url),
);
const executor = new chain.Executor(60_000);
const state = buildGenesis(presetChainSpec(code, "development"));
const metadata = executor.metadata(state);
const parent = { hash: chain.hashOf(chain.genesisHeader(state)), number: 0, timestamp: 0 };
const terms = { version: executor.version(state), genesisHash: parent.hash, nonce: 0, tip: 7 };

const registry = new TypeRegistry();
const v14 = chain.withoutLength(executor.call(state, "Metadata_metadata"), "It");
const theirs = new TheirMetadata(registry, v14);
registry.setMetadata(theirs, undefined, undefined, true);
const { query, tx } = expandMetadata(registry, theirs);

const keystore = new Keystore();
const key = keystore.generate("sr25519", "test", "//Alice");
const alice = {
  address: chain.addressOf(key),
  sign: (message) => ({ Sr25519: keystore.sign("sr25519", "test", key, message) }),
};
const stranger = new Keyring().encodeAddress(new Uint8Array(32).fill(9));
const transfer = metadata.encodeCall("Balances.transferKeepAlive", [stranger, 10n ** 15n]);

function author(transactions, on = executor) {
  const candidates = transactions.map((data) => ({ data })).values();
  return chain.authorBlock(on, { ...chain.openingOn(on, parent, state), candidates });
}

test("a call and a storage key have the bytes that polkadot.js gives them", () => {
  expect(chain.toHex(transfer)).toBe(tx.balances.transferKeepAlive(stranger, 10n ** 15n).toHex());
  expect(metadata.item("System.Account").key([stranger])).toEqual(
    chain.withoutLength(query.system.account(stranger), "The key"),
  );
});

test("polkadot.js reads a transaction as it was meant, and so does the library", () => {
  const extrinsic = chain.buildTransaction(metadata, transfer, alice, terms);
  const read = registry.createType("Extrinsic", extrinsic);

  expect([read.signer, read.nonce, read.tip].map(String)).toEqual([alice.address, "0", "7"]);
  expect(read.method.toHex()).toBe(chain.toHex(transfer));
  expect(chain.readExtrinsic(metadata, extrinsic)).toEqual({
    format: "signed",
    address: alice.address,
    call: { "Balances.transferKeepAlive": { dest: stranger, value: 10n ** 15n } },
  });
});

test("a block takes the valid transactions, says why it left out the rest, and imports", () => {
  const [good, early] = [0, 5].map((nonce) =>
    chain.buildTransaction(metadata, transfer, alice, { ...terms, nonce }),
  );
  const block = author([early, good.subarray(0, -1), good]);

  expect(block.extrinsics.slice(block.inherents)).toEqual([good]);
  expect(block.refused.map(([, reason]) => reason)).toEqual([
    "Transaction will be valid in the future",
    expect.stringContaining("trapped"),
  ]);
  expect(metadata.item("System.Account").get(block.state, [stranger]).data.free).toBe(10n ** 15n);
  expect(() => chain.checkImport(executor, block)).not.toThrow();

  const header = registry.createType("Header", block.encodedHeader);
  expect(header.stateRoot.toHex()).toBe(chain.toHex(block.state.root()));
  expect(chain.headerFromJson(chain.headerJson(block.encodedHeader))).toEqual(header.toU8a());
});

test("an importer refuses a block whose extrinsics are not those of its header", () => {
  const block = author([chain.buildTransaction(metadata, transfer, alice, terms)]);
  const cut = { ...block, extrinsics: block.extrinsics.slice(0, -1) };

  expect(() => chain.checkImport(executor, cut)).toThrow(chain.ForkError);
});

test("a mock signature holds only where it was asked for", () => {
  const signer = chain.mockSigner(metadata, alice.address);
  const mocked = chain.buildTransaction(metadata, transfer, signer, terms);
  const wrong = { ...alice, sign: () => ({ Sr25519: new Uint8Array(64).fill(0xcd) }) };
  const forged = chain.buildTransaction(metadata, transfer, wrong, terms);
  const lenient = new chain.Executor(60_000, { signatureCache: new MockSignatures() });

  expect(author([mocked]).refused[0][1]).toBe("Transaction has a bad signature");
  expect(author([forged, mocked], lenient).extrinsics.slice(1)).toEqual([mocked]);
});
