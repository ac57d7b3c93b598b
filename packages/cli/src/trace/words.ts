// Reads a call and a sender from the words of a command line.
import {
  addressOf,
  bareName,
  camelCase,
  concat,
  LooseEncoder,
  looselyNamed,
  toBytes,
  ValueError,
  type Field,
  type Metadata,
} from "@subsembly/chain/internal";
import { Keystore, MAX_CHAIN_SPEC_BYTES } from "@subsembly/host";
import { parse, parseNumberAndBigInt } from "lossless-json";
import { readFile } from "../io/read.js";
import { isHex } from "./flags.js";

const ACCOUNT_LENGTH = 32;
const DEVELOPMENT_URI = /^(\/\/[^/]+)+$/;

/** The key of an address, of 32 bytes in hex, or of a development account such as `//Alice`. */
function keyOf(text: string, where: string): Uint8Array {
  if (DEVELOPMENT_URI.test(text)) return new Keystore().generate("sr25519", "test", text);
  // Text of just the right length would otherwise be taken for the key's own bytes.
  if (isHex(text) || Buffer.byteLength(text) > ACCOUNT_LENGTH + 1) {
    try {
      return toBytes(text, ACCOUNT_LENGTH, where);
    } catch (error) {
      if (!(error instanceof ValueError)) throw error;
    }
  }
  // The text is not repeated, as it may be a secret phrase.
  throw new ValueError(`${where} takes an address, 32 bytes in hex, or a name such as //Alice.`);
}

/** @throws ValueError */
export function senderOf(text: string): string {
  return addressOf(keyOf(text, "--from"));
}

/** Hex on the command line or, after `@`, in a file. Nothing for the name of a call. */
export function encodedIn(word: string): Uint8Array | undefined {
  if (isHex(word)) return toBytes(word.toLowerCase(), undefined, "The call");
  if (!word.startsWith("@")) return undefined;
  const text = Buffer.from(fileAt(word)).toString().trim();
  if (!isHex(text)) throw new ValueError(`${word.slice(1)} must hold hex that starts with 0x.`);
  return toBytes(text.toLowerCase(), undefined, word.slice(1));
}

function fileAt(word: string): Uint8Array {
  return readFile(word.slice(1), MAX_CHAIN_SPEC_BYTES);
}

export class CallWords extends LooseEncoder {
  constructor(private readonly metadata: Metadata) {
    super(metadata);
  }

  /**
   * @param words A call's name, then its arguments in order or as `name=value`.
   * @throws ValueError
   */
  call([name = "", ...words]: readonly string[]): Uint8Array {
    const { cases, callType } = this.metadata;
    const call = looselyNamed("The runtime has no call", name, cases.of(callType));
    const names = call.fields.map((field, at) => camelCase(field.name ?? String(at)));
    const encoded = new Map<number, Uint8Array>();
    const miscount = (fault: string): ValueError => {
      const list = call.fields.map(({ type }, at) => `${names[at]}: ${this.types.name(type)}`);
      return new ValueError(`${call.name} takes (${list.join(", ")}), and ${fault}.`);
    };
    for (const [position, word] of words.entries()) {
      const [, label = "", text = word] = /^(\w+)=(.*)$/s.exec(word) ?? [];
      const labelled = names.findIndex((each) => bareName(each) === bareName(label));
      const at = labelled >= 0 ? labelled : names.findIndex((_, index) => !encoded.has(index));
      const field = call.fields[at];
      if (!field) throw miscount(`got ${words.length} arguments`);
      if (encoded.has(at)) throw miscount(`got ${names[at]} twice`);
      const value = labelled >= 0 ? text : word;
      // A call inside this one takes all the words that are left.
      if (this.types.unwrapped(field.type) === callType && /^\w+\.\w+$/.test(value)) {
        encoded.set(at, this.call([value, ...words.slice(position + 1)]));
        break;
      }
      encoded.set(at, this.word(field, value, `${call.name}.${names[at]}`));
    }
    const parts = names.map((each, at) => {
      const part = encoded.get(at);
      if (!part) throw miscount(`got no ${each}`);
      return part;
    });
    return concat(Uint8Array.from(call.tag), ...parts);
  }

  override value(type: number, value: unknown, where: string): Uint8Array {
    const isAccount = this.types.shortName(type) === "AccountId32" && typeof value === "string";
    return isAccount ? keyOf(value, where) : super.value(type, value, where);
  }

  private word({ type }: Field, word: string, where: string): Uint8Array {
    const isOptional = this.types.insideOption(type) !== undefined;
    if (isOptional && /^(null|none)$/i.test(word)) return this.value(type, null, where);
    return this.value(
      type,
      this.meaning(this.types.insideOption(type) ?? type, word, where),
      where,
    );
  }

  private meaning(type: number, word: string, where: string): unknown {
    const { tag, value } = this.types.definition(this.types.unwrapped(type));
    const isBytes = tag === "sequence" && this.types.primitive(value) === "u8";
    const primitive = tag === "primitive" ? value.tag : undefined;
    if (isBytes && word.startsWith("@")) return fileAt(word);
    if (isBytes || primitive === "str") return word;
    if (primitive === "bool" && /^(true|false)$/.test(word)) return word === "true";
    if (/^\d+(_\d+)+$/.test(word) && (primitive || tag === "compact"))
      return word.replaceAll("_", "");
    if (!/^[[{]/.test(word)) return word;
    try {
      return parse(word, null, parseNumberAndBigInt);
    } catch (error) {
      throw new ValueError(`${where} is not valid JSON: ${(error as Error).message}.`);
    }
  }
}
