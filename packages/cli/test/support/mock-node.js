#!/usr/bin/env node
// Takes a node's flags, and answers what `subsembly network` asks. It logs how it was started to
// the folder MOCK_RECORDS, and MOCK_FAULT says how it misbehaves.
import { readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { json } from "node:stream/consumers";

const args = process.argv.slice(2);
const flag = (name) => args[args.indexOf(name) + 1];
const { MOCK_FAULT: fault, MOCK_RECORDS: records } = process.env;

if (args[0] === "--version") {
  console.log(fault === "broken" ? "libc is too old" : "mock-node 1.2.3");
  process.exit(fault === "broken" ? 127 : 0);
}

const name = flag("--name");
const { bootNodes } = JSON.parse(readFileSync(flag("--chain"), "utf8"));
const address = bootNodes.find((each) => each.startsWith(`${flag("--listen-addr")}/`));
const answers = {
  system_localPeerId: () => (fault === "stranger" ? "another" : address.split("/").at(-1)),
  system_health: () => ({ peers: bootNodes.length - 1 }),
  chain_getFinalizedHead: () => "0xf1",
  chain_getHeader: (hash) => ({ number: hash === "0xf1" ? "0x10" : "0x12" }),
};

if (fault === "deaf") process.on("SIGTERM", () => console.error("Not now."));
writeFileSync(join(records, name), JSON.stringify({ pid: process.pid, args }));
for (let line = 1; line <= 30; line++) console.error(`\x1b[2m${name}\x1b[0m line ${line}`);
if (fault === "exit" && name === "node-2") process.exit(3);

createServer(async (request, response) => {
  const { id, method, params } = await json(request);
  response.end(JSON.stringify({ jsonrpc: "2.0", id, result: answers[method](...params) }));
}).listen(Number(flag("--rpc-port")), "127.0.0.1");
