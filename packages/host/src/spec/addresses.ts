// Network addresses, read as a node reads them. libp2p's JavaScript parser does not do for this: it
// passes a peer id that is cut short, and refuses the `x-parity-wss` in which nodes write telemetry.
import { isIPv4, isIPv6 } from "node:net";
import { base58 } from "@scure/base";
import { ChainSpecError } from "../errors.js";

const [IDENTITY, SHA_256] = [0x00, 0x12];
const LONGEST_INLINE_KEY = 42;
const LONGEST_DIGEST = 64;

/** What must follow a protocol's name. `read` gives its one spelling, or nothing if it is wrong. */
interface Operand {
  readonly name: string;
  readonly read: (text: string) => string | undefined;
}

const matching = (name: string, form: RegExp): Operand => ({
  name,
  read: (text) => (form.test(text) ? text : undefined),
});

const HOST = matching("a host's name", /^\S+$/);
const PORT: Operand = {
  name: "a port from 0 to 65535",
  read: (text) => (/^\+?\d+$/.test(text) && Number(text) < 65_536 ? `${Number(text)}` : undefined),
};
const PATH: Operand = {
  name: "a percent-encoded path",
  read(text) {
    try {
      return decodeURIComponent(text.replace(/%(?![\da-f]{2})/gi, "%25"));
    } catch {
      return undefined;
    }
  },
};

const OPERANDS = new Map<string, Operand>([
  ["ip4", { name: "an IPv4 address", read: (text) => (isIPv4(text) ? text : undefined) }],
  ["ip6", { name: "an IPv6 address", read: shortestIPv6 }],
  ["p2p", { name: "a whole peer id", read: (text) => (isPeerId(text) ? text : undefined) }],
  ["unix", matching("a path", /./)],
  ["certhash", matching("a hash in multibase", /^[\w+=-]{4,}$/)],
  ["onion", matching("an onion address and port", /^[a-z2-7]{16}:[1-9]\d{0,4}$/i)],
  ["onion3", matching("an onion address and port", /^[a-z2-7]{56}:[1-9]\d{0,4}$/i)],
  ...["dns", "dns4", "dns6", "dnsaddr"].map((name) => [name, HOST] as const),
  ...["tcp", "udp", "dccp", "sctp"].map((name) => [name, PORT] as const),
  ...["x-parity-ws", "x-parity-wss"].map((name) => [name, PATH] as const),
]);

const WITHOUT_OPERAND = [
  ...["ws", "wss", "tls", "noise", "http", "https", "quic", "quic-v1", "udt", "utp"],
  ...["webrtc", "webrtc-direct", "p2p-circuit", "p2p-webrtc-direct", "p2p-webrtc-star"],
  "p2p-websocket-star",
];

function shortestIPv6(text: string): string | undefined {
  return isIPv6(text) && !text.includes("%") ? new URL(`ws://[${text}]`).hostname : undefined;
}

/** A multihash in base 58: a short key as it is, or the SHA-256 of a long one. */
function isPeerId(text: string): boolean {
  if (!/^[1-9A-HJ-NP-Za-km-z]{2,100}$/.test(text)) return false;
  const [code, length = -1, ...digest] = base58.decode(text);
  const longest = code === IDENTITY ? LONGEST_INLINE_KEY : code === SHA_256 ? LONGEST_DIGEST : -1;
  return length === digest.length && length <= longest;
}

function quoted(text: string): string {
  return JSON.stringify(text.length > 70 ? `${text.slice(0, 70)}…` : text);
}

function stepsOf(address: string): [protocol: string, operand?: string][] {
  const [before, ...parts] = address.split("/");
  if (before !== "")
    throw new ChainSpecError(`expected an address that starts with "/", found ${quoted(address)}`);
  const steps: [string, string?][] = [];
  for (let at = 0; at < parts.length; at++) {
    const protocol = parts[at] ?? "";
    const operand = OPERANDS.get(protocol);
    if (operand) {
      const text = parts[++at];
      const value = text === undefined ? undefined : operand.read(text);
      if (value === undefined) {
        const found = text ? quoted(text) : "nothing";
        throw new ChainSpecError(`expected ${operand.name} after /${protocol}, found ${found}`);
      }
      const isPlain = operand === PATH && value === "/";
      steps.push(isPlain ? [protocol.replace("x-parity-", "")] : [protocol, value]);
    } else if (WITHOUT_OPERAND.includes(protocol)) steps.push([protocol]);
    else if (protocol === "") throw new ChainSpecError(`it has a "/" too many`);
    else throw new ChainSpecError(`${quoted(protocol)} is not a protocol that a node can dial`);
  }
  return steps;
}

export interface BootNode {
  /** Without the id, and the same for any two spellings of one address. */
  readonly place: string;
  readonly peerId: string;
}

/** @throws ChainSpecError, with the cause alone. */
export function parseBootNode(address: string): BootNode {
  const steps = stepsOf(address);
  const [protocol, peerId] = steps.pop() ?? [];
  if (protocol !== "p2p" || peerId === undefined || steps.length === 0) {
    throw new ChainSpecError("expected an address such as /ip4/192.0.2.1/tcp/30333/p2p/PEER_ID");
  }
  return { place: JSON.stringify(steps), peerId };
}

/** @throws ChainSpecError, with the cause alone. */
export function checkTelemetryAddress(address: string): void {
  if (address.startsWith("/")) return void stepsOf(address);
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url || !/^(wss?|https?):$/.test(url.protocol)) {
    throw new ChainSpecError(`expected a wss:// URL or a multiaddress, found ${quoted(address)}`);
  }
  // A node turns the URL into a multiaddress, and refuses to drop a part of it.
  if (url.username || url.password || /[?#]/.test(url.href)) {
    throw new ChainSpecError("a node takes no user, password, query or fragment in the URL");
  }
  if (url.protocol.startsWith("http") && url.pathname !== "/") {
    throw new ChainSpecError("a node takes a path only in a ws:// or wss:// URL");
  }
}
