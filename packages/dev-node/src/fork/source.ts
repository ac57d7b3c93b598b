// The node that a chain is read from. A runtime cannot pause for a read, so each request blocks this
// thread while another one does the talking.
import {
  MessageChannel,
  receiveMessageOnPort,
  Worker,
  type MessagePort,
} from "node:worker_threads";
import { StateUnavailableError } from "@subsembly/host";
import { allowWaiting, whileWaiting } from "@subsembly/host/internal";

/** All that is ever asked of a source. None of it changes anything there. */
type Method =
  | "chain_getBlock"
  | "chain_getBlockHash"
  | "chain_getHeader"
  | "childstate_getKeysPaged"
  | "state_getChildReadProof"
  | "state_getKeysPaged"
  | "state_getReadProof"
  | "system_chain"
  | "system_properties";

const DEFAULT_TIMEOUT_MS = 20_000;
/** The other thread answers after so many tries. A wait that is far longer means that it has died. */
const [TRIES, SLACK_MS] = [4, 30_000];

export interface SourceData {
  readonly url: string;
  /** Milliseconds for one try. */
  readonly timeout: number;
  readonly port: MessagePort;
  /** Shared by both threads: the id of the last question that was answered. */
  readonly answered: Int32Array;
}

export interface Question {
  readonly id: number;
  readonly method: Method;
  readonly params: readonly unknown[];
}

export type Answer =
  | { readonly result: unknown }
  | { readonly refusal: { readonly code: number; readonly message: string } }
  | { readonly fault: string };

/** The source was reached, and answered with an error. */
export class RefusedError extends StateUnavailableError {
  constructor(
    message: string,
    readonly code: number,
  ) {
    super(message);
  }
}

export class Source {
  /** The URL without its path or password, either of which may be a secret. */
  readonly name: string;
  private readonly answered = new Int32Array(new SharedArrayBuffer(4));
  private readonly port: MessagePort;
  private readonly worker: Worker;
  private readonly stopWaiting = allowWaiting();
  private lastId = 0;

  constructor(
    url: string,
    private readonly timeout: number = DEFAULT_TIMEOUT_MS,
  ) {
    const { protocol, host } = new URL(url);
    this.name = `${protocol}//${host}`;
    const { port1, port2: port } = new MessageChannel();
    this.port = port1;
    const workerData: SourceData = { url, timeout, port, answered: this.answered };
    const script = new URL("./source-worker.js", import.meta.url);
    this.worker = new Worker(script, { workerData, transferList: [port], execArgv: [] });
  }

  /**
   * @param read Gives nothing for a result that is not of the method's form.
   * @throws StateUnavailableError
   */
  ask<T>(method: Method, params: readonly unknown[], read: (result: unknown) => T | undefined): T {
    const answer = whileWaiting((most) =>
      this.answerTo({ id: ++this.lastId, method, params }, most),
    );
    if ("fault" in answer) {
      throw new StateUnavailableError(`${this.name} did not answer ${method}: ${answer.fault}.`);
    }
    if ("refusal" in answer) {
      const { code, message } = answer.refusal;
      const words = JSON.stringify(message.slice(0, 300));
      throw new RefusedError(`${this.name} refused ${method} with ${code}, ${words}.`, code);
    }
    const value = read(answer.result);
    if (value !== undefined) return value;
    throw new StateUnavailableError(`${this.name} gave a wrong answer to ${method}.`);
  }

  async close(): Promise<void> {
    this.stopWaiting();
    this.port.close();
    await this.worker.terminate();
  }

  private answerTo(question: Question, most: number): Answer {
    const patience = TRIES * this.timeout + SLACK_MS;
    const deadline = performance.now() + Math.min(most, patience);
    this.port.postMessage(question);
    for (;;) {
      const last = Atomics.load(this.answered, 0);
      // An answer that came too late for an earlier question is passed over.
      for (let next; (next = receiveMessageOnPort(this.port));) {
        const [id, answer] = next.message as [number, Answer];
        if (id === question.id) return answer;
      }
      if (Atomics.wait(this.answered, 0, last, deadline - performance.now()) !== "timed-out")
        continue;
      if (most > patience) return { fault: "the thread that talks to it has stopped" };
      return {
        fault:
          "one call of the runtime has waited too long for it. What was read is kept, so try again",
      };
    }
  }
}
