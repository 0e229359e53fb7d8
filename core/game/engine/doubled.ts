/** An object of one of the engine's classes. */
export class Doubled {
  constructor(readonly engineClass: string) {}

  /** How it reads among the arguments of a recorded call. */
  describe(): Record<string, unknown> {
    return { class: this.engineClass };
  }
}
