import { fileURLToPath } from "node:url";
import { alice, testChain } from "../dist/index.js";

export const directory = fileURLToPath(new URL("project", import.meta.url));
export const pallets = { Notes: "./assembly/notes" };
export const shared = await testChain({ directory, pallets, accounts: [alice] });
