// The longest paths through a function's code.
import { Op, type Body } from "./binary.js";

export interface Paths {
  /** The longest through the function, with its loops left out. */
  readonly whole: number;
  /** The longest through each loop's body, by the loop's position among the instructions. */
  readonly loops: ReadonlyMap<number, number>;
}

/** The function, or the body of one of its loops. */
interface Region {
  /** The length of the path in the region around it, where this one starts. */
  readonly entry: number;
  longest: number;
}

interface Label {
  readonly region: number;
  /** The loop's position, if it is one. */
  readonly loop?: number;
  /** The longest path that leads to the block's end. */
  end: number;
  /** For an `if`, the path that goes past its first part. */
  skipping: number;
}

const UNREACHED = -Infinity;

export function longestPaths({ instructions }: Body, priceAt: (position: number) => number): Paths {
  const whole: Region = { entry: 0, longest: 0 };
  const regions = [whole];
  const labels: Label[] = [{ region: 0, end: UNREACHED, skipping: UNREACHED }];
  const loops = new Map<number, number>();
  let length = 0;

  /** Ends the path in each region from the innermost out to `outermost`, and gives its length there. */
  const leaveTo = (outermost: number): number => {
    let here = length;
    for (let at = regions.length - 1; at >= outermost && here !== UNREACHED; at--) {
      const region = regions[at] as Region;
      region.longest = Math.max(region.longest, here);
      if (at > outermost) here = region.entry;
    }
    return here;
  };
  const branch = (depth: number): void => {
    const label = labels.at(-1 - depth) as Label;
    label.end = Math.max(label.end, leaveTo(label.region));
  };

  instructions.forEach(({ op, args }, position) => {
    length += priceAt(position);
    if (op === Op.block || op === Op.if) {
      const skipping = op === Op.if ? length : UNREACHED;
      labels.push({ region: regions.length - 1, end: UNREACHED, skipping });
    } else if (op === Op.loop) {
      regions.push({ entry: length, longest: 0 });
      labels.push({ region: regions.length - 1, loop: position, end: 0, skipping: UNREACHED });
      length = 0;
    } else if (op === Op.else) {
      const label = labels.at(-1) as Label;
      [label.end, length, label.skipping] = [
        Math.max(label.end, length),
        label.skipping,
        UNREACHED,
      ];
    } else if (op === Op.end) {
      const label = labels.pop() as Label;
      if (label.loop === undefined) length = Math.max(length, label.end, label.skipping);
      else {
        length = leaveTo(label.region - 1);
        loops.set(label.loop, regions.pop()?.longest ?? 0);
      }
    } else if (op === Op.br || op === Op.brIf || op === Op.brTable) args.forEach(branch);
    else if (op === Op.return || op === Op.unreachable) leaveTo(0);
    if (op === Op.br || op === Op.brTable || op === Op.return || op === Op.unreachable)
      length = UNREACHED;
  });
  leaveTo(0);
  return { whole: whole.longest, loops };
}
