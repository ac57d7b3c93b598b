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

/** A node keeps a chain in a folder that is named after its id. */
export function isFolderName(id: string): boolean {
  return !/^\.*$|[/\\]/.test(id);
}
