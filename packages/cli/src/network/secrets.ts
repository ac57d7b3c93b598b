// The secrets at hand. A message names neither one nor its file, whose "name" may be the secret.
import { toHex } from "@subsembly/chain/internal";
import { Keystore, type SignatureScheme } from "@subsembly/host";
import { decodeText } from "@subsembly/host/internal";
import { CommandError } from "../errors.js";
import { readFile } from "../io/read.js";
import { WELL_KNOWN_SECRETS } from "../spec/well-known.js";

const MAX_SECRET_BYTES = 4096;
const SCHEMES = ["sr25519", "ed25519"] as const;

/** The secret URIs in the files and the well-known ones, by each public key that they give, in hex. */
export function secretsByKey(files: readonly string[]): Map<string, string> {
  const secrets = [
    ...WELL_KNOWN_SECRETS,
    ...files.map((file, at) => readSecret(file, `--secret-file number ${at + 1}`)),
  ];
  return new Map(secrets.flatMap((secret) => keysOf(secret).map((key) => [key, secret])));
}

function readSecret(file: string, subject: string): string {
  let secret: string;
  try {
    secret = decodeText(readFile(file, MAX_SECRET_BYTES)).trim();
  } catch {
    throw new CommandError(
      `${subject}: expected the path of a readable text file of at most ${MAX_SECRET_BYTES} bytes. Never give the secret itself.`,
    );
  }
  if (secret === "" || keysOf(secret).length === 0) {
    throw new CommandError(
      `${subject}: expected a secret phrase, a seed in hex or a secret URI in the file, and nothing else.`,
    );
  }
  return secret;
}

function keysOf(secret: string): string[] {
  return SCHEMES.flatMap((scheme) => publicKey(scheme, secret) ?? []);
}

/** A URI with a soft step has a key in one scheme alone. */
function publicKey(scheme: SignatureScheme, secret: string): string | undefined {
  try {
    return toHex(new Keystore().generate(scheme, "test", secret));
  } catch {
    return undefined;
  }
}
