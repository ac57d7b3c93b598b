// Stands between a fork and its source, to see what is asked and to spoil the answers.
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { onTestFinished } from "vitest";
import { WebSocketServer } from "ws";
import { Client, type Json } from "@subsembly/test-support/node/client";

export interface Proxy {
  readonly url: string;
  readonly methods: string[];
  /** Gives the answer to send in place of the true one, `"drop"` to hang up, or `"stall"`. */
  spoil: (answer: Json, request: Json) => Json;
}

export async function proxyTo(url: string): Promise<Proxy> {
  const source = await Client.connect(url);
  const server = new WebSocketServer({ host: "127.0.0.1", port: 0 });
  await once(server, "listening");
  onTestFinished(() => {
    server.clients.forEach((socket) => socket.terminate());
    server.close();
  });
  const { port } = server.address() as AddressInfo;
  const proxy: Proxy = { url: `ws://127.0.0.1:${port}`, methods: [], spoil: (answer) => answer };
  server.on("connection", (socket) =>
    socket.on("message", async (data) => {
      const request = JSON.parse(String(data));
      proxy.methods.push(request.method);
      const answer = proxy.spoil(await source.request(request.method, request.params), request);
      if (answer === "drop") socket.terminate();
      else if (answer !== "stall") socket.send(JSON.stringify({ ...answer, id: request.id }));
    }),
  );
  return proxy;
}
