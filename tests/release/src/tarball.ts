import { list } from "tar";

/** A package's files, by their paths inside it. */
export function unpack(tarball: Uint8Array): Map<string, string> {
  const files = new Map<string, string>();
  const parser = list({
    sync: true,
    onReadEntry(entry) {
      const chunks: Buffer[] = [];
      entry.on("data", (chunk) => chunks.push(chunk));
      entry.on("end", () =>
        files.set(entry.path.replace("package/", ""), Buffer.concat(chunks).toString()),
      );
    },
  });
  parser.end(Buffer.from(tarball));
  return files;
}

/** The latest version of a package in a registry. */
export async function download(registry: string, name: string): Promise<Map<string, string>> {
  const about = await fetch(`${registry}${name}/latest`);
  if (!about.ok) throw new Error(`${name} is not published.`);
  const { dist } = (await about.json()) as { dist: { tarball: string } };
  return unpack(new Uint8Array(await (await fetch(dist.tarball)).arrayBuffer()));
}
