// Lets the upgraded chain live on: it is upgraded again, and authors on the result.
import { CODE } from "@subsembly/chain/internal";
import { attempt } from "../errors.js";
import type { Head } from "../runtime/sandbox.js";
import { finding, type Finding } from "./finding.js";
import type { Rehearsal } from "./rehearsal.js";
import { tryRoot, type RootTrial } from "./root.js";

/** The second shows that the first left a state that can be built on. */
const LATER_BLOCKS = 2;

/** @param head The chain once the migrations have ended. */
export function trySurvival(rehearsal: Rehearsal, head: Head): RootTrial {
  const stopped = buildOn(rehearsal, head);
  if (stopped) {
    const message = "Whether the chain can be upgraded again, as it stops first.";
    return { findings: [stop("A later block", stopped)], notTried: [{ kind: "root", message }] };
  }
  const trial = tryRoot(rehearsal, head);
  if (!trial.again) return trial;
  // The new runtime stands for its own successor.
  const { state, parent } = trial.again.block;
  const fault = buildOn(rehearsal, { parent, state: state.with([[CODE, rehearsal.now.bytes]]) });
  if (!fault) return trial;
  return { ...trial, findings: [...trial.findings, stop("A block after the next upgrade", fault)] };
}

function buildOn(rehearsal: Rehearsal, start: Head): Error | undefined {
  return attempt((): undefined => {
    for (let count = 0, head = start; count < LATER_BLOCKS; count++)
      head = rehearsal.buildBlock(head);
  });
}

function stop(subject: string, { message }: Error): Finding {
  const cause = message.replaceAll("\n", " ");
  return finding("break", "block", subject, `It cannot be built and imported: ${cause}`);
}
