// The calls that change the runtime, or how the node runs it.
import { Sudo, System } from "@subsembly/test-support/calls";
import { blake2_256 } from "@subsembly/test-support/hashes";
import { ScaleReader } from "@subsembly/chain/internal";
import { join, utf8, type Bytes } from "@subsembly/test-support/scale";
import { MEBIBYTE } from "./state.js";
import type { Workload } from "./workload.js";

const SECTION = "runtime_version";
const FILLER_BYTES = 3 * MEBIBYTE;

/** The offset of what the custom section with the version holds. */
function versionAt(code: Buffer): number {
  const at = code.lastIndexOf(join(SECTION.length, utf8(SECTION)));
  if (at < 0) throw new Error(`The runtime has no section "${SECTION}".`);
  return at + 1 + SECTION.length;
}

/**
 * The same program, made long, and with the next version in its custom section. It still takes
 * itself for the version before, so it accepts this upgrade again and again.
 */
function nextRuntime(code: Bytes): Bytes {
  const next = Buffer.from(code);
  const start = versionAt(next);
  const reader = new ScaleReader(next.subarray(start), "The runtime's version");
  reader.text();
  reader.text();
  const specVersion = start + reader.offset + 4;
  next.writeUInt32LE(next.readUInt32LE(specVersion) + 1, specVersion);
  const size = [0, 7, 14, 21].map(
    (shift) => ((FILLER_BYTES >> shift) & 127) | (shift < 21 ? 128 : 0),
  );
  // A custom section with no name.
  return join(next, 0, ...size, 0, new Uint8Array(FILLER_BYTES - 1).fill(1));
}

/** A node has to compile this to learn its version. */
function withoutVersion(code: Bytes): Bytes {
  const hidden = Buffer.from(code);
  hidden.write("_", versionAt(hidden) - 1);
  return hidden;
}

export function upgradesOf(code: Bytes): Workload[] {
  const next = nextRuntime(code);
  const refused = Sudo.sudo(System.set_code(withoutVersion(code)));
  const once = (call: Bytes): Workload["call"] => {
    return ({ index }) => (index === 0 ? call : undefined);
  };
  const workloads: Workload[] = [
    {
      name: "CODE_VERSION: System.set_code, compiled and refused, by Sudo",
      call: () => refused,
      failsInside: true,
    },
    { name: "System.set_code, 3 MiB, by Sudo", call: once(Sudo.sudo(System.set_code(next))) },
    {
      name: "System.set_code_without_checks, 3 MiB, by Sudo",
      call: once(Sudo.sudo(System.set_code_without_checks(next))),
    },
    {
      name: "System.apply_authorized_upgrade, 3 MiB",
      before: System.authorize_upgrade(blake2_256(next)),
      call: once(System.apply_authorized_upgrade(next)),
    },
    { name: "System.set_heap_pages, by Sudo", call: () => Sudo.sudo(System.set_heap_pages(2048n)) },
  ];
  return workloads.map((workload) => ({ ...workload, isLast: true }));
}
