// A scope frees all that was allocated since it opened. The compiler reports each store of a
// reference, and a scope is given up as soon as an object from before it is given one. So nothing
// that is freed can still be reached, and a scope that was given up merely frees nothing.
import { trimCache } from "../cache/cache";
import { allocate, bytesInUse, currentSegment, isAfter, isNewest, rewind } from "./arena";

/** It is the first thing in the memory that it frees. */
@unmanaged
export class Scope {
  outer: Scope | null;
  id: u32;
  segment: i32;
  /** The bytes that were in use before it. */
  inUse: usize;
  /** The cursor that it was opened for, if any. */
  owner: usize;

  /** An object with no fields ends where the next thing starts, so its header is what counts. */
  holds(object: usize): bool {
    return isAfter(object - 1, changetype<usize>(this), this.segment);
  }
}

let newest: Scope | null = null;
let lastId: u32 = 0;
/** Goes up whenever an object of `keepInScope` may have been freed. */
let generation: u32 = 1;
/** The bytes that were in use when the newest such object had been made. */
let keptEnd: usize = 0;

/** Returns the id by which to close it. */
export function openScope(owner: usize = 0): u32 {
  const inUse = bytesInUse();
  const scope = changetype<Scope>(allocate(offsetof<Scope>()));
  scope.outer = newest;
  scope.id = ++lastId;
  scope.segment = currentSegment();
  scope.inUse = inUse;
  scope.owner = owner;
  newest = scope;
  return lastId;
}

/** Ends the scope and any inside it, and frees nothing. Null if it has been given up. */
export function leaveScope(id: u32): Scope | null {
  let scope = newest;
  while (scope && scope.id > id) scope = scope.outer;
  if (scope && scope.id == id) {
    newest = scope.outer;
    return scope;
  }
  newest = scope;
  return null;
}

/** The caller's own variables must hold nothing that was allocated since the scope opened. */
export function closeScope(id: u32): void {
  const scope = leaveScope(id);
  if (scope) free(scope);
  trimCache();
}

/** For a scope that has been left. */
export function free(scope: Scope): void {
  rewind(changetype<usize>(scope), scope.segment, scope.inUse);
  if (scope.inUse >= keptEnd) return;
  generation++;
  keptEnd = 0;
}

/** `parent` now refers to something in the arena. 0 stands for a module-level variable. */
export function noteReference(parent: usize): void {
  let scope = newest;
  if (scope && isNewest(parent - 1, changetype<usize>(scope), scope.segment)) return;
  while (scope && !scope.holds(parent)) scope = scope.outer;
  newest = scope;
}

/**
 * As `noteReference`, for a cursor that takes its next entry. The scope that was just opened for
 * that step stays, since the cursor lets go of the entry when the scope is renewed.
 */
export function noteStep(cursor: usize): void {
  const own = newest;
  if (own && own.owner == cursor) {
    newest = own.outer;
    noteReference(cursor);
    own.outer = newest;
    newest = own;
  } else noteReference(cursor);
}

/**
 * Notes an object in `slot`, which is 12 bytes of static memory, until a scope frees it.
 * `since` is what `bytesInUse` gave before the object was made.
 */
export function keepInScope<T>(slot: usize, object: T, since: usize): void {
  store<T>(slot, object);
  keptEnd = bytesInUse();
  store<u32>(slot, generation, 4);
  store<usize>(slot, bytesInUse() - since, 8);
}

export function keptInScope<T>(slot: usize): T | null {
  return load<u32>(slot, 4) == generation ? load<T | null>(slot) : null;
}

/**
 * Call this when the kept object is used in place of a new one. It takes as much memory as making
 * one would, since a pallet's budget must not depend on what earlier code left behind.
 */
export function payForKept(slot: usize): void {
  allocate(load<usize>(slot, 8));
}
