import { twox_128 } from "@subsembly/host/internal";
import type { RuntimeModel } from "../model/runtime.js";
import type { Shape } from "../types/shape.js";
import type { CodeFile } from "./code-file.js";
import { FlatCodecs } from "./flat.js";
import { Output } from "./output.js";
import { Readers } from "./readers.js";
import { labelOf, OnDemand } from "./statements.js";
import { WriteChecks } from "./write-checks.js";
import { Writers } from "./writers.js";

/** What every part of the generator works with. */
export class Context {
  readonly output: Output;
  readonly readers: Readers;
  readonly writers: Writers;
  private readonly codecs: OnDemand<Shape>;

  constructor(readonly runtime: RuntimeModel) {
    this.output = new Output(runtime.types.resolver);
    const home = this.output.file(
      "codecs",
      "The SCALE encoding of each type that the runtime reads or writes.",
    );
    const checks = new WriteChecks(runtime.types, home);
    this.readers = new Readers(runtime, home);
    this.writers = new Writers(runtime, home, this.readers, checks);
    const flats = new FlatCodecs(home, checks);
    this.codecs = new OnDemand(
      home,
      ({ ref }) => `codecOf${labelOf(ref)}`,
      (shape) => {
        const type = `${home.support("Codec")}<${home.type(shape.ref)}>`;
        // The object lies in static memory, so asking for it allocates nothing.
        const flat = flats.of(shape);
        const address = (name: string): string => `changetype<usize>(${name})`;
        const fields = [
          ...[this.readers.named(home, shape), this.writers.named(home, shape)].map(address),
          ...(flat ? [flat.size, ...flat.functions.map(address)] : [0]),
        ];
        return `(): ${type} { return changetype<${type}>(memory.data<usize>([${fields.join(", ")}])); }`;
      },
    );
  }

  /** An expression for the shape's `Codec`. */
  codec(file: CodeFile, shape: Shape): string {
    return `${this.codecs.in(file, shape)}()`;
  }

  /** An expression for the key of a pallet's storage item, or with no item for the pallet's prefix. */
  prefix(file: CodeFile, pallet: string, item?: string): string {
    const names = item === undefined ? [pallet] : [pallet, item];
    return this.output.bytes(
      file,
      `prefixOf${names.join("").replace(/\W/g, "")}`,
      Buffer.concat(names.map((name) => twox_128(Buffer.from(name)))),
    );
  }

  palletFile(name: string): CodeFile {
    return this.output.file(
      `pallets/${name}`,
      `The calls, events, errors, needs and view functions of ${name}.`,
    );
  }
}
