import { basename } from "node:path";
import { CommandError } from "../errors.js";

const PACKAGE_NAME = /^(@[a-z0-9][a-z0-9._-]*\/)?[a-z0-9][a-z0-9._-]*$/;
const MAX_PACKAGE_NAME = 214;
const PALLET_NAME = /^[A-Z][A-Za-z0-9]{0,63}$/;
/** Names that the scaffold, its test or the language already uses. */
const TAKEN =
  /^(AccountId|Array|Bytes|CountOf|DispatchResult|Date|Math|StorageMapWithDefault|String|System|TestKit|Weight)$/;

export const DEFAULT_PALLET = "Counter";

/** The name that was asked for, or else the nearest one to the folder's that npm allows. */
export function packageName(directory: string, asked: string | undefined): string {
  const name = asked ?? slug(basename(directory));
  if (name.length <= MAX_PACKAGE_NAME && PACKAGE_NAME.test(name)) return name;
  const cause =
    asked === undefined
      ? `The folder's name, "${basename(directory)}", does not make a package name.`
      : `"${asked}" is not a package name.`;
  throw new CommandError(
    `${cause} Give --name up to ${MAX_PACKAGE_NAME} lower-case letters, digits and hyphens, as in my-chain or @acme/pallet-scores.`,
  );
}

export function withoutScope(name: string): string {
  return name.slice(name.indexOf("/") + 1);
}

/** `@acme/pallet-high-scores` holds `HighScores`. */
export function palletName(name: string): string {
  const words = withoutScope(name).split(/[._-]+/);
  const joined = words
    .filter((word) => word !== "pallet")
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join("");
  return PALLET_NAME.test(joined) && !TAKEN.test(joined) ? joined : DEFAULT_PALLET;
}

export function fileNameOf(pallet: string): string {
  return pallet.replace(/(?<=.)[A-Z]/g, "-$&").toLowerCase();
}

function slug(text: string): string {
  const plain = text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  return (plain.match(/[a-z0-9]+/g) ?? []).join("-");
}
