import "./assembly/apis";
import "./assembly/charge";
import "./assembly/frame-weights";
import "./assembly/weights";

export { TargetedFeeAdjustment } from "./assembly/adjustment";
