export class GaugeConfig {
  static replaced(): u32 {
    return 2;
  }
}
