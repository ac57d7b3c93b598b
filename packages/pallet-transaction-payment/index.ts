import "./assembly/apis";
import "./assembly/charge";

export { TargetedFeeAdjustment } from "./assembly/adjustment";
