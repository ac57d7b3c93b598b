#!/usr/bin/env node
// The command of an install from git. Its `init` uses the tarballs that were packed with it.
import { join } from "node:path";

process.env.SUBSEMBLY_TARBALLS ??= join(import.meta.dirname, "../../build/tarballs");
await import("../../build/installed/node_modules/@subsembly/cli/bin/subsembly.js");
