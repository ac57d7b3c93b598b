// Sets storage from a file at the start, in the shapes that Chopsticks takes.
import { isRecord, ValueError } from "@subsembly/chain/internal";
import { decodeText, readWithin } from "@subsembly/host/internal";
import type { Chain } from "./chain/chain.js";
import { DevNodeError, messageOf } from "./errors.js";
import { RpcError } from "./rpc/errors.js";
import { fromJson } from "./rpc/json.js";
import { storageChanges } from "./rpc/storage-values.js";

const MAX_BYTES = 64 * 1024 * 1024;
/** Where a Chopsticks config keeps the values. */
const IN_CONFIG = "import-storage";

/** Reads the file now, and returns the step that writes its values, in a block of their own. */
export async function prepareImport(path: string): Promise<(chain: Chain) => void> {
  const values = await readValues(path);
  return (chain) => {
    try {
      chain.seal({ forced: storageChanges(chain, values), transactions: [] });
    } catch (cause) {
      if (!(cause instanceof ValueError || cause instanceof RpcError)) throw cause;
      const fault = cause instanceof RpcError ? cause.data : cause.message;
      throw new DevNodeError(`${path}: ${fault}`, { cause });
    }
  };
}

async function readValues(path: string): Promise<unknown> {
  const bytes = readWithin(path, MAX_BYTES, DevNodeError);
  let content: unknown;
  try {
    const text = decodeText(bytes);
    content = /\.json$/i.test(path) ? fromJson(text) : await fromYaml(text);
  } catch (cause) {
    throw new DevNodeError(`${path}: ${messageOf(cause).split("\n")[0]}`, { cause });
  }
  return isRecord(content) && IN_CONFIG in content ? content[IN_CONFIG] : content;
}

async function fromYaml(text: string): Promise<unknown> {
  const { parseDocument, visit } = await import("yaml");
  const document = parseDocument(text, { intAsBigInt: true, merge: true });
  if (document.errors[0]) throw document.errors[0];
  visit(document, {
    Scalar(_, node) {
      if (typeof node.value !== "bigint") return;
      // YAML takes 0x00ab for a number, which would lose the zeros of a key or a hash.
      if (node.format === "HEX") node.value = node.source;
      else if (Number.isSafeInteger(Number(node.value))) node.value = Number(node.value);
    },
  });
  return document.toJS();
}
