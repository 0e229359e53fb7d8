/** Keys from XInput 2's raw events, which reach a client whichever window has the focus. */
import { type RawKey, Refusal } from "./raw_key.ts";

const XLIB = {
  XOpenDisplay: { parameters: ["pointer"], result: "pointer" },
  XDefaultRootWindow: { parameters: ["pointer"], result: "usize" },
  XSync: { parameters: ["pointer", "i32"], result: "i32" },
  XNextEvent: { parameters: ["pointer", "buffer"], result: "i32", nonblocking: true },
  XGetEventData: { parameters: ["pointer", "buffer"], result: "i32" },
  XFreeEventData: { parameters: ["pointer", "buffer"], result: "void" },
  XRefreshKeyboardMapping: { parameters: ["buffer"], result: "i32" },
  XKeysymToString: { parameters: ["usize"], result: "pointer" },
  XkbGetState: { parameters: ["pointer", "u32", "buffer"], result: "i32" },
  XkbKeycodeToKeysym: { parameters: ["pointer", "u8", "i32", "i32"], result: "usize" },
} as const;
const XINPUT = {
  XIQueryVersion: { parameters: ["pointer", "buffer", "buffer"], result: "i32" },
  XISelectEvents: { parameters: ["pointer", "usize", "buffer", "i32"], result: "i32" },
} as const;
const XKBCOMMON = { xkb_keysym_to_utf32: { parameters: ["u32"], result: "u32" } } as const;

const MAPPING_NOTIFY = 34;
const RAW_KEY_PRESS = 13;
const RAW_KEY_RELEASE = 14;
const ALL_MASTER_DEVICES = 1;
const CORE_KEYBOARD = 0x100;
const FIRST_KEYCODE = 8;
/** Sizes and offsets in `XEvent`, `XGenericEventCookie` and `XIRawEvent`, on 64 bits. */
const EVENT_BYTES = 192;
const COOKIE_KIND = 36;
const COOKIE_DATA = 48;
const RAW_EVENT_KEYCODE = 56;

/** The keysyms whose names are not ours, even without their underscores. */
// deno-fmt-ignore
const NAMES = new Map(Object.entries({
  Prior: "PageUp", Next: "PageDown", ISO_Level3_Shift: "RightAlt",
  Control_L: "LeftCtrl", Control_R: "RightCtrl", Shift_L: "LeftShift", Shift_R: "RightShift",
  Alt_L: "LeftAlt", Alt_R: "RightAlt", Super_L: "LeftMeta", Super_R: "RightMeta",
  KP_Separator: "NumpadDecimal", XF86AudioRaiseVolume: "VolumeUp",
  XF86AudioLowerVolume: "VolumeDown", XF86AudioMute: "VolumeMute", XF86AudioNext: "MediaNextTrack",
  XF86AudioPrev: "MediaPreviousTrack", XF86AudioStop: "MediaStop", XF86AudioPlay: "MediaPlayPause",
}));
/** F13 to F24, to which the usual layouts give the keysyms of other things. */
const F13_POSITION = 183;

function openLibrary<Symbols extends Deno.ForeignLibraryInterface>(name: string, symbols: Symbols) {
  try {
    return Deno.dlopen(name, symbols).symbols;
  } catch {
    throw new Refusal(`System-wide keys need the library ${name}, which is not installed`);
  }
}

export class X11Keys {
  readonly #xlib = openLibrary("libX11.so.6", XLIB);
  readonly #xinput = openLibrary("libXi.so.6", XINPUT);
  readonly #xkb = openLibrary("libxkbcommon.so.0", XKBCOMMON);
  readonly #display = this.#xlib.XOpenDisplay(null);

  /** Keys are queued from when this returns. */
  constructor() {
    const display = this.#display;
    if (!display) {
      throw new Refusal("System-wide keys need an X11 display, and DISPLAY does not open");
    }
    // From version 2.1 on, raw events also come while a game has grabbed the keyboard.
    if (this.#xinput.XIQueryVersion(display, Int32Array.of(2), Int32Array.of(2)) !== 0) {
      throw new Refusal("System-wide keys need XInput 2, which this display does not have");
    }
    const kinds = Uint32Array.of(1 << RAW_KEY_PRESS | 1 << RAW_KEY_RELEASE);
    const mask = new DataView(new ArrayBuffer(16));
    mask.setInt32(0, ALL_MASTER_DEVICES, true);
    mask.setInt32(4, kinds.byteLength, true);
    mask.setBigUint64(8, Deno.UnsafePointer.value(Deno.UnsafePointer.of(kinds)), true);
    const root = this.#xlib.XDefaultRootWindow(display);
    this.#xinput.XISelectEvents(display, root, new Uint8Array(mask.buffer), 1);
    this.#xlib.XSync(display, 0);
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<RawKey> {
    const event = new Uint8Array(new ArrayBuffer(EVENT_BYTES));
    const fields = new DataView(event.buffer);
    while (true) {
      await this.#xlib.XNextEvent(this.#display, event);
      if (fields.getInt32(0, true) === MAPPING_NOTIFY) this.#xlib.XRefreshKeyboardMapping(event);
      if (!this.#xlib.XGetEventData(this.#display, event)) continue;
      const data = Deno.UnsafePointer.create(fields.getBigUint64(COOKIE_DATA, true))!;
      const keycode = new Deno.UnsafePointerView(data).getInt32(RAW_EVENT_KEYCODE);
      const isDown = fields.getInt32(COOKIE_KIND, true) === RAW_KEY_PRESS;
      this.#xlib.XFreeEventData(this.#display, event);
      yield this.#describe(keycode, isDown);
    }
  }

  #describe(keycode: number, isDown: boolean): RawKey {
    const state = new Uint8Array(32);
    this.#xlib.XkbGetState(this.#display, CORE_KEYBOARD, state);
    const [layout] = state;
    const keysymsIn = (group: number) =>
      [0, 1, 2, 3].map((level) =>
        this.#xlib.XkbKeycodeToKeysym(this.#display, keycode, group, level)
      );
    // A key that is the same in every layout is only in the first.
    const own = keysymsIn(layout);
    const keysyms = own[0] === 0n ? keysymsIn(0) : own;
    const characters = keysyms.map((keysym) => {
      const character = String.fromCodePoint(this.#xkb.xkb_keysym_to_utf32(Number(keysym)));
      return /\p{Cc}/u.test(character) ? "" : character;
    });
    const position = keycode - FIRST_KEYCODE;
    return { isDown, position, name: this.#nameOf(position, keysyms, characters[0]), characters };
  }

  #nameOf(position: number, keysyms: bigint[], character: string): string | undefined {
    if (position >= F13_POSITION && position < F13_POSITION + 12) {
      return `F${position - F13_POSITION + 13}`;
    }
    const [plain, shifted] = keysyms.map((keysym) => {
      const text = this.#xlib.XKeysymToString(keysym);
      return text ? Deno.UnsafePointerView.getCString(text) : "";
    });
    // The keypad has its digits on the second level.
    const name = shifted.startsWith("KP_") ? shifted : plain;
    if (!name.startsWith("KP_") && (character !== "" || name.startsWith("dead_"))) return undefined;
    return NAMES.get(name) ?? name.replace("KP_", "Numpad").replaceAll("_", "");
  }
}
