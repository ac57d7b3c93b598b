// View functions, under the ids by which FRAME's are asked for.
import { twox_128 } from "@subsembly/host/internal";
import type { Method } from "../fragment/format.js";
import type { Instance } from "./instances.js";

/**
 * The hash of the instance's name, then that of the function's signature. As in FRAME, the types
 * count as they are spelt, so a client that knows an older signature is told that it is gone.
 */
export function viewId({ name }: Instance, { label, params, returns }: Method): Uint8Array {
  const spelt = ({ text }: Method["returns"]): string => text.replaceAll(" ", "");
  const signature = `${label}(${params.map(({ type }) => spelt(type)).join(",")}) -> ${spelt(returns)}`;
  return Buffer.concat([name, signature].map((text) => twox_128(Buffer.from(text))));
}
