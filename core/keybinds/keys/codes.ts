/** Every key: its code, its name, and the other names that it is known by. */

export const CTRL = 1;
export const ALT = 2;
export const SHIFT = 4;
export const META = 8;

/** Keys that type a character beyond ASCII have this code plus the character's. */
const CHARACTER_BASE = 0x400;

function numbered(count: number, row: (n: number) => string): string[] {
  return Array.from({ length: count }, (_, n) => row(n));
}

/**
 * Runs of consecutive codes. A row is the name and then its aliases. Codes up to 150 are
 * OTClient's, gaps included; modules see the others too, so they never change.
 */
// deno-fmt-ignore
const RUNS: readonly [first: number, rows: readonly string[]][] = [
  [1, ["Escape Esc", "Tab", "Backspace"]],
  [5, [
    "Enter Return", "Insert Ins", "Delete Del", "Pause Break", "PrintScreen Print SysReq", "Home",
    "End", "PageUp PgUp", "PageDown PgDn", "Up UpArrow ArrowUp", "Down DownArrow ArrowDown",
    "Left LeftArrow ArrowLeft", "Right RightArrow ArrowRight", "NumLock", "ScrollLock", "CapsLock",
    "Ctrl Control", "Shift", "Alt Option",
  ]],
  [25, ["Meta Cmd Command Super Win Windows", "Menu ContextMenu App"]],
  [32, [
    "Space", "! Exclaim", '" DoubleQuote', "# Hash", "$ Dollar", "% Percent", "& Ampersand",
    "' Quote Apostrophe", "( LeftParen", ") RightParen", "* Asterisk", "Plus +", ", Comma",
    "- Minus", ". Period", "/ Slash", ...numbered(10, (n) => `${n} Alpha${n} Digit${n}`),
    ": Colon", "; Semicolon", "< Less", "= Equals Equal", "> Greater", "? Question", "@ At",
    ..."ABCDEFGHIJKLMNOPQRSTUVWXYZ",
    "[ LeftBracket LBracket", "\\ Backslash", "] RightBracket RBracket", "^ Caret", "_ Underscore",
    "` BackQuote Grave",
  ]],
  [123, ["{ LeftCurlyBracket", "| Pipe", "} RightCurlyBracket", "~ Tilde"]],
  [128, numbered(5, (n) => `F${n + 1}`)],
  [134, [
    ...numbered(7, (n) => `F${n + 6}`),
    ...numbered(10, (n) => `Numpad${n} Num${n} Keypad${n} Pad_${n}`),
  ]],
  [256, numbered(23, (n) => `F${n + 13}`)],
  [288, [
    "NumpadDecimal NumDec KeypadPeriod Pad_Decimal", "NumpadDivide NumDiv KeypadDivide Pad_Divide",
    "NumpadMultiply NumMult KeypadMultiply Pad_Multiply",
    "NumpadSubtract NumSub KeypadMinus Pad_Minus", "NumpadAdd NumAdd KeypadPlus Pad_Plus",
    "NumpadEnter KeypadEnter Pad_Enter", "NumpadEqual KeypadEquals",
  ]],
  [304, [
    "LeftCtrl LeftControl LCtrl LControl", "LeftAlt LAlt", "LeftShift LShift",
    "LeftMeta LeftCmd LeftCommand LeftApple LeftWindows LWin",
    "RightCtrl RightControl RCtrl RControl", "RightAlt RAlt AltGr", "RightShift RShift",
    "RightMeta RightCmd RightCommand RightApple RightWindows RWin",
  ]],
  [320, [
    "VolumeUp", "VolumeDown", "VolumeMute Mute", "MediaNextTrack NextTrack",
    "MediaPreviousTrack PrevTrack", "MediaStop Stop", "MediaPlayPause PlayPause", "MediaPlay Play",
    "MediaRewind Rewind", "Copy", "Cut", "Paste", "Clear", "Undo", "Redo", "ZoomIn", "ZoomOut",
    "ZoomToggle", "FnLock", "Help",
  ]],
  [352, [
    "MouseLeft Mouse0 Mouse_Left", "MouseRight Mouse1 Mouse_Right",
    "MouseMiddle Mouse2 Mouse_Middle", "MouseBack Mouse3", "MouseForward Mouse4", "Mouse5",
    "Mouse6", "WheelUp MouseWheelUp", "WheelDown MouseWheelDown",
  ]],
  [384, [
    "GamepadA Xbox_A JoystickButton0", "GamepadB Xbox_B JoystickButton1",
    "GamepadX Xbox_X JoystickButton2", "GamepadY Xbox_Y JoystickButton3",
    "GamepadLeftBumper Xbox_White JoystickButton4", "GamepadRightBumper Xbox_Black JoystickButton5",
    "GamepadBack Xbox_Back JoystickButton6", "GamepadStart Xbox_Start JoystickButton7",
    "GamepadLeftStick Xbox_Left_Thumb JoystickButton8",
    "GamepadRightStick Xbox_Right_Thumb JoystickButton9",
    ...numbered(10, (n) => `Gamepad${n + 10} JoystickButton${n + 10}`),
    "GamepadLeftTrigger Xbox_Left_Trigger", "GamepadRightTrigger Xbox_Right_Trigger",
    "GamepadUp Xbox_Up", "GamepadDown Xbox_Down", "GamepadLeft Xbox_Left",
    "GamepadRight Xbox_Right",
    ...["Left", "Right"].flatMap((stick) =>
      ["Y_Up", "Y_Down", "X_Left", "X_Right"].map((way) =>
        `Gamepad${stick}Stick${way.slice(2)} Xbox_${stick}_Thumb_${way}`
      )
    ),
  ]],
  [448, [
    ...numbered(32, (n) => `GamepadButton${n}`),
    ...numbered(16, (n) => `GamepadAxis${n >> 1}${n % 2 === 0 ? "Minus" : "Plus"}`),
  ]],
];

/** The names of each key by code; the first is the one that is printed. */
export const KEY_NAMES: ReadonlyMap<number, readonly string[]> = new Map(
  RUNS.flatMap(([first, rows]) => rows.map((row, i) => [first + i, row.split(" ")] as const)),
);

const CODES = new Map<string, number>();
for (const [code, names] of KEY_NAMES) {
  for (const name of names) CODES.set(name.toLowerCase(), code);
}
for (const name of ["mod", "primary", "commandorcontrol", "cmdorctrl"]) {
  CODES.set(name, CODES.get(Deno.build.os === "darwin" ? "meta" : "ctrl")!);
}

/** The code for a key's name in any letter case, or for a single character. */
export function findKeyCode(name: string): number | undefined {
  const lower = name.toLowerCase();
  const code = CODES.get(lower);
  if (code !== undefined || lower.length !== 1 || !/[\p{L}\p{N}\p{P}\p{S}]/u.test(lower)) {
    return code;
  }
  return CHARACTER_BASE + lower.charCodeAt(0);
}

/** The code for a name that is written in the program. */
export function keyCode(name: string): number {
  const code = findKeyCode(name);
  if (code === undefined) throw new Error(`Unknown key "${name}"`);
  return code;
}

export function keyName(code: number): string | undefined {
  if (code > CHARACTER_BASE) return String.fromCharCode(code - CHARACTER_BASE);
  return KEY_NAMES.get(code)?.[0];
}

const NUMPAD_0 = keyCode("Numpad0");

export function isKeypadDigit(code: number): boolean {
  return code >= NUMPAD_0 && code <= NUMPAD_0 + 9;
}

/** A key that modifies others. `side` is absent for plain `Ctrl`, which is either one. */
export interface ModifierKey {
  readonly bit: number;
  readonly side?: "Left" | "Right";
  /** The code of the name without a side. */
  readonly eitherSide: number;
}

/** The modifiers in the order in which they are printed. */
export const MODIFIER_NAMES: readonly (readonly [bit: number, name: string])[] = [
  [CTRL, "Ctrl"],
  [META, "Meta"],
  [ALT, "Alt"],
  [SHIFT, "Shift"],
];

export const MODIFIER_KEYS: ReadonlyMap<number, ModifierKey> = new Map(
  MODIFIER_NAMES.flatMap(([bit, name]) =>
    ([undefined, "Left", "Right"] as const).map((side) =>
      [keyCode((side ?? "") + name), { bit, side, eitherSide: keyCode(name) }] as const
    )
  ),
);

const LEFT_KEYS: number[] = [];
for (const [, name] of MODIFIER_NAMES) LEFT_KEYS[keyCode(name)] = keyCode(`Left${name}`);

/** The key that is pressed when someone says `Ctrl`: the left one. */
export function physicalKey(code: number): number {
  return LEFT_KEYS[code] ?? code;
}
