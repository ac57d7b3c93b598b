import {
  BlockNumber,
  Bytes,
  codecOf,
  instanceName,
  Moment,
  Offchain,
  Weight,
} from "@subsembly/core-support";
import { submitUnsigned } from "@subsembly/core-system";
import { trace } from "../../trace";
import { PartsCalls, PartsEvents } from "./calls";

export class PartsHooks {
  static onRuntimeUpgrade(): Weight {
    trace(instanceName() + ".onRuntimeUpgrade");
    return new Weight(100);
  }

  static onInitialize(number: BlockNumber): Weight {
    trace(`${instanceName()}.onInitialize ${number}`);
    if (number == 3) PartsEvents.Changed(3);
    return new Weight(10);
  }

  static onIdle(_number: BlockNumber, remaining: Weight): Weight {
    trace(`${instanceName()}.onIdle ${remaining.refTime}`);
    return new Weight(1);
  }

  static onFinalize(number: BlockNumber): void {
    trace(`${instanceName()}.onFinalize ${number}`);
    if (number == 3) PartsEvents.Changed(3);
  }

  /** Its first run reports a value and leaves a note. Its second takes the note away. */
  static offchainWorker(number: BlockNumber): void {
    trace(`${instanceName()}.offchainWorker ${number}`);
    const key = Bytes.fromText(instanceName());
    if (Offchain.getLocal(key).isSome) {
      Offchain.removeLocal(key);
    } else if (
      Offchain.isValidator() &&
      submitUnsigned(PartsCalls.report(Offchain.randomSeed().at(31)))
    ) {
      Offchain.setLocal(key, codecOf<Moment>().encode(Offchain.timestamp()));
    }
  }
}

export class PartsMigrations {
  static toV2(): Weight {
    trace(instanceName() + ".toV2");
    return new Weight(20_000);
  }

  static toV1(): Weight {
    trace(instanceName() + ".toV1");
    return new Weight(1000);
  }
}
