// Checks each list of signatures that it is sent. Its first message says that it is ready.
import { parentPort } from "node:worker_threads";
import { holds, type SignatureClaim } from "@subsembly/host/internal";

parentPort?.on("message", (claims: SignatureClaim[]) => parentPort?.postMessage(claims.map(holds)));
parentPort?.postMessage([]);
