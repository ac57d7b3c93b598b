// With no state to try an upgrade on, a new chain of the old runtime stands in.
import { buildGenesis, presetChainSpec, withTimeLimit, type State } from "@subsembly/host";
import { presetNames } from "@subsembly/host/internal";
import type { LayoutChange } from "@subsembly/chain/internal";
import { attempt } from "../errors.js";
import { TIME_LIMIT_MS, type Code } from "../runtime/code.js";
import { headOf } from "../runtime/sandbox.js";
import type { Finding, Untried } from "./finding.js";
import { judgeWithoutState } from "./migrations.js";
import { checkOnState } from "./on-state.js";
import { Rehearsal } from "./rehearsal.js";

const NO_STATE: Untried = {
  kind: "decoding",
  message:
    "What the migrations do to the chain's own storage, whether that decodes and is within its bounds, and whether the chain's own authorities and Root are kept.",
};

export function checkOnNewChain(
  old: Code,
  now: Code,
  changes: readonly LayoutChange[],
  maxBlocks: number,
): { findings: Finding[]; notTried: Untried[] } {
  const state = attempt(() => withTimeLimit(TIME_LIMIT_MS, () => newChain(old)));
  if (state instanceof Error) {
    const message = `Whether the chain can author, finalize and be upgraded again, as the old runtime starts no new chain: ${state.message}`;
    return {
      findings: judgeWithoutState(changes, state),
      notTried: [NO_STATE, { kind: "block", message }],
    };
  }
  const rehearse = (): Rehearsal => new Rehearsal(headOf(state, undefined), old, now);
  const { findings, notTried } = checkOnState(rehearse(), [], maxBlocks);
  const changed = new Set(changes.map(({ item }) => item.label));
  // The other warnings are of this made-up state, and a changed item has a finding already.
  const kept = findings.filter(({ level, kind, subject }) =>
    level === "break" ? !changed.has(subject) : kind === "root" || kind === "authorities",
  );
  return {
    findings: [
      ...judgeWithoutState(changes, rehearse()),
      ...kept.map((each) => ({
        ...each,
        message: `${each.message} This was seen on a new chain.`,
      })),
    ],
    notTried: [NO_STATE, ...notTried.filter(({ kind }) => kind !== "decoding")],
  };
}

function newChain({ bytes, runtime }: Code): State {
  const spec = presetNames(runtime).includes("development")
    ? presetChainSpec(bytes, "development", runtime)
    : ({ code: bytes, genesis: { type: "patch", json: "{}" } } as const);
  return buildGenesis(spec, runtime);
}
