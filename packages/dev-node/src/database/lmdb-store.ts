// A chain on disk. Records are numbered in the order of writing, so a commit adds pages at the end
// of the tree, where keys that are hashes would each rewrite a page of their own.
import { existsSync, mkdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { open, type Database, type RootDatabase } from "lmdb";
import { DevNodeError, DiskFullError, messageOf } from "../errors.js";
import { checkDatabaseFile } from "./lmdb-file.js";
import { holderOf, noteLeft, OWNER, thisProcess } from "./lock.js";
import { checkRoom, lackOfRoom, SPARE_BYTES, tryRoom, writeFailure } from "./room.js";
import type { Store } from "./store.js";

/**
 * Rises with any change to what is stored, here, in database.ts or in the host's state records.
 * Format 2 adds child tries and forks to format 1, whose files it reads as they are.
 */
const FORMAT_VERSION = 2;
const FORMAT = "format";
const FILE = "chain.mdb";
/** After writing about this much, the file is mapped afresh. */
const REMAP_BYTES = 2 * 1024 * 1024;
const PAGE_BYTES = 4096;

type Values = RootDatabase<Uint8Array, string>;

/**
 * Opens or creates the database in `directory`, and locks it.
 * @param check Looks at what is there before anything is written, and throws to refuse it.
 */
export async function openLmdbStore(
  directory: string,
  check: (store: Pick<Store, "get">) => void,
): Promise<Store> {
  return opening(directory, false, (values) => claim(values, directory, check));
}

/** Opens the database in `directory` for reading, whether or not a node holds it. */
export async function readLmdbStore(directory: string): Promise<Store> {
  if (!statSync(join(directory, FILE), { throwIfNoEntry: false })?.size) {
    throw new DevNodeError(`The folder ${directory} holds no dev chain: it has no ${FILE}.`);
  }
  return opening(directory, true, (values) => {
    checkFormat(Number(Buffer.from(values.get(FORMAT) ?? [])), directory);
    return Object.assign(new LmdbStore(values, directory), { close: () => values.close() });
  });
}

async function opening(
  directory: string,
  readOnly: boolean,
  makeStore: (values: Values) => Store,
): Promise<Store> {
  const path = join(directory, FILE);
  let values: Values | undefined;
  try {
    mkdirSync(directory, { recursive: true });
    checkDatabaseFile(path);
    if (!readOnly || !existsSync(`${path}-lock`)) tryRoom(path);
    values = openFile(path, readOnly);
    return makeStore(values);
  } catch (cause) {
    await values?.close();
    if (cause instanceof DevNodeError) throw cause;
    if (lackOfRoom(cause)) throw writeFailure(path, cause);
    const message = `The database in ${directory} cannot be opened: ${messageOf(cause)}`;
    throw new DevNodeError(message, { cause });
  }
}

function openFile(path: string, readOnly = false): Values {
  // Without overlapping, a commit returns only once it is on the disk.
  return open({ path, encoding: "binary", overlappingSync: false, readOnly });
}

function recordsIn(values: Values): Database<Uint8Array, number> {
  return values.openDB({ name: "records", encoding: "binary" });
}

function claim(
  values: Values,
  directory: string,
  check: (store: Pick<Store, "get">) => void,
): Store {
  // A read enters this process in LMDB's table of readers, which is how others see that it lives.
  const isEmpty = values.getKeysCount({ limit: 1 }) === 0;
  values.transactionSync(() => {
    const format = values.get(FORMAT);
    if (format || !isEmpty) checkFormat(Number(format && Buffer.from(format)), directory);
    const holder = holderOf(values);
    if (holder !== undefined) {
      throw new DevNodeError(`The database in ${directory} is locked by process ${holder}.`);
    }
    check({ get: (name) => owned(values.get(name)) });
    values.putSync(FORMAT, Buffer.from(String(FORMAT_VERSION)));
    values.putSync(OWNER, thisProcess());
  });
  return new LmdbStore(values, directory);
}

function checkFormat(found: number, directory: string): void {
  if (found === 1 || found === FORMAT_VERSION) return;
  throw new DevNodeError(
    found > FORMAT_VERSION
      ? `The database in ${directory} has the newer format ${found}, and this node reads up to format ${FORMAT_VERSION}. Update Subsembly.`
      : `${join(directory, FILE)} is not a database of this node.`,
  );
}

function owned(bytes: Uint8Array | undefined): Uint8Array | undefined {
  return bytes && new Uint8Array(bytes.subarray(0, bytes.length));
}

function isLmdbError(error: unknown): boolean {
  return error instanceof Error && "code" in error && typeof error.code === "number";
}

/** LMDB reports a write that was cut short as an I/O error, so only a try tells the cause. */
function explained(file: string, error: unknown, bytes: number): unknown {
  try {
    if (!lackOfRoom(error)) tryRoom(file, bytes);
    return writeFailure(file, error);
  } catch (full) {
    return full;
  }
}

class LmdbStore implements Store {
  private readonly owner: string;
  private records: Database<Uint8Array, number>;
  private lastId: number;
  private written = 0;
  /** After a write that failed, room is tried for before each one, since LMDB is loud in failing. */
  private wasFull = false;

  constructor(
    private values: Values,
    private readonly directory: string,
  ) {
    this.owner = this.storedOwner();
    this.records = recordsIn(values);
    [this.lastId = 0] = this.records.getKeys({ reverse: true, limit: 1 });
  }

  get(name: string): Uint8Array | undefined {
    return owned(this.values.getBinaryFast(name));
  }

  set(name: string, value: Uint8Array | undefined): void {
    this.written += value?.length ?? 0;
    if (value) this.values.putSync(name, value);
    else this.values.removeSync(name);
  }

  read(id: number): Uint8Array {
    const record = owned(this.records.getBinaryFast(id));
    if (!record) throw new Error(`The database is damaged: it has no record ${id}.`);
    return record;
  }

  append(record: Uint8Array): number {
    this.records.putSync(++this.lastId, record, { append: true });
    this.written += record.length;
    return this.lastId;
  }

  commit<T>(write: () => T): T {
    if ((this.written += PAGE_BYTES) > REMAP_BYTES) this.remap();
    const { lastId, written } = this;
    const file = join(this.directory, FILE);
    // A record may leave half of a page unused.
    const needed = (): number => 2 * (this.written - written) + SPARE_BYTES;
    try {
      const result = this.values.transactionSync(() => {
        const made = write();
        (this.wasFull ? tryRoom : checkRoom)(file, needed());
        return made;
      });
      this.wasFull = false;
      return result;
    } catch (error) {
      const failure = isLmdbError(error) ? explained(file, error, needed()) : error;
      [this.lastId, this.written] = [lastId, written];
      this.wasFull ||= failure instanceof DiskFullError;
      throw failure;
    }
  }

  async close(): Promise<void> {
    try {
      this.commit(() => this.set(OWNER, undefined));
    } catch (error) {
      if (!(error instanceof DiskFullError)) throw error;
      noteLeft(this.owner);
    } finally {
      await this.values.close();
    }
  }

  private storedOwner(): string {
    return Buffer.from(this.get(OWNER) ?? []).toString();
  }

  /** Each page that was ever read counts as the process's memory, for as long as it is mapped. */
  private remap(): void {
    // With no asynchronous work under way, this closes at once.
    void this.values.close();
    this.values = openFile(join(this.directory, FILE));
    this.records = recordsIn(this.values);
    // For that moment the lock was open. The read takes it again, and the write lock makes sure.
    this.get(OWNER);
    if (this.values.transactionSync(() => this.storedOwner()) !== this.owner) {
      throw new DevNodeError(`Another process has taken the database in ${this.directory}.`);
    }
    this.written = 0;
  }
}
