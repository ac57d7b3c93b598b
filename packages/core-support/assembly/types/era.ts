import { Reader, Writer } from "@subsembly/core-codec";

/**
 * When a transaction is valid: always, or for `period` blocks from one whose number leaves
 * `phase` when divided by the period.
 * @builtin era
 */
export class Era {
  private constructor(
    /** A power of two from 4 to 65,536, or 0 for an immortal transaction. */
    readonly period: u64,
    readonly phase: u64,
  ) {}

  static read(reader: Reader): Era {
    const first = <u64>reader.int<u8>();
    if (first == 0) return new Era(0, 0);
    const encoded = first | ((<u64>reader.int<u8>()) << 8);
    const period: u64 = 2 << (encoded & 15);
    const phase = (encoded >> 4) * phaseStep(period);
    if (period < 4 || phase >= period) reader.fail("an era's phase does not fit its period");
    return new Era(period, phase);
  }

  write(writer: Writer): void {
    if (this.isImmortal) writer.int<u8>(0);
    else
      writer.int<u16>(<u16>((ctz(this.period) - 1) | ((this.phase / phaseStep(this.period)) << 4)));
  }

  get isImmortal(): bool {
    return this.period == 0;
  }

  /** The first block of the era, as seen from block `current`. */
  birth(current: u64): u64 {
    if (this.isImmortal) return 0;
    const elapsed = max(current, this.phase) - this.phase;
    return elapsed - (elapsed % this.period) + this.phase;
  }

  /** The first block after the era, as seen from block `current`. */
  death(current: u64): u64 {
    return this.isImmortal ? u64.MAX_VALUE : this.birth(current) + this.period;
  }
}

/** The phase has 12 bits, so long periods count it in steps. */
function phaseStep(period: u64): u64 {
  return max<u64>(period >> 12, 1);
}
