// The fragment: all that a pallet brings to a runtime, as JSON. Types are kept as their author
// wrote them, with the file in which their names resolve. A change to this file needs a new
// FORMAT_VERSION, and the older versions must still be read.
import { z } from "zod";

export const FORMAT_VERSION = 4;

const identifier = z.string().regex(/^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u);
const offset = z.int().nonnegative();
const docs = z.array(z.string());
/** `file` is a path below the pallet's root, without `.ts`. Offsets count in its text, with LF. */
const located = z.object({ file: z.string(), at: offset });
const span = z.object({ start: offset, end: offset });
const type = z.object({
  text: z.string(),
  at: offset,
  /** Whether its names are core-support's, and not the file's. */
  isCore: z.literal(true).optional(),
});
const parameter = z.object({ name: identifier, type });
const named = located.extend({ name: identifier });

const method = named.extend({
  /** The class or namespace that it stands in. */
  owner: identifier,
  /** Its name on the chain. */
  label: z.string(),
  docs,
  params: z.array(parameter),
  returns: type,
  /** It is left out unless the runtime turns this feature on. */
  feature: z.string().optional(),
});

/** A `declare function` that the builder gives a body. */
const declaration = method.extend({ declareAt: offset, end: offset });

const callWeight = method.extend({ givesInfo: z.boolean() });
/** A method of a class of weights whose name starts with `_`, and which the pallet's code calls. */
const weightPart = method.extend({ body: span });
/** Present on a call, a hook or a migration that is tagged `@unmetered`. */
const isUnmetered = z.literal(true).optional();

const call = method.extend({
  index: z.int().min(0).max(255),
  /** What the first parameter is. With "implied" there is none for it, and the call is signed. */
  originKind: z.enum(["any", "signed", "custom", "implied"]),
  /** That parameter, which is not in `params`. */
  origin: parameter.optional(),
  /** Whether it returns `u8[]`, in the style of 2021. */
  givesResponse: z.boolean(),
  /** Whether it is declared `void`, so that returning means success. */
  returnsNothing: z.boolean(),
  weight: callWeight.optional(),
  frameWeight: callWeight.optional(),
  isUnmetered,
  unsigned: method.optional(),
  inherent: method.optional(),
});

const storageSite = located.extend({
  end: offset,
  kind: z.enum(["value", "map", "doubleMap", "countedMap"]),
  hasDefault: z.boolean(),
  /** Absent when the item is the pallet's own, and so lies under its instance's name. */
  pallet: z.string().optional(),
  name: z.string(),
  keys: z.array(
    z.object({ type, hasher: z.enum(["Blake2_128Concat", "Twox64Concat", "Identity"]) }),
  ),
  value: type,
  /** The function of the `StorageEntries` namespace that puts it in the metadata. */
  entry: method.optional(),
});

const sitesSchema = z.object({
  storage: z.array(storageSite),
  codecs: z.array(located.extend({ end: offset, type })),
  instanceNames: z.array(located.extend({ end: offset })),
});

const setting = method.extend({
  body: span,
  isConstant: z.boolean(),
  /** Whether a runtime may not replace it. */
  isFixed: z.boolean(),
  need: z.object({ type, isList: z.boolean() }).optional(),
});

export const HOOKS = [
  "onRuntimeUpgrade",
  "onInitialize",
  "onIdle",
  "onFinalize",
  "offchainWorker",
] as const;
/** The methods of the `Hooks` class that tools run, and blocks never do. */
export const CHECKS = { settings: "checkSettings", storage: "checkStorage" } as const;
export const BARE_STEPS = ["validateBare", "prepareBare", "postDispatchBare"] as const;

const fragmentSchema = sitesSchema.extend({
  formatVersion: z.literal(FORMAT_VERSION),
  strict: z.boolean(),
  /** Absent for the executive, which brings runtime APIs alone. */
  name: identifier.optional(),
  path: z.array(z.string()),
  docs,
  files: z.array(z.string()),
  sourceHash: z.string(),
  storageVersion: z.int().min(0).max(65_535),
  sessionKey: z
    .object({ keyType: z.string(), scheme: z.enum(["sr25519", "ed25519", "ecdsa"]) })
    .optional(),
  calls: z.array(call),
  /** Each `_` method of the `FrameWeights` class, with the method that it stands in for. */
  frameParts: z.array(z.object({ own: weightPart, frame: weightPart })),
  callBuilders: z.array(declaration),
  judgesUnsigned: z.boolean(),
  createInherent: method.optional(),
  events: z.array(declaration.extend({ hasTopics: z.boolean() })),
  errors: z.array(declaration),
  holdReasons: z.array(declaration),
  freezeReasons: z.array(declaration),
  settings: z.array(setting),
  hooks: z.array(method.extend({ name: z.enum(HOOKS), isUnmetered })),
  checks: z.object({ settings: method.optional(), storage: method.optional() }),
  migrations: z.array(
    method.extend({
      toVersion: z.int().min(1).max(65_535),
      /** The `Option<K>` that a migration in steps takes and returns. */
      cursor: type.optional(),
      isUnmetered,
    }),
  ),
  genesis: named.extend({ hasCheck: z.boolean() }).optional(),
  presets: z.array(method),
  views: z.array(method),
  origins: z.array(named),
  tasks: z.array(named),
  extensions: z.array(
    named.extend({
      order: z.int(),
      implicit: type.optional(),
      bareSteps: z.array(z.enum(BARE_STEPS)),
    }),
  ),
  provides: z.array(named.extend({ type })),
  apis: z.array(named.extend({ version: z.int().nonnegative(), docs, methods: z.array(method) })),
});

/** Reads format 3, and gives it the present shape. */
const format3Schema = fragmentSchema
  .omit({ frameParts: true })
  .extend({ formatVersion: z.literal(3) })
  .transform((fragment): Fragment => ({
    ...fragment,
    formatVersion: FORMAT_VERSION,
    frameParts: [],
  }));

/** Reads format 2, and gives it the present shape. */
const format2Schema = fragmentSchema
  .omit({ frameParts: true, views: true })
  .extend({ formatVersion: z.literal(2) })
  .transform((fragment): Fragment => ({
    ...fragment,
    formatVersion: FORMAT_VERSION,
    frameParts: [],
    views: [],
  }));

/** Reads format 1, and gives it the present shape. */
const format1Schema = fragmentSchema
  .omit({ strict: true, checks: true, frameParts: true, views: true })
  .extend({ formatVersion: z.literal(1), calls: z.array(call.omit({ returnsNothing: true })) })
  .transform((fragment): Fragment => ({
    ...fragment,
    formatVersion: FORMAT_VERSION,
    strict: false,
    calls: fragment.calls.map((old) => ({ ...old, returnsNothing: false })),
    checks: {},
    frameParts: [],
    views: [],
  }));

/** The fragment in a file of any known format, if it holds one. */
export function parseFragment(json: unknown): Fragment | undefined {
  return z.union([fragmentSchema, format3Schema, format2Schema, format1Schema]).safeParse(json)
    .data;
}

/** It is written in the earliest format from 2 on that can hold it, which more builders read. */
export function storedFormOf(fragment: Fragment): object {
  const { calls, frameParts, hooks, migrations, views } = fragment;
  const hasFrameWeights = frameParts.length > 0 || calls.some((it) => it.frameWeight);
  if (hasFrameWeights || [...calls, ...hooks, ...migrations].some((it) => it.isUnmetered))
    return fragment;
  const format3 = { ...fragment, formatVersion: 3, frameParts: undefined };
  return views.length > 0 ? format3 : { ...format3, formatVersion: 2, views: undefined };
}

export type Fragment = z.infer<typeof fragmentSchema>;
export type Located = z.infer<typeof located>;
export type Named = z.infer<typeof named>;
export type TypeText = z.infer<typeof type>;
export type Parameter = z.infer<typeof parameter>;
export type Method = z.infer<typeof method>;
export type Declaration = z.infer<typeof declaration>;
export type Call = z.infer<typeof call>;
export type CallWeight = z.infer<typeof callWeight>;
export type WeightPart = z.infer<typeof weightPart>;
export type Setting = z.infer<typeof setting>;
export type Sites = z.infer<typeof sitesSchema>;
export type StorageSite = z.infer<typeof storageSite>;
export type Hook = (typeof HOOKS)[number];
