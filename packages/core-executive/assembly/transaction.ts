// The life of one extrinsic: signature, extensions, call, extensions again.
import { blake2_256, verifySignature } from "@subsembly/core-crypto";
import {
  accept,
  cannotJudge,
  Checked,
  DispatchClass,
  DispatchInfo,
  DispatchOutcome,
  InvalidTransaction,
  Origin,
  PostDispatchInfo,
  refuse,
  Result,
  Transaction,
  TransactionSource,
  TransactionValidity,
  TransactionValidityError,
  UncheckedExtrinsic,
  Unit,
  UnknownTransaction,
  ValidTransaction,
  Writer,
} from "@subsembly/core-support";
import {
  actFor,
  addToAllowance,
  postDispatchBare,
  postDispatchExtensions,
  prepareBare,
  prepareExtensions,
  reportStage,
  RuntimeExtensions,
  validateBare,
  validateExtensions,
  writeImplicit,
} from "@subsembly/core-support/internal";
import { Extrinsic } from "@subsembly/core-system";
import {
  checkFilter,
  finishExtrinsic,
  noteExtrinsic,
  noteInherentsApplied,
} from "@subsembly/core-system/internal";
import { judge } from "./guards";

/** A longer payload is signed by its hash. */
const MAX_PLAIN_PAYLOAD: u32 = 256;
/** A sender may state any weight, as through Sudo. This is half a second. */
const MOST_ADDED: u64 = 500_000_000_000;

class Submission {
  constructor(
    readonly unchecked: UncheckedExtrinsic,
    readonly extrinsic: Extrinsic,
    readonly source: TransactionSource,
  ) {}
}

/** Judges a transaction for the pool. */
export function validateExtrinsic(
  unchecked: UncheckedExtrinsic,
  source: TransactionSource,
): TransactionValidity {
  const extrinsic = Extrinsic.decode(unchecked);
  const submission = new Submission(unchecked, extrinsic, source);
  return judge<Submission, ValidTransaction>(
    extrinsic.call,
    validate,
    submission,
    unchecked.length,
  );
}

/** Runs an extrinsic in the current block. If it is refused, the node undoes its writes. */
export function applyExtrinsic(
  unchecked: UncheckedExtrinsic,
  extrinsic: Extrinsic,
): Checked<DispatchOutcome> {
  const submission = new Submission(unchecked, extrinsic, TransactionSource.InBlock);
  return judge<Submission, DispatchOutcome>(extrinsic.call, apply, submission, unchecked.length);
}

function validate(submission: Submission): TransactionValidity {
  const extrinsic = submission.extrinsic;
  const origin = checkSignature(extrinsic);
  if (origin.failed) return pass<ValidTransaction>(origin.error);
  const info = weigh(extrinsic);
  if (info.dispatchClass == DispatchClass.Mandatory) {
    return refuse<ValidTransaction>(new InvalidTransaction.MandatoryValidation());
  }

  const transaction = new Transaction(
    origin.value,
    extrinsic.call,
    info,
    lengthWithPrefix(submission.unchecked),
    submission.source,
  );
  const checked = extrinsic.isBare
    ? validateUnsigned(transaction)
    : validateExtended(extrinsic, transaction);
  return checked.failed ? pass<ValidTransaction>(checked.error) : accept(transaction.validity);
}

function apply(submission: Submission): Checked<DispatchOutcome> {
  const extrinsic = submission.extrinsic;
  const call = extrinsic.call;
  const origin = checkSignature(extrinsic);
  if (origin.failed) return pass<DispatchOutcome>(origin.error);
  const info = weigh(extrinsic);
  if (!extrinsic.isInherent) noteInherentsApplied();
  const length = lengthWithPrefix(submission.unchecked);
  noteExtrinsic(submission.unchecked, length);

  const transaction = new Transaction(
    origin.value,
    extrinsic.call,
    info,
    length,
    TransactionSource.InBlock,
  );
  const prepared = extrinsic.isBare
    ? prepareUnsigned(transaction)
    : prepareExtended(extrinsic, transaction);
  if (prepared.failed) return pass<DispatchOutcome>(prepared.error);

  // The filter is a setting of System, which is strict.
  actFor(true);
  const allowed = checkFilter(call, transaction.origin);
  // The call's own pallet decides whether it is contained, and it gets a budget of its own.
  actFor(false);
  const result = allowed.failed ? allowed : call.dispatchPaid(transaction.origin, info.callWeight);
  const cost = new PostDispatchInfo(result, info);
  const settled = postDispatch(extrinsic.extensions, transaction, cost);
  if (settled.failed) return pass<DispatchOutcome>(settled.error);
  actFor(false);
  // A node gives up on a block whose inherent is refused. A strict one must say so by invalidBlock.
  const mayFail = extrinsic.isInherent && call.isStrict() && !allowed.failed;
  if (result.failed && info.dispatchClass == DispatchClass.Mandatory && !mayFail) {
    return refuse<DispatchOutcome>(new InvalidTransaction.BadMandatory());
  }
  finishExtrinsic(info, cost);
  return accept(cost.result.toOutcome());
}

/** Judging a transaction may take what it declares, as an unsigned call's check is much like the call. */
function weigh(extrinsic: Extrinsic): DispatchInfo {
  actFor(extrinsic.call.isStrict());
  const info = extrinsic.weigh(true);
  addToAllowance(min(info.totalWeight.refTime, MOST_ADDED));
  return info;
}

/** The origin that the extrinsic proves by itself. */
function checkSignature(extrinsic: Extrinsic): Checked<Origin> {
  const address = extrinsic.address;
  if (!address) return accept(Origin.none());
  const signer = address.lookup();
  if (signer.isNone) return cannotJudge<Origin>(new UnknownTransaction.CannotLookup());

  const writer = new Writer(MAX_PLAIN_PAYLOAD);
  writer.raw(extrinsic.call.encoded);
  writer.raw(extrinsic.encodedExtensions);
  const implicit = writeImplicit(writer, extrinsic.extensions!);
  reportStage(-1);
  if (implicit.failed) return pass<Origin>(implicit.error);
  let payload = writer.finish();
  if (payload.length > MAX_PLAIN_PAYLOAD) payload = blake2_256(payload);

  if (verifySignature(extrinsic.signature!, payload, signer.value))
    return accept(Origin.signed(signer.value));
  return refuse<Origin>(new InvalidTransaction.BadProof());
}

function validateUnsigned(transaction: Transaction): Checked<Unit> {
  const judged = transaction.call.validateUnsigned(transaction.source);
  if (!judged) return cannotJudge<Unit>(new UnknownTransaction.NoUnsignedValidator());
  if (judged.failed) return pass<Unit>(judged.error);
  const checked = validateBare(transaction);
  transaction.validity.merge(judged.value);
  return checked;
}

/** A pallet that judges no unsigned calls lets them into a block: that is how inherents get in. */
function prepareUnsigned(transaction: Transaction): Checked<Unit> {
  const judged = transaction.call.validateUnsigned(transaction.source);
  if (judged && judged.failed) return pass<Unit>(judged.error);
  return prepareBare(transaction);
}

function validateExtended(extrinsic: Extrinsic, transaction: Transaction): Checked<Unit> {
  const extensions = extrinsic.extensions!;
  // For a signed transaction, the signature check has asked for the implicit data already.
  let checked = extrinsic.signature ? accept(new Unit()) : writeImplicit(new Writer(), extensions);
  if (!checked.failed) checked = validateExtensions(extensions, transaction);
  reportStage(-1);
  if (checked.failed || !transaction.origin.isNone) return checked;
  return refuse<Unit>(new InvalidTransaction.UnknownOrigin());
}

function prepareExtended(extrinsic: Extrinsic, transaction: Transaction): Checked<Unit> {
  let checked = validateExtended(extrinsic, transaction);
  if (!checked.failed) checked = prepareExtensions(extrinsic.extensions!, transaction);
  reportStage(-1);
  return checked;
}

function postDispatch(
  extensions: RuntimeExtensions | null,
  transaction: Transaction,
  cost: PostDispatchInfo,
): Checked<Unit> {
  if (!extensions) return postDispatchBare(transaction, cost);
  const checked = postDispatchExtensions(extensions, transaction, cost);
  reportStage(-1);
  return checked;
}

function lengthWithPrefix(unchecked: UncheckedExtrinsic): u32 {
  const length = unchecked.length;
  // No input reaches the 2^30 bytes that would need a longer prefix.
  return length + (length < 1 << 6 ? 1 : length < 1 << 14 ? 2 : 4);
}

/** Passes a refusal on, as a result of another type. */
function pass<T>(error: TransactionValidityError): Checked<T> {
  return Result.fail<T, TransactionValidityError>(error);
}
