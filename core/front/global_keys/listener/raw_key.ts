/** A key going down or up, as the system tells it. It never leaves the listener. */
export interface RawKey {
  readonly isDown: boolean;
  /** Where it is on the keyboard: its scan code, which is the same on Linux and Windows. */
  readonly position: number;
  /** Its name in our grammar, if it types nothing or is on the keypad. */
  readonly name: string | undefined;
  /** What it types on the user's layout: alone, with Shift, with AltGr, and with both. */
  readonly characters: readonly string[];
}

/** The system cannot be listened to. The message is for the user. */
export class Refusal extends Error {
  override name = "Refusal";
}
