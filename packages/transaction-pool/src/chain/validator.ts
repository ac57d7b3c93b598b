import {
  InvalidTransactionError,
  NoTagsProvidedError,
  PoolError,
  UnknownValidityError,
  VerificationError,
} from "../errors.js";
import { saturateU64, type Tag, type Transaction } from "../transaction.js";
import type { BlockRef, Validate } from "./validity.js";

export type Unvalidated = Pick<Transaction, "hash" | "data" | "source">;
export type Verdict = Transaction | PoolError;

/** Links point forwards only, so a step is freed once no validation that began before it runs. */
interface Step {
  next?: Step & { readonly tags: ReadonlySet<Tag> };
}

/**
 * Follows the head of the chain, and brings each answer of the runtime up to date with the blocks
 * that came while it was awaited. Asking again after each block could go on for ever under load.
 */
export class Validator {
  readonly #validate: Validate;
  readonly #holds = new Set<{ ended: Promise<void>; end: () => void }>();
  #latest: Step = {};
  #generation = 0;
  #resets = 0;
  head: BlockRef;

  constructor(validate: Validate, head: BlockRef) {
    this.#validate = validate;
    this.head = head;
  }

  notePruned(tags: ReadonlySet<Tag>): void {
    this.#latest.next = { tags };
    this.#latest = this.#latest.next;
  }

  /** Makes every validation under way start again. */
  distrustPending(): void {
    this.#generation++;
  }

  reset(head: BlockRef): void {
    this.head = head;
    this.#resets++;
    this.distrustPending();
    this.endHolds();
  }

  /** Keeps answers back until the returned function is called. */
  hold(): () => void {
    let end = (): void => {};
    const hold = { ended: new Promise<void>((resolve) => (end = resolve)), end };
    this.#holds.add(hold);
    return () => {
      this.#holds.delete(hold);
      hold.end();
    };
  }

  endHolds(): void {
    for (const { end } of this.#holds) end();
    this.#holds.clear();
  }

  /** Validates at the head. `use` runs in the same tick as the check that the verdict is current. */
  async check<Result>(subject: Unvalidated, use: (verdict: Verdict) => Result): Promise<Result> {
    for (;;) {
      const [since, generation] = [this.#latest, this.#generation];
      const answer = await this.#ask(subject, this.head);
      for (const { ended } of this.#holds) await ended;
      const verdict = generation === this.#generation ? catchUp(answer, since) : undefined;
      if (verdict) return use(verdict);
    }
  }

  /** Learns the tags that a block's extrinsics provided. `use` does not run after a reset. */
  async tagsOf<Result>(
    included: readonly Unvalidated[],
    parent: BlockRef,
    use: (tags: Tag[]) => Result,
  ): Promise<Result | undefined> {
    const resets = this.#resets;
    const answers = await Promise.all(included.map((subject) => this.#ask(subject, parent)));
    for (const { ended } of this.#holds) await ended;
    if (resets !== this.#resets) return undefined;
    return use(answers.flatMap((answer) => (answer instanceof PoolError ? [] : answer.provides)));
  }

  async #ask({ hash, data, source }: Unvalidated, at: BlockRef): Promise<Verdict> {
    try {
      const validity = await this.#validate(data, source, at);
      if (validity.type !== "valid") {
        return validity.type === "invalid"
          ? new InvalidTransactionError(validity.reason)
          : new UnknownValidityError(validity.reason);
      }
      const { priority, longevity, requires, provides, propagate } = validity;
      if (provides.length === 0) return new NoTagsProvidedError();
      const validTill = saturateU64(BigInt(at.number) + longevity);
      const bytes = data.length;
      return { hash, data, bytes, priority, validTill, requires, provides, propagate, source };
    } catch (cause) {
      return new VerificationError(cause);
    }
  }
}

/** Drops the requirements that blocks have met since. Gives up if one took a tag that it provides. */
function catchUp(verdict: Verdict, since: Step): Verdict | undefined {
  if (verdict instanceof PoolError || !since.next) return verdict;
  let { requires } = verdict;
  for (let step: Step["next"] = since.next; step; step = step.next) {
    const { tags } = step;
    if (verdict.provides.some((tag) => tags.has(tag))) return undefined;
    requires = requires.filter((tag) => !tags.has(tag));
  }
  return { ...verdict, requires };
}
