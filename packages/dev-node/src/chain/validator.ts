// Validates together the transactions that arrive in one turn of the event loop.
//
// In a crowd, each runs as if its signatures were good while another thread checks them. Its result
// is held until they are known to be. If one is not, the transaction is validated again, plainly.
import {
  decodeValidity,
  validationInput,
  type Executor,
  type Hex,
} from "@subsembly/chain/internal";
import { AssumedSignatures, type SignatureClaim } from "@subsembly/host/internal";
import type { CallOptions } from "@subsembly/host";
import type { BlockRef, TransactionSource, Validity } from "@subsembly/transaction-pool";
import type { Database } from "../database/database.js";
import { DevNodeError } from "../errors.js";
import { SignatureThread } from "./signature-thread.js";

const METHOD = "TaggedTransactionQueue_validate_transaction";
/** More than this many at once are a crowd, and go to the other thread in lots of this size. */
const LOT = 64;

interface Job {
  readonly extrinsic: Uint8Array;
  readonly input: Uint8Array;
  readonly resolve: (output: Uint8Array) => void;
  readonly reject: (error: unknown) => void;
}

/** A job, what came of it, and what that rests on. */
interface Outcome {
  readonly job: Job;
  readonly finish: () => void;
  readonly claims: readonly SignatureClaim[];
}

export class Validator {
  private waiting = new Map<Hex, Job[]>();
  private readonly thread = new SignatureThread();
  private readonly assumed: AssumedSignatures;
  private isClosed = false;

  constructor(
    private readonly database: Database,
    private readonly executor: Executor,
    private readonly onTrap: (extrinsic: Uint8Array, reason: string) => void,
  ) {
    this.assumed = new AssumedSignatures(executor.signatures);
  }

  validate(extrinsic: Uint8Array, source: TransactionSource, at: BlockRef): Promise<Validity> {
    if (this.waiting.size === 0) setImmediate(() => this.flush());
    const jobs = this.waiting.get(at.hash as Hex) ?? [];
    this.waiting.set(at.hash as Hex, jobs);
    const input = validationInput(extrinsic, source, at);
    return new Promise<Uint8Array>((resolve, reject) => {
      jobs.push({ extrinsic, input, resolve, reject });
    }).then(decodeValidity);
  }

  close(): Promise<void> {
    this.isClosed = true;
    return this.thread.close();
  }

  private flush(): void {
    const { waiting, thread } = this;
    this.waiting = new Map();
    for (const [at, jobs] of waiting) {
      // While the thread is busy even a few follow the rest, so that nonces stay in order.
      if (!this.isClosed && (jobs.length > LOT || thread.isBusy) && thread.prepare()) {
        while (jobs.length > 0) this.runAhead(at, jobs.splice(0, LOT));
      } else this.runPlainly(at, jobs);
    }
  }

  private runPlainly(at: Hex, jobs: Job[]): void {
    for (const { finish } of this.run(at, jobs, {})) finish();
  }

  private runAhead(at: Hex, jobs: Job[]): void {
    const outcomes = this.run(at, jobs, { signatureCache: this.assumed });
    this.thread.check(
      outcomes.flatMap(({ claims }) => claims),
      (verdicts) => {
        for (const { job, finish, claims } of outcomes) {
          const own = verdicts.splice(0, claims.length);
          own.forEach((isTrue, index) =>
            this.assumed.settle(claims[index] as SignatureClaim, isTrue),
          );
          if (own.filter(Boolean).length === claims.length) finish();
          else this.runPlainly(at, [job]);
        }
      },
    );
  }

  private run(at: Hex, jobs: Job[], options: CallOptions): Outcome[] {
    const outcomes: Outcome[] = [];
    const note = (job: Job, finish: () => void): void =>
      void outcomes.push({ job, finish, claims: this.assumed.takeClaims() });
    try {
      if (this.isClosed) throw new DevNodeError("The node is closing.");
      const call = this.executor.caller(this.database.state(this.database.block(at)), options);
      this.executor.each(
        jobs.values(),
        (job) => {
          const output = call(METHOD, job.input);
          note(job, () => job.resolve(output));
        },
        (job, error) =>
          note(job, () => {
            this.onTrap(job.extrinsic, error.message);
            job.reject(error);
          }),
      );
    } catch (error) {
      for (const job of jobs.slice(outcomes.length)) note(job, () => job.reject(error));
    }
    return outcomes;
  }
}
