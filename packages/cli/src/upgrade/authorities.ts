// Whether the chain's validators can still author and finalize, by what the runtime tells a node.
import { ScaleReader } from "@subsembly/chain/internal";
import type { State } from "@subsembly/host";
import { attempt } from "../errors.js";
import { counted } from "../io/terminal.js";
import { announcedIn, ENGINES, type AuthoritySet, type Engine } from "./engines.js";
import { finding, type Finding, type Level } from "./finding.js";
import type { Rehearsal } from "./rehearsal.js";
import type { BuiltBlock, TrialChain } from "./trial-chain.js";

type Verdict = readonly [level: Level, message: string];

interface Followed {
  readonly engine: Engine;
  /** Those of the old runtime. */
  readonly first: AuthoritySet;
  /** The set that a header of the trial last announced. */
  announced?: AuthoritySet;
  worst?: Finding;
}

export class Authorities {
  private readonly chain: TrialChain;
  private readonly followed: Followed[];

  constructor({ old, now, oldChain, newChain, start, upgraded }: Omit<Rehearsal, "authorities">) {
    this.chain = newChain;
    // An API that was removed is a finding of its own.
    this.followed = ENGINES.filter(({ api }) => old.has(api) && now.has(api)).flatMap((engine) => {
      const first = attempt(() => ask(oldChain, engine, start.state));
      return first instanceof Error || first.size === 0 ? [] : [{ engine, first }];
    });
    for (const each of this.followed.filter(({ engine }) => engine.asksParent)) {
      const when =
        "Before the migrations have run, which is when a node asks who may author the first block";
      this.look(each, when, upgraded.state);
    }
  }

  /** The APIs that named any authority before the upgrade, and so are asked after it. */
  get apis(): string[] {
    return this.followed.map(({ engine }) => engine.api);
  }

  get findings(): Finding[] {
    return this.followed.flatMap(({ worst }) => worst ?? []);
  }

  /** @param runtimeHeader Absent if no block could be finished. */
  see({ state, runtimeHeader }: Pick<BuiltBlock, "state"> & Partial<BuiltBlock>): void {
    for (const each of this.followed) this.look(each, "After the upgrade", state, runtimeHeader);
  }

  private look(followed: Followed, when: string, state: State, header?: Uint8Array): void {
    const { engine, worst } = followed;
    if (worst?.level === "break") return;
    const verdict = attempt((): Verdict | undefined => {
      followed.announced = (header && announcedIn(header, engine)) ?? followed.announced;
      return judge(followed, ask(this.chain, engine, state));
    });
    if (!verdict) return;
    const [level, what]: Verdict =
      verdict instanceof Error ? ["break", `they cannot be read. ${verdict.message}`] : verdict;
    if (!worst || level === "break")
      followed.worst = finding(level, "authorities", engine.method, `${when}, ${what}`);
  }
}

function ask({ executor }: TrialChain, engine: Engine, state: State): AuthoritySet {
  const output = executor.call(state, engine.method);
  return engine.read(new ScaleReader(output, `The result of ${engine.method}`));
}

function judge({ engine, first, announced }: Followed, given: AuthoritySet): Verdict | undefined {
  const had = counted(first.size, "authority", "authorities");
  const stop = `so no block could be ${engine.job === "author" ? "authored" : "finalized"}`;
  if (given.size === 0) return ["break", `it gives none of its ${had}, ${stop}.`];
  if (announced?.size === 0) return ["break", `a header announces an empty set, ${stop}.`];
  const isAnnounced = announced !== undefined && (isSame(given, announced) || isSame(given, first));
  const next = isAnnounced ? announced : given;
  if (isSame(next, first)) return undefined;

  const kept = [...next].filter(([key]) => first.has(key));
  const change = `it has ${counted(next.size, "authority", "authorities")}, with ${kept.length} of the ${first.size} that it had`;
  // Aura goes on while one author is left, and GRANDPA needs over two thirds of the weight.
  const isEnough = engine.job === "author" ? kept.length > 0 : 3n * total(kept) > 2n * total(next);
  if (!isEnough && !isAnnounced) {
    return [
      "break",
      `${change}, and no header announces that. Today's validators could not ${engine.job} as that set.`,
    ];
  }
  const advice =
    isAnnounced || engine.asksParent
      ? "Check that this is meant, and that each has a node running."
      : "No header announces that, so running nodes keep the old set.";
  return ["warning", `${change}. ${advice}`];
}

function isSame(left: AuthoritySet, right: AuthoritySet): boolean {
  return left.size === right.size && [...left].every(([key, weight]) => right.get(key) === weight);
}

function total(authorities: Iterable<readonly [unknown, bigint]>): bigint {
  return [...authorities].reduce((sum, [, weight]) => sum + weight, 0n);
}
