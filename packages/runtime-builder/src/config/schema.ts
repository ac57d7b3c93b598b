import { z } from "zod";

/** A part of a pallet that a runtime can leave out. */
export const PARTS = [
  "calls",
  "storage",
  "events",
  "genesis",
  "origins",
  "inherents",
  "unsigned",
  "hooks",
  "tasks",
  "extensions",
  "apis",
  "views",
] as const;
export type Part = (typeof PARTS)[number];

/** A value in a preset. Write a number above 2^53 as a bigint. */
export type PresetValue =
  | null
  | boolean
  | number
  | bigint
  | string
  | readonly PresetValue[]
  | { readonly [key: string]: PresetValue };

export interface PalletConfig {
  /** A package's name, or a path from the config's folder that starts with `./`. */
  readonly from: string;
  /** The first byte of its calls and events. If absent, the previous pallet's plus one. */
  readonly index?: number;
  /** For each need, the instance that provides it. A need with one provider is wired unasked. */
  readonly uses?: Readonly<Record<string, string | readonly string[]>>;
  /** Parts to leave out. */
  readonly exclude?: readonly Part[];
  /** Optional parts to turn on, such as System's `tasks`. */
  readonly features?: readonly string[];
}

export interface Token {
  readonly symbol: string;
  readonly decimals: number;
}

export interface RuntimeConfig {
  readonly version: {
    /** The chain's name. An upgrade must keep it. */
    readonly specName: string;
    /** Each upgrade must raise it. */
    readonly specVersion: number;
    /** Raise it when a call's index or arguments change. */
    readonly transactionVersion: number;
    readonly implName?: string;
    readonly implVersion?: number;
    readonly authoringVersion?: number;
  };
  /** By instance name, which is also the prefix of the instance's storage. */
  readonly pallets: Readonly<Record<string, PalletConfig>>;
  /** The chain's token. With it, the build embeds the metadata hash that hardware wallets sign. */
  readonly token?: Token;
  /** The order in which the pallets' hooks run. The default is `index`. */
  readonly hookOrder?: "index" | "declaration";
  /**
   * The weights of the pallets that have two sets: FRAME's figures, or those that were measured.
   * The default is `frame`.
   */
  readonly weights?: "frame" | "measured";
  /** The transaction extensions, in order. The default is all that the pallets bring. */
  readonly extensions?: readonly string[];
  /** Named patches to the default genesis config, each by pallet. */
  readonly presets?: Readonly<Record<string, Readonly<Record<string, PresetValue>>>>;
}

const u32 = z
  .int("a whole number")
  .min(0, "a number from 0 up")
  .max(2 ** 32 - 1, "a number that fits 32 bits");
const text = z.string("a string");
const name = text.min(1, "a string that is not empty");
const names = z.array(text, "an array of strings");

export const versionSchema = z.strictObject(
  {
    specName: name,
    specVersion: u32,
    transactionVersion: u32,
    implName: name.optional(),
    implVersion: u32.optional(),
    authoringVersion: u32.optional(),
  },
  "an object",
);

export const tokenSchema = z.strictObject(
  { symbol: name, decimals: u32.max(255, "a number up to 255") },
  "an object",
);

export const palletSchema = z.strictObject(
  {
    from: name,
    index: u32.optional(),
    uses: z
      .record(text, z.union([text, names], "an instance's name, or an array of them"), "an object")
      .optional(),
    exclude: z.array(z.enum(PARTS), "an array of parts").optional(),
    features: names.optional(),
  },
  "an object",
);

export const configSchema = z.strictObject(
  {
    version: versionSchema,
    pallets: z.record(text, palletSchema, "an object"),
    token: tokenSchema.optional(),
    hookOrder: z.enum(["index", "declaration"]).optional(),
    weights: z.enum(["frame", "measured"]).optional(),
    extensions: names.optional(),
    presets: z
      .record(text, z.record(text, z.custom<PresetValue>(), "an object"), "an object")
      .optional(),
  },
  "the result of defineRuntime, as the file's default export",
);
