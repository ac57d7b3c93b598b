// An upgrade's report, for people.
import { counted, printable, type Colors } from "../io/terminal.js";
import type { Side, UpgradeReport } from "./check.js";

export function upgradeText(
  report: UpgradeReport,
  { red, yellow, dim, green, bold }: Colors,
): string {
  const paint = { break: red, warning: yellow, note: dim };
  const findings = report.findings.map(
    ({ level, subject, message }) =>
      `${paint[level](level.padEnd(7))} ${bold(printable(subject))}: ${printable(message)}`,
  );
  const paragraphs = [
    [`Old  ${sideText(report.old)}`, `New  ${sideText(report.new)}`],
    findings,
    trialLines(report),
    report.notTried.map(
      ({ message }) => `${yellow("Not checked:")} ${printable(lowered(message))}`,
    ),
    report.ok ? [green("No break was found.")] : [],
  ];
  return paragraphs.flatMap((lines) => lines.join("\n") || []).join("\n\n");
}

function sideText({ specName, specVersion, transactionVersion }: Side): string {
  return `${printable(specName)}, spec version ${specVersion}, transaction version ${transactionVersion}`;
}

function lowered(sentence: string): string {
  return sentence.charAt(0).toLowerCase() + sentence.slice(1);
}

function trialLines({ trial }: UpgradeReport): string[] {
  if (!trial) {
    return [
      "With no state, the upgrade could be tried only on a new chain of the old runtime.",
      "To try it on yours, give a node's URL, a chain spec or a dev chain's folder as the old runtime.",
    ];
  }
  if (!trial.migrated)
    return ["On a copy of the state, the migrations failed, so nothing more was tried."];
  const built = trial.blocks ? `${counted(trial.blocks, "block")} were` : "a block was";
  const block = trial.builtBlock ? `${built} built and imported` : "no block was built";
  const { checkedStorage, authorities = [], upgradedAgain } = trial;
  return [
    `On a copy of the state, the migrations ran, ${block}, and ${counted(trial.decoded, "entry", "entries")} decoded.`,
    ...(checkedStorage ? ["The pallets' storage checks then ran on it."] : []),
    ...(authorities.length > 0
      ? [`The authorities of ${authorities.join(" and ")} were compared with those before.`]
      : []),
    ...(upgradedAgain ? [`The copy was upgraded again, by ${printable(upgradedAgain)}.`] : []),
  ];
}
