/** The options of `subsembly spec`. */
export interface SpecFlags {
  readonly optimize: boolean;
  readonly wasm?: string;
  readonly chain?: string;
  /** False starts from the runtime's defaults. */
  readonly preset?: string | false;
  readonly patch?: string;
  readonly validator?: readonly string[];
  readonly raw?: boolean;
  readonly out?: string;
  readonly name?: string;
  readonly id?: string;
  readonly chainType?: string;
  readonly bootNode?: readonly string[];
  readonly tokenSymbol?: string;
  readonly tokenDecimals?: number;
}

/** A node dials only an address that ends in the id of the peer. */
export function isBootNode(address: unknown): boolean {
  return (
    typeof address === "string" && /^(\/[^/\s]+){2,}\/p2p\/[1-9A-HJ-NP-Za-km-z]{46,}$/.test(address)
  );
}

export const BOOT_NODE_FORM = "an address such as /ip4/192.0.2.1/tcp/30333/p2p/PEER_ID";

/** A node keeps a chain in a folder that is named after its id. */
export function isFolderName(id: string): boolean {
  return !/^\.*$|[/\\]/.test(id);
}
