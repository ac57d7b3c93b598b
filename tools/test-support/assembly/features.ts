export class WorkConfig {
  static maxSteps(): u32 {
    return 20;
  }
}

export class EarlyConfig {
  static limit(): u32 {
    return 50;
  }
}

export class SystemConfig {
  static _maxConsumers(): u32 {
    return 2;
  }
}
