// JSON-RPC 2.0, apart from how messages travel.
import { LIMITS } from "../limits.js";
import { CODE, errorObject, RpcError } from "./errors.js";
import { fromJson, toJson } from "./json.js";
import type { Method } from "./method.js";
import { isObject } from "./params.js";
import type { Call, Session } from "./session.js";

export function failure(id: unknown, error: unknown, method?: string): string {
  return toJson({ jsonrpc: "2.0", id, error: errorObject(error, method) });
}

export function responseTooLarge(): RpcError {
  const limit = `The limit is ${LIMITS.responseBytes} bytes.`;
  return new RpcError(CODE.responseTooLarge, "Response is too big", limit);
}

export class Dispatcher {
  constructor(private readonly methods: ReadonlyMap<string, Method>) {}

  /** Answers one message. `reply` gets nothing if the message asks for no answer. Never rejects. */
  async handle(text: string, session: Session, reply: (answer?: string) => void): Promise<void> {
    const tasks: (() => void)[] = [];
    const call: Call = { session, afterReply: (task) => void tasks.push(task) };
    let message: unknown;
    try {
      message = fromJson(text);
    } catch {
      return reply(failure(null, new RpcError(CODE.parse, "Parse error")));
    }
    const answer = Array.isArray(message) ? this.batch(message, call) : this.single(message, call);
    // An answer that is ready goes at once, so that no later notification overtakes it.
    reply(answer instanceof Promise ? await answer : answer);
    for (const task of tasks) task();
  }

  private async batch(requests: unknown[], call: Call): Promise<string | undefined> {
    if (requests.length === 0) return invalidRequest(null, "The batch is empty.");
    if (requests.length > LIMITS.batchLength) {
      const limit = `The limit is ${LIMITS.batchLength} requests.`;
      return failure(
        null,
        new RpcError(CODE.batchTooLarge, "The batch request was too large", limit),
      );
    }
    let size = 0;
    const pending = requests.map((request) => {
      if (size > LIMITS.responseBytes) return undefined;
      const answer = this.single(request, call);
      if (typeof answer === "string") size += answer.length;
      return answer;
    });
    const answers = (await Promise.all(pending)).filter((answer) => answer !== undefined);
    if (size > LIMITS.responseBytes) return failure(null, responseTooLarge());
    return answers.length > 0 ? `[${answers.join(",")}]` : undefined;
  }

  private single(request: unknown, call: Call): string | undefined | Promise<string> {
    if (!isObject(request)) return invalidRequest(null, "A request is an object.");
    const { jsonrpc, id, method: name, params } = request;
    if (id != null && !["string", "number", "bigint"].includes(typeof id)) {
      return invalidRequest(null, "The id is a string or a number.");
    }
    if (jsonrpc !== "2.0" || typeof name !== "string") {
      return invalidRequest(id ?? null, 'A request has "jsonrpc": "2.0" and a "method".');
    }
    // As on a Substrate node, a request with no id is not run.
    if (id === undefined) return undefined;
    const method = this.methods.get(name);
    if (!method) return failure(id, new RpcError(CODE.methodNotFound, "Method not found"));

    const fail = (error: unknown): string => failure(id, error, name);
    const succeed = (result: unknown = null): string => {
      const answer = toJson({ jsonrpc: "2.0", id, result });
      return answer.length > LIMITS.responseBytes ? fail(responseTooLarge()) : answer;
    };
    try {
      const result = method(params, call);
      return result instanceof Promise ? result.then(succeed).catch(fail) : succeed(result);
    } catch (error) {
      return fail(error);
    }
  }
}

function invalidRequest(id: unknown, cause: string): string {
  return failure(id, new RpcError(CODE.invalidRequest, "Invalid request", cause));
}
