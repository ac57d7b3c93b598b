// What a test and the shared compiler say to each other. Each side sends one message and ends.
import type { Socket } from "node:net";
import { deserialize, serialize } from "node:v8";
import type { Entry } from "../cache.js";
import type { Project } from "../project.js";

/** The variable in which the plugin tells tests the compiler's address. */
export const ADDRESS_VARIABLE = "SUBSEMBLY_COMPILER";

export interface Job {
  readonly project: Project;
  /** The digest of the test's tools. A compiler with other tools must not answer for them. */
  readonly tools: string;
}

export interface Request extends Job {
  /** The files that the build reads, if the test has the build already and wants no answer. */
  readonly paths?: readonly string[];
}

export type Reply =
  | { readonly kind: "built"; readonly entry: Entry }
  | { readonly kind: "failed"; readonly error: unknown }
  /** The test is to compile by itself. */
  | { readonly kind: "unavailable" };

export const UNAVAILABLE: Reply = { kind: "unavailable" };

const HEAD = 4;

export function frame(message: Request | Reply): Buffer {
  const body = serialize(message);
  const head = Buffer.alloc(HEAD);
  head.writeUInt32LE(body.length);
  return Buffer.concat([head, body]);
}

/** Nothing, if the other side goes away first or sends something else. */
export function receive<T extends Request | Reply>(socket: Socket): Promise<T | undefined> {
  return new Promise((resolve) => {
    let bytes = Buffer.alloc(0);
    socket.on("error", () => resolve(undefined)).on("close", () => resolve(undefined));
    socket.on("data", (chunk) => {
      bytes = Buffer.concat([bytes, chunk]);
      if (bytes.length < HEAD || bytes.length < HEAD + bytes.readUInt32LE()) return;
      try {
        resolve(deserialize(bytes.subarray(HEAD)) as T);
      } catch {
        resolve(undefined);
      }
    });
  });
}

/** The files that a build read. */
export function pathsOf({ inputs }: Entry): string[] {
  return inputs.flatMap(([kind, path, digest]) => (kind === "content" && digest ? path : []));
}
