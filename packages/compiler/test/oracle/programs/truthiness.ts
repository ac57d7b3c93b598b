// Which values count as false, and which count as absent.

function note<T>(log: string[], tag: string, value: T): T {
  log.push(tag);
  return value;
}

function integers(): (u32 | undefined)[] {
  return [0, 7, undefined];
}

function bigints(): (bigint | undefined)[] {
  return [0n, 1n << 64n, undefined];
}

function strings(): (string | undefined)[] {
  return ["", "0", undefined];
}

function flags(): (bool | undefined)[] {
  return [false, true, undefined];
}

export function zeroIsNotNullish(): string {
  return integers()
    .map((x) => x ?? 9)
    .join();
}

export function zeroBigintIsNotNullish(): string {
  return bigints()
    .map((x) => x ?? 9n)
    .join();
}

export function emptyStringIsNotNullish(): string {
  return strings()
    .map((x) => x ?? "none")
    .join();
}

export function falseIsNotNullish(): string {
  return flags()
    .map((x) => x ?? true)
    .join();
}

export function orReplacesEveryFalsyValue(): string {
  return `${integers().map((x) => x || 9)} ${bigints().map((x) => x || 9n)} ${strings().map((x) => x || "none")} ${flags().map((x) => x || false)}`;
}

export function andKeepsFalsyInteger(): string {
  return integers()
    .map((x) => `${x && x + 1}`)
    .join();
}

export function andKeepsFalsyBigint(): string {
  return bigints()
    .map((x) => `${x && x + 1n}`)
    .join();
}

export function andKeepsFalsyString(): string {
  return strings()
    .map((x) => `[${x && x + "!"}]`)
    .join();
}

export function notOfOptionals(): string {
  return `${integers().map((x) => !x)} ${bigints().map((x) => !x)} ${strings().map((x) => !!x)} ${flags().map((x) => !x)}`;
}

export function optionalsAsConditions(): string {
  const log: string[] = [];
  for (const x of integers()) if (x) log.push(`i${x}`);
  for (const x of bigints()) if (x) log.push(`b${x}`);
  for (const x of strings()) if (x) log.push(`s${x}`);
  for (const x of flags()) if (x) log.push(`f${x}`);
  return log.join();
}

export function plainBigintAsCondition(): string {
  return [0n, 1n, 1n << 32n, 1n << 64n, 1n << 127n].map((x) => (x ? "yes" : "no")).join();
}

export function computedZeroBigintIsFalsy(): string {
  let left = 3n << 70n;
  let turns = 0;
  while (left) {
    left -= 1n << 70n;
    turns++;
  }
  return `${turns} ${!left} ${left || 5n} ${left && 5n}`;
}

export function wideIntegerWithZeroLowHalfIsTruthy(): string {
  const values: (u64 | undefined)[] = [4294967296, 0, undefined];
  return values.map((x) => `${x ? 1 : 0}${!x}${x || 3}`).join();
}

export function computedEmptyStringIsFalsy(): string {
  const none: string[] = [];
  const text = none.join("") + "abc".slice(3);
  return `${text ? "yes" : "no"} ${!text} ${text || "other"} [${text && "other"}]`;
}

export function emptyArrayIsTruthy(): string {
  const lists: (u32[] | undefined)[] = [[], [0], undefined];
  return lists.map((list) => `${list ? "yes" : "no"}${(list || [1, 2]).length}`).join();
}

export function nullishAssignmentKeepsFalsy(): string {
  const log: string[] = [];
  for (let x of integers()) {
    x ??= 4;
    log.push(`${x}`);
  }
  for (let x of bigints()) {
    x ??= 4n;
    log.push(`${x}`);
  }
  for (let x of strings()) {
    x ??= "four";
    log.push(x);
  }
  for (let x of flags()) {
    x ??= true;
    log.push(`${x}`);
  }
  return log.join();
}

export function orAssignmentReplacesFalsy(): string {
  const log: string[] = [];
  for (let x of integers()) {
    x ||= 4;
    log.push(`${x}`);
  }
  for (let x of bigints()) {
    x ||= 4n;
    log.push(`${x}`);
  }
  for (let x of strings()) {
    x ||= "four";
    log.push(x);
  }
  for (let x of flags()) {
    x ||= true;
    log.push(`${x}`);
  }
  return log.join();
}

export function andAssignmentReplacesTruthy(): string {
  const log: string[] = [];
  for (let x of integers()) {
    x &&= 4;
    log.push(`${x}`);
  }
  for (let x of bigints()) {
    x &&= 4n;
    log.push(`${x}`);
  }
  for (let x of strings()) {
    x &&= "four";
    log.push(`${x}`);
  }
  return log.join();
}

export function chainGoesThroughEmptyString(): string {
  return strings()
    .map((x) => `${x?.length}`)
    .join();
}

export function chainGoesThroughZero(): string {
  return `${integers().map((x) => x?.toString() ?? "-")} ${bigints().map((x) => x?.toString() ?? "-")}`;
}

export function rightSidesRunOnlyWhenNeeded(): string {
  const log: string[] = [];
  for (const x of integers()) {
    log.push(`${x ?? note<u32>(log, "??", 1)}`);
    log.push(`${x || note<u32>(log, "||", 2)}`);
    log.push(`${x && note<u32>(log, "&&", 3)}`);
  }
  return log.join();
}

export function conditionMixesTypes(): string {
  const log: string[] = [];
  for (const n of integers())
    for (const s of strings())
      for (const b of bigints()) if ((n && s) || (!n && b)) log.push(`${n}/${s}/${b}`);
  return log.join();
}

export function predicateReturnsTruthyValue(): string {
  return `${[0, 1, 2, 3, 4].filter((n) => n % 2)} ${["a", "", "b"].filter((s) => s)} ${[0n, 1n << 64n].find((b) => b)} ${[0, 256].some((n) => n)} ${["a", ""].every((s) => s)}`;
}

export function foundZeroIsPresent(): string {
  const found = [3, 0, 5].find((n) => n < 1);
  const missing = [3, 0, 5].find((n) => n > 9);
  return `${found ?? -1} ${missing ?? -1} ${found === undefined} ${found === 0} ${missing === 0}`;
}

export function storedFalsyValuesArePresent(): string {
  const counts = new Map<string, u32>([["a", 0]]);
  const seen = new Map<string, bool>([["a", false]]);
  return `${counts.get("a") ?? 8} ${counts.get("a") || 8} ${counts.get("b") ?? 8} ${seen.get("a") ?? true} ${seen.get("b") ?? true}`;
}

export function optionalFlagHasThreeStates(): string {
  return flags()
    .map((x) => `${x === true}/${x === false}/${x === undefined}/${x !== false}`)
    .join();
}

export function emptyLiteralInUnionIsFalsy(): string {
  const marks: ("" | "x")[] = ["", "x"];
  return marks.map((mark) => (mark ? "marked" : "blank")).join();
}
