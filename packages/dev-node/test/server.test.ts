import { startDevNode } from "@subsembly/dev-node";
import { expect, test } from "vitest";
import { charlie, pay, startChain, UNIT } from "@subsembly/test-support/node/chain";
import { Client } from "@subsembly/test-support/node/client";
import { TEMPLATE } from "@subsembly/test-support/projects";

const MIB = 1024 * 1024;
const request = (method, id = 1, params = []) => ({ jsonrpc: "2.0", id, method, params });

function post(node, body, headers = {}) {
  const text = typeof body === "string" ? body : JSON.stringify(body);
  return fetch(node.url.replace("ws", "http"), { method: "POST", body: text, headers });
}

test("it answers over HTTP too, in batches, but not with a subscription", async () => {
  const { node } = await startChain();
  const batch = [
    request("system_chain"),
    request("chain_subscribeNewHeads", "b"),
    7,
    { jsonrpc: "2.0", method: "dev_newBlock" },
  ];

  expect(await (await post(node, batch)).json()).toMatchObject([
    { id: 1, result: "Development" },
    { id: "b", error: { data: "A subscription needs a WebSocket." } },
    { id: null, error: { code: -32600 } },
  ]);
  expect(
    await (
      await post(node, '{"jsonrpc":"2.0","id":18446744073709551615,"method":"system_peers"}')
    ).text(),
  ).toBe('{"jsonrpc":"2.0","id":18446744073709551615,"result":[]}');
  expect((await fetch(node.url.replace("ws", "http"))).status).toBe(405);
});

test("text that is not a request gets an error, and the connection stays", async () => {
  const { rpc } = await startChain();
  const code = async (text, id = null) => (await rpc.raw(text, id)).error.code;

  expect(await code("{")).toBe(-32700);
  expect(await code("")).toBe(-32700);
  expect(await code("[".repeat(100_000))).toBe(-32700);
  expect(await code("[]")).toBe(-32600);
  expect(await code("null")).toBe(-32600);
  expect(await code('{"jsonrpc":"2.0","id":{},"method":"system_name"}')).toBe(-32600);
  expect(await code('{"id":"x","method":"system_name"}', "x")).toBe(-32600);
  expect(await rpc.call("system_chain")).toBe("Development");
});

test("it listens on loopback, and lets in only the pages that it should", async () => {
  const { node, lines } = await startChain({ allowOrigins: ["https://wallet.example/"] });
  const allowed = [
    "http://localhost:3000",
    "https://127.0.0.1",
    "http://[::1]:80",
    "https://polkadot.js.org",
    "https://wallet.example",
  ];
  const refused = [
    "https://other.example",
    "http://localhost.other.example",
    "http://polkadot.js.org",
    "https://wallet.example:8443",
    "null",
  ];
  expect(node.url).toBe(`ws://127.0.0.1:${node.port}`);

  for (const origin of allowed) {
    const response = await post(node, request("system_name"), { origin });
    expect([response.status, response.headers.get("access-control-allow-origin")]).toEqual([
      200,
      origin,
    ]);
    expect(await (await Client.connect(node.url, { origin })).call("system_chain")).toBe(
      "Development",
    );
  }
  for (const origin of refused) {
    expect((await post(node, request("dev_newBlock"), { origin })).status).toBe(403);
    await expect(Client.connect(node.url, { origin })).rejects.toThrow("403");
    expect(lines.at(-1)).toBe(`Refused a page from ${origin}. To let it in, pass --allow-origin.`);
  }
  expect(lines.filter((line) => line.startsWith("#"))).toEqual([]);
  const open = await startChain({ allowOrigins: ["*"] });
  expect((await post(open.node, request("system_name"), { origin: refused[0] })).status).toBe(200);
});

test("a program may name the host that it dials as its origin, and a page may not", async () => {
  const { node } = await startChain();
  const origin = "http://devnode:9944";
  const dial = (headers) => Client.connect(node.url, { origin, headers });

  expect(await (await dial({ host: "devnode:9944" })).call("system_chain")).toBe("Development");

  for (const headers of [
    { host: "devnode:9944", "user-agent": "Mozilla/5.0 (X11; Linux x86_64)" },
    { host: "devnode:9944", "accept-language": "en" },
    { host: "devnode:9945" },
    { host: "other:9944" },
  ]) {
    await expect(dial(headers)).rejects.toThrow("403");
  }
});

test("it answers a health check", async () => {
  const { node, rpc } = await startChain();
  const get = (path) => fetch(node.url.replace("ws", "http") + path);

  expect(await (await get("/health")).json()).toEqual(await rpc.call("system_health"));
  expect((await get("/health/readiness?probe=1")).status).toBe(200);
  expect((await get("/healthy")).status).toBe(405);
});

test("a request, a batch and an answer each have a greatest size", async () => {
  const { node, rpc } = await startChain();
  const padded = (size) => JSON.stringify(request("system_chain", "big")).padEnd(size);
  const batch = (length, ...rest) => JSON.stringify(Array.from({ length }, () => request(...rest)));

  expect((await rpc.raw(padded(15 * MIB), "big")).result).toBe("Development");
  expect((await (await post(node, padded(15 * MIB + 1))).json()).error.code).toBe(-32007);
  expect(await rpc.raw(batch(1000, "system_chain"))).toHaveLength(1000);
  expect((await rpc.raw(batch(1001, "system_chain"), null)).error.code).toBe(-32010);
  const code = "0x3a636f6465";
  expect((await rpc.raw(batch(1000, "state_getStorage", 1, [code]), null)).error.code).toBe(-32008);
  await expect(rpc.call("state_queryStorageAt", Array(100_000).fill(code))).rejects.toMatchObject({
    code: -32008,
  });

  const other = await Client.connect(node.url);
  other.socket.send(padded(15 * MIB + 1));
  expect(await other.closed).toBe(1009);
  expect(await rpc.call("system_chain")).toBe("Development");
});

test("the 101st connection is refused until another closes", async () => {
  const { node, rpc } = await startChain();
  for (let count = 1; count < 100; count++) await Client.connect(node.url);

  await expect(Client.connect(node.url)).rejects.toThrow("429");

  rpc.socket.close();
  await expect
    .poll(async () => (await Client.connect(node.url)).call("system_chain"))
    .toBe("Development");
});

test("the 4,097th subscription is refused until another ends", async () => {
  const { rpc } = await startChain();
  const subscribe = () => rpc.call("state_subscribeStorage", []);
  const [first] = await Promise.all(Array.from({ length: 4096 }, subscribe));

  await expect(subscribe()).rejects.toMatchObject({ code: -32006 });
  expect(await rpc.call("transaction_v1_broadcast", "0x00")).toBeNull();

  await rpc.call("state_unsubscribeStorage", first);
  expect(await subscribe()).toEqual(expect.any(String));
});

test("a client that does not read is cut off, and the others go on", async () => {
  const { node, wallet, lines } = await startChain();
  const slow = await Client.connect(node.url);
  slow.socket.pause();

  for (let id = 0; id < 400; id++)
    slow.socket.send(JSON.stringify(request("state_getStorage", id, ["0x3a636f6465"])));

  await expect
    .poll(() => lines.at(-1))
    .toBe(`Closed a connection that left more than ${64 * MIB} bytes unread`);
  expect(await wallet.send(pay(charlie, UNIT))).toHaveProperty("finalized");
});

test("in a flood of transactions each good one goes in, and each forged one gets 1010", async () => {
  const { rpc, wallet } = await startChain();
  const isForged = (nonce) => nonce % 100 === 50;
  const nonces = Array.from({ length: 2500 }, (_, nonce) => nonce);
  const extrinsics = nonces.flatMap((nonce) => [
    ...(isForged(nonce) ? [wallet.sign(pay(charlie, 9n * UNIT), nonce, { specVersion: 1 })] : []),
    wallet.sign(pay(charlie, UNIT), nonce),
  ]);

  const answers = await Promise.all(
    extrinsics.map((each) => rpc.request("author_submitExtrinsic", [each])),
  );

  const expected = nonces.flatMap((nonce) => (isForged(nonce) ? [1010, undefined] : [undefined]));
  expect(answers.map(({ error }) => error?.code)).toEqual(expected);
  await expect.poll(() => wallet.balance(charlie)).toBe(2500n * UNIT);
});

test("closing tells the clients and frees the port, even in the middle of work", async () => {
  const { node, rpc, lines } = await startChain({ blockTime: 5 });
  void rpc.request("dev_newBlock", [{ count: 10_000 }]);
  await expect.poll(() => lines.at(-1)).toMatch(/^#/);

  await Promise.all([node.close(), node.close()]);

  expect(await rpc.closed).toBe(1001);
  await (await startDevNode({ wasm: TEMPLATE, port: node.port })).close();
});
