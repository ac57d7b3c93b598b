// Any web page can send requests to loopback, and this node obeys whoever reaches it.
import type { IncomingHttpHeaders } from "node:http";

const LOCAL_HOSTS = ["localhost", "127.0.0.1", "[::1]"];
const APPS = "https://polkadot.js.org";

/** How a browser would spell this origin, or nothing if it is not one. */
export function normalOrigin(text: string): string | undefined {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  // `url.origin` is "null" for a browser extension.
  return url?.host ? `${url.protocol}//${url.host}` : undefined;
}

/** @param origin The request's header, which every browser sends. */
export function isAllowed(origin: string | undefined, allowed: readonly string[]): boolean {
  if (origin === undefined || allowed.includes("*")) return true;
  const normal = normalOrigin(origin);
  if (normal === undefined) return false;
  const { protocol, hostname } = new URL(normal);
  const isLocal = /^https?:$/.test(protocol) && LOCAL_HOSTS.includes(hostname);
  return isLocal || normal === APPS || allowed.some((other) => normalOrigin(other) === normal);
}

/**
 * Whether a WebSocket's handshake is from a program that gives the address it dialled as its origin,
 * as Python's client does. A page can match the two as well, by pointing its own name at this
 * machine. But it cannot remove the headers that its browser adds to a handshake.
 */
export function isProgram(headers: IncomingHttpHeaders): boolean {
  const origin = normalOrigin(headers.origin ?? "");
  const isBrowser = headers["user-agent"]?.startsWith("Mozilla/") || "accept-language" in headers;
  const dialled = ["http", "https"].map((scheme) => normalOrigin(`${scheme}://${headers.host}`));
  return !isBrowser && origin !== undefined && dialled.includes(origin);
}
