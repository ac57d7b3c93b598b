// One value with every kind of type in it, in a call, an event, storage, a constant and genesis.
import { AccountId, DispatchResult, GenesisError, StorageValue } from "@subsembly/core-support";
import { Colour, Figure, Sample } from "./types";

export class ShapesConfig {
  /** The figure to start from. */
  static favouriteFigure(): Figure {
    return new Figure.Box(2, Colour.Green);
  }
}

export namespace ShapesStorageEntries {
  export function Kept(): StorageValue<Sample> {
    return new StorageValue<Sample>("Shapes", "Kept");
  }
}

export namespace ShapesEvents {
  export declare function Kept(sample: Sample): void;
}

export class Shapes {
  static keep(_who: AccountId, sample: Sample): DispatchResult {
    ShapesStorageEntries.Kept().put(sample);
    ShapesEvents.Kept(ShapesStorageEntries.Kept().get().value);
    return DispatchResult.ok();
  }
}

export class ShapesGenesis {
  sample: Sample = new Sample();

  check(): GenesisError | null {
    return this.sample.small == 13 ? new GenesisError("sample.small", "unlucky") : null;
  }

  build(): void {
    ShapesStorageEntries.Kept().put(this.sample);
  }
}

export class ShapesPresets {
  static boxesAndLabels(): ShapesGenesis {
    const genesis = new ShapesGenesis();
    genesis.sample.figures = [ShapesConfig.favouriteFigure(), new Figure.Label("é\n")];
    return genesis;
  }

  static replaced(): ShapesGenesis {
    return new ShapesGenesis();
  }
}
