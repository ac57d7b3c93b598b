// A test's side of the compiler that the plugin shares.
import { connect } from "node:net";
import type { Entry } from "../cache.js";
import type { Project } from "../project.js";
import { toolsDigest } from "../tools.js";
import { unpack } from "./errors.js";
import { ADDRESS_VARIABLE, frame, pathsOf, receive, type Reply, type Request } from "./messages.js";

/** Nothing, if there is no such compiler or it cannot help. A mistake in the project rejects. */
export async function compileShared(project: Project): Promise<Entry | undefined> {
  const reply = await send({ project, tools: toolsDigest() });
  if (reply?.kind === "failed") throw unpack(reply.error);
  if (reply?.kind !== "built") return undefined;
  return { ...reply.entry, wasm: new Uint8Array(reply.entry.wasm) };
}

/** Tells it of a build that needed no compile, so that it is ready for the next save. */
export async function reportKept(project: Project, entry: Entry): Promise<void> {
  await send({ project, tools: toolsDigest(), paths: pathsOf(entry) });
}

async function send(request: Request): Promise<Reply | undefined> {
  const address = process.env[ADDRESS_VARIABLE];
  if (!address) return undefined;
  let message: Buffer;
  try {
    message = frame(request);
  } catch {
    // A preset may hold what cannot be sent, such as a proxy.
    return undefined;
  }
  const socket = connect(address);
  socket.write(message);
  return receive<Reply>(socket).finally(() => socket.destroy());
}
