// Renders metadata, as polkadot.js decodes it, in the format of `interface.txt`.
import { Metadata, TypeRegistry, type PortableRegistry } from "@polkadot/types";
import type {
  MetadataV14,
  MetadataV15,
  PalletMetadataV14,
  Si1LookupTypeId,
  StorageEntryMetadataV14,
} from "@polkadot/types/interfaces";
import type { Bytes } from "@subsembly/test-support/scale";
import { TypeNames } from "./type-names.js";

export interface InterfaceText {
  /** Pallets, extensions and, from version 15, APIs, in the metadata's order. */
  readonly items: string[];
  readonly types: string[];
}

export function loadMetadata(encoded: Bytes): Metadata {
  const registry = new TypeRegistry();
  const metadata = new Metadata(registry, encoded);
  registry.setMetadata(metadata);
  return metadata;
}

export function renderInterface(encoded: Bytes): InterfaceText {
  const metadata = loadMetadata(encoded);
  const v15 = metadata.version === 15 ? metadata.asV15 : undefined;
  const { lookup, pallets, extrinsic } = v15 ?? metadata.asV14;
  const names = new TypeNames(lookup);
  const [address, signature] = (v15 ? senderOf15(v15) : senderOf14(metadata.asV14)).map((id) =>
    names.name(id),
  );
  const items = [
    ...pallets.flatMap((pallet) => palletLines(pallet, lookup, names)),
    `extrinsic address ${address}, signature ${signature}`,
    ...extrinsic.signedExtensions.map(({ identifier, type, additionalSigned }) => {
      const [carries, signs] = [names.name(type), names.name(additionalSigned)];
      return `extension ${identifier.toString()}: carries ${carries}, also signs ${signs}`;
    }),
    ...(v15 ? apiLines(v15, names) : []),
  ];
  return { items, types: [...names.lines].sort() };
}

function senderOf15({ extrinsic }: MetadataV15): Si1LookupTypeId[] {
  return [extrinsic.addressType, extrinsic.signatureType];
}

function senderOf14({ extrinsic, lookup }: MetadataV14): Si1LookupTypeId[] {
  return lookup
    .getSiType(extrinsic.type)
    .params.filter(({ name }) => ["Address", "Signature"].includes(name.toString()))
    .map(({ type }) => type.unwrap());
}

function palletLines(
  pallet: Omit<PalletMetadataV14, "docs">,
  lookup: PortableRegistry,
  names: TypeNames,
): string[] {
  const title = pallet.name.toString();
  const variants = (kind: "call" | "event" | "error"): string[] => {
    const listed = pallet[`${kind}s`];
    if (listed.isNone) return [];
    return lookup
      .getSiType(listed.unwrap().type)
      .def.asVariant.variants.map(
        ({ index, name, fields }) =>
          `${title} ${kind} ${index.toNumber()} ${name.toString()}${names.fields(fields)}`,
      );
  };
  const storage = pallet.storage.unwrapOr(undefined);
  return [
    `pallet ${pallet.index.toNumber()} ${title}`,
    ...variants("call"),
    ...variants("event"),
    ...variants("error"),
    ...(storage?.items.map((item) => `${storage.prefix.toString()} ${storageLine(item, names)}`) ??
      []),
    ...pallet.constants.map(({ name, type, value }) => {
      // The version holds the implementation's own name, so the file leaves its value out.
      const shown = `${title}.${name.toString()}` === "System.Version" ? "" : ` = ${value.toHex()}`;
      return `${title} const ${name.toString()}: ${names.name(type)}${shown}`;
    }),
  ];
}

function storageLine(item: StorageEntryMetadataV14, names: TypeNames): string {
  const { name, type, modifier, fallback } = item;
  const map = type.isMap ? type.asMap : undefined;
  const shape = map
    ? `map ${map.hashers.join(", ")} ${names.name(map.key)} => ${names.name(map.value)}`
    : names.name(type.asPlain);
  const absent = modifier.isOptional ? "optional" : `default ${fallback.toHex()}`;
  return `storage ${name.toString()}: ${shape}, ${absent}`;
}

function apiLines({ apis }: MetadataV15, names: TypeNames): string[] {
  return apis.flatMap((api) =>
    api.methods.map(({ name, inputs, output }) => {
      const parameters = inputs.map(
        (input) => `${input.name.toString()}: ${names.name(input.type)}`,
      );
      const method = `${api.name.toString()}_${name.toString()}`;
      return `api ${method}(${parameters.join(", ")}): ${names.name(output)}`;
    }),
  );
}
