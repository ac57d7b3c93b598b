// Where a new project gets Subsembly's packages: from a registry, or from tarballs that it keeps.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { CommandError } from "../errors.js";

interface Release {
  readonly version: string;
  /** Its dependencies and peers among Subsembly's packages. */
  readonly needs: readonly string[];
}

export class Sources {
  /** Written by the build. */
  private readonly releases = JSON.parse(
    readFileSync(new URL("../versions.json", import.meta.url), "utf8"),
  ) as Record<string, Release>;

  constructor(private readonly tarballs: string | undefined) {}

  range(name: string): string {
    return `^${this.release(name).version}`;
  }

  specifier(name: string): string {
    return this.tarballs ? `file:vendor/${this.tarballOf(name)}` : this.range(name);
  }

  /** What else the project must list, since npm would look for an unlisted package in a registry. */
  indirect(names: readonly string[]): string[] {
    if (!this.tarballs) return [];
    const all = new Set(names);
    for (const name of all) this.release(name).needs.forEach((need) => all.add(need));
    return [...all].filter((name) => !names.includes(name));
  }

  /** The same for pnpm, which does not meet a package's needs from the project's own list. */
  overrides(): Record<string, string> {
    const names = this.tarballs ? Object.keys(this.releases) : [];
    return Object.fromEntries(names.map((name) => [name, this.specifier(name)]));
  }

  /** Every tarball, so that another pallet can be added later without the clone. */
  vendored(): [path: string, content: Uint8Array][] {
    const { tarballs } = this;
    if (!tarballs) return [];
    return Object.keys(this.releases).map((name) => {
      const file = this.tarballOf(name);
      if (existsSync(join(tarballs, file))) {
        return [`vendor/${file}`, readFileSync(join(tarballs, file))];
      }
      throw new CommandError(
        `There is no ${file} in ${tarballs}. Run "pnpm tarballs" in the clone that this command came from, and give --tarballs its build/tarballs.`,
      );
    });
  }

  private tarballOf(name: string): string {
    return `${name.slice(1).replace("/", "-")}-${this.release(name).version}.tgz`;
  }

  private release(name: string): Release {
    const release = this.releases[name];
    if (!release) throw new Error(`The build recorded no version of ${name}.`);
    return release;
  }
}
