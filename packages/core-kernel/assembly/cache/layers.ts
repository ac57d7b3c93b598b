// Storage layers: writes that can be undone. The cache keeps a journal of its entries' earlier
// states, and the host gets a transaction of its own only when something is written through to it.
import {
  ext_storage_commit_transaction,
  ext_storage_rollback_transaction,
  ext_storage_start_transaction,
} from "../host/functions";
import { Entry, Presence, reserve } from "./table";

/** FRAME's limit on open storage transactions. */
const MAX_LAYERS: u32 = 255;
/** For each open layer, the journal and the id of the layer around it when it was opened. */
const STACK: usize = memory.data(255 * 8, 4);

@unmanaged
class Saved {
  entry: Entry;
  older: Saved | null;
  presence: Presence;
  value: usize;
  length: u32;
  isDirty: bool;
}

let depth: u32 = 0;
let hostDepth: u32 = 0;
let journal: Saved | null = null;
/** Records that an undo has finished with, so that a loop of failures needs no more. */
let spare: Saved | null = null;
let layerId: u32 = 0;
let lastLayerId: u32 = 0;
/** Every dirty entry is on this list, and some that no longer are. */
let listed: Entry | null = null;

export function isInLayer(): bool {
  return depth > 0;
}

export function layerDepth(): u32 {
  return depth;
}

export function hasRoomForLayer(): bool {
  return depth < MAX_LAYERS;
}

/** Ask `hasRoomForLayer` first. */
export function openLayer(): void {
  store<Saved | null>(STACK + 8 * depth, journal);
  store<u32>(STACK + 8 * depth, layerId, 4);
  depth++;
  layerId = ++lastLayerId;
}

export function closeLayer(keep: bool): void {
  if (hostDepth == depth) {
    hostDepth--;
    if (keep) ext_storage_commit_transaction();
    else ext_storage_rollback_transaction();
  }
  depth--;
  layerId = load<u32>(STACK + 8 * depth, 4);
  if (!keep) undoUntil(load<Saved | null>(STACK + 8 * depth));
  if (depth == 0) journal = spare = null;
}

/** Call this before each write to the host. */
export function openHostLayers(): void {
  for (; hostDepth < depth; hostDepth++) ext_storage_start_transaction();
}

/** Call this before each change to an entry, even one that only loads or flushes it. */
@inline
export function save(entry: Entry): void {
  if (depth != 0 && entry.savedFor != layerId) addToJournal(entry);
}

function addToJournal(entry: Entry): void {
  let saved = spare;
  if (saved) spare = saved.older;
  else saved = changetype<Saved>(reserve(offsetof<Saved>()));
  saved.entry = entry;
  saved.older = journal;
  saved.presence = entry.presence;
  saved.value = entry.value;
  saved.length = entry.length;
  saved.isDirty = entry.isDirty;
  journal = saved;
  entry.savedFor = layerId;
  entry.capacity = 0;
}

export function markDirty(entry: Entry): void {
  entry.isDirty = true;
  if (entry.isListed) return;
  entry.isListed = true;
  entry.nextListed = listed;
  listed = entry;
}

/** Takes an entry that may be dirty off the list. */
export function takeListed(): Entry | null {
  const entry = listed;
  if (entry) {
    entry.isListed = false;
    listed = entry.nextListed;
  }
  return entry;
}

export function forgetListed(): void {
  listed = null;
}

function undoUntil(mark: Saved | null): void {
  while (journal != mark) {
    const saved = changetype<Saved>(journal);
    journal = saved.older;
    saved.older = spare;
    spare = saved;
    const entry = saved.entry;
    entry.presence = saved.presence;
    entry.value = saved.value;
    entry.length = saved.length;
    // An outer layer's journal may point at the same bytes.
    entry.capacity = 0;
    entry.isDirty = false;
    if (saved.isDirty) markDirty(entry);
  }
}
