// A thread that is terminated cannot give up its lock on a database, and its process lives on. So
// the threads that have ended are listed where this thread, and those that it starts, can see them.
import { getEnvironmentData, setEnvironmentData } from "node:worker_threads";

const keyOf = (threadId: number): string => `@subsembly/dev-node: thread ${threadId} has ended`;

export function noteEnded(threadId: number): void {
  setEnvironmentData(keyOf(threadId), true);
}

export function hasEnded(threadId: number): boolean {
  return getEnvironmentData(keyOf(threadId)) === true;
}
