// With SUBSTRATE_NODE set, a stock node is started on each of these specs too, and must agree.
import { once } from "node:events";
import { createServer } from "node:net";
import { base58 } from "@scure/base";
import { afterAll, describe, expect, test } from "vitest";
import { toHex, toUtf8 } from "../src/bytes.js";
import { buildGenesis, ChainSpecError, parseChainSpec, Runtime } from "../src/index.js";
import { fieldFaults, genesisFaults } from "../src/internal.js";
import { NodeEnded, withStockNode } from "./stock/node.js";
import { scriptedRuntime } from "./stock/script.js";

// A node dials its boot nodes, so they are all at this port.
const server = createServer((socket) => socket.destroy()).listen(0, "127.0.0.1");
await once(server, "listening");
afterAll(() => void server.close());
const { port } = server.address();

const HERE = `/ip4/127.0.0.1/tcp/${port}`;
const ID = "12D3KooWEyoppNCUx8Yx66oV9fJnriXwCcXwDDUA2kj6vnc6iDEp";
const OTHER_ID = "12D3KooWHdiAxVd8uMQR1hGWXccidmfCwLqcMpGwR6QcTP6QRMuD";
const idOf = (code, length) => base58.encode(Uint8Array.of(code, length, ...Array(length).fill(7)));
const codeWith = (answers?) => `0x${toHex(scriptedRuntime([], [], answers).code)}`;
const CODE = codeWith();

const boot = (...bootNodes) => ({ bootNodes });
const telemetry = (...telemetryEndpoints) => ({ telemetryEndpoints });
const url = (scheme, rest = "") => `${scheme}://127.0.0.1:${port}${rest}`;
const top = (entries) => ({
  genesis: { raw: { top: { "0x3a636f6465": CODE, ...entries }, childrenDefault: {} } },
});
const answering = (answers) => top({ "0x3a636f6465": codeWith(answers) });
const voters = (...weights) =>
  answering({
    GrandpaApi_grandpa_authorities:
      toHex(Uint8Array.of(weights.length << 2)) +
      weights
        .map(
          (weight, at) =>
            `0${at}`.repeat(32) + toHex(new Uint8Array(BigUint64Array.of(weight).buffer)),
        )
        .join(""),
  });

const specWith = (fields) =>
  JSON.stringify({ name: "A", id: "a", bootNodes: [], ...top({}), ...fields });

function faultsOf(fields) {
  try {
    const spec = parseChainSpec(specWith(fields));
    const runtime = new Runtime(spec.code);
    return [...fieldFaults(spec), ...genesisFaults(spec, runtime, buildGenesis(spec, runtime))];
  } catch (error) {
    if (error instanceof ChainSpecError) return [error.message];
    throw error;
  }
}

const REFUSED = [
  [
    "an id that is cut short",
    boot(`${HERE}/p2p/${ID.slice(0, -2)}`),
    "bootNodes[0]: expected a whole peer id",
  ],
  [
    "an id that is too long",
    boot(`${HERE}/p2p/${ID}`, `${HERE}/p2p/${ID}p`),
    "bootNodes[1]: expected a whole peer id",
  ],
  ["an id that is not base 58", boot(`${HERE}/p2p/${ID.replace("E", "0")}`), "a whole peer id"],
  ["an id of another hash", boot(`${HERE}/p2p/${idOf(0x13, 64)}`), "a whole peer id"],
  ["a key too long for an id", boot(`${HERE}/p2p/${idOf(0, 43)}`), "a whole peer id"],
  ["no id", boot(HERE), "/p2p/PEER_ID"],
  ["an id before the end", boot(`${HERE}/p2p/${ID}/ws`), "/p2p/PEER_ID"],
  ["the old name of p2p", boot(`${HERE}/ipfs/${ID}`), '"ipfs" is not a protocol'],
  [
    "a misspelt protocol",
    boot(`${HERE.replace("tcp", "TCP")}/p2p/${ID}`),
    '"TCP" is not a protocol',
  ],
  ["an address in memory", boot(`/memory/1/p2p/${ID}`), '"memory" is not a protocol'],
  [
    "a port that is too high",
    boot(`/ip4/127.0.0.1/tcp/65536/p2p/${ID}`),
    'to 65535 after /tcp, found "65536"',
  ],
  ["a missing port", boot(`/ip4/127.0.0.1/tcp/p2p/${ID}`), "a port"],
  ["a bad IPv4 address", boot(`${HERE.replace(".1", ".01")}/p2p/${ID}`), "an IPv4 address"],
  ["IPv4 as IPv6", boot(`${HERE.replace("ip4", "ip6")}/p2p/${ID}`), "an IPv6 address"],
  ["a slash at the end", boot(`${HERE}/p2p/${ID}/`), 'a "/" too many'],
  ["a space at the start", boot(` ${HERE}/p2p/${ID}`), 'starts with "/"'],
  ["a boot node that is no string", boot(5), "bootNodes[0]: expected a string"],
  [
    "one address with two ids",
    boot(`${HERE}/p2p/${ID}`, `${HERE}/p2p/${OTHER_ID}`),
    `bootNodes[1]: it has the address of bootNodes[0], but the peer id ${OTHER_ID} where that has ${ID}.`,
  ],
  [
    "two spellings of one address with two ids",
    boot(`${HERE}/ws/p2p/${ID}`, `/ip4/127.0.0.1/tcp/0${port}/x-parity-ws/%2f/p2p/${OTHER_ID}`),
    "the address of bootNodes[0]",
  ],
  [
    "a URL with no verbosity",
    telemetry(url("wss", "/submit")),
    "telemetryEndpoints[0]: expected an address and a verbosity",
  ],
  ["three in a pair", telemetry([url("wss"), 0, 0]), "an address and a verbosity"],
  ["a bare host", telemetry(["127.0.0.1", 0]), "telemetryEndpoints[0][0]: expected a wss:// URL"],
  ["another scheme", telemetry([url("ftp"), 0]), "a wss:// URL"],
  ["a query", telemetry([url("wss", "/submit?"), 0]), "query"],
  ["a user", telemetry([url("wss").replace("//", "//me@"), 0]), "user"],
  ["a path over HTTP", telemetry([url("https", "/submit"), 0]), "a path only"],
  [
    "a path that is not encoded",
    telemetry([`${HERE}/wss/submit`, 0]),
    '"submit" is not a protocol',
  ],
  ...[256, -1, 0.5, "0", null].map((level) => [
    `the verbosity ${JSON.stringify(level)}`,
    telemetry([url("wss"), level]),
    "telemetryEndpoints[0][1]: expected a whole number from 0 to 255.",
  ]),
  ["a fork id that is no string", { forkId: 1 }, "forkId: expected a string"],
  ["a consensus engine", { consensusEngine: "aura" }, "consensusEngine: expected null"],
  [
    "a substitute by hash",
    { codeSubstitutes: { [`0x${"ab".repeat(32)}`]: CODE } },
    "a block's number",
  ],
  [
    "a substitute past the last block",
    { codeSubstitutes: { [2 ** 32]: CODE } },
    "a block's number",
  ],
  [
    "a substitute that is no runtime",
    { codeSubstitutes: { 1: "0x1234" } },
    "codeSubstitutes.1 is not a runtime: ",
  ],
  [
    "a substitute with no version",
    { codeSubstitutes: { 1: "0x0061736d01000000" } },
    "codeSubstitutes.1 is not a runtime: ",
  ],
  ["no voter", voters(), "no GRANDPA authority"],
  ["a voter of weight 0", voters(1n, 0n), "GRANDPA authority 2 of 2 has the weight 0"],
  ["weights that overflow", voters(2n ** 63n, 2n ** 63n), "add up to more than"],
  [
    "a child's root among the top keys",
    top({ [`0x${toHex(toUtf8(":child_storage:default:a"))}`]: `0x${"00".repeat(32)}` }),
    "works out the root of a child trie itself",
  ],
  [
    "the older plain form",
    { genesis: { runtime: {} } },
    "genesis.runtime: this is the older plain form",
  ],
  ["that form with code", { genesis: { runtimeAndCode: {} } }, "the older plain form"],
  [
    "a light client's spec",
    { genesis: { stateRootHash: `0x${"00".repeat(32)}` } },
    "a light client's spec, which has no state or code",
  ],
  [
    "a raw genesis with children",
    { genesis: { raw: { top: {}, children: {} } } },
    "an older raw form",
  ],
];

const TAKEN = {
  ...boot(
    ...[`${HERE}/p2p/${ID}`, `${HERE}/p2p/${ID}`, `${HERE}/ws/p2p/${OTHER_ID}`],
    ...[`${HERE}/wss/p2p/${idOf(0x12, 32)}`, `${HERE}/tls/ws/p2p/${idOf(0, 42)}`],
  ),
  ...telemetry(
    ...[
      url("wss", "/submit/"),
      url("WS"),
      url("https", "/"),
      `${HERE}/x-parity-wss/%2Fsubmit%2F`,
    ].map((address) => [address, 255]),
  ),
  ...voters(2n ** 63n, 2n ** 63n - 1n),
  forkId: null,
  consensusEngine: null,
  codeSubstitutes: { "+5": CODE },
};

test.for(REFUSED)("%s is refused", ([, fields, fault]) => {
  expect(faultsOf(fields)).toEqual([expect.stringContaining(fault)]);
});

test("what a node takes has no fault", () => {
  expect(faultsOf(TAKEN)).toEqual([]);
  const hosts = ["/dns/boot.example.com", "/dns4/a.example", "/ip6/2001:db8::1"];
  expect(faultsOf(boot(...hosts.map((host) => `${host}/tcp/443/wss/p2p/${ID}`)))).toEqual([]);
});

test.for([
  ["an id with no address", boot(`/p2p/${ID}`), "/p2p/PEER_ID"],
  ["no Aura authority", answering({ AuraApi_authorities: "00" }), "no Aura authority"],
  ["no BABE authority", answering({ BabeApi_configuration: "00".repeat(66) }), "no BABE authority"],
  [
    "voters that do not decode",
    answering({ GrandpaApi_grandpa_authorities: "04" }),
    "does not decode",
  ],
  [
    "two substitutes of one version",
    { codeSubstitutes: { 1: CODE, 2: CODE } },
    "as the code for block 1 has",
  ],
  [
    "two spellings of an IPv6 address",
    boot(`/ip6/::1/tcp/1/p2p/${ID}`, `/ip6/0:0::0001/tcp/1/p2p/${OTHER_ID}`),
    "the address of bootNodes[0]",
  ],
])("%s cannot work either", ([, fields, fault]) => {
  expect(faultsOf(fields)).toEqual([expect.stringContaining(fault)]);
});

const binary = process.env.SUBSTRATE_NODE;

describe.runIf(binary)("a stock node", () => {
  /** Some faults end a node only after its server is up, so it must also outlive a pause. */
  const start = (fields) =>
    withStockNode(binary, specWith(fields), async (ask, ended) => {
      await Promise.race([ended, new Promise((resolve) => setTimeout(resolve, 3000))]);
      return (await ask("system_chain")).result;
    });

  test("starts on what has no fault", async () => expect(await start(TAKEN)).toBe("A"));

  test.for(REFUSED)("does not run with %s", async ([, fields]) => {
    await expect(start(fields)).rejects.toThrow(NodeEnded);
  });
});
