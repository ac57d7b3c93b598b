import {
  TransactionPool,
  type BlockRef,
  type TransactionPoolOptions,
  type Validity,
} from "../src/index.js";

export const bytes = (text: string) => Buffer.from(text);
const textOf = (data: Uint8Array) => Buffer.from(data).toString();

/** An extrinsic is the text `sender:nonce:priority:longevity`, which is also its hash. */
export function parse(text: string) {
  const [sender, nonce, priority = "1", longevity = "64"] = text.split(":");
  return { sender, nonce: Number(nonce), priority: BigInt(priority), longevity: BigInt(longevity) };
}

/** A chain of nonces with a pool on it. While `slow` is set, answers wait in `pending`. */
export class ToyChain {
  readonly pool: TransactionPool;
  readonly states = new Map<string, Record<string, number>>([["#0", {}]]);
  readonly overrides = new Map<string, Validity | Error>();
  readonly statuses: Record<string, object[]> = {};
  readonly asked: string[] = [];
  readonly pending: (() => void)[] = [];
  head: BlockRef = { hash: "#0", number: 0 };
  slow = false;
  time = 0;

  constructor(options: Partial<TransactionPoolOptions> = {}) {
    this.pool = new TransactionPool({
      head: this.head,
      hash: textOf,
      now: () => this.time,
      validate: (data, source, at) => {
        this.asked.push(`${textOf(data)} ${source} ${at.hash}`);
        const validity = this.validate(textOf(data), at);
        if (!this.slow) return validity;
        return new Promise((resolve) => this.pending.push(() => resolve(validity)));
      },
      ...options,
    });
  }

  get nonces() {
    return this.states.get(this.head.hash)!;
  }

  get ready() {
    return Array.from(this.pool.ready(), ({ hash }) => hash);
  }

  /** The types of the statuses reported so far. */
  story(text: string) {
    return this.statuses[text].map((status) => (status as { type: string }).type).join(" ");
  }

  submit(text: string) {
    const statuses = (this.statuses[text] ??= []);
    return this.pool.submit(bytes(text), { onStatus: (status) => statuses.push(status) });
  }

  submitAll(...texts: string[]) {
    return Promise.all(texts.map((text) => this.submit(text)));
  }

  seal(...texts: string[]) {
    const nonces = { ...this.nonces };
    for (const { sender, nonce } of texts.map(parse)) nonces[sender] = nonce + 1;
    this.head = { hash: `#${this.states.size}`, number: this.head.number + 1 };
    this.states.set(this.head.hash, nonces);
    return this.pool.blockImported(this.head, ["inherent", ...texts].map(bytes), 1);
  }

  revert(head: BlockRef) {
    this.head = head;
    this.pool.reset(head);
  }

  /** Gives all the answers that wait, and later ones at once. */
  async catchUp() {
    this.slow = false;
    for (const answer of this.pending.splice(0)) answer();
    await new Promise(setImmediate);
  }

  private validate(text: string, at: BlockRef): Validity {
    const override = this.overrides.get(text);
    if (override instanceof Error) throw override;
    if (override) return override;
    const { sender, nonce, priority, longevity } = parse(text);
    const next = this.states.get(at.hash)![sender] ?? 0;
    if (nonce < next) return { type: "invalid", reason: "Stale" };
    const requires = nonce > next ? [`${sender}${nonce - 1}`] : [];
    return {
      type: "valid",
      priority,
      longevity,
      requires,
      provides: [`${sender}${nonce}`],
      propagate: true,
    };
  }
}
