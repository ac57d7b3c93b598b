import { instanceName } from "@subsembly/core-support";
import { Named } from "../../named";

export class PartsName implements Named {
  name(): string {
    return instanceName();
  }
}
