// `switch`: what it compares, where it falls, and what a jump in it leaves.

function note<T>(log: string[], tag: string, value: T): T {
  log.push(tag);
  return value;
}

type Light = "Red" | "Amber" | "Green";

type Command = { kind: "Add"; n: i32 } | { kind: "Scale"; n: i32 } | { kind: "Reset" };

function following(light: Light): Light {
  switch (light) {
    case "Red":
      return "Green";
    case "Green":
      return "Amber";
    case "Amber":
      return "Red";
  }
}

function commands(): Command[] {
  return [{ kind: "Add", n: 2 }, { kind: "Scale", n: 5 }, { kind: "Reset" }, { kind: "Add", n: 1 }];
}

function apply(total: i32, command: Command): i32 {
  switch (command.kind) {
    case "Add":
      return total + command.n;
    case "Scale":
      return total * command.n;
    case "Reset":
      return 0;
    default: {
      const unreached: never = command;
      return unreached;
    }
  }
}

function impossible(_value: never): never {
  throw new Error("impossible");
}

enum Level {
  Low,
  Middle = 5,
  High,
}

export function fallsThrough(): string {
  const log: string[] = [];
  for (const n of [0, 1, 2, 3]) {
    switch (n) {
      case 0:
        log.push("a");
      case 1:
        log.push("b");
        break;
      case 2:
        log.push("c");
    }
    log.push("|");
  }
  return log.join();
}

export function defaultInTheMiddle(): string {
  const log: string[] = [];
  for (const n of [1, 2, 9]) {
    switch (n) {
      case 1:
        log.push("one");
      default:
        log.push("other");
      case 2:
        log.push("two");
    }
  }
  return log.join();
}

export function defaultFirstIsTriedLast(): string {
  const log: string[] = [];
  for (const word of ["b", "z"]) {
    switch (word) {
      default:
        log.push("default");
        break;
      case note(log, "try a", "a"):
      case note(log, "try b", "b"):
        log.push("hit");
    }
  }
  return log.join();
}

export function subjectRunsOnceAndLabelsLazily(): string {
  const log: string[] = [];
  const at = (n: i32) => note(log, `${n}`, n);
  switch (at(2)) {
    case at(1):
      log.push("x");
    case at(2):
      log.push("y");
    case at(3):
      log.push("z");
  }
  return log.join();
}

export function subjectIsKeptWhenLabelChangesIt(): string {
  let n: i32 = [1][0];
  const change = () => (n = 2);
  switch (n) {
    case change():
      return "changed";
    case 1:
      return `kept ${n}`;
  }
  return "none";
}

export function switchOnComputedString(): string {
  return ["a", "b", ""]
    .map((part) => {
      switch (part + part) {
        case "aa":
          return 1;
        case "":
          return 2;
        default:
          return 3;
      }
    })
    .join();
}

export function switchOnBigint(): string {
  return [0n, 1n << 64n, 1n, (1n << 64n) + 1n]
    .map((n) => {
      switch (n) {
        case 0n:
          return "zero";
        case 1n:
          return "one";
        case 18446744073709551616n:
          return "big";
        default:
          return "other";
      }
    })
    .join();
}

export function switchOnWideInteger(): string {
  const items: u64[] = [1, 4294967297, 4294967296];
  return items
    .map((n) => {
      switch (n) {
        case 0:
          return "zero";
        case 1:
          return "one";
        case 4294967297:
          return "wide";
        default:
          return "other";
      }
    })
    .join();
}

export function switchOnTrue(): string {
  return [-5, 0, 50]
    .map((n) => {
      switch (true) {
        case n < 0:
          return "below";
        case n > 9:
          return "above";
        default:
          return "digit";
      }
    })
    .join();
}

export function switchOnOptional(): string {
  const items: (u32 | null | undefined)[] = [0, undefined, null, 3];
  return items
    .map((n) => {
      switch (n) {
        case undefined:
          return "absent";
        case null:
          return "null";
        case 0:
          return "zero";
        default:
          return `${n + 1}`;
      }
    })
    .join();
}

export function switchOnOptionalChain(): string {
  const items: (Command | undefined)[] = [undefined, ...commands()];
  return items
    .map((command) => {
      switch (command?.kind) {
        case "Add":
          return command.n;
        case undefined:
          return -1;
        default:
          return 0;
      }
    })
    .join();
}

export function exhaustiveWithNoReturnAfter(): string {
  let light: Light = "Red";
  const log: string[] = [];
  for (let i = 0; i < 4; i++) log.push((light = following(light)));
  return log.join();
}

export function exhaustiveWithNeverVariable(): string {
  let total = 1;
  return commands()
    .map((command) => (total = apply(total, command)))
    .join();
}

export function exhaustiveWithNeverFunction(): string {
  return commands()
    .map((command) => {
      switch (command.kind) {
        case "Add":
        case "Scale":
          return `${command.kind}${command.n}`;
        case "Reset":
          return "reset";
        default:
          return impossible(command);
      }
    })
    .join();
}

export function exhaustiveSwitchAssigns(): string {
  const log: string[] = [];
  for (const command of commands()) {
    let cost: u32;
    switch (command.kind) {
      case "Add":
        cost = 1;
        break;
      case "Scale":
        cost = 2;
        break;
      case "Reset":
        cost = 0;
        break;
    }
    log.push(`${cost}`);
  }
  return log.join();
}

export function fallThroughWidensTheVariant(): string {
  const log: string[] = [];
  for (const command of commands()) {
    switch (command.kind) {
      case "Add":
        log.push(`add ${command.n}`);
      case "Scale":
        log.push(`n ${command.n}`);
      case "Reset":
        log.push(command.kind);
    }
  }
  return log.join();
}

export function defaultHasTheRemainingVariants(): string {
  return commands()
    .map((command) => {
      switch (command.kind) {
        case "Reset":
          return 0;
        default:
          return command.n;
      }
    })
    .join();
}

export function breakLeavesSwitchAndContinueTheLoop(): string {
  const log: string[] = [];
  for (const command of commands()) {
    switch (command.kind) {
      case "Add":
        break;
      case "Scale":
        continue;
      default:
        log.push("default");
    }
    log.push(command.kind);
  }
  return log.join();
}

export function labelledBreakLeavesTheLoop(): string {
  const log: string[] = [];
  all: for (const command of commands()) {
    switch (command.kind) {
      case "Reset":
        break all;
      default:
        log.push(`${command.n}`);
    }
  }
  return log.join();
}

export function loopInsideCase(): string {
  const log: string[] = [];
  for (const n of [1, 2]) {
    switch (n) {
      case 1:
        for (const m of [1, 2, 3]) {
          if (m === 2) break;
          log.push(`m${m}`);
        }
        log.push("after");
        break;
      case 2:
        log.push("two");
    }
  }
  return log.join();
}

export function nestedSwitches(): string {
  const log: string[] = [];
  for (const a of commands())
    for (const b of commands().slice(1, 3)) {
      switch (a.kind) {
        case "Add":
          switch (b.kind) {
            case "Scale":
              log.push(`${a.n * b.n}`);
              break;
            default:
              continue;
          }
          log.push("inner");
          break;
        default:
          log.push("-");
      }
    }
  return log.join();
}

export function continueInSwitchInDoWhile(): string {
  const log: string[] = [];
  let n = 0;
  do {
    switch (n % 3) {
      case 0:
        continue;
      case 1:
        log.push("one");
    }
    log.push(`${n}`);
  } while (++n < 4);
  return log.join();
}

export function switchOnEnum(): string {
  return [Level.Low, Level.Middle, Level.High]
    .map((level) => {
      switch (level) {
        case Level.Low:
          return "low";
        case Level.Middle:
        case Level.High:
          return `${level}`;
      }
    })
    .join();
}

export function switchOnRecordIdentity(): string {
  const [a, b] = commands();
  return [b, a, commands()[0]]
    .map((command) => {
      switch (command) {
        case a:
          return "a";
        case b:
          return "b";
        default:
          return "other";
      }
    })
    .join();
}
