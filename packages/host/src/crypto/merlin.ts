// A Merlin transcript, which is STROBE-128 over Keccak-f[1600]. No library offers one by itself.
import { keccakP } from "@noble/hashes/sha3.js";
import { toUtf8 } from "../bytes.js";
import { encodeU32 } from "../scale.js";

const RATE = 166;
/** STROBE's flags for its three operations that Merlin uses. */
const [DATA, META_DATA, OUTPUT] = [0x02, 0x12, 0x07];

export class Transcript {
  private readonly state = new Uint8Array(200);
  private position = 0;
  /** One past the position at which the present operation began, or 0 if that was in an earlier block. */
  private start = 0;

  constructor(name: string) {
    this.state.set([1, RATE + 2, 1, 0, 1, 96, ...toUtf8("STROBEv1.0.2")]);
    keccakP(new Uint32Array(this.state.buffer));
    this.begin(META_DATA, toUtf8("Merlin v1.0"));
    this.append("dom-sep", toUtf8(name));
  }

  append(label: string, message: Uint8Array): this {
    this.begin(META_DATA, toUtf8(label), encodeU32(message.length));
    this.begin(DATA, message);
    return this;
  }

  /** The 64 bytes that end the transcript. */
  challenge(label: string): Uint8Array {
    this.begin(META_DATA, toUtf8(label), encodeU32(64));
    this.begin(OUTPUT);
    if (this.position !== 0) this.permute();
    return this.state.slice(0, 64);
  }

  private begin(flags: number, ...parts: Uint8Array[]): void {
    const heading = Uint8Array.of(this.start, flags);
    this.start = this.position + 1;
    for (const part of [heading, ...parts]) {
      for (const byte of part) {
        this.mix(this.position++, byte);
        if (this.position === RATE) this.permute();
      }
    }
  }

  private permute(): void {
    this.mix(this.position, this.start);
    this.mix(this.position + 1, 0x04);
    this.mix(RATE + 1, 0x80);
    keccakP(new Uint32Array(this.state.buffer));
    this.position = this.start = 0;
  }

  private mix(at: number, byte: number): void {
    this.state[at] = (this.state[at] ?? 0) ^ byte;
  }
}
