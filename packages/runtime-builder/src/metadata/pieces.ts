// The metadata, in versions 14, 15 and 16 at once. All of it is fixed here but the constants and the
// storage defaults: those are code, so the Wasm puts their values in the gaps when it is asked.
import { compact, Option, str, Struct, Tuple, u8, Vector } from "scale-ts";
import { placeOfFile } from "../errors.js";
import type { Method, StorageSite } from "../fragment/format.js";
import type { SourceRoot } from "../fragment/pallet-source.js";
import { counterOf } from "../fragment/sites.js";
import { fieldsOf } from "../model/aggregates.js";
import type { Instance } from "../model/instances.js";
import { membersIn, type RuntimeModel } from "../model/runtime.js";
import { viewId } from "../model/views.js";
import type { Role } from "../types/shape.js";
import { docs, Registry } from "./registry.js";
import { fixed, only, type Piece } from "./template.js";

/** Before metadata 16 there is room for one, and it must be the one that can be signed. */
const EXTRINSIC_VERSION = 4;
const ALL_EXTRINSIC_VERSIONS = [4, 5];
const EXTENSION_VERSION = 0;
const HASHERS = { Blake2_128Concat: 2, Twox64Concat: 5, Identity: 6 } as const;
const EMPTY_LIST = compact.enc(0);
/** The same byte says that an item is not deprecated, and that no variant of an enum is. */
const NOT_DEPRECATED = only([16], u8.enc(0));
const extensionList = Vector(Struct({ identifier: str, carried: compact, implicit: compact }));
const extensionsByVersion = Vector(Tuple(u8, Vector(compact)));
const signature = Struct({
  name: str,
  inputs: Vector(Struct({ name: str, type: compact })),
  output: compact,
  docs,
});

/** What follows the magic number and the version. */
export function metadataPieces(runtime: RuntimeModel): Piece[] {
  const registry = new Registry(runtime);
  const rest = [
    fixed(compact.enc(runtime.byIndex.length)),
    ...runtime.byIndex.flatMap((instance) => pallet(runtime, registry, instance)),
    ...endings(runtime, registry),
  ];
  return [fixed(registry.encode()), ...rest];
}

function pallet(runtime: RuntimeModel, registry: Registry, instance: Instance): Piece[] {
  const { fragment, source } = instance;
  const part = (role: Role): Piece[] => {
    const member = membersIn(runtime, role).get(instance);
    const type = fixed(Option(compact).enc(member && registry.member(member)));
    return member ? [type, NOT_DEPRECATED] : [type];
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
      NOT_DEPRECATED,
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
    ...part("call"),
    ...part("event"),
    fixed(compact.enc(constants.length)),
    ...constants.flat(),
    ...part("error"),
    // The list is of FRAME's associated types, of which a Config class has none.
    only([16], EMPTY_LIST, compact.enc(fragment.views.length)),
    ...fragment.views.flatMap((method) => [
      only([16], viewId(instance, method), signatureOf(runtime, registry, source, method)),
      NOT_DEPRECATED,
    ]),
    fixed(u8.enc(instance.index)),
    only([15, 16], docs.enc(fragment.docs)),
    NOT_DEPRECATED,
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
    NOT_DEPRECATED,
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
      NOT_DEPRECATED,
    ],
  ];
}

/** The versions differ in all that follows the pallets. */
function endings(runtime: RuntimeModel, registry: Registry): Piece[] {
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
  const apis = runtime.apis.flatMap(({ unit: { source }, entry }) => [
    only([15, 16], str.enc(entry.name), compact.enc(entry.methods.length)),
    ...entry.methods.flatMap((method) => [
      only([15, 16], signatureOf(runtime, registry, source, method)),
      NOT_DEPRECATED,
    ]),
    only([15, 16], docs.enc(entry.docs)),
    only([16], compact.enc(entry.version)),
    NOT_DEPRECATED,
  ]);
  const runtimeType = compact.enc(registry.marker([runtime.path, "Runtime"]));
  const extrinsicParts = extrinsic.params.flatMap(([, shape]) =>
    shape ? [compact.enc(registry.idOf(shape))] : [],
  );
  const outerEnums = (["call", "event", "error"] as const).map((role) =>
    compact.enc(registry.aggregate(role)),
  );
  const positions = runtime.extensions.map((_, position) => position);
  const noCustomValues = EMPTY_LIST;
  return [
    only([14], compact.enc(registry.idOf(extrinsic)), u8.enc(EXTRINSIC_VERSION)),
    only([15], u8.enc(EXTRINSIC_VERSION), ...extrinsicParts),
    only(
      [16],
      Vector(u8).enc(ALL_EXTRINSIC_VERSIONS),
      // The address, the call and the signature. The tuple of the extensions is no longer named.
      ...extrinsicParts.slice(0, 3),
      extensionsByVersion.enc([[EXTENSION_VERSION, positions]]),
    ),
    fixed(extensions),
    only([14, 15], runtimeType),
    only([15, 16], compact.enc(runtime.apis.length)),
    ...apis,
    only([15, 16], ...outerEnums, noCustomValues),
  ];
}

/** What a method of a runtime API and a view function have in common. */
function signatureOf(
  { types }: RuntimeModel,
  registry: Registry,
  source: SourceRoot,
  method: Method,
): Uint8Array {
  return signature.enc({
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
  });
}
