/** Keys from Raw Input, which a hidden window can ask for whichever window has the focus. */
import { type RawKey, Refusal } from "./raw_key.ts";

// deno-fmt-ignore
const USER32 = {
  CreateWindowExA: {
    parameters: [
      "u32", "buffer", "pointer", "u32", "i32", "i32", "i32", "i32", "isize", "pointer", "pointer",
      "pointer",
    ],
    result: "usize",
  },
  RegisterRawInputDevices: { parameters: ["buffer", "u32", "u32"], result: "i32" },
  MsgWaitForMultipleObjects: { parameters: ["u32", "pointer", "i32", "u32", "u32"], result: "u32" },
  PeekMessageW: { parameters: ["buffer", "pointer", "u32", "u32", "u32"], result: "i32" },
  DispatchMessageW: { parameters: ["buffer"], result: "isize" },
  GetRawInputData: { parameters: ["usize", "u32", "buffer", "buffer", "u32"], result: "i32" },
  GetAsyncKeyState: { parameters: ["i32"], result: "i16" },
  GetForegroundWindow: { parameters: [], result: "pointer" },
  GetWindowThreadProcessId: { parameters: ["pointer", "pointer"], result: "u32" },
  GetKeyboardLayout: { parameters: ["u32"], result: "pointer" },
  MapVirtualKeyExW: { parameters: ["u32", "u32", "pointer"], result: "u32" },
  ToUnicodeEx: {
    parameters: ["u32", "u32", "buffer", "buffer", "i32", "u32", "pointer"],
    result: "i32",
  },
} as const;

const HWND_MESSAGE = -3n;
const RIDEV_INPUTSINK = 0x100;
const QS_ALLINPUT = 0x4ff;
const PM_REMOVE = 1;
const WM_INPUT = 0xff;
const RID_INPUT = 0x10000003;
const RI_KEY_BREAK = 1;
const RI_KEY_E0 = 2;
/** Without it, asking what a key types would use up a dead key in the user's other program. */
const KEEP_KEYBOARD_STATE = 4;
/** Sizes and offsets in `MSG` and `RAWINPUT`, on 64 bits. */
const MESSAGE_BYTES = 48;
const MESSAGE_KIND = 8;
const MESSAGE_LPARAM = 24;
const HEADER_BYTES = 24;
/** How long the wait for a key may keep the host's messages waiting. */
const WAIT_MS = 50;

const SHIFT = 0x10;
const CONTROL = 0x11;
const ALT = 0x12;
const NO_KEY = 0xff;
const RIGHT_SHIFT_POSITION = 0x36;
/** Added to the scan code of the second of two keys that share one, such as the right Ctrl. */
const EXTENDED = 0xe000;
const LEVELS = [[], [SHIFT], [CONTROL, ALT], [CONTROL, ALT, SHIFT]];

function run(first: number, names: string): [number, string][] {
  return names.split(" ").map((name, i) => [first + i, name]);
}

const BY_VIRTUAL_KEY = new Map([
  ...run(0x08, "Backspace Tab"),
  ...run(0x0d, "Enter"),
  ...run(0x13, "Pause CapsLock"),
  ...run(0x1b, "Escape"),
  ...run(0x21, "PageUp PageDown End Home Left Up Right Down"),
  ...run(0x2c, "PrintScreen Insert Delete Help"),
  ...run(0x5b, "LeftMeta RightMeta Menu"),
  ...run(0x60, Array.from({ length: 10 }, (_, n) => `Numpad${n}`).join(" ")),
  ...run(0x6a, "NumpadMultiply NumpadAdd NumpadDecimal NumpadSubtract NumpadDecimal NumpadDivide"),
  ...run(0x70, Array.from({ length: 24 }, (_, n) => `F${n + 1}`).join(" ")),
  ...run(0x90, "NumLock ScrollLock"),
  ...run(0xa0, "LeftShift RightShift LeftCtrl RightCtrl LeftAlt RightAlt"),
  ...run(0xad, "VolumeMute VolumeDown VolumeUp MediaNextTrack MediaPreviousTrack MediaStop"),
  ...run(0xb3, "MediaPlayPause"),
]);
/** The keypad, whose virtual keys are those of the arrows and their neighbours. */
const BY_POSITION = new Map([
  ...run(0x47, "Numpad7 Numpad8 Numpad9 NumpadSubtract Numpad4 Numpad5 Numpad6 NumpadAdd"),
  ...run(0x4f, "Numpad1 Numpad2 Numpad3 Numpad0 NumpadDecimal"),
  ...run(EXTENDED + 0x1c, "NumpadEnter"),
]);

/** Raw Input has one virtual key for both Shifts, and so for Ctrl and Alt. */
function withSide(virtualKey: number, position: number): number {
  if (virtualKey < SHIFT || virtualKey > ALT) return virtualKey;
  const isRight = position >= EXTENDED || position === RIGHT_SHIFT_POSITION;
  return 0xa0 + (virtualKey - SHIFT) * 2 + Number(isRight);
}

export class WindowsKeys {
  readonly #user32 = Deno.dlopen("user32.dll", USER32).symbols;
  /** The keys that are down, by their virtual keys. */
  readonly #held = new Map<number, RawKey>();

  /** Keys are queued from when this returns. */
  constructor() {
    const kind = new TextEncoder().encode("STATIC\0");
    // deno-fmt-ignore
    const window = this.#user32.CreateWindowExA(
      0, kind, null, 0, 0, 0, 0, 0, HWND_MESSAGE, null, null, null,
    );
    const device = new DataView(new ArrayBuffer(16));
    device.setUint16(0, 1, true); // Desktop controls,
    device.setUint16(2, 6, true); // and of those, keyboards.
    device.setUint32(4, RIDEV_INPUTSINK, true);
    device.setBigUint64(8, window, true);
    if (!this.#user32.RegisterRawInputDevices(new Uint8Array(device.buffer), 1, 16)) {
      throw new Refusal("System-wide keys need Raw Input, which Windows has refused");
    }
  }

  /** A window's messages come only to its own thread, so the wait blocks, in short turns. */
  async *[Symbol.asyncIterator](): AsyncGenerator<RawKey> {
    const message = new Uint8Array(new ArrayBuffer(MESSAGE_BYTES));
    const fields = new DataView(message.buffer);
    while (true) {
      const hasInput =
        this.#user32.MsgWaitForMultipleObjects(0, null, 0, WAIT_MS, QS_ALLINPUT) === 0;
      if (!hasInput) yield* this.#missedReleases();
      while (this.#user32.PeekMessageW(message, null, 0, 0, PM_REMOVE)) {
        const isInput = fields.getUint32(MESSAGE_KIND, true) === WM_INPUT;
        const key = isInput && this.#read(fields.getBigUint64(MESSAGE_LPARAM, true));
        this.#user32.DispatchMessageW(message);
        if (key) yield key;
      }
      await new Promise((resolve) => setTimeout(resolve));
    }
  }

  /** After Win+L or Ctrl+Alt+Delete, the modifiers are released on another desktop. */
  *#missedReleases(): Generator<RawKey> {
    for (const [virtualKey, key] of this.#held) {
      const isModifier = /^(?:Left|Right)./.test(key.name ?? "");
      if (!isModifier || this.#user32.GetAsyncKeyState(virtualKey) < 0) continue;
      this.#held.delete(virtualKey);
      yield { ...key, isDown: false };
    }
  }

  #read(handle: bigint): RawKey | undefined {
    const input = new Uint16Array(32);
    const size = Uint32Array.of(input.byteLength);
    if (this.#user32.GetRawInputData(handle, RID_INPUT, input, size, HEADER_BYTES) <= 0) return;
    const [scanCode, flags, , reported] = input.subarray(HEADER_BYTES / 2);
    const isExtended = (flags & RI_KEY_E0) !== 0;
    // Keyboards send these around some keys, for the sake of old programs.
    if (reported === NO_KEY || (reported === SHIFT && isExtended)) return;
    const thread = this.#user32.GetWindowThreadProcessId(this.#user32.GetForegroundWindow(), null);
    const layout = this.#user32.GetKeyboardLayout(thread);
    // A program that presses keys may give no scan code.
    const place = scanCode || this.#user32.MapVirtualKeyExW(reported, 0, layout);
    const position = place + (isExtended ? EXTENDED : 0);
    const virtualKey = withSide(reported, position);
    const key = {
      isDown: (flags & RI_KEY_BREAK) === 0,
      position,
      name: (scanCode ? BY_POSITION.get(position) : undefined) ?? BY_VIRTUAL_KEY.get(virtualKey),
      characters: LEVELS.map((modifiers) => this.#typed(virtualKey, place, modifiers, layout)),
    };
    if (key.isDown) this.#held.set(virtualKey, key);
    else this.#held.delete(virtualKey);
    return key;
  }

  #typed(
    virtualKey: number,
    place: number,
    modifiers: number[],
    layout: Deno.PointerValue,
  ): string {
    const state = new Uint8Array(256);
    for (const modifier of modifiers) state[modifier] = 0x80;
    const text = new Uint16Array(4);
    // deno-fmt-ignore
    const length = this.#user32.ToUnicodeEx(
      virtualKey, place, state, text, text.length, KEEP_KEYBOARD_STATE, layout,
    );
    return length === 1 && text[0] >= 32 ? String.fromCharCode(text[0]) : "";
  }
}
