// smoldot's executor and trie, as Chopsticks packages them.
import * as chopsticks from "@acala-network/chopsticks-executor";
import type { State, TrieVersion } from "@subsembly/host";
import { fromHex, toHex, type Bytes } from "./scale.js";

type Hex = `0x${string}`;

interface TaskResponse {
  readonly Call?: { result: Hex; storageDiff: [Hex, Hex | null | undefined][] };
  readonly Error?: string;
}

interface Executor {
  run_task(task: object, callbacks: object): Promise<TaskResponse>;
  calculate_state_root(entries: [Hex, Hex][], version: number): Promise<Hex>;
  get_runtime_version(code: Hex): Promise<Record<string, unknown>>;
}

const executor = chopsticks as unknown as Executor;

const hex = (bytes: Bytes): Hex => `0x${toHex(bytes)}`;

export async function smoldotRoot(state: State, version: TrieVersion): Promise<Bytes> {
  const entries = [...state.entries()].map(([key, value]): [Hex, Hex] => [hex(key), hex(value)]);
  return fromHex(await executor.calculate_state_root(entries, version));
}

export function smoldotVersion(code: Bytes): Promise<Record<string, unknown>> {
  return executor.get_runtime_version(hex(code));
}

/** The output and the state after the call, or the reason that it failed. */
export async function smoldotCall(
  code: Bytes,
  api: string,
  input: Bytes,
  state: State,
): Promise<{ output?: Bytes; trap?: string; state: State }> {
  const task = {
    id: 0,
    wasm: hex(code),
    calls: [[api, [hex(input)]]],
    mockSignatureHost: 0,
    allowUnresolvedImports: false,
    runtimeLogLevel: 0,
    storageProofSize: 0,
  };
  const callbacks = {
    async getStorage(key: Hex): Promise<Hex | undefined> {
      const value = state.get(fromHex(key));
      return value && hex(value);
    },
    async getNextKey(prefix: Hex, key: Hex): Promise<Hex | undefined> {
      const next = state.nextKey(fromHex(key));
      return next && hex(next).startsWith(prefix) ? hex(next) : undefined;
    },
  };
  const response = await executor.run_task(task, callbacks);
  if (!response.Call) return { trap: response.Error ?? "no answer", state };
  const { result, storageDiff } = response.Call;
  const changes = storageDiff.map(
    ([key, value]) => [fromHex(key), value ? fromHex(value) : undefined] as const,
  );
  return { output: fromHex(result), state: state.with(changes) };
}
