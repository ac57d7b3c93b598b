/** The options of `subsembly network`. */
export interface NetworkFlags {
  readonly node?: string;
  readonly nodes?: number;
  readonly port: number;
  readonly basePath?: string;
  readonly secretFile?: readonly string[];
}

export const MAX_NODES = 16;
export const MAX_PORT = 65_535;

/** The only address that a node listens on, or is dialled at. */
export const LOOPBACK = "127.0.0.1";
