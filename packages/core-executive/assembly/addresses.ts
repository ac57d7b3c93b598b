// Accounts and public keys in genesis JSON, which spells them in SS58.
import { Ss58 } from "@subsembly/core-crypto";
import { Bytes } from "@subsembly/core-support";
import { JsonReader, jsonString } from "@subsembly/core-support/internal";
import { SystemConfig } from "@subsembly/core-system/internal";

export function parseAddress(json: JsonReader): Bytes {
  const key = Ss58.decode(json.string());
  if (!key.failed) return key.value;
  json.fail("not an SS58 address: " + key.error);
  return Bytes.empty();
}

export function printAddress(key: Bytes): string {
  return jsonString(Ss58.encode(key, SystemConfig.ss58Prefix()));
}
