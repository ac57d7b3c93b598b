// Finds the runtime in whatever the user names: Wasm, Wasm in hex, a chain spec, a dev database or a node.
import { statSync } from "node:fs";
import { CODE, fromHex, toHex } from "@subsembly/chain/internal";
import { withChainState, type ChainStateOptions, type StateBlock } from "@subsembly/dev-node";
import {
  buildGenesis,
  MAX_CHAIN_SPEC_BYTES,
  parseChainSpec,
  withTimeLimit,
  type ChainSpec,
  type State,
} from "@subsembly/host";
import { decodeText } from "@subsembly/host/internal";
import { blaming, CommandError } from "../errors.js";
import { readFile } from "../io/read.js";
import { Code, TIME_LIMIT_MS } from "./code.js";

/** How Wasm starts, plain and compressed. */
const CODE_START = /^0x(0061736d|52bc537646db8e05)/i;

export interface Opened {
  readonly code: Code;
  readonly spec?: ChainSpec;
  /** Absent for bare code. A plain spec's genesis is built only when this is called. */
  readonly state?: () => State;
  /** The block that the state is of. A spec has none. */
  readonly block?: StateBlock;
}

export function openFile(path: string): Opened {
  const content = readFile(path, MAX_CHAIN_SPEC_BYTES);
  if (CODE_START.test(toHex(content.subarray(0, 8)))) return { code: new Code(content, path) };
  // Whatever the encoding, these are the first characters that are neither a mark nor a space.
  const start = Buffer.from(content.subarray(0, 4096))
    .toString("latin1")
    .replace(/[^!-~]/g, "");
  if (CODE_START.test(start)) return { code: new Code(codeInHex(content, path), path) };
  if (!start.startsWith("{") && !/\.json$/i.test(path)) {
    const found = content.length === 0 ? "empty" : "neither a runtime's Wasm nor a chain spec";
    throw new CommandError(`${path} is ${found}.`);
  }
  const spec = blaming(path, () => parseChainSpec(content));
  const code = new Code(spec.code, `The code in ${path}`);
  const state = (): State =>
    blaming(path, () => withTimeLimit(TIME_LIMIT_MS, () => buildGenesis(spec, code.runtime)));
  return { code, spec, state };
}

export function isUrl(location: string): boolean {
  return /^[a-z]{2,}:\/\//i.test(location);
}

/** A database or a node is open only while `use` runs, and is never written to. */
export async function withOpened<T>(
  location: string,
  use: (opened: Opened) => T,
  options: ChainStateOptions = {},
): Promise<T> {
  if (options.block !== undefined && !isUrl(location))
    throw new CommandError(`--block chooses a block of a node, and ${location} is no URL.`);
  if (!isUrl(location) && !statSync(location, { throwIfNoEntry: false })?.isDirectory())
    return use(openFile(location));
  // A URL may hold a password or a token.
  const source = isUrl(location) ? "The node's code" : `The code in ${location}`;
  const lend = (state: State, block: StateBlock): T =>
    use({ code: new Code(state.get(CODE) ?? new Uint8Array(), source), state: () => state, block });
  return withChainState(location, lend, options);
}

function codeInHex(content: Uint8Array, path: string): Uint8Array {
  const hex = blaming(path, () => decodeText(content)).trim();
  const stray = hex.slice(2).search(/[^\da-f]/i);
  if (stray >= 0) throw new CommandError(`${path}: character ${stray + 3} is not a hex digit.`);
  if (hex.length % 2 !== 0) throw new CommandError(`${path}: the hex ends in half a byte.`);
  return fromHex(hex);
}
