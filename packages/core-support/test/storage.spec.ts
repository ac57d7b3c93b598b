import {
  Bytes,
  Codec,
  Hasher,
  Reader,
  StorageMap,
  StorageValueWithDefault,
  Writer,
} from "../index";
import { closeLayer, hasRoomForLayer, openLayer, RawStorage, Span, spanOf } from "../internal";

const stored = new Map<string, Bytes>();
let transactions = "";

function bytesOf(span: Span): Bytes {
  return new Bytes(<usize>span, <u32>(span >> 32));
}

export function ext_storage_set_version_1(key: Span, value: Span): void {
  stored.set(bytesOf(key).toHex(), bytesOf(value).copy());
}

export function ext_storage_get_version_1(key: Span): Span {
  const name = bytesOf(key).toHex();
  const writer = new Writer();
  writer.bool(stored.has(name));
  if (stored.has(name)) writer.bytes(stored.get(name));
  return spanOf(writer.finish());
}

// Marker bytes in place of digests show which hash went where.
export function ext_hashing_blake2_128_version_1(_data: Span): usize {
  return Bytes.repeat(0xbb, 16).pointer;
}

export function ext_hashing_twox_64_version_1(_data: Span): usize {
  throw new Error("A short key is hashed without the host.");
}

export function ext_allocator_free_version_1(_pointer: usize): void {}

export function ext_storage_start_transaction_version_1(): void {
  transactions += "(";
}

export function ext_storage_commit_transaction_version_1(): void {
  transactions += ")";
}

export function ext_storage_rollback_transaction_version_1(): void {
  transactions += "!";
}

const PREFIX = Bytes.fromArray([0xaa]);
const U16 = new Codec<u16>(
  (reader: Reader): u16 => reader.int<u16>(),
  (writer: Writer, value: u16): void => writer.int<u16>(value),
);

function mapWith(hasher: Hasher): StorageMap<u16, u16> {
  return new StorageMap<u16, u16>("Pallet", "Map", hasher).bind(PREFIX, U16, U16);
}

describe("storage", () => {
  beforeEach(() => stored.clear());

  it("keys a map's entry by prefix, hash and encoded key", () => {
    expect(mapWith(Hasher.Identity).storageKey(1).toHex()).toBe("0xaa0100");
    expect(mapWith(Hasher.Twox64Concat).storageKey(1).toHex()).toBe(
      "0xaa" + "f1577fbf1d628fdd" + "0100",
    );
    expect(mapWith(Hasher.Blake2_128Concat).storageKey(1).toHex()).toBe(
      "0xaa" + "bb".repeat(16) + "0100",
    );
  });

  it("finds an entry under its own key alone", () => {
    const map = mapWith(Hasher.Identity);
    map.insert(1, 500);
    expect(map.get(1).value).toBe(500);
    expect(map.get(2).isNone).toBe(true);
  });

  it("gives the default for a value that is absent or cut off, and ignores trailing bytes", () => {
    const value = new StorageValueWithDefault<u16>("Pallet", "Value", () => 9).bind(PREFIX, U16);
    expect(value.get()).toBe(9);
    RawStorage.set(PREFIX, Bytes.fromArray([1]));
    expect(value.get()).toBe(9);
    RawStorage.set(PREFIX, Bytes.fromArray([1, 0, 0xff]));
    expect(value.get()).toBe(1);
  });

  it("opens 255 layers, and another only when one has closed", () => {
    for (let depth = 0; depth < 255; depth++) {
      expect(hasRoomForLayer()).toBe(true);
      openLayer();
    }
    expect(hasRoomForLayer()).toBe(false);
    // The host hears of a layer when something is written to it.
    RawStorage.set(PREFIX, PREFIX);
    closeLayer(false);
    expect(hasRoomForLayer()).toBe(true);
    openLayer();
    RawStorage.set(PREFIX, PREFIX);
    closeLayer(true);
    expect(transactions).toBe("(".repeat(255) + "!()");
  });

  throws("on an item that the builder did not bind", () => {
    new StorageMap<u16, u16>("Pallet", "Map").storageKey(1);
  });
});
