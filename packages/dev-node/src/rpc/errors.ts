import { isRuntimeFault, ValueError } from "@subsembly/chain/internal";
import { StateUnavailableError } from "@subsembly/host";
import { PoolError } from "@subsembly/transaction-pool";
import { DevNodeError, messageOf } from "../errors.js";

/** JSON-RPC's own codes, then those of Substrate's server and of its groups of methods. */
export const CODE = {
  parse: -32700,
  invalidRequest: -32600,
  methodNotFound: -32601,
  invalidParams: -32602,
  internal: -32603,
  failed: -32000,
  tooManySubscriptions: -32006,
  requestTooLarge: -32007,
  responseTooLarge: -32008,
  batchTooLarge: -32010,
  tooManyFollows: -32800,
  invalidBlock: -32801,
  invalidRuntimeCall: -32802,
  invalidContinue: -32803,
  duplicateHashes: -32804,
  runtime: 1,
  decode: 2,
  badFormat: 1001,
  author: 1040,
  peer: 2002,
  invalidBlockRange: 4001,
  invalidCount: 4002,
  state: 4003,
  storageKind: 5001,
} as const;

export class RpcError extends Error {
  override readonly name = "RpcError";

  constructor(
    readonly code: number,
    message: string,
    readonly data?: string,
  ) {
    super(message);
  }
}

export function invalidParams(cause: string): RpcError {
  return new RpcError(CODE.invalidParams, "Invalid params", cause);
}

export interface ErrorObject {
  readonly code: number;
  readonly message: string;
  readonly data?: string;
}

/** The error that a client gets. A fault of the runtime takes the code of the method's group. */
export function errorObject(error: unknown, method = ""): ErrorObject {
  if (error instanceof RpcError || error instanceof PoolError) {
    return { code: error.code, message: error.message, data: error.data };
  }
  if (error instanceof ValueError) return errorObject(invalidParams(error.message));
  const cause = messageOf(error);
  if (
    !(error instanceof DevNodeError || error instanceof StateUnavailableError) &&
    !isRuntimeFault(error)
  ) {
    return { code: CODE.internal, message: "Internal error", data: cause };
  }
  switch (method.split("_")[0]) {
    case "state":
      return { code: CODE.state, message: `Client error: ${cause}` };
    case "author":
      return { code: CODE.author, message: `Client error: ${cause}` };
    case "payment":
    case "system":
    case "account":
      return { code: CODE.runtime, message: cause };
    default:
      return { code: CODE.failed, message: cause };
  }
}
