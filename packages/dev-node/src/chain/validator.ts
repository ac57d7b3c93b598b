import type { BlockRef, TransactionSource, Validity } from "@subsembly/transaction-pool";
import type { Database } from "../database/database.js";
import { DevNodeError } from "../errors.js";
import type { Hex } from "../hex.js";
import type { Executor } from "./executor.js";
import { decodeValidity, validationInput } from "./validity.js";

const METHOD = "TaggedTransactionQueue_validate_transaction";

interface Job {
  readonly extrinsic: Uint8Array;
  readonly input: Uint8Array;
  readonly resolve: (output: Uint8Array) => void;
  readonly reject: (error: unknown) => void;
}

/** Validates together the transactions that arrive in one turn of the event loop. */
export class Validator {
  private waiting = new Map<string, Job[]>();
  private isClosed = false;

  constructor(
    private readonly database: Database,
    private readonly executor: Executor,
    private readonly onTrap: (extrinsic: Uint8Array, reason: string) => void,
  ) {}

  validate(extrinsic: Uint8Array, source: TransactionSource, at: BlockRef): Promise<Validity> {
    if (this.waiting.size === 0) setImmediate(() => this.flush());
    const jobs = this.waiting.get(at.hash) ?? [];
    this.waiting.set(at.hash, jobs);
    const input = validationInput(extrinsic, source, at);
    return new Promise<Uint8Array>((resolve, reject) => {
      jobs.push({ extrinsic, input, resolve, reject });
    }).then(decodeValidity);
  }

  close(): void {
    this.isClosed = true;
  }

  private flush(): void {
    const { waiting } = this;
    this.waiting = new Map();
    for (const [hash, jobs] of waiting) {
      try {
        if (this.isClosed) throw new DevNodeError("The node is closing.");
        this.executor.each(
          this.database.state(this.database.block(hash as Hex)),
          jobs.values(),
          (job, call) => job.resolve(call(METHOD, job.input)),
          (job, error) => {
            this.onTrap(job.extrinsic, error.message);
            job.reject(error);
          },
        );
      } catch (error) {
        for (const job of jobs) job.reject(error);
      }
    }
  }
}
