// The metadata, in versions 14 and 15 at once. All of it is fixed here but the constants and the
// storage defaults: those are code, so the Wasm puts their values in the gaps when it is asked.
import { compact, Option, str, Struct, u8, Vector } from "scale-ts";
import { placeOfFile } from "../errors.js";
import type { Method, StorageSite } from "../fragment/format.js";
import type { SourceRoot } from "../fragment/pallet-source.js";
import { counterOf } from "../fragment/sites.js";
import { fieldsOf } from "../model/aggregates.js";
import type { Instance } from "../model/instances.js";
import { membersIn, type RuntimeModel } from "../model/runtime.js";
import type { Role, Shape } from "../types/shape.js";
import { docs, Registry } from "./registry.js";

export interface Gap {
  readonly source: SourceRoot;
  /** The setting or storage entry whose value goes here, behind a length prefix. */
  readonly method: Method;
  readonly kind: "constant" | "default";
  readonly shape: Shape;
}

export interface Fixed {
  readonly bytes: Uint8Array;
  /** Absent for what both versions share. */
  readonly only?: 14 | 15;
}

export type Piece = Fixed | Gap;

const EXTRINSIC_VERSION = 4;
const HASHERS = { Blake2_128Concat: 2, Twox64Concat: 5, Identity: 6 } as const;
const extensionList = Vector(Struct({ identifier: str, carried: compact, implicit: compact }));
const apiMethod = Struct({
  name: str,
  inputs: Vector(Struct({ name: str, type: compact })),
  output: compact,
  docs,
});
const apiList = Vector(Struct({ name: str, methods: Vector(apiMethod), docs }));

/** What follows the magic number and the version. */
export function metadataPieces(runtime: RuntimeModel): Piece[] {
  const registry = new Registry(runtime);
  const rest = [
    fixed(compact.enc(runtime.byIndex.length)),
    ...runtime.byIndex.flatMap((instance) => pallet(runtime, registry, instance)),
    ...endings(runtime, registry),
  ];
  return joinNeighbours([fixed(registry.encode()), ...rest]);
}

function pallet(runtime: RuntimeModel, registry: Registry, instance: Instance): Piece[] {
  const { fragment, source } = instance;
  const part = (role: Role): Uint8Array => {
    const member = membersIn(runtime, role).get(instance);
    return Option(compact).enc(member && registry.member(member));
  };
  const entries = fragment.storage.flatMap((site) =>
    storageEntries(runtime, registry, instance, site),
  );
  const { project } = runtime;
  const constant = (from: SourceRoot, method: Method): Piece[] => {
    const shape = runtime.types.shapeOf(from.typeOf(method, method.returns));
    return [
      fixed(str.enc(method.label), compact.enc(registry.idOf(shape))),
      { kind: "constant", source: from, method, shape },
      fixed(docs.enc(method.docs)),
    ];
  };
  const constants = [
    ...fragment.settings
      .filter(({ isConstant }) => isConstant)
      .map((method) => constant(source, method)),
    ...(project.constants.get(instance) ?? []).map((method) => constant(project.source, method)),
  ];
  return [
    fixed(str.enc(instance.name)),
    entries.length === 0
      ? fixed(u8.enc(0))
      : fixed(u8.enc(1), str.enc(instance.name), compact.enc(entries.length)),
    ...entries.flat(),
    fixed(part("call"), part("event"), compact.enc(constants.length)),
    ...constants.flat(),
    fixed(part("error"), u8.enc(instance.index)),
    { bytes: docs.enc(fragment.docs), only: 15 },
  ];
}

function storageEntries(
  { types }: RuntimeModel,
  registry: Registry,
  instance: Instance,
  site: StorageSite,
): Piece[][] {
  const { entry: method, keys } = site;
  if (!method) return [];
  const shape = types.shapeOf(instance.source.typeOf(site, site.value));
  const keyIds = keys.map(({ type }) =>
    registry.idOf(types.shapeOf(instance.source.typeOf(site, type))),
  );
  const [key, secondKey] = keyIds;
  const layout =
    key === undefined
      ? [u8.enc(0)]
      : [
          u8.enc(1),
          Vector(u8).enc(keys.map(({ hasher }) => HASHERS[hasher])),
          compact.enc(secondKey === undefined ? key : registry.tuple(keyIds)),
        ];
  const item: Piece[] = [
    fixed(
      str.enc(site.name),
      u8.enc(site.hasDefault ? 1 : 0),
      ...layout,
      compact.enc(registry.idOf(shape)),
    ),
    site.hasDefault
      ? { kind: "default", source: instance.source, method, shape }
      : fixed(Vector(u8).enc([0])),
    fixed(docs.enc(method.docs)),
  ];
  if (site.kind !== "countedMap") return [item];
  const count = registry.idOf(
    types.shapeOf(instance.source.typeOf(site, { text: "u32", at: site.at })),
  );
  const about = docs.enc([`How many entries ${site.name} has.`]);
  return [
    item,
    [
      fixed(
        str.enc(counterOf(site.name)),
        u8.enc(1),
        u8.enc(0),
        compact.enc(count),
        Vector(u8).enc([0, 0, 0, 0]),
        about,
      ),
    ],
  ];
}

/** The versions differ in all that follows the pallets. */
function endings(runtime: RuntimeModel, registry: Registry): Fixed[] {
  const { types } = runtime;
  const extrinsic = types.shapeOf(
    types.resolver.fromCore("UncheckedExtrinsic", placeOfFile("subsembly.config.ts")),
  );
  const extensions = extensionList.enc(
    runtime.extensions.map(({ entry, carried, implicit }) => ({
      identifier: entry.name,
      carried: registry.idOf(carried),
      implicit: implicit ? registry.idOf(implicit) : registry.tuple([]),
    })),
  );
  const apis = apiList.enc(
    runtime.apis.map(({ unit: { source }, entry }) => ({
      ...entry,
      methods: entry.methods.map((method) => ({
        name: method.label,
        inputs: fieldsOf(types, source, method).map(({ name = "", shape }) => ({
          name,
          type: registry.idOf(shape),
        })),
        output:
          method.returns.text === "void"
            ? registry.tuple([])
            : registry.idOf(types.shapeOf(source.typeOf(method, method.returns))),
        docs: method.docs,
      })),
    })),
  );
  const runtimeType = compact.enc(registry.marker([runtime.path, "Runtime"]));
  const extrinsicParts = extrinsic.params.flatMap(([, shape]) =>
    shape ? [compact.enc(registry.idOf(shape))] : [],
  );
  const outerEnums = (["call", "event", "error"] as const).map((role) =>
    compact.enc(registry.aggregate(role)),
  );
  const noCustomValues = compact.enc(0);
  return [
    {
      ...fixed(
        compact.enc(registry.idOf(extrinsic)),
        u8.enc(EXTRINSIC_VERSION),
        extensions,
        runtimeType,
      ),
      only: 14,
    },
    {
      ...fixed(
        u8.enc(EXTRINSIC_VERSION),
        ...extrinsicParts,
        extensions,
        runtimeType,
        apis,
        ...outerEnums,
        noCustomValues,
      ),
      only: 15,
    },
  ];
}

function fixed(...parts: Uint8Array[]): Fixed {
  return { bytes: Buffer.concat(parts) };
}

function joinNeighbours(pieces: readonly Piece[]): Piece[] {
  const joined: Piece[] = [];
  for (const piece of pieces) {
    const last = joined.at(-1);
    if (last && "bytes" in last && "bytes" in piece && last.only === piece.only) {
      joined[joined.length - 1] = { ...last, bytes: Buffer.concat([last.bytes, piece.bytes]) };
    } else {
      joined.push(piece);
    }
  }
  return joined;
}
