import { Pair } from "@subsembly/core-codec";
import { Bytes8 } from "./primitives";

/**
 * FRAME's metadata shows some constant values inside this wrapper, which adds no bytes.
 * @path Cow
 */
export type Cow<T> = T;

/** @path sp_version::RuntimeVersion */
export class RuntimeVersion {
  constructor(
    readonly specName: Cow<string>,
    readonly implName: Cow<string>,
    readonly authoringVersion: u32,
    readonly specVersion: u32,
    readonly implVersion: u32,
    readonly apis: Cow<Pair<Bytes8, u32>[]>,
    readonly transactionVersion: u32,
    readonly systemVersion: u8,
  ) {}
}
