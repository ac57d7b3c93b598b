// A user's shell: nothing of this checkout, and none of the settings that `pnpm run` hands down.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { SCOPES } from "./registry.js";

export const WORKSPACE = resolve(import.meta.dirname, "../../..");

const HANDED_DOWN =
  /^(npm_|pnpm_|nx_|git_|vitest|subsembly_|(node_path|node_env|init_cwd|force_color|ci|test)$)/i;
/** How this machine reaches its ordinary registry. */
const ROUTE = ["registry", "proxy", "https-proxy", "noproxy", "cafile"];

export function userEnvironment(directory: string, registry: string): NodeJS.ProcessEnv {
  const npmrc = join(directory, "npmrc");
  const settings = [
    ...ordinaryRoute(directory),
    ...SCOPES.map((scope) => `${scope}:registry=${registry}`),
    // Clients will not publish without a token, though this registry reads none.
    `${registry.replace("http:", "")}:_authToken=none`,
    // An audit would send the names of our packages to the ordinary registry.
    "audit=false",
    "fund=false",
    "update-notifier=false",
  ];
  writeFileSync(npmrc, `${settings.join("\n")}\n`);
  const gitconfig = join(directory, "gitconfig");
  writeFileSync(gitconfig, "[user]\nname = Test\nemail = test@example.com\n");

  const kept = Object.entries(process.env).filter(([name]) => !HANDED_DOWN.test(name));
  const path = (process.env.PATH ?? "").split(delimiter);
  return {
    ...Object.fromEntries(kept),
    PATH: path.filter((entry) => !resolve(entry).startsWith(WORKSPACE)).join(delimiter),
    npm_config_userconfig: npmrc,
    GIT_CONFIG_GLOBAL: gitconfig,
    // pnpm's notes on a registry are kept by port, and another run may get the same port.
    XDG_CACHE_HOME: join(directory, "cache"),
    NO_COLOR: "1",
  };
}

function ordinaryRoute(cwd: string): string[] {
  const lines = execFileSync("npm", ["config", "get", ...ROUTE], {
    cwd,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "ignore"],
  });
  return lines.split("\n").filter((line) => /=(?!null$)./.test(line));
}
