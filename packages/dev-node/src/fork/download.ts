// Reads a whole state ahead of its use, in large requests.
import { setImmediate as nextTurn } from "node:timers/promises";
import type { RemoteTrie, TrieSource } from "@subsembly/host/internal";

const PAGE = 1000;

/** `total` is not known while the keys are being listed, and `done` then counts those. */
export type Progress = (done: number, total: number | undefined) => void;

/** What the source leaves out of its list, and each child trie, still comes when it is used. */
export async function download(
  source: TrieSource,
  trie: RemoteTrie,
  onProgress: Progress = () => {},
): Promise<void> {
  const keys: string[] = [];
  for (;;) {
    const last = keys.at(-1) ?? "";
    // A source may give fewer than were asked for, so only an empty page is the end.
    const page = source.keys("", "", last, PAGE).filter((key) => key > last);
    if (page.length === 0) break;
    keys.push(...page);
    onProgress(keys.length, undefined);
    await nextTurn();
  }
  for (let done = 0; done < keys.length; done += PAGE) {
    trie.fetch("", keys.slice(done, done + PAGE));
    onProgress(Math.min(done + PAGE, keys.length), keys.length);
    await nextTurn();
  }
}
