// What a test proves about a variable or a field, and for how long.

interface Cash {
  kind: "Cash";
  amount: bigint;
}

interface Note {
  kind: "Note";
  amount: u32;
  issuer: string;
}

interface Nothing {
  kind: "Nothing";
}

type Asset = Cash | Note | Nothing;

type Outcome = { ok: true; value: u32 } | { ok: false; error: string };

// Refused: A number's size must be known
type Reply = { code: 1; text: string } | { code: 2 | 3; count: u32 };

interface Vault {
  inner: { asset: Asset; spare?: Asset };
}

function assets(): Asset[] {
  return [
    { kind: "Cash", amount: 1n << 70n },
    { kind: "Note", amount: 5, issuer: "bank" },
    { kind: "Nothing" },
  ];
}

function isCash(asset: Asset): asset is Cash {
  return asset.kind === "Cash";
}

function check(n: i32): Outcome {
  return n >= 0 ? { ok: true, value: n as u32 } : { ok: false, error: `negative ${n}` };
}

function worth(asset: Asset): bigint {
  if (asset.kind === "Nothing") return 0n;
  if (asset.kind === "Note") return BigInt(asset.amount);
  return asset.amount;
}

function insist(condition: bool): asserts condition {
  if (!condition) throw new Error("not so");
}

export function earlyReturnsLeaveTheLastVariant(): string {
  return assets().map(worth).join();
}

export function elseChain(): string {
  const log: string[] = [];
  for (const asset of assets()) {
    if (asset.kind === "Cash") log.push(`${asset.amount / 2n}`);
    else if (asset.kind !== "Nothing") log.push(asset.issuer);
    else log.push(asset.kind);
  }
  return log.join();
}

export function andNarrowsItsRight(): string {
  return assets()
    .map((asset) => asset.kind === "Note" && asset.amount > 2 && asset.issuer.length === 4)
    .join();
}

export function orNarrowsByFailure(): string {
  return assets()
    .map((asset) => asset.kind !== "Cash" || asset.amount < 5n)
    .join();
}

export function negatedDisjunction(): string {
  return assets()
    .map((asset) => (!(asset.kind === "Cash" || asset.kind === "Nothing") ? asset.issuer : "-"))
    .join();
}

export function literalOnTheLeft(): string {
  return assets()
    .map((asset) => ("Note" === asset.kind ? asset.amount + 1 : 0))
    .join();
}

export function sameFieldNameWithTwoTypes(): string {
  return assets()
    .map((asset) =>
      asset.kind === "Cash"
        ? `${asset.amount + 1n}`
        : asset.kind === "Note"
          ? `${asset.amount + 1}`
          : "",
    )
    .join();
}

export function booleanDiscriminant(): string {
  return [0, -2]
    .map(check)
    .map((outcome) => (outcome.ok ? `${outcome.value}` : outcome.error))
    .join();
}

// Refused: above
export function integerDiscriminant(): string {
  const replies: Reply[] = [
    { code: 3, count: 7 },
    { code: 1, text: "t" },
    { code: 2, count: 0 },
  ];
  return replies
    .map((reply) => (reply.code === 1 ? reply.text : `${reply.code * reply.count}`))
    .join();
}

export function nestedFieldIsNarrowed(): string {
  return assets()
    .map((asset): Vault => ({ inner: { asset } }))
    .map((vault) => {
      switch (vault.inner.asset.kind) {
        case "Note":
          return vault.inner.asset.issuer;
        case "Cash":
          return `${vault.inner.asset.amount}`;
        default:
          return "-";
      }
    })
    .join();
}

export function optionalChainNarrowsItsPath(): string {
  const vaults: Vault[] = [
    { inner: { asset: assets()[0] } },
    { inner: { asset: assets()[0], spare: assets()[1] } },
  ];
  return vaults
    .map((vault) => (vault.inner.spare?.kind === "Note" ? vault.inner.spare.issuer : "-"))
    .join();
}

export function elementIsNarrowed(): string {
  const all = assets();
  const i = 1;
  return `${all[0].kind === "Cash" ? all[0].amount : 0n} ${all[i].kind === "Note" ? all[i].issuer : "-"}`;
}

export function continueNarrowsTheRest(): string {
  let total = 0n;
  for (const asset of [...assets(), undefined]) {
    if (!asset || asset.kind !== "Cash") continue;
    total += asset.amount;
  }
  return `${total}`;
}

export function assignmentNarrows(): string {
  let asset: Asset = { kind: "Note", amount: 1, issuer: "me" };
  const issuer = asset.issuer;
  asset = { kind: "Cash", amount: BigInt(asset.amount) };
  return `${issuer} ${asset.amount + 1n}`;
}

export function fieldAssignmentNarrows(): string {
  const vault: Vault = { inner: { asset: assets()[0] } };
  vault.inner.spare = { kind: "Note", amount: 2, issuer: "me" };
  vault.inner.spare.amount++;
  return `${vault.inner.spare.amount}${vault.inner.spare.issuer}`;
}

export function loopWidensAgain(): string {
  const log: string[] = [];
  let asset: Asset = { kind: "Nothing" };
  for (const next of assets()) {
    log.push(asset.kind === "Note" ? asset.issuer : asset.kind);
    asset = next;
  }
  return log.join();
}

export function loopExitNarrows(): string {
  const all = assets();
  let asset = all.pop()!;
  while (asset.kind !== "Cash") asset = all.pop()!;
  return `${asset.amount} ${all.length}`;
}

export function branchesJoin(): string {
  return [undefined, 4]
    .map((given) => {
      let n = given;
      if (n === undefined) n = 10;
      return n + 1;
    })
    .join();
}

export function inOperator(): string {
  return assets()
    .map((asset) =>
      "issuer" in asset ? asset.issuer : "amount" in asset ? `${asset.amount}` : asset.kind,
    )
    .join();
}

export function typePredicate(): string {
  const all = assets();
  return `${all.map((asset) => (isCash(asset) ? `${asset.amount}` : asset.kind))} ${all.filter(isCash)[0].amount} ${all.find(isCash)?.amount}`;
}

export function inferredPredicate(): string {
  return assets()
    .filter((asset) => asset.kind === "Note")
    .map((asset) => asset.issuer)
    .join();
}

export function assertionFunctionNarrows(): string {
  const asset = assets()[1];
  insist(asset.kind === "Note");
  return asset.issuer;
}

export function conditionKeptInAConstant(): string {
  return assets()
    .map((asset) => {
      const isNote = asset.kind === "Note";
      return isNote ? asset.issuer : "-";
    })
    .join();
}

export function destructuredDiscriminant(): string {
  return assets()
    .map((asset) => {
      const { kind } = asset;
      return kind === "Note" ? asset.issuer : kind;
    })
    .join();
}

export function narrowingReachesIntoClosure(): string {
  return assets()
    .map((asset) => (asset.kind === "Cash" ? [1n, 2n].map((n) => asset.amount * n).join("+") : "-"))
    .join();
}

export function staleNarrowingReadsTheNewValue(): string {
  const box: { n?: u32 } = { n: 1 };
  const change = () => {
    box.n = 7;
  };
  if (box.n === undefined) return "absent";
  change();
  return `${box.n + 1}`;
}

export function staleNarrowingPrintsUndefined(): string {
  const box: { n?: u32 } = { n: 1 };
  const clear = () => {
    box.n = undefined;
  };
  if (box.n === undefined) return "absent";
  clear();
  return `${box.n} ${box.n ?? 5}`;
}

export function staleNarrowingReadsTheNewKind(): string {
  const box = { asset: assets()[0] };
  const change = () => {
    box.asset = { kind: "Nothing" };
  };
  if (box.asset.kind !== "Cash") return "other";
  change();
  return `${box.asset.kind} ${worth(box.asset)}`;
}

export function typeofUndefined(): string {
  const items: (string | undefined)[] = ["ab", undefined];
  return items.map((word) => (typeof word === "undefined" ? -1 : word.length)).join();
}
