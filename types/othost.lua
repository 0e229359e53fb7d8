---@meta
-- Written by `deno task reference` from the API's declarations. Do not edit it.

---@alias ChatMode 1|2
---@alias Point { x: integer, y: integer }
---@alias Size { width: integer, height: integer }
---@alias Rect { x: integer, y: integer, width: integer, height: integer }
---@alias Color { r: integer, g: integer, b: integer, a: integer }
---@alias Alignment integer
---@alias AutoFocus integer

---@type UIWidget
rootWidget = nil
---@type table<string, table>
modules = {}
---@type table
G = {}
SERVER, CLIENT = false, true
pdebug, pinfo, pwarning, perror = print, print, print, print

---Every object of the engine has these as methods.
---@class LuaObject
LuaObject = {}

---The name of its class.
---@param object any
---@return string?
function LuaObject.getClassName(object) end

---The fields that Lua has stored on it, if there are any.
---@param object any
---@return table?
function LuaObject.getFieldsTable(object) end

---Finds, loads and unloads modules.
---@class g_modules
g_modules = {}

---The module of that name.
---@param name string
---@return Module?
function g_modules.getModule(name) end

---The loaded modules, newest first, then the others.
---@return Module[]
function g_modules.getModules() end

---The module that is loading.
---@return Module?
function g_modules.getCurrentModule() end

---Loads a module, or raises an error.
---@param name string
function g_modules.ensureModuleLoaded(name) end

---Reads the module folders again.
function g_modules.discoverModules() end

---Reads one manifest, wherever it lies.
---@param path string
---@return Module?
function g_modules.discoverModule(path) end

---Has no effect: othost reloads what is saved by itself.
function g_modules.enableAutoReload() end

---Loads the `autoload` modules up to a priority.
---@param maxPriority integer
function g_modules.autoLoadModules(maxPriority) end

---Reloads every module that can be unloaded.
function g_modules.reloadModules() end

---Unloads every module.
function g_modules.unloadModules() end

---One module.
---@class Module
Module = {}

---Loads it, with its dependencies.
---@return boolean
function Module:load() end

---Unloads it, and takes back all that it registered.
function Module:unload() end

---Unloads and loads it.
---@return boolean
function Module:reload() end

---Whether it is loaded.
---@return boolean
function Module:isLoaded() end

---Whether it is loaded, reloadable and needed by no other.
---@return boolean
function Module:canUnload() end

---Whether it is reloadable and needed by no other.
---@return boolean
function Module:canReload() end

---Its environment.
---@return table
function Module:getSandbox() end

---From its manifest.
---@return string
function Module:getName() end

---From its manifest.
---@return string
function Module:getDescription() end

---From its manifest.
---@return string
function Module:getAuthor() end

---From its manifest.
---@return string
function Module:getWebsite() end

---From its manifest.
---@return string
function Module:getVersion() end

---From its manifest.
---@return integer
function Module:getAutoLoadPriority() end

---From its manifest.
---@return boolean
function Module:isAutoLoad() end

---From its manifest.
---@return boolean
function Module:isEnabled() end

---From its manifest.
---@return boolean
function Module:isReloadable() end

---From its manifest.
---@return boolean
function Module:isReloadble() end

---From its manifest.
---@return boolean
function Module:isSandboxed() end

LogDebug = 0
LogInfo = 1
LogWarning = 2
LogError = 3
LogFatal = 4
KEY_NONE = 0
KEY_INVALID = 0
KEY_ESCAPE = 1001
KEY_ESC = 1001
KEY_TAB = 1002
KEY_BACKSPACE = 1003
KEY_ENTER = 5
KEY_RETURN = 5
KEY_INSERT = 6
KEY_INS = 6
KEY_DELETE = 7
KEY_DEL = 7
KEY_PAUSE = 8
KEY_BREAK = 8
KEY_PRINTSCREEN = 9
KEY_PRINT = 9
KEY_SYSREQ = 9
KEY_HOME = 10
KEY_END = 11
KEY_PAGEUP = 12
KEY_PGUP = 12
KEY_PAGEDOWN = 13
KEY_PGDN = 13
KEY_UP = 1
KEY_UPARROW = 1
KEY_ARROWUP = 1
KEY_DOWN = 2
KEY_DOWNARROW = 2
KEY_ARROWDOWN = 2
KEY_LEFT = 16
KEY_LEFTARROW = 16
KEY_ARROWLEFT = 16
KEY_RIGHT = 17
KEY_RIGHTARROW = 17
KEY_ARROWRIGHT = 17
KEY_NUMLOCK = 18
KEY_SCROLLLOCK = 19
KEY_CAPSLOCK = 20
KEY_CTRL = 21
KEY_CONTROL = 21
KEY_SHIFT = 22
KEY_ALT = 23
KEY_OPTION = 23
KEY_META = 25
KEY_CMD = 25
KEY_COMMAND = 25
KEY_SUPER = 25
KEY_WIN = 25
KEY_WINDOWS = 25
KEY_MENU = 26
KEY_CONTEXTMENU = 26
KEY_APP = 26
KEY_SPACE = 32
KEY_EXCLAIM = 33
KEY_DOUBLEQUOTE = 34
KEY_HASH = 35
KEY_DOLLAR = 36
KEY_PERCENT = 37
KEY_AMPERSAND = 38
KEY_QUOTE = 39
KEY_APOSTROPHE = 39
KEY_LEFTPAREN = 40
KEY_RIGHTPAREN = 41
KEY_ASTERISK = 42
KEY_PLUS = 43
KEY_COMMA = 44
KEY_MINUS = 45
KEY_PERIOD = 46
KEY_SLASH = 47
KEY_0 = 48
KEY_ALPHA0 = 48
KEY_DIGIT0 = 48
KEY_1 = 49
KEY_ALPHA1 = 49
KEY_DIGIT1 = 49
KEY_2 = 50
KEY_ALPHA2 = 50
KEY_DIGIT2 = 50
KEY_3 = 51
KEY_ALPHA3 = 51
KEY_DIGIT3 = 51
KEY_4 = 52
KEY_ALPHA4 = 52
KEY_DIGIT4 = 52
KEY_5 = 53
KEY_ALPHA5 = 53
KEY_DIGIT5 = 53
KEY_6 = 54
KEY_ALPHA6 = 54
KEY_DIGIT6 = 54
KEY_7 = 55
KEY_ALPHA7 = 55
KEY_DIGIT7 = 55
KEY_8 = 56
KEY_ALPHA8 = 56
KEY_DIGIT8 = 56
KEY_9 = 57
KEY_ALPHA9 = 57
KEY_DIGIT9 = 57
KEY_COLON = 58
KEY_SEMICOLON = 59
KEY_LESS = 60
KEY_EQUALS = 61
KEY_EQUAL = 61
KEY_GREATER = 62
KEY_QUESTION = 63
KEY_AT = 64
KEY_A = 65
KEY_B = 66
KEY_C = 67
KEY_D = 68
KEY_E = 69
KEY_F = 70
KEY_G = 71
KEY_H = 72
KEY_I = 73
KEY_J = 74
KEY_K = 75
KEY_L = 76
KEY_M = 77
KEY_N = 78
KEY_O = 79
KEY_P = 80
KEY_Q = 81
KEY_R = 82
KEY_S = 83
KEY_T = 84
KEY_U = 85
KEY_V = 86
KEY_W = 87
KEY_X = 88
KEY_Y = 89
KEY_Z = 90
KEY_LEFTBRACKET = 91
KEY_LBRACKET = 91
KEY_BACKSLASH = 92
KEY_RIGHTBRACKET = 93
KEY_RBRACKET = 93
KEY_CARET = 94
KEY__ = 95
KEY_UNDERSCORE = 95
KEY_BACKQUOTE = 96
KEY_GRAVE = 96
KEY_LEFTCURLYBRACKET = 123
KEY_PIPE = 124
KEY_RIGHTCURLYBRACKET = 125
KEY_TILDE = 126
KEY_F1 = 128
KEY_F2 = 129
KEY_F3 = 130
KEY_F4 = 131
KEY_F5 = 132
KEY_F6 = 134
KEY_F7 = 135
KEY_F8 = 136
KEY_F9 = 137
KEY_F10 = 138
KEY_F11 = 139
KEY_F12 = 140
KEY_NUMPAD0 = 141
KEY_NUM0 = 141
KEY_KEYPAD0 = 141
KEY_PAD_0 = 141
KEY_NUMPAD1 = 142
KEY_NUM1 = 142
KEY_KEYPAD1 = 142
KEY_PAD_1 = 142
KEY_NUMPAD2 = 143
KEY_NUM2 = 143
KEY_KEYPAD2 = 143
KEY_PAD_2 = 143
KEY_NUMPAD3 = 144
KEY_NUM3 = 144
KEY_KEYPAD3 = 144
KEY_PAD_3 = 144
KEY_NUMPAD4 = 145
KEY_NUM4 = 145
KEY_KEYPAD4 = 145
KEY_PAD_4 = 145
KEY_NUMPAD5 = 146
KEY_NUM5 = 146
KEY_KEYPAD5 = 146
KEY_PAD_5 = 146
KEY_NUMPAD6 = 147
KEY_NUM6 = 147
KEY_KEYPAD6 = 147
KEY_PAD_6 = 147
KEY_NUMPAD7 = 148
KEY_NUM7 = 148
KEY_KEYPAD7 = 148
KEY_PAD_7 = 148
KEY_NUMPAD8 = 149
KEY_NUM8 = 149
KEY_KEYPAD8 = 149
KEY_PAD_8 = 149
KEY_NUMPAD9 = 150
KEY_NUM9 = 150
KEY_KEYPAD9 = 150
KEY_PAD_9 = 150
KEY_F13 = 256
KEY_F14 = 257
KEY_F15 = 258
KEY_F16 = 259
KEY_F17 = 260
KEY_F18 = 261
KEY_F19 = 262
KEY_F20 = 263
KEY_F21 = 264
KEY_F22 = 265
KEY_F23 = 266
KEY_F24 = 267
KEY_F25 = 268
KEY_F26 = 269
KEY_F27 = 270
KEY_F28 = 271
KEY_F29 = 272
KEY_F30 = 273
KEY_F31 = 274
KEY_F32 = 275
KEY_F33 = 276
KEY_F34 = 277
KEY_F35 = 278
KEY_NUMPADDECIMAL = 288
KEY_NUMDEC = 288
KEY_KEYPADPERIOD = 288
KEY_PAD_DECIMAL = 288
KEY_NUMPADDIVIDE = 289
KEY_NUMDIV = 289
KEY_KEYPADDIVIDE = 289
KEY_PAD_DIVIDE = 289
KEY_NUMPADMULTIPLY = 290
KEY_NUMMULT = 290
KEY_KEYPADMULTIPLY = 290
KEY_PAD_MULTIPLY = 290
KEY_NUMPADSUBTRACT = 291
KEY_NUMSUB = 291
KEY_KEYPADMINUS = 291
KEY_PAD_MINUS = 291
KEY_NUMPADADD = 292
KEY_NUMADD = 292
KEY_KEYPADPLUS = 292
KEY_PAD_PLUS = 292
KEY_NUMPADENTER = 293
KEY_KEYPADENTER = 293
KEY_PAD_ENTER = 293
KEY_NUMPADEQUAL = 294
KEY_KEYPADEQUALS = 294
KEY_LEFTCTRL = 304
KEY_LEFTCONTROL = 304
KEY_LCTRL = 304
KEY_LCONTROL = 304
KEY_LEFTALT = 305
KEY_LALT = 305
KEY_LEFTSHIFT = 306
KEY_LSHIFT = 306
KEY_LEFTMETA = 307
KEY_LEFTCMD = 307
KEY_LEFTCOMMAND = 307
KEY_LEFTAPPLE = 307
KEY_LEFTWINDOWS = 307
KEY_LWIN = 307
KEY_RIGHTCTRL = 308
KEY_RIGHTCONTROL = 308
KEY_RCTRL = 308
KEY_RCONTROL = 308
KEY_RIGHTALT = 309
KEY_RALT = 309
KEY_ALTGR = 309
KEY_RIGHTSHIFT = 310
KEY_RSHIFT = 310
KEY_RIGHTMETA = 311
KEY_RIGHTCMD = 311
KEY_RIGHTCOMMAND = 311
KEY_RIGHTAPPLE = 311
KEY_RIGHTWINDOWS = 311
KEY_RWIN = 311
KEY_VOLUMEUP = 320
KEY_VOLUMEDOWN = 321
KEY_VOLUMEMUTE = 322
KEY_MUTE = 322
KEY_MEDIANEXTTRACK = 323
KEY_NEXTTRACK = 323
KEY_MEDIAPREVIOUSTRACK = 324
KEY_PREVTRACK = 324
KEY_MEDIASTOP = 325
KEY_STOP = 325
KEY_MEDIAPLAYPAUSE = 326
KEY_PLAYPAUSE = 326
KEY_MEDIAPLAY = 327
KEY_PLAY = 327
KEY_MEDIAREWIND = 328
KEY_REWIND = 328
KEY_COPY = 329
KEY_CUT = 330
KEY_PASTE = 331
KEY_CLEAR = 332
KEY_UNDO = 333
KEY_REDO = 334
KEY_ZOOMIN = 335
KEY_ZOOMOUT = 336
KEY_ZOOMTOGGLE = 337
KEY_FNLOCK = 338
KEY_HELP = 339
KEY_MOUSELEFT = 352
KEY_MOUSE0 = 352
MOUSE_LEFT = 352
KEY_MOUSERIGHT = 353
KEY_MOUSE1 = 353
MOUSE_RIGHT = 353
KEY_MOUSEMIDDLE = 354
KEY_MOUSE2 = 354
MOUSE_MIDDLE = 354
KEY_MOUSEBACK = 355
KEY_MOUSE3 = 355
KEY_MOUSEFORWARD = 356
KEY_MOUSE4 = 356
KEY_MOUSE5 = 357
KEY_MOUSE6 = 358
KEY_WHEELUP = 359
KEY_MOUSEWHEELUP = 359
KEY_WHEELDOWN = 360
KEY_MOUSEWHEELDOWN = 360
KEY_PRESS = 3
CHAT_MODE = { ON = 1, OFF = 2, }
KEYCOMBO_MODE_REGULAR = 1
KEYCOMBO_MODE_ALT = 2
CHAT_MODE_CLASSIC = 1
CHAT_MODE_MODERN = 2
KB_CALLBACKS = { }
HOTKEY_ACTION = { USE_YOURSELF = 1, USE_CROSSHAIR = 2, USE_TARGET = 3, EQUIP = 4, USE = 5, TEXT = 6, TEXT_AUTO = 7, SPELL = 8, }
KeyEscape = 1
KeyTab = 2
KeyBackspace = 3
KeyEnter = 5
KeyInsert = 6
KeyDelete = 7
KeyPause = 8
KeyPrintScreen = 9
KeyHome = 10
KeyEnd = 11
KeyPageUp = 12
KeyPageDown = 13
KeyUp = 14
KeyDown = 15
KeyLeft = 16
KeyRight = 17
KeyNumLock = 18
KeyScrollLock = 19
KeyCapsLock = 20
KeyCtrl = 21
KeyShift = 22
KeyAlt = 23
KeyMeta = 25
KeyMenu = 26
KeySpace = 32
KeyPlus = 43
Key0 = 48
Key1 = 49
Key2 = 50
Key3 = 51
Key4 = 52
Key5 = 53
Key6 = 54
Key7 = 55
Key8 = 56
Key9 = 57
KeyA = 65
KeyB = 66
KeyC = 67
KeyD = 68
KeyE = 69
KeyF = 70
KeyG = 71
KeyH = 72
KeyI = 73
KeyJ = 74
KeyK = 75
KeyL = 76
KeyM = 77
KeyN = 78
KeyO = 79
KeyP = 80
KeyQ = 81
KeyR = 82
KeyS = 83
KeyT = 84
KeyU = 85
KeyV = 86
KeyW = 87
KeyX = 88
KeyY = 89
KeyZ = 90
KeyF1 = 128
KeyF2 = 129
KeyF3 = 130
KeyF4 = 131
KeyF5 = 132
KeyF6 = 134
KeyF7 = 135
KeyF8 = 136
KeyF9 = 137
KeyF10 = 138
KeyF11 = 139
KeyF12 = 140
KeyNumpad0 = 141
KeyNumpad1 = 142
KeyNumpad2 = 143
KeyNumpad3 = 144
KeyNumpad4 = 145
KeyNumpad5 = 146
KeyNumpad6 = 147
KeyNumpad7 = 148
KeyNumpad8 = 149
KeyNumpad9 = 150
KeyF13 = 256
KeyF14 = 257
KeyF15 = 258
KeyF16 = 259
KeyF17 = 260
KeyF18 = 261
KeyF19 = 262
KeyF20 = 263
KeyF21 = 264
KeyF22 = 265
KeyF23 = 266
KeyF24 = 267
KeyF25 = 268
KeyF26 = 269
KeyF27 = 270
KeyF28 = 271
KeyF29 = 272
KeyF30 = 273
KeyF31 = 274
KeyF32 = 275
KeyF33 = 276
KeyF34 = 277
KeyF35 = 278
KeyNumpadDecimal = 288
KeyNumpadDivide = 289
KeyNumpadMultiply = 290
KeyNumpadSubtract = 291
KeyNumpadAdd = 292
KeyNumpadEnter = 293
KeyNumpadEqual = 294
KeyLeftCtrl = 304
KeyLeftAlt = 305
KeyLeftShift = 306
KeyLeftMeta = 307
KeyRightCtrl = 308
KeyRightAlt = 309
KeyRightShift = 310
KeyRightMeta = 311
KeyVolumeUp = 320
KeyVolumeDown = 321
KeyVolumeMute = 322
KeyMediaNextTrack = 323
KeyMediaPreviousTrack = 324
KeyMediaStop = 325
KeyMediaPlayPause = 326
KeyMediaPlay = 327
KeyMediaRewind = 328
KeyCopy = 329
KeyCut = 330
KeyPaste = 331
KeyClear = 332
KeyUndo = 333
KeyRedo = 334
KeyZoomIn = 335
KeyZoomOut = 336
KeyZoomToggle = 337
KeyFnLock = 338
KeyHelp = 339
KeyMouseLeft = 352
KeyMouseRight = 353
KeyMouseMiddle = 354
KeyMouseBack = 355
KeyMouseForward = 356
KeyMouse5 = 357
KeyMouse6 = 358
KeyWheelUp = 359
KeyWheelDown = 360
KeyGamepadA = 384
KeyGamepadB = 385
KeyGamepadX = 386
KeyGamepadY = 387
KeyGamepadLeftBumper = 388
KeyGamepadRightBumper = 389
KeyGamepadBack = 390
KeyGamepadStart = 391
KeyGamepadLeftStick = 392
KeyGamepadRightStick = 393
KeyGamepad10 = 394
KeyGamepad11 = 395
KeyGamepad12 = 396
KeyGamepad13 = 397
KeyGamepad14 = 398
KeyGamepad15 = 399
KeyGamepad16 = 400
KeyGamepad17 = 401
KeyGamepad18 = 402
KeyGamepad19 = 403
KeyGamepadLeftTrigger = 404
KeyGamepadRightTrigger = 405
KeyGamepadUp = 406
KeyGamepadDown = 407
KeyGamepadLeft = 408
KeyGamepadRight = 409
KeyGamepadLeftStickUp = 410
KeyGamepadLeftStickDown = 411
KeyGamepadLeftStickLeft = 412
KeyGamepadLeftStickRight = 413
KeyGamepadRightStickUp = 414
KeyGamepadRightStickDown = 415
KeyGamepadRightStickLeft = 416
KeyGamepadRightStickRight = 417
KeyGamepadButton0 = 448
KeyGamepadButton1 = 449
KeyGamepadButton2 = 450
KeyGamepadButton3 = 451
KeyGamepadButton4 = 452
KeyGamepadButton5 = 453
KeyGamepadButton6 = 454
KeyGamepadButton7 = 455
KeyGamepadButton8 = 456
KeyGamepadButton9 = 457
KeyGamepadButton10 = 458
KeyGamepadButton11 = 459
KeyGamepadButton12 = 460
KeyGamepadButton13 = 461
KeyGamepadButton14 = 462
KeyGamepadButton15 = 463
KeyGamepadButton16 = 464
KeyGamepadButton17 = 465
KeyGamepadButton18 = 466
KeyGamepadButton19 = 467
KeyGamepadButton20 = 468
KeyGamepadButton21 = 469
KeyGamepadButton22 = 470
KeyGamepadButton23 = 471
KeyGamepadButton24 = 472
KeyGamepadButton25 = 473
KeyGamepadButton26 = 474
KeyGamepadButton27 = 475
KeyGamepadButton28 = 476
KeyGamepadButton29 = 477
KeyGamepadButton30 = 478
KeyGamepadButton31 = 479
KeyGamepadAxis0Minus = 480
KeyGamepadAxis0Plus = 481
KeyGamepadAxis1Minus = 482
KeyGamepadAxis1Plus = 483
KeyGamepadAxis2Minus = 484
KeyGamepadAxis2Plus = 485
KeyGamepadAxis3Minus = 486
KeyGamepadAxis3Plus = 487
KeyGamepadAxis4Minus = 488
KeyGamepadAxis4Plus = 489
KeyGamepadAxis5Minus = 490
KeyGamepadAxis5Plus = 491
KeyGamepadAxis6Minus = 492
KeyGamepadAxis6Plus = 493
KeyGamepadAxis7Minus = 494
KeyGamepadAxis7Plus = 495
KeyExclamation = 33
KeyQuote = 34
KeyNumberSign = 35
KeyDollar = 36
KeyPercent = 37
KeyAmpersand = 38
KeyApostrophe = 39
KeyLeftParen = 40
KeyRightParen = 41
KeyAsterisk = 42
KeyComma = 44
KeyMinus = 45
KeyPeriod = 46
KeySlash = 47
KeyColon = 58
KeySemicolon = 59
KeyLess = 60
KeyEqual = 61
KeyGreater = 62
KeyQuestion = 63
KeyAtSign = 64
KeyLeftBracket = 91
KeyBackslash = 92
KeyRightBracket = 93
KeyCaret = 94
KeyUnderscore = 95
KeyGrave = 96
KeyLeftCurly = 123
KeyBar = 124
KeyRightCurly = 125
KeyTilde = 126
KeyCtrlCmd = 21
KeyAltOpt = 23
KeyControl = 21
KeyUnknown = 0
FirstKey = 0
LastKey = 150
KeyCodeDescs = { }
KeyboardNoModifier = 0
KeyboardCtrlModifier = 1
KeyboardAltModifier = 2
KeyboardCtrlAltModifier = 3
KeyboardShiftModifier = 4
KeyboardCtrlShiftModifier = 5
KeyboardAltShiftModifier = 6
KeyboardCtrlAltShiftModifier = 7
KeyboardMetaModifier = 8
KeyboardPrimaryModifier = 1
AnchorNone = 0
AnchorTop = 1
AnchorBottom = 2
AnchorLeft = 3
AnchorRight = 4
AnchorVerticalCenter = 5
AnchorHorizontalCenter = 6
AlignNone = 0
AlignLeft = 1
AlignRight = 2
AlignTop = 4
AlignBottom = 8
AlignHorizontalCenter = 16
AlignVerticalCenter = 32
AlignTopLeft = 5
AlignTopRight = 6
AlignBottomLeft = 9
AlignBottomRight = 10
AlignLeftCenter = 33
AlignRightCenter = 34
AlignTopCenter = 20
AlignBottomCenter = 24
AlignCenter = 48
MouseFocusReason = 0
KeyboardFocusReason = 1
ActiveFocusReason = 2
OtherFocusReason = 3
AutoFocusNone = 0
AutoFocusFirst = 1
AutoFocusLast = 2
MouseNoButton = 0
MouseLeftButton = 1
MouseRightButton = 2
MouseMidButton = 3
MouseWheelUp = 1
MouseWheelDown = 2
MouseNoWheel = 0
SI_KEYBINDINGS_LAYER_GENERAL = "General"
SI_KEYBINDINGS_CATEGORY_GENERAL = "General"
KEY_FIRST = 0
BUTTON_CODE_NONE = 0
KEY_CAPSLOCKTOGGLE = 20
KEY_NUMLOCKTOGGLE = 18
KEY_SCROLLLOCKTOGGLE = 19
MOUSE_4 = 355
MOUSE_5 = 356
MOUSE_WHEEL_UP = 359
MOUSE_WHEEL_DOWN = 360
North = 0
East = 1
South = 2
West = 3
NorthEast = 4
SouthEast = 5
SouthWest = 6
NorthWest = 7
Directions = { North = 0, East = 1, South = 2, West = 3, NorthEast = 4, SouthEast = 5, SouthWest = 6, NorthWest = 7, }
InventorySlotOther = 0
InventorySlotHead = 1
InventorySlotNeck = 2
InventorySlotBack = 3
InventorySlotBody = 4
InventorySlotRight = 5
InventorySlotLeft = 6
InventorySlotLeg = 7
InventorySlotFeet = 8
InventorySlotFinger = 9
InventorySlotAmmo = 10
InventorySlotPurse = 11
InventorySlotFirst = 1
InventorySlotLast = 10
SkullNone = 0
SkullYellow = 1
SkullGreen = 2
SkullWhite = 3
SkullRed = 4
SkullBlack = 5
SkullOrange = 6
ShieldNone = 0
ShieldWhiteYellow = 1
ShieldWhiteBlue = 2
ShieldBlue = 3
ShieldYellow = 4
ShieldBlueSharedExp = 5
ShieldYellowSharedExp = 6
ShieldBlueNoSharedExpBlink = 7
ShieldYellowNoSharedExpBlink = 8
ShieldBlueNoSharedExp = 9
ShieldYellowNoSharedExp = 10
ShieldGray = 11
CreatureTypePlayer = 0
CreatureTypeMonster = 1
CreatureTypeNpc = 2
CreatureTypeSummonOwn = 3
CreatureTypeSummonOther = 4
CreatureTypeHidden = 5
ThingCategoryItem = 0
ThingCategoryCreature = 1
ThingCategoryEffect = 2
ThingCategoryMissile = 3
EmblemNone = 0
EmblemGreen = 1
EmblemRed = 2
EmblemBlue = 3
EmblemMember = 4
EmblemOther = 5
FightOffensive = 1
FightBalanced = 2
FightDefensive = 3
DontChase = 0
ChaseOpponent = 1
PVPWhiteDove = 0
PVPWhiteHand = 1
PVPYellowHand = 2
PVPRedFist = 3
GameExtendedOpcode = 80
Skill = { Fist = 0, Club = 1, Sword = 2, Axe = 3, Distance = 4, Shielding = 5, Fishing = 6, CriticalChance = 7, CriticalDamage = 8, LifeLeechChance = 9, LifeLeechAmount = 10, ManaLeechChance = 11, ManaLeechAmount = 12, }
PlayerStates = { None = 0, Poison = 1, Burn = 2, Energy = 4, Drunk = 8, ManaShield = 16, Paralyze = 32, Haste = 64, Swords = 128, Drowning = 256, Freezing = 512, Dazzled = 1024, Cursed = 2048, PartyBuff = 4096, PzBlock = 8192, Pz = 16384, Bleeding = 32768, Hungry = 65536, }
MessageModes = { None = 0, Say = 1, Whisper = 2, Yell = 3, PrivateFrom = 4, PrivateTo = 5, ChannelManagement = 6, Channel = 7, ChannelHighlight = 8, Spell = 9, NpcFrom = 10, NpcTo = 11, GamemasterBroadcast = 12, GamemasterChannel = 13, GamemasterPrivateFrom = 14, GamemasterPrivateTo = 15, Login = 16, Warning = 17, Game = 18, Failure = 19, Look = 20, DamageDealed = 21, DamageReceived = 22, Heal = 23, Exp = 24, DamageOthers = 25, HealOthers = 26, ExpOthers = 27, Status = 28, Loot = 29, TradeNpc = 30, Guild = 31, PartyManagement = 32, Party = 33, BarkLow = 34, BarkLoud = 35, Report = 36, HotkeyUse = 37, TutorialHint = 38, Thankyou = 39, Market = 40, Mana = 41, BeyondLast = 42, MonsterYell = 43, MonsterSay = 44, Red = 45, Blue = 46, RVRChannel = 47, RVRAnswer = 48, RVRContinue = 49, GameHighlight = 50, NpcFromStartBlock = 51, }
TextColors = { }
---Runs a Lua file. `.lua` may be left out.
---@param path string
---@return any
function dofile(path) end

---Runs each Lua file of a directory, or those whose name contains a text.
---@param directory string
---@param recursive? boolean
---@param containing? string
function dofiles(directory, recursive, containing) end

---Compiles a Lua file.
---@param path string
---@param mode? string
---@param environment? table
---@return function?
---@return string?
function loadfile(path, mode, environment) end

---The absolute form of a path.
---@param path? string
---@return string?
function resolvepath(path) end

---Runs a callback after the work at hand.
---@param callback function
---@param front? boolean
---@return Event
function addEvent(callback, front) end

---Runs a callback once, after so many milliseconds.
---@param callback function
---@param delay? number
---@return Event
function scheduleEvent(callback, delay) end

---Runs a callback every so many milliseconds.
---@param callback function
---@param interval number
---@return Event
function cycleEvent(callback, interval) end

---Cancels a timer. Nil is ignored.
---@param event? Event
function removeEvent(event) end

---Adds handlers: `connect(object, { onX = f })` or `connect(object, 'onX', f)`. A last `true` puts them first.
---@param object any
---@param signals any
---@param slot? any
---@param front? boolean
function connect(object, signals, slot, front) end

---Removes handlers. A signal's name alone removes all of its handlers.
---@param object any
---@param signals any
---@param slot? any
function disconnect(object, signals, slot) end

---Calls a signal's handlers until one returns true. An error is logged and the next one runs.
---@param handlers any
---@param ... any
---@return any
function signalcall(handlers, ...) end

---Reads `"x y"`, or gives 0 0.
---@param text any
---@return Point
function topoint(text) end

---Reads `"width height"`, or gives -1 -1.
---@param text any
---@return Size
function tosize(text) end

---Reads `"x y width height"`, or gives zeros.
---@param text any
---@return Rect
function torect(text) end

---Reads a colour, or gives white.
---@param text any
---@return Color
function tocolor(text) end

---The reverse.
---@param point Point
---@return string
function pointtostring(point) end

---The reverse.
---@param size Size
---@return string
function sizetostring(size) end

---The reverse.
---@param rect Rect
---@return string
function recttostring(rect) end

---The reverse.
---@param color Color|string
---@return string
function colortostring(color) end

---Capitalises each word.
---@param text string
---@return string
function ucwords(text) end

---Each match of an ECMAScript pattern, with its groups.
---@param text string
---@param pattern string
---@return string[][]
function regexMatch(text, pattern) end

---Loads a module by name, or a Lua file that `package.path` finds beside the caller, once.
---@param name string
---@return any
function require(name) end

---The name of a key with its modifiers, such as `Ctrl+A`.
---@param code integer
---@param modifiers? integer
---@return string?
function determineKeyComboDesc(code, modifiers) end

---The usual spelling of keys.
---@param keys string
---@return string?
function retranslateKeyComboDesc(keys) end

---The names of key codes, joined by `+`.
---@param codes? table
---@return string?
function translateKeyCombo(codes) end

---The same as `g_ui.getOTUIVarSafe`.
---@param name string
---@return string
function tovar(name) end

---Puts a layer on top.
---@param layer any
function PushActionLayerByName(layer) end

---Takes a layer off, wherever it is.
---@param layer any
function RemoveActionLayerByName(layer) end

---Takes the top layer off.
function PopActionLayer() end

---Puts a layer at a place from the bottom, where the general layer is 1.
---@param layer any
---@param index integer
function InsertActionLayerByName(layer, index) end

---Puts a layer just above another.
---@param layer any
---@param other any
function InsertNamedActionLayerAbove(layer, other) end

---Whether a layer is on.
---@param layer any
---@return boolean
function IsActionLayerActiveByName(layer) end

---Whether it is the top one.
---@param layer any
---@return boolean
function IsActionLayerTopLayerByName(layer) end

---How many layers are on, the general one among them.
---@return integer
function GetNumActiveActionLayers() end

---How many layers there are.
---@return integer
function GetNumActionLayers() end

---The display name of one of them.
---@param index integer
---@return string?
function GetActionLayerInfo(index) end

---Gives an action of `Bindings.xml` its default: a string of keys, or `KEY_…` codes for key and modifiers.
---@param action string
---@param key any
---@param ... any
function CreateDefaultActionBind(action, key, ...) end

---Defines a display string, and a global of that name for its id.
---@param name string
---@param text string
function ZO_CreateStringId(name, text) end

---Replaces a display string.
---@param id any
---@param text string
function SafeAddString(id, text) end

---A display string, by id or by name. Empty if there is none.
---@param id any
---@param suffix? string
---@return string
function GetString(id, suffix) end

---Whether it is an object that is not destroyed. Its own `IsValid` method has the last word.
---@param object? any
---@return boolean
function IsValid(object) end

---Formats a text that a client would also translate.
---@param text string
---@param ... any
---@return string
function tr(text, ...) end

---@param value any
---@return boolean
function toboolean(value) end

---@param value any
---@return string
function fromboolean(value) end

---@param value any
---@return integer
function booleantonumber(value) end

---@param number number
---@return boolean
function numbertoboolean(number) end

---Calls a function. If it fails, the error is logged and the result is false.
---@param callback function
---@param ... any
---@return any
function protectedcall(callback, ...) end

---A class whose instances are tables.
---@param name string
---@return table
function newclass(name) end

---A class whose instances are those of `base`, with the new class's members copied in.
---@param base table
---@param name string
---@return table
function extends(base, name) end

---Makes values global.
---@param what any
---@param name? string
function export(what, name) end

---@param names string|string[]
function unexport(names) end

---Copies values into the caller's environment.
---@param values table
function import(values) end

---Runs a function or a file in an environment of its own.
---@param code function|string
---@param ... any
---@return table
function runinsandbox(code, ...) end

---Calls `callback` again and again, for as long as `condition` holds.
---@param callback function
---@param condition? fun(): boolean
---@param interval? integer
---@param firstDelay? integer
function periodicalEvent(callback, condition, interval, firstDelay) end

---Shows a message with a row of buttons.
---@param title string
---@param message string
---@param buttons { text: string, callback: function }[]
---@param onEnter? function
---@param onEscape? function
---@return UIMessageBox
function displayGeneralBox(title, message, buttons, onEnter, onEscape) end

---Signal: `onOk`.
---@param title string
---@param message string
---@return UIMessageBox
function displayInfoBox(title, message) end

---Signal: `onCancel`.
---@param title string
---@param message string
---@return UIMessageBox
function displayCancelBox(title, message) end

---Asks for a line of text.
---@param title string
---@param label string
---@param onOk fun(text: string)
---@param onCancel? function
---@return UIInputBox
function displayTextInputBox(title, label, onOk, onCancel) end

---Asks for a whole number.
---@param title string
---@param label string
---@param onOk fun(value: number)
---@param onCancel? function
---@param minimum? number
---@param maximum? number
---@param value? number
---@param step? number
---@return UIInputBox
function displayNumberInputBox(title, label, onOk, onCancel, minimum, maximum, value, step) end

---Calls back with `(mode, text)` for the text messages of one of `MessageModes`.
---@param mode integer
---@param callback function
---@return boolean
function registerMessageMode(mode, callback) end

---@param mode integer
---@param callback function
---@return boolean
function unregisterMessageMode(mode, callback) end

---@param position Position
---@return string
function postostring(position) end

---@param direction integer
---@return string?
function dirtostring(direction) end

---Puts commas between the thousands.
---@param number number|string
---@return string
function comma_value(number) end

---Timers. A module's own are canceled when it unloads. A label before the callback, as OTCv8 has it, is ignored.
---@class g_dispatcher
g_dispatcher = {}

---Runs a callback after the work at hand.
---@param callback function
---@param front? boolean
---@return Event
function g_dispatcher.addEvent(callback, front) end

---Runs a callback once, after so many milliseconds.
---@param callback function
---@param delay? number
---@return Event
function g_dispatcher.scheduleEvent(callback, delay) end

---Runs a callback every so many milliseconds.
---@param callback function
---@param interval number
---@return Event
function g_dispatcher.cycleEvent(callback, interval) end

---The same as `addEvent`.
---@param callback function
---@return Event
function g_dispatcher.deferEvent(callback) end

---`addEvent`, with a label that is ignored.
---@param label any
---@param callback function
---@param front? boolean
---@return Event
function g_dispatcher.addEventEx(label, callback, front) end

---`scheduleEvent`, with a label that is ignored.
---@param label any
---@param callback function
---@param delay? number
---@return Event
function g_dispatcher.scheduleEventEx(label, callback, delay) end

---`cycleEvent`, with a label that is ignored.
---@param label any
---@param callback function
---@param interval number
---@return Event
function g_dispatcher.cycleEventEx(label, callback, interval) end

---`deferEvent`, with a label that is ignored.
---@param label any
---@param callback function
---@return Event
function g_dispatcher.deferEventEx(label, callback) end

---A timer or a queued callback.
---@class Event
Event = {}

---Keeps it from running.
function Event:cancel() end

---Runs it now.
function Event:execute() end

---Whether it was canceled.
---@return boolean
function Event:isCanceled() end

---Whether it has run.
---@return boolean
function Event:isExecuted() end

---When it is due, on `g_clock`.
---@return integer
function Event:ticks() end

---Milliseconds until then.
---@return integer
function Event:remainingTicks() end

---How often it has run.
---@return integer
function Event:cyclesExecuted() end

---1, or 0 if it repeats.
---@return integer
function Event:maxCycles() end

---Its delay, or its interval.
---@return integer
function Event:delay() end

---What `scheduleEvent` and `cycleEvent` give.
---@class ScheduledEvent: Event
ScheduledEvent = {}

---The time since the host started. Under a script or a test it is virtual.
---@class g_clock
g_clock = {}

---In milliseconds.
---@return integer
function g_clock.millis() end

---In microseconds.
---@return integer
function g_clock.micros() end

---In seconds.
---@return number
function g_clock.seconds() end

---The same as `millis`.
---@return integer
function g_clock.realMillis() end

---The same as `micros`.
---@return integer
function g_clock.realMicros() end

---The host. Signals: `onRun` after the modules load; `onFps` each second; `onExit` and `onTerminate` at the end.
---@class g_app
g_app = {}

---The host's name, or its client's.
---@return string
function g_app.getName() end

---Changes it.
---@param name string
function g_app.setName(name) end

---The same, for use in file names.
---@return string
function g_app.getCompactName() end

---Changes it.
---@param name string
function g_app.setCompactName(name) end

---The host's version, or what was set.
---@return string
function g_app.getVersion() end

---Changes it.
---@param version string
function g_app.setVersion(version) end

---Whether the modules have loaded and the host goes on.
---@return boolean
function g_app.isRunning() end

---Whether the host is ending.
---@return boolean
function g_app.isStopping() end

---False.
---@return boolean
function g_app.isMobile() end

---The rate at which the clock's frames come.
---@return integer
function g_app.getFps() end

---The rate at which the clock's frames come.
---@return integer
function g_app.getGraphicsFps() end

---The rate at which the clock's frames come.
---@return integer
function g_app.getProcessingFps() end

---The rate at which the clock's frames come.
---@return integer
function g_app.getForegroundPaneFps() end

---The rate at which the clock's frames come.
---@return integer
function g_app.getBackgroundPaneFps() end

---`linux`, `windows` or `mac`.
---@return string
function g_app.getOs() end

---Logs the request. A module cannot end the host.
function g_app.exit() end

---The same as `exit`.
function g_app.quit() end

---The same as `exit`.
function g_app.quick_exit() end

---The same as `exit`.
function g_app.restart() end

---The same as `exit`.
function g_app.restartArgs() end

---Files. Reads see the module folders, then the caller's data folder. Writes go to the data folder. A path to read is relative to the calling file; one to write, to the root.
---A folder or zip archive among the modules or the client's files can be searched as the root.
---Checksums and zip archives.
---@class g_resources
g_resources = {}

---Whether there is such a file.
---@param path string
---@return boolean
function g_resources.fileExists(path) end

---Whether there is such a directory.
---@param path string
---@return boolean
function g_resources.directoryExists(path) end

---The bytes of a file. Raises an error if it is missing.
---@param path string
---@return string
function g_resources.readFileContents(path) end

---Writes a file, whole or not at all.
---@param path string
---@param content string
---@return boolean
function g_resources.writeFileContents(path, content) end

---The same.
---@param path string
---@param content string
---@return boolean
function g_resources.writeFileContentsToWorkDir(path, content) end

---Reads a file, by its path from the root.
---@param path string
---@return string
function g_resources.readFileContentsFromWorkDir(path) end

---Whether there is one.
---@param path string
---@return boolean
function g_resources.fileExistsInWorkDir(path) end

---When a file was changed, in seconds since 1970, or 0.
---@param path string
---@return integer
function g_resources.getFileTime(path) end

---The files in a directory, by its path from the root.
---@param path string
---@param namesOnly? boolean
---@param recursive? boolean
---@return string[]
function g_resources.getDirectoryFiles(path, namesOnly, recursive) end

---Makes a directory.
---@param path string
---@return boolean
function g_resources.makeDir(path) end

---Deletes a file or an empty directory.
---@param path string
---@return boolean
function g_resources.deleteFile(path) end

---The names in a directory.
---@param path? string
---@param fullPaths? boolean
---@param raw? boolean
---@param recursive? boolean
---@return string[]
function g_resources.listDirectoryFiles(path, fullPaths, raw, recursive) end

---The last part of a path.
---@param path string
---@return string
function g_resources.getFileName(path) end

---The absolute form of a path.
---@param path string
---@return string
function g_resources.resolvePath(path) end

---Adds an extension that is missing.
---@param path string
---@param extension string
---@return string
function g_resources.guessFilePath(path, extension) end

---Whether a name has an extension.
---@param path string
---@param extension string
---@return boolean
function g_resources.isFileType(path, extension) end

---`/`: the data folder is the root for writing.
---@return string
function g_resources.getWriteDir() end

---True, and writes go on to the data folder.
---@return boolean
function g_resources.setWriteDir() end

---True, and writes go on to the data folder.
---@return boolean
function g_resources.setupUserWriteDir() end

---`/`.
---@return string
function g_resources.getWorkDir() end

---`/`.
---@return string
function g_resources.getUserDir() end

---An empty string: real places are not shown.
---@param path? string
---@return string
function g_resources.getRealDir(path) end

---The absolute path, which `io.open` takes.
---@param path string
---@return string
function g_resources.getRealPath(path) end

---Searches it. False if it is not there.
---@param path string
---@param front? boolean
---@return boolean
function g_resources.addSearchPath(path, front) end

---Ends that.
---@param path string
---@return boolean
function g_resources.removeSearchPath(path) end

---Those that are searched, in order.
---@return string[]
function g_resources.getSearchPaths() end

---Searches each archive of a directory whose name ends so.
---@param directory string
---@param extension string
function g_resources.searchAndAddPackages(directory, extension) end

---Searches `layouts/NAME` first.
---@param name? string
function g_resources.setLayout(name) end

---That name.
---@return string
function g_resources.getLayout() end

---A file's CRC-32, or an empty string.
---@param path string
---@return string
function g_resources.fileChecksum(path) end

---That of every file, by path.
---@return table<string,string>
function g_resources.filesChecksums() end

---A file's SHA-256, or an empty string.
---@param path string
---@return string
function g_resources.fileSha256(path) end

---The same, from the root.
---@param path string
---@return string
function g_resources.fileSha256InWorkDir(path) end

---A zip archive of contents by name.
---@param files table
---@return string
function g_resources.createArchive(files) end

---The reverse.
---@param dataOrPath string
---@return table<string,string>
function g_resources.decompressArchive(dataOrPath) end

---False: the files are in folders.
---@return boolean
function g_resources.isLoadedFromArchive() end

---False.
---@return boolean
function g_resources.isLoadedFromMemory() end

---OTML files in the caller's data folder.
---@class g_configs
g_configs = {}

---The settings that all modules share.
---@return Config
function g_configs.getSettings() end

---The same: they are always loaded.
---@return Config
function g_configs.loadSettings() end

---Saves them now.
function g_configs.saveSettings() end

---Opens a file, and makes it if it is missing.
---@param path string
---@return Config
function g_configs.create(path) end

---Opens a file that exists.
---@param path? string
---@return Config?
function g_configs.load(path) end

---A file that is open.
---@param path string
---@return Config?
function g_configs.get(path) end

---Closes a file without saving it.
---@param path string
---@return boolean
function g_configs.unload(path) end

---An OTML file of settings. `g_settings` has the same functions, called with a dot.
---@class Config
Config = {}

---Writes the file. `g_settings` also saves by itself.
---@return boolean
function Config:save() end

---`Config`.
---@return string
function Config:getClassName() end

---Its path.
---@return string
function Config:getFileName() end

---Whether it has a key.
---@param key string
---@return boolean
function Config:exists(key) end

---Removes a key.
---@param key string
function Config:remove(key) end

---Removes every key.
function Config:clear() end

---A key's text, or an empty string.
---@param key string
---@return string
function Config:getValue(key) end

---Sets a key's text. An empty one removes it.
---@param key string
---@param text? string
function Config:setValue(key, text) end

---A list of strings.
---@param key string
---@return string[]
function Config:getList(key) end

---Stores a table's values as strings.
---@param key string
---@param list table
function Config:setList(key, list) end

---A stored table. As in the client, its keys are strings.
---@param key string
---@return table?
function Config:getNode(key) end

---A stored table. If there is none, `initial` is stored.
---@param key string
---@param initial? any
---@return table?
function Config:getOrCreateNode(key, initial) end

---How many entries a stored table has.
---@param key string
---@return integer
function Config:getNodeSize(key) end

---Stores a table.
---@param key string
---@param value? any
function Config:setNode(key, value) end

---Adds a table's entries to a stored one.
---@param key string
---@param value any
function Config:mergeNode(key, value) end

---Stores any plain value.
---@param key string
---@param value any
function Config:set(key, value) end

---Stores a value if the key is missing.
---@param key string
---@param value any
---@return boolean
function Config:setDefault(key, value) end

---A key's value. A default that is used is also stored.
---@param key string
---@param default? any
---@return string
function Config:get(key, default) end

---A key's value. A default that is used is also stored.
---@param key string
---@param default? any
---@return string
function Config:getString(key, default) end

---A key's value. A default that is used is also stored.
---@param key string
---@param default? any
---@return number
function Config:getInteger(key, default) end

---A key's value. A default that is used is also stored.
---@param key string
---@param default? any
---@return number
function Config:getNumber(key, default) end

---A key's value. A default that is used is also stored.
---@param key string
---@param default? any
---@return boolean
function Config:getBoolean(key, default) end

---A key's value. A default that is used is also stored.
---@param key string
---@param default? any
---@return Point
function Config:getPoint(key, default) end

---A key's value. A default that is used is also stored.
---@param key string
---@param default? any
---@return Size
function Config:getSize(key, default) end

---A key's value. A default that is used is also stored.
---@param key string
---@param default? any
---@return Rect
function Config:getRect(key, default) end

---A key's value. A default that is used is also stored.
---@param key string
---@param default? any
---@return Color
function Config:getColor(key, default) end

---JSON.
---@class json
json = {}

---A table with the keys 1 to n, or with none, becomes an array.
---@param value any
---@param indent? integer
---@return string
function json.encode(value, indent) end

---`null` becomes nil. Raises an error for bad JSON.
---@param text string
---@return any
function json.decode(text) end

---The machine, which is always a desktop. Its files are those of `g_resources`, from the root.
---@class g_platform
g_platform = {}

---Whether there is such a file or directory.
---@param path string
---@return boolean
function g_platform.fileExists(path) end

---Copies a file into the data folder.
---@param from string
---@param to string
---@return boolean
function g_platform.copyFile(from, to) end

---Deletes one from there.
---@param path string
---@return boolean
function g_platform.removeFile(path) end

---In seconds since 1970, or 0.
---@param path string
---@return integer
function g_platform.getFileModificationTime(path) end

---`/tmp/`, which is in the data folder.
---@return string
function g_platform.getTempPath() end

---The kind of system.
---@return string
function g_platform.getOSName() end

---Its `type` and `os`, as numbers.
---@return table
function g_platform.getDevice() end

---Empty: no device has styles of its own.
---@return string
function g_platform.getDeviceShortName() end

---Empty: no system has styles of its own.
---@return string
function g_platform.getOsShortName() end

---True.
---@return boolean
function g_platform.isDesktop() end

---False.
---@return boolean
function g_platform.isMobile() end

---False.
---@return boolean
function g_platform.isBrowser() end

---False.
---@return boolean
function g_platform.isConsole() end

---The host's log. An error makes a script's exit status 1.
---@class g_logger
g_logger = {}

---Logs at the debug level.
---@param message? string
function g_logger.debug(message) end

---Logs at the info level.
---@param message? string
function g_logger.info(message) end

---Logs at the warning level.
---@param message? string
function g_logger.warning(message) end

---Logs at the error level.
---@param message? string
function g_logger.error(message) end

---Calls back with `(level, message, time)` for each entry.
---@param callback? function
function g_logger.setOnLog(callback) end

---Raises an error. It does not end the host.
---@param message? string
function g_logger.fatal(message) end

---Logs at one of the levels `LogDebug` to `LogFatal`.
---@param level integer
---@param message? string
function g_logger.log(level, message) end

---Gives the callback the last 1,000 entries, at once.
function g_logger.fireOldMessages() end

---Those entries as lines.
---@return string
function g_logger.getLastLog() end

---Drops what modules log below it. Errors are never dropped.
---@param level integer
function g_logger.setLevel(level) end

---That level.
---@return integer
function g_logger.getLevel() end

---Hashes and encodings.
---@class g_crypt
g_crypt = {}

---To Base64.
---@param text string
---@return string
function g_crypt.base64Encode(text) end

---From Base64.
---@param text string
---@return string
function g_crypt.base64Decode(text) end

---Only Base64: it keeps no secret.
---@param text string
---@return string
function g_crypt.encrypt(text) end

---Undoes `encrypt`. Empty for other text.
---@param text string
---@return string
function g_crypt.decrypt(text) end

---The hash, in hexadecimal.
---@param text string
---@param upperCase? boolean
---@return string
function g_crypt.md5Encode(text, upperCase) end

---The hash, in hexadecimal.
---@param text string
---@param upperCase? boolean
---@return string
function g_crypt.sha1Encode(text, upperCase) end

---The hash, in hexadecimal.
---@param text string
---@param upperCase? boolean
---@return string
function g_crypt.sha256Encode(text, upperCase) end

---The hash, in hexadecimal.
---@param text string
---@param upperCase? boolean
---@return string
function g_crypt.sha512Encode(text, upperCase) end

---The same as `sha256Encode`.
---@param text string
---@return string
function g_crypt.sha256(text) end

---The checksum.
---@param text string
---@param upperCase? boolean
---@return string
function g_crypt.crc32(text, upperCase) end

---A random UUID.
---@return string
function g_crypt.genUUID() end

---A random id for this host.
---@return string
function g_crypt.getMachineUUID() end

---Replaces it. False if the id is empty.
---@param id? string
---@return boolean
function g_crypt.setMachineUUID(id) end

---Opens a file.
---@param path string
---@param mode? string
---@return File?
---@return string?
function io.open(path, mode) end

---Opens a file that is kept nowhere.
---@return File
function io.tmpfile() end

---Iterates over the lines of a named file, or of the input.
---@param ... any
---@return function
function io.lines(...) end

---The module's own input. A file or a path replaces it.
---@param file? any
---@return File
function io.input(file) end

---The module's own output. A file or a path replaces it.
---@param file? any
---@return File
function io.output(file) end

---Reads from the input.
---@param ... any
---@return any
function io.read(...) end

---Writes to the output.
---@param ... any
---@return boolean?
---@return string?
function io.write(...) end

---Saves the output.
---@return boolean?
---@return string?
function io.flush() end

---Closes a file, or the output.
---@param file? any
---@return boolean?
---@return string?
function io.close(file) end

---`file`, `closed file` or nil.
---@param value any
---@return string?
function io.type(value) end

---What `io.open` returns.
---@class File
File = {}

---Reads by `*l`, `*L`, `*a`, `*n` or a count.
---@param ... any
---@return any
function File:read(...) end

---Iterates over its lines, or by the formats of `read`.
---@param ... any
---@return function
function File:lines(...) end

---Writes strings and numbers.
---@param ... any
---@return boolean?
---@return string?
function File:write(...) end

---Moves from `set`, `cur` or `end`.
---@param from? string
---@param offset? integer
---@return integer?
---@return string?
function File:seek(from, offset) end

---Saves what was written.
---@return boolean?
---@return string?
function File:flush() end

---Saves and closes it.
---@return boolean?
---@return string?
function File:close() end

---Has no effect: a file is saved when it is flushed.
---@return boolean
function File:setvbuf() end

---Deletes a file or an empty folder.
---@param path string
---@return boolean?
---@return string?
function os.remove(path) end

---Moves a file.
---@param from string
---@param to string
---@return boolean?
---@return string?
function os.rename(from, to) end

---Makes an empty file with a new name.
---@return string
function os.tmpname() end

---Actions that the user can rebind. Keys are a string for both chat modes, or a table by `CHAT_MODE`.
---Presets, which are profiles, and the user's hotkeys. Hotkey ids count from 1 in each chat mode.
---Keybinds as objects.
---@class Keybind
---@field chatMode ChatMode The chat mode in force.
---@field reservedKeys table<string,boolean> The keys that `Keybind.new` refuses.
---@field defaultKeybinds table<string,table> What `getAction` gives for each action, by `category_action`.
---@field currentPreset string The name of the current profile.
---@field presets string[] The names of all profiles.
---@field presetToIndex table<string,integer> Each name's place in `presets`.
---@field hotkeys table The hotkeys, by chat mode and then by profile.
Keybind = {}

---Declares an action. With `alone` it takes only a single key without modifiers.
---@param category string
---@param action string
---@param primary? any
---@param secondary? any
---@param alone? boolean
function Keybind.new(category, action, primary, secondary, alone) end

---Attaches a list of `{ type = KEY_DOWN, callback = f, alone = false }`. A second call adds to the first.
---@param category string
---@param action string
---@param callbacks table
---@param widget? UIWidget
function Keybind.bind(category, action, callbacks, widget) end

---Detaches its callbacks.
---@param category string
---@param action string
function Keybind.unbind(category, action) end

---Removes an action. The user's keys for it stay saved.
---@param category string
---@param action string
function Keybind.delete(category, action) end

---Declares and binds in one step, with options: see docs/keys.md.
---@param definition table
---@return KeybindObject?
function Keybind.add(definition) end

---Runs an action's callbacks as if its key were tapped.
---@param category string
---@param action string
function Keybind.trigger(category, action) end

---Its `category`, `action`, `alone` and default `keys`.
---@param category string
---@param action string
---@return table?
function Keybind.getAction(category, action) end

---Its `primary` and `secondary` keys.
---@param category string
---@param action string
---@param chatMode? ChatMode
---@param preset? string
---@param defaults? boolean
---@return table
function Keybind.getKeybindKeys(category, action, chatMode, preset, defaults) end

---Rebinds and saves. An empty string clears the key. True if the action's other slot had that key.
---@param category string
---@param action string
---@param preset? string
---@param keys? string
---@param chatMode? ChatMode
---@return boolean
function Keybind.setPrimaryActionKey(category, action, preset, keys, chatMode) end

---Rebinds and saves. An empty string clears the key. True if the action's other slot had that key.
---@param category string
---@param action string
---@param preset? string
---@param keys? string
---@param chatMode? ChatMode
---@return boolean
function Keybind.setSecondaryActionKey(category, action, preset, keys, chatMode) end

---Puts back the default keys of one chat mode; by default, the current one.
---@param preset? string
---@param chatMode? ChatMode
function Keybind.resetKeybindsToDefault(preset, chatMode) end

---Whether the keys are reserved, or belong to an action other than the one named.
---@param keys? string
---@param category? string
---@param action? string
---@param chatMode? ChatMode
---@return boolean
function Keybind.isKeyComboUsed(keys, category, action, chatMode) end

---Switches chat mode, and saves it. Signal: `onChatModeChange(mode)`.
---@param chatMode ChatMode
function Keybind.setChatMode(chatMode) end

---Makes an empty profile.
---@param name string
---@return boolean
function Keybind.newPreset(name) end

---Copies a profile.
---@param from string
---@param to string
---@return boolean
function Keybind.copyPreset(from, to) end

---Renames a profile.
---@param from string
---@param to string
---@return boolean
function Keybind.renamePreset(from, to) end

---Deletes a profile. `Default` takes over if it was current.
---@param name string
---@return boolean
function Keybind.removePreset(name) end

---Switches profile. False if it is unknown or current already.
---@param name string
---@return boolean
function Keybind.selectPreset(name) end

---Adds a hotkey for one of `HOTKEY_ACTION` to the current profile.
---@param action integer
---@param data? any
---@param primary? string
---@param secondary? string
---@param chatMode? ChatMode
function Keybind.newHotkey(action, data, primary, secondary, chatMode) end

---Changes what a hotkey does.
---@param id integer
---@param action integer
---@param data? any
---@param chatMode? ChatMode
function Keybind.editHotkey(id, action, data, chatMode) end

---Changes its keys.
---@param id integer
---@param primary? string
---@param secondary? string
---@param chatMode? ChatMode
function Keybind.editHotkeyKeys(id, primary, secondary, chatMode) end

---Removes it. The later ones move up.
---@param id integer
---@param chatMode? ChatMode
function Keybind.removeHotkey(id, chatMode) end

---Removes those of one chat mode.
---@param chatMode? ChatMode
function Keybind.removeAllHotkeys(chatMode) end

---Its `primary` and `secondary` keys.
---@param id integer
---@param preset? string
---@param chatMode? ChatMode
---@return table
function Keybind.getHotkeyKeys(id, preset, chatMode) end

---What a hotkey's key calls. It fires `Keybind.onHotkey(action, data, id)`, then `g_game.talk` for words.
---@param id integer
---@param chatMode? ChatMode
function Keybind.hotkeyCallback(id, chatMode) end

---Lets a hotkey fire again.
---@param id? integer
---@param chatMode? ChatMode
function Keybind.bindHotkey(id, chatMode) end

---Keeps a hotkey from firing until the hotkeys next change.
---@param id? integer
---@param chatMode? ChatMode
function Keybind.unbindHotkey(id, chatMode) end

---Declares a keybind, which fires once it is activated. A string names a function in `KB_CALLBACKS`.
---@param index? integer
---@param category string
---@param name string
---@param keyCombo? string
---@param altKeyCombo? string
---@param callback? any
---@param ... any
---@return KeybindObject?
function Keybind:create(index, category, name, keyCombo, altKeyCombo, callback, ...) end

---Opens a menu of actions.
---@param items table[]
---@return UIPopupMenu
function Keybind.showMenu(items) end

---Hard-coded keys, and the state of the keyboard. Callbacks get the widget, the key code and, for a press, how long the key has been held. Returning true ends the search.
---@class g_keyboard
g_keyboard = {}

---Calls back when the keys go down, while the widget has the focus. A profile can remap the keys.
---@param keys string
---@param callback? any
---@param widget? any
---@param alone? boolean
---@return boolean
function g_keyboard.bindKeyDown(keys, callback, widget, alone) end

---Removes the binding of that callback, or without one every binding of those keys.
---@param keys string
---@param callbackOrWidget? any
---@param widgetOrCallback? any
function g_keyboard.unbindKeyDown(keys, callbackOrWidget, widgetOrCallback) end

---Calls back when the key comes up, while the widget has the focus. A profile can remap the keys.
---@param keys string
---@param callback? any
---@param widget? any
---@param alone? boolean
---@return boolean
function g_keyboard.bindKeyUp(keys, callback, widget, alone) end

---Removes the binding of that callback, or without one every binding of those keys.
---@param keys string
---@param callbackOrWidget? any
---@param widgetOrCallback? any
function g_keyboard.unbindKeyUp(keys, callbackOrWidget, widgetOrCallback) end

---Calls back on the press and on each auto-repeat, while the widget has the focus. A profile can remap the keys.
---@param keys string
---@param callback? any
---@param widget? any
---@param alone? boolean
---@return boolean
function g_keyboard.bindKeyPress(keys, callback, widget, alone) end

---Removes the binding of that callback, or without one every binding of those keys.
---@param keys string
---@param callbackOrWidget? any
---@param widgetOrCallback? any
function g_keyboard.unbindKeyPress(keys, callbackOrWidget, widgetOrCallback) end

---The sum of the `Keyboard…Modifier` flags that are down.
---@return integer
function g_keyboard.getModifiers() end

---Whether a key is down.
---@param key string|integer
---@return boolean
function g_keyboard.isKeyPressed(key) end

---Whether any of the keys is down, or all are.
---@param keys table
---@param all? boolean
---@return boolean
function g_keyboard.isKeySetPressed(keys, all) end

---Whether a key and its modifiers are all down.
---@param keys string
---@return boolean
function g_keyboard.areKeysPressed(keys) end

---Whether any key is down.
---@return boolean
function g_keyboard.isInUse() end

---Whether that modifier is down.
---@return boolean
function g_keyboard.isCtrlPressed() end

---Whether that modifier is down.
---@return boolean
function g_keyboard.isControlPressed() end

---Whether that modifier is down.
---@return boolean
function g_keyboard.isPrimaryPressed() end

---Whether that modifier is down.
---@return boolean
function g_keyboard.isAltPressed() end

---Whether that modifier is down.
---@return boolean
function g_keyboard.isShiftPressed() end

---Whether that modifier is down.
---@return boolean
function g_keyboard.isMetaPressed() end

---Whether the flags are Ctrl alone.
---@param modifiers integer
---@return boolean
function g_keyboard.isPrimaryModifierOnly(modifiers) end

---Whether they are Ctrl and Shift.
---@param modifiers integer
---@return boolean
function g_keyboard.isPrimaryShiftModifierOnly(modifiers) end

---Sets the milliseconds between a key's repeats.
---@param key string|integer
---@param delay integer
function g_keyboard.setKeyDelay(key, delay) end

---The state of the keyboard.
---The window, which is the root widget, and the state of the mouse.
---Its size is the stage's. The rest of its state is kept, but no real window moves or hides.
---@class g_window
g_window = {}

---Whether a key is down.
---@param key string|integer
---@return boolean
function g_window.isKeyPressed(key) end

---The sum of the `Keyboard…Modifier` flags that are down.
---@return integer
function g_window.getKeyboardModifiers() end

---Sets the milliseconds between a key's repeats.
---@param key string|integer
---@param delay integer
function g_window.setKeyDelay(key, delay) end

---Its size.
---@return Size
function g_window.getSize() end

---Its width.
---@return integer
function g_window.getWidth() end

---Its height.
---@return integer
function g_window.getHeight() end

---Its title.
---@return string
function g_window.getTitle() end

---Sets its title.
---@param title string
function g_window.setTitle(title) end

---Whether it fills the page.
---@return boolean
function g_window.isFullscreen() end

---Makes it fill the page.
---@param on boolean
function g_window.setFullscreen(on) end

---Where the pointer is.
---@return Point
function g_window.getMousePosition() end

---Whether a button, or any button, is down.
---@param button? integer
---@return boolean
function g_window.isMouseButtonPressed(button) end

---The host's own clipboard, not the system's.
---@return string
function g_window.getClipboardText() end

---Sets it.
---@param text string
function g_window.setClipboardText(text) end

---Always 1920 by 1080.
---@return Size
function g_window.getDisplaySize() end

---Its width.
---@return integer
function g_window.getDisplayWidth() end

---Its height.
---@return integer
function g_window.getDisplayHeight() end

---Always 1.
---@return number
function g_window.getDisplayDensity() end

---Resizes it, to no less than its minimum.
---@param size Size
function g_window.resize(size) end

---Sets that.
---@param size Size
function g_window.setMinimumSize(size) end

---Moves it.
---@param position Point
function g_window.move(position) end

---Where it is.
---@return Point
function g_window.getPosition() end

---Its left edge.
---@return integer
function g_window.getX() end

---Its top edge.
---@return integer
function g_window.getY() end

---Gives it the display's size.
function g_window.maximize() end

---Whether it has that.
---@return boolean
function g_window.isMaximized() end

---Its size apart from that.
---@return Size
function g_window.getUnmaximizedSize() end

---Its position apart from that.
---@return Point
function g_window.getUnmaximizedPos() end

---Makes it visible.
function g_window.show() end

---Hides it.
function g_window.hide() end

---The same.
function g_window.minimize() end

---Whether it is visible.
---@return boolean
function g_window.isVisible() end

---The same.
---@return boolean
function g_window.hasFocus() end

---The host's one manager of actions, profiles and chat mode.
---It can show a window that captures a key.
---@class KeybindManager
---@field categories KeybindCategory[] All categories, in order.
---@field profiles KeybindProfile[] All profiles.
---@field currentProfile KeybindProfile The profile in force.
---@field defaultProfile KeybindProfile `Default`.
---@field config Config A copy of `keybinds.otml`.
---@field keyComboMode ChatMode The chat mode.
---@field autoProfileSwitching boolean Whether a login selects the profile named after the character or the vocation.
---@field keybindsMuted boolean Setting it mutes or unmutes, with the calling module as the holder.
---@field keybindToWidgetAssociations table Lists of widgets, by category and name.
---@field rememberedFocusBindings table Widgets, by category and name.
---@field sequenceTimeout number The longest pause inside a sequence, in milliseconds.
---@field capturer UIWidget? The window of the capture under way.
KeybindManager = {}

---Reads the profiles folder again, and gives `Default` a file.
function KeybindManager:initialize() end

---Gives `Default` a file.
function KeybindManager:createDefaultProfile() end

---Copies the current profile.
---@param name string
---@return KeybindProfile?
function KeybindManager:createProfile(name) end

---Letter case matters.
---@param name string
---@return KeybindProfile?
function KeybindManager:getProfileByName(name) end

---Lists a profile again.
---@param profile any
---@return boolean
function KeybindManager:addProfile(profile) end

---The same as `addProfile`.
---@param profile any
---@return boolean
function KeybindManager:registerProfile(profile) end

---Takes a profile out of the list. Its file stays.
---@param profile any
function KeybindManager:removeProfile(profile) end

---All categories, in order.
---@return KeybindCategory[]
function KeybindManager:getCategories() end

---Whether there is such a category.
---@param name string
---@return boolean
function KeybindManager:hasCategoryByName(name) end

---That category.
---@param name string
---@return KeybindCategory?
function KeybindManager:getCategoryByName(name) end

---Adds a category. These are listed first, in the order added.
---@param category any
---@return KeybindCategory
function KeybindManager:addCategory(category) end

---Any action, however it was declared.
---@param name string
---@param category string
---@return KeybindObject?
function KeybindManager:getKeybindByName(name, category) end

---The chat mode.
---@return ChatMode
function KeybindManager:getKeyComboMode() end

---The chat mode.
---@return ChatMode
function KeybindManager:getChatMode() end

---Switches chat mode, and saves it.
function KeybindManager:toggleChatMode() end

---Flips `autoProfileSwitching`, and saves it.
function KeybindManager:toggleAutoProfileSwitching() end

---Puts back every default key of the current profile.
function KeybindManager:resetToDefaults() end

---Keeps the widget's `keyCombo` and `altKeyCombo` children showing the keys.
---@param keybind any
---@param widget UIWidget
function KeybindManager:setAssociationBetween(keybind, widget) end

---Keeps its `bindToWidget` for when it is declared anew.
---@param keybind any
function KeybindManager:rememberFocusBindingFor(keybind) end

---Mutes keybinds until every holder has unmuted. A widget does so when it is destroyed.
---@param holder? any
function KeybindManager:mute(holder) end

---Takes back one holder's mute.
---@param holder? any
function KeybindManager:unmute(holder) end

---Whether a sequence is under way.
---@return boolean
function KeybindManager:isSequenceOngoing() end

---Its keys so far.
---@return string[]
function KeybindManager:getKeysSoFar() end

---The keys that can come next.
---@return string[]
function KeybindManager:getNextKeys() end

---Abandons it.
function KeybindManager:resetSequence() end

---The `action`, `outcome` and `reason` for each action on those keys.
---@param keys string
---@return table[]
function KeybindManager:why(keys) end

---Shows a window, and gives the next key to `onCapture` and to nothing else. Escape cancels.
---@param text string
---@param onCapture? function
---@param onCancel? function
---@return UIWidget
function KeybindManager:createCapturer(text, onCapture, onCancel) end

---The manager's class.
---@class _keybindManager
_keybindManager = {}

---Gives `KeybindManager`: a host has only one.
---@return any
function _keybindManager.create() end

---One action. `keyCombo` is its primary key with chat on, and `altKeyCombo` with chat off; `<none>` is no key. Without a chat mode, a method acts on both.
---It can talk to its other half on the server.
---@class KeybindObject
---@field name string Read-only.
---@field category string Read-only.
---@field categoryName string Read-only.
---@field displayName string Read-only.
---@field tooltip string Read-only.
---@field keyCombo string Read-only.
---@field altKeyCombo string Read-only.
---@field defaultKeyCombo string Read-only.
---@field defaultAltKeyCombo string Read-only.
---@field defaultIndex integer? Its place in its category.
---@field active boolean Whether it can fire.
---@field forbiddenWithModifiers boolean Whether it refuses modifiers.
---@field resistsMute boolean Whether it fires while keybinds are muted.
---@field bindToWidget UIWidget The widget that must have the focus.
KeybindObject = {}

---Lets it fire.
---@param mode? ChatMode
function KeybindObject:activate(mode) end

---Keeps it from firing.
---@param mode? ChatMode
function KeybindObject:deactivate(mode) end

---The same as `activate`.
---@param mode? ChatMode
function KeybindObject:bind(mode) end

---The same as `deactivate`.
---@param mode? ChatMode
function KeybindObject:unbind(mode) end

---Whether it could have these keys.
---@param keyCombo string
---@param altKeyCombo string
---@return boolean
function KeybindObject:validate(keyCombo, altKeyCombo) end

---Rebinds it, and takes the keys from any action that has them.
---@param keyCombo? string
---@param altKeyCombo? string
---@return boolean
function KeybindObject:update(keyCombo, altKeyCombo) end

---Puts back its default keys.
---@param mode? ChatMode
function KeybindObject:reset(mode) end

---Leaves it with no key.
---@param mode? ChatMode
function KeybindObject:clear(mode) end

---Deletes it. With `decache`, the user's keys go too.
---@param decache? boolean
function KeybindObject:remove(decache) end

---Writes the profile now, and not after the work at hand.
---@return boolean
function KeybindObject:cache() end

---Forgets the user's keys for it.
function KeybindObject:decache() end

---Shows its keys on its associated widgets, as every change does.
function KeybindObject:updateWidgets() end

---Its default primary key.
---@param mode ChatMode
---@return string
function KeybindObject:getDefaultKeycombo(mode) end

---Changes its defaults.
---@param keyCombo string
---@param altKeyCombo string
function KeybindObject:setDefaultKeyCombo(keyCombo, altKeyCombo) end

---The same.
---@param keyCombo string
---@param altKeyCombo string
function KeybindObject:setDefaultKeycombo(keyCombo, altKeyCombo) end

---Makes it fire only while that widget has the focus.
---@param widget? UIWidget
function KeybindObject:setWidgetToBindTo(widget) end

---Makes it refuse modifiers.
---@param on boolean
function KeybindObject:setForbiddenWithModifiers(on) end

---Lets it fire while keybinds are muted.
---@param on boolean
function KeybindObject:setMuteResistance(on) end

---Chooses when it fires, by one of `g_keyboard`'s pairs, or binds it through functions of your own.
---@param bind function
---@param unbind function
function KeybindObject:setBindMechanisms(bind, unbind) end

---Has no effect: the controls editor lists everything by itself.
function KeybindObject:injectAsOption() end

---Calls `onMessage` of the same action on the server; or from there, on one player or all.
---@param text string
---@param player? Player
function KeybindObject:send(text, player) end

---The keybinds that share a category.
---@class KeybindCategory
---@field name string Its name.
---@field keybinds KeybindObject[] Its keybinds, in order.
KeybindCategory = {}

---Adds a category.
---@param self table
---@param name string
---@return KeybindCategory
function KeybindCategory.create(self, name) end

---Its keybinds, in order.
---@return KeybindObject[]
function KeybindCategory:getKeybinds() end

---One of them.
---@param name string
---@return KeybindObject?
function KeybindCategory:getKeybindByName(name) end

---Whether the keybind is in it: each joins its category when it is made.
---@param keybind KeybindObject
---@return boolean
function KeybindCategory:addKeybind(keybind) end

---Removes one.
---@param name string
function KeybindCategory:removeKeybindByName(name) end

---Removes it with all of its keybinds.
function KeybindCategory:remove() end

---Has no effect: the controls editor lists everything by itself.
function KeybindCategory:injectAsOption() end

---A named set of the user's changes.
---@class KeybindProfile
---@field name string Its name.
---@field protected boolean Whether it is kept from deletion.
---@field fullpath string Its file.
---@field config Config A copy of its file.
KeybindProfile = {}

---Its name.
---@return string
function KeybindProfile:getName() end

---Its file.
---@return string
function KeybindProfile:getFullPath() end

---A copy of its file.
---@return Config
function KeybindProfile:getConfig() end

---Makes it the current profile.
function KeybindProfile:activate() end

---The same as `activate`.
function KeybindProfile:selectAsOption() end

---Has no effect: the controls editor lists everything by itself.
function KeybindProfile:injectAsOption() end

---Keeps it from being deleted or renamed.
---@return boolean
function KeybindProfile:protect() end

---Deletes it and its file. False if it is protected.
---@return boolean
function KeybindProfile:delete() end

---Styles and widgets. A mistake in a file is logged with its line, and the call gives nil.
---OTCv8's variables: `$var-NAME: value` at the top of an `.otui` file holds for all.
---@class g_ui
g_ui = {}

---Declares the styles of an `.otui` file.
---@param path string
---@return boolean
function g_ui.importStyle(path) end

---Declares styles from text.
---@param text string
---@return boolean
function g_ui.importStyleFromString(text) end

---Forgets the styles that modules have declared.
function g_ui.clearStyles() end

---Builds a widget from a style.
---@param style string
---@param parent? UIWidget
---@return UIWidget?
function g_ui.createWidget(style, parent) end

---Declares a file's styles and builds its widget.
---@param path string
---@param parent? UIWidget
---@return UIWidget?
function g_ui.loadUI(path, parent) end

---`loadUI` into the root. As in the client, a second argument is ignored.
---@param path string
---@return UIWidget?
function g_ui.displayUI(path) end

---`loadUI` from text.
---@param text string
---@param parent? UIWidget
---@return UIWidget?
function g_ui.loadUIFromString(text, parent) end

---The widget that holds all others, also the global `rootWidget`.
---@return UIWidget
function g_ui.getRootWidget() end

---A style's properties.
---@param name string
---@return table?
function g_ui.getStyle(name) end

---The name, if there is such a style.
---@param name string
---@return string
function g_ui.getStyleName(name) end

---Builds a widget from a table of properties.
---@param style any
---@param parent? UIWidget
---@return UIWidget?
function g_ui.createWidgetFromOTML(style, parent) end

---A style's class.
---@param name string
---@return string
function g_ui.getStyleClass(name) end

---The widget under the pointer.
---@return UIWidget?
function g_ui.getHoveredWidget() end

---The widget that is being pressed.
---@return UIWidget?
function g_ui.getPressedWidget() end

---The widget that is being dragged.
---@return UIWidget?
function g_ui.getDraggingWidget() end

---Whether a widget has grabbed the mouse.
---@return boolean
function g_ui.isMouseGrabbed() end

---Whether a widget has grabbed the keyboard.
---@return boolean
function g_ui.isKeyboardGrabbed() end

---Declares one.
---@param name string
---@param value string
function g_ui.addOTUIVar(name, value) end

---Whether there is one.
---@param name string
---@return boolean
function g_ui.hasOTUIVar(name) end

---Its value, or an empty string.
---@param name string
---@return string
function g_ui.getOTUIVar(name) end

---Its value, or else the name.
---@param name string
---@return string
function g_ui.getOTUIVarSafe(name) end

---A widget. It takes any field, and the signals that docs/widgets.md lists.
---For widgets that were made from HTML. See docs/html.md.
---@class UIWidget
---@field [string] any
UIWidget = {}

---A widget with no parent and no style.
---@return UIWidget
function UIWidget.create() end

---The name of its class.
---@return string
function UIWidget:getClassName() end

---Its parent.
---@return UIWidget?
function UIWidget:getParent() end

---Its topmost ancestor.
---@return UIWidget
function UIWidget:getRootParent() end

---Moves it to the end of another parent.
---@param parent? UIWidget
function UIWidget:setParent(parent) end

---Adds a child at the end.
---@param child UIWidget
function UIWidget:addChild(child) end

---Adds a child at a place.
---@param index integer
---@param child UIWidget
function UIWidget:insertChild(index, child) end

---Takes a child out without destroying it.
---@param child UIWidget
function UIWidget:removeChild(child) end

---The same, by its place.
---@param index integer
function UIWidget:removeChildByIndex(index) end

---Moves a child to a place that exists.
---@param child UIWidget
---@param index integer
function UIWidget:moveChildToIndex(child, index) end

---Puts it over its siblings.
function UIWidget:raise() end

---Puts it under its siblings.
function UIWidget:lower() end

---Raises a child.
---@param child UIWidget
function UIWidget:raiseChild(child) end

---Lowers a child.
---@param child UIWidget
function UIWidget:lowerChild(child) end

---Destroys it and its children, with their bindings. Signal: `onDestroy`.
function UIWidget:destroy() end

---Destroys its children.
function UIWidget:destroyChildren() end

---Whether it is destroyed.
---@return boolean
function UIWidget:isDestroyed() end

---Its children, bottom first.
---@return UIWidget[]
function UIWidget:getChildren() end

---How many children it has.
---@return integer
function UIWidget:getChildCount() end

---Whether it has any.
---@return boolean
function UIWidget:hasChildren() end

---Whether that is one.
---@param child? UIWidget
---@return boolean
function UIWidget:hasChild(child) end

---Its first child.
---@return UIWidget?
function UIWidget:getFirstChild() end

---Its last child.
---@return UIWidget?
function UIWidget:getLastChild() end

---From 1, or from -1 at the end.
---@param index? integer
---@return UIWidget?
function UIWidget:getChildByIndex(index) end

---A child's place, or -1.
---@param child? UIWidget
---@return integer
function UIWidget:getChildIndex(child) end

---The next child.
---@param child UIWidget
---@return UIWidget?
function UIWidget:getChildAfter(child) end

---The previous child.
---@param child UIWidget
---@return UIWidget?
function UIWidget:getChildBefore(child) end

---The child with that id. `widget.id` gives it too.
---@param id? string
---@return UIWidget?
function UIWidget:getChildById(id) end

---The descendant with that id.
---@param id? string
---@return UIWidget?
function UIWidget:recursiveGetChildById(id) end

---The nearest child of it or an ancestor with that id.
---@param id string
---@return UIWidget?
function UIWidget:backwardsGetWidgetById(id) end

---All of its descendants.
---@return UIWidget[]
function UIWidget:recursiveGetChildren() end

---The topmost child in a state.
---@param state integer
---@return UIWidget?
function UIWidget:getChildByState(state) end

---The topmost descendant in it.
---@param state integer
---@param phantoms? boolean
---@return UIWidget?
function UIWidget:recursiveGetChildByState(state, phantoms) end

---All of those.
---@param state integer
---@return UIWidget[]
function UIWidget:recursiveGetChildrenByState(state) end

---The topmost child at a point.
---@param point Point
---@return UIWidget?
function UIWidget:getChildByPos(point) end

---The topmost descendant at a point.
---@param point Point
---@param phantoms? boolean
---@return UIWidget?
function UIWidget:recursiveGetChildByPos(point, phantoms) end

---All descendants at a point.
---@param point Point
---@return UIWidget[]
function UIWidget:recursiveGetChildrenByPos(point) end

---The same, margins included.
---@param point Point
---@return UIWidget[]
function UIWidget:recursiveGetChildrenByMarginPos(point) end

---Its children, top first.
---@return UIWidget[]
function UIWidget:getReverseChildren() end

---Its next sibling.
---@return UIWidget?
function UIWidget:getNextWidget() end

---Its previous one.
---@return UIWidget?
function UIWidget:getPrevWidget() end

---The visible child that is nearest to a point.
---@param point Point
---@return UIWidget?
function UIWidget:getNearestChild(point) end

---Its first child of that style.
---@param name string
---@return UIWidget?
function UIWidget:getChildByStyleName(name) end

---Its descendants of that style.
---@param name string
---@return UIWidget[]
function UIWidget:recursiveGetChildrenByStyleName(name) end

---Puts its children in this order.
---@param order table
function UIWidget:reorderChildren(order) end

---Takes all children out.
function UIWidget:removeChildren() end

---Sets its size.
---@param width integer
---@param height integer
function UIWidget:resize(width, height) end

---Sets its position.
---@param x integer
---@param y integer
function UIWidget:move(x, y) end

---Its middle.
---@return Point
function UIWidget:getCenter() end

---Its rectangle less its padding.
---@return Rect
function UIWidget:getPaddingRect() end

---Its rectangle with its margins.
---@return Rect
function UIWidget:getMarginRect() end

---What its visible children cover.
---@return Rect
function UIWidget:getChildrenRect() end

---Whether a point is in it.
---@param point Point
---@return boolean
function UIWidget:containsPoint(point) end

---Whether a point is inside its padding.
---@param point Point
---@return boolean
function UIWidget:containsPaddingPoint(point) end

---Whether a point is in it or its margins.
---@param point Point
---@return boolean
function UIWidget:containsMarginPoint(point) end

---Whether its inside overlaps a rectangle.
---@param rect Rect
---@return boolean
function UIWidget:intersectsPadding(rect) end

---Moves it inside its parent.
function UIWidget:bindRectToParent() end

---Sets the left and right margins.
---@param margin integer
function UIWidget:setMarginHorizontal(margin) end

---Sets the top and bottom margins.
---@param margin integer
function UIWidget:setMarginVertical(margin) end

---Ties an edge to one of `parent`, `prev`, `next` or an id.
---@param edge integer
---@param target string
---@param targetEdge integer
function UIWidget:addAnchor(edge, target, targetEdge) end

---Frees an edge.
---@param edge integer
function UIWidget:removeAnchor(edge) end

---Anchors all four edges.
---@param target string
function UIWidget:fill(target) end

---Anchors both centres.
---@param target string
function UIWidget:centerIn(target) end

---Frees every edge.
function UIWidget:breakAnchors() end

---Whether it has anchors.
---@return boolean
function UIWidget:isAnchored() end

---Its parent's layout, if that goes by anchors.
---@return UILayout?
function UIWidget:getAnchoredLayout() end

---Whether it does.
---@return boolean
function UIWidget:hasAnchoredLayout() end

---Its edges that are anchored.
---@return integer[]
function UIWidget:getAnchors() end

---What places its children.
---@return UILayout?
function UIWidget:getLayout() end

---Changes that.
---@param layout UILayout
function UIWidget:setLayout(layout) end

---Places its children now.
function UIWidget:updateLayout() end

---Places its parent's children now.
function UIWidget:updateParentLayout() end

---Whether it overlaps a rectangle.
---@param rect Rect
---@return boolean
function UIWidget:intersects(rect) end

---The same, margins included.
---@param rect Rect
---@return boolean
function UIWidget:intersectsMargin(rect) end

---Sets the left and right padding.
---@param padding integer
function UIWidget:setPaddingHorizontal(padding) end

---Sets the top and bottom padding.
---@param padding integer
function UIWidget:setPaddingVertical(padding) end

---The edge that one of its edges is tied to, or 0.
---@param edge integer
---@return integer
function UIWidget:getAnchorType(edge) end

---Makes it visible.
function UIWidget:show() end

---Hides it.
function UIWidget:hide() end

---Enables it.
function UIWidget:enable() end

---Disables it.
function UIWidget:disable() end

---Its own setting, whatever its ancestors' are.
---@return boolean
function UIWidget:isExplicitlyVisible() end

---Its own setting, whatever its ancestors' are.
---@return boolean
function UIWidget:isExplicitlyEnabled() end

---Whether it is in that state.
---@return boolean
function UIWidget:isActive() end

---Whether it is in that state.
---@return boolean
function UIWidget:isFocused() end

---Whether it is in that state.
---@return boolean
function UIWidget:isHovered() end

---Whether it is in that state.
---@return boolean
function UIWidget:isPressed() end

---Whether it is in that state.
---@return boolean
function UIWidget:isDisabled() end

---Whether it is in that state.
---@return boolean
function UIWidget:isHidden() end

---Whether it is in that state.
---@return boolean
function UIWidget:isDragging() end

---Whether it is in that state.
---@return boolean
function UIWidget:isFirst() end

---Whether it is in that state.
---@return boolean
function UIWidget:isMiddle() end

---Whether it is in that state.
---@return boolean
function UIWidget:isLast() end

---Whether it is its parent's first child, third, fifth and so on.
---@return boolean
function UIWidget:isAlternate() end

---Why it last got or lost the focus.
---@return integer
function UIWidget:getLastFocusReason() end

---Sets that.
---@param reason integer
function UIWidget:setLastFocusReason(reason) end

---Sets `image-pixel-test`.
---@param on boolean
function UIWidget:setPixelTesting(on) end

---Reads it.
---@return boolean
function UIWidget:isPixelTesting() end

---Makes it its parent's focused child.
function UIWidget:focus() end

---Focuses it and its ancestors.
---@param reason? integer
function UIWidget:recursiveFocus(reason) end

---Focuses a child, or none. With no reason it is as by the mouse, so a list scrolls to it.
---@param child? UIWidget
---@param reason? integer
function UIWidget:focusChild(child, reason) end

---Focuses the next child.
---@param reason? integer
---@param wraps? boolean
function UIWidget:focusNextChild(reason, wraps) end

---Focuses the previous child.
---@param reason? integer
---@param wraps? boolean
function UIWidget:focusPreviousChild(reason, wraps) end

---Its focused child.
---@return UIWidget?
function UIWidget:getFocusedChild() end

---Disables its siblings until it is unlocked or gone.
function UIWidget:lock() end

---Enables them again.
function UIWidget:unlock() end

---Locks a child.
---@param child UIWidget
function UIWidget:lockChild(child) end

---Unlocks a child.
---@param child UIWidget
function UIWidget:unlockChild(child) end

---Whether a child is locked.
---@param child? UIWidget
---@return boolean
function UIWidget:isChildLocked(child) end

---Sends all keys to it and its focused descendants.
function UIWidget:grabKeyboard() end

---Ends that.
function UIWidget:ungrabKeyboard() end

---Sends all mouse events to it and its descendants.
function UIWidget:grabMouse() end

---Ends that.
function UIWidget:ungrabMouse() end

---Where it last heard the left button go down.
---@return Point
function UIWidget:getLastClickPosition() end

---The child that the pointer is over.
---@return UIWidget?
function UIWidget:getHoveredChild() end

---Whether the pointer is over one.
---@return boolean
function UIWidget:isChildHovered() end

---Hides each child.
function UIWidget:hideChildren() end

---Shows each child.
function UIWidget:showChildren() end

---The reverse of `setEnabled`.
---@param disabled boolean
function UIWidget:setDisabled(disabled) end

---The same as `isVisible`.
---@return boolean
function UIWidget:isEffectivelyVisible() end

---Its text.
---@return string
function UIWidget:getText() end

---Sets its text. Signal, unless quiet: `onTextChange(text, old)`.
---@param text? any
---@param quietly? boolean
function UIWidget:setText(text, quietly) end

---Empties its text.
function UIWidget:clearText() end

---Its text with the line breaks of wrapping.
---@return string
function UIWidget:getDrawText() end

---The size of its text.
---@return Size
function UIWidget:getTextSize() end

---Sizes it to its text and padding.
function UIWidget:resizeToText() end

---The width of its image file.
---@return integer
function UIWidget:getImageTextureWidth() end

---The height of its image file.
---@return integer
function UIWidget:getImageTextureHeight() end

---Its style's properties.
---@return table?
function UIWidget:getStyle() end

---Its style's name.
---@return string
function UIWidget:getStyleName() end

---Applies another style, without that style's children.
---@param name string
function UIWidget:setStyle(name) end

---Sets properties from a table.
---@param properties any
function UIWidget:applyStyle(properties) end

---Sets them, and keeps them in its style.
---@param properties any
function UIWidget:mergeStyle(properties) end

---The file and line that made it.
---@return string
function UIWidget:getSource() end

---The same as `isTextWrap`.
---@return boolean
function UIWidget:getTextWrap() end

---The same as `setRotation`.
---@param degrees number
function UIWidget:rotate(degrees) end

---Reads `border-color-top`.
---@return any
function UIWidget:getBorderTopColor() end

---Reads `border-width-top`.
---@return any
function UIWidget:getBorderTopWidth() end

---Reads `border-color-right`.
---@return any
function UIWidget:getBorderRightColor() end

---Reads `border-width-right`.
---@return any
function UIWidget:getBorderRightWidth() end

---Reads `border-color-bottom`.
---@return any
function UIWidget:getBorderBottomColor() end

---Reads `border-width-bottom`.
---@return any
function UIWidget:getBorderBottomWidth() end

---Reads `border-color-left`.
---@return any
function UIWidget:getBorderLeftColor() end

---Reads `border-width-left`.
---@return any
function UIWidget:getBorderLeftWidth() end

---Sets text in several colours: `'a {b, red}'`, or a list `{ 'a', 'white', 'b', 'red' }`.
---@param text? any
---@param quietly? boolean
function UIWidget:setColoredText(text, quietly) end

---Gives it a TrueType font, from beside the calling file or from `/data/fonts/ttf`.
---@param file string
---@param size? integer
---@param strokeWidth? integer
---@param strokeColor? Color|string
function UIWidget:setTTFFont(file, size, strokeWidth, strokeColor) end

---Puts a rim around the glyphs of its TrueType font.
---@param width integer
---@param color? Color|string
function UIWidget:setStroke(width, color) end

---Makes links of its `[text-event]words[/text-event]`. 1 fires `onTextClick(words, position)`, and 2 `onTextHoverChange(words, hovered)`.
---@param event integer
function UIWidget:setEventListener(event) end

---Ends that.
---@param event integer
function UIWidget:removeEventListener(event) end

---Whether it fires that.
---@param event integer
---@return boolean
function UIWidget:hasEventListener(event) end

---The words of its link at a point.
---@param point Point
---@return string
function UIWidget:getTextByPos(point) end

---Reads `icon`.
---@return string
function UIWidget:getIconPath() end

---Sets its image from a PNG file in Base64.
---@param png string
function UIWidget:setImageSourceBase64(png) end

---Makes a table of properties its whole style.
---@param properties any
function UIWidget:setStyleFromNode(properties) end

---Reads `x`.
---@return integer
function UIWidget:getX() end

---Sets `x`.
---@param value? integer
function UIWidget:setX(value) end

---Reads `y`.
---@return integer
function UIWidget:getY() end

---Sets `y`.
---@param value? integer
function UIWidget:setY(value) end

---Reads `width`.
---@return integer
function UIWidget:getWidth() end

---Sets `width`.
---@param value? integer
function UIWidget:setWidth(value) end

---Reads `height`.
---@return integer
function UIWidget:getHeight() end

---Sets `height`.
---@param value? integer
function UIWidget:setHeight(value) end

---Reads `position`.
---@return Point
function UIWidget:getPosition() end

---Sets `position`.
---@param value Point
function UIWidget:setPosition(value) end

---Reads `size`.
---@return Size
function UIWidget:getSize() end

---Sets `size`.
---@param value Size
function UIWidget:setSize(value) end

---Reads `rect`.
---@return Rect
function UIWidget:getRect() end

---Sets `rect`.
---@param value? Rect
function UIWidget:setRect(value) end

---Reads `margin-top`.
---@return integer
function UIWidget:getMarginTop() end

---Sets `margin-top`.
---@param value? integer
function UIWidget:setMarginTop(value) end

---Reads `padding-top`.
---@return integer
function UIWidget:getPaddingTop() end

---Sets `padding-top`.
---@param value? integer
function UIWidget:setPaddingTop(value) end

---Reads `margin-right`.
---@return integer
function UIWidget:getMarginRight() end

---Sets `margin-right`.
---@param value? integer
function UIWidget:setMarginRight(value) end

---Reads `padding-right`.
---@return integer
function UIWidget:getPaddingRight() end

---Sets `padding-right`.
---@param value? integer
function UIWidget:setPaddingRight(value) end

---Reads `margin-bottom`.
---@return integer
function UIWidget:getMarginBottom() end

---Sets `margin-bottom`.
---@param value? integer
function UIWidget:setMarginBottom(value) end

---Reads `padding-bottom`.
---@return integer
function UIWidget:getPaddingBottom() end

---Sets `padding-bottom`.
---@param value? integer
function UIWidget:setPaddingBottom(value) end

---Reads `margin-left`.
---@return integer
function UIWidget:getMarginLeft() end

---Sets `margin-left`.
---@param value? integer
function UIWidget:setMarginLeft(value) end

---Reads `padding-left`.
---@return integer
function UIWidget:getPaddingLeft() end

---Sets `padding-left`.
---@param value? integer
function UIWidget:setPaddingLeft(value) end

---Reads `margin`.
---@return integer
function UIWidget:getMargin() end

---Sets `margin`.
---@param value? integer
function UIWidget:setMargin(value) end

---Reads `padding`.
---@return integer
function UIWidget:getPadding() end

---Sets `padding`.
---@param value? integer
function UIWidget:setPadding(value) end

---Reads `min-size`.
---@return Size
function UIWidget:getMinSize() end

---Sets `min-size`.
---@param value Size
function UIWidget:setMinSize(value) end

---Reads `min-width`.
---@return integer
function UIWidget:getMinWidth() end

---Sets `min-width`.
---@param value? integer
function UIWidget:setMinWidth(value) end

---Reads `min-height`.
---@return integer
function UIWidget:getMinHeight() end

---Sets `min-height`.
---@param value? integer
function UIWidget:setMinHeight(value) end

---Reads `max-size`.
---@return Size
function UIWidget:getMaxSize() end

---Sets `max-size`.
---@param value Size
function UIWidget:setMaxSize(value) end

---Reads `max-width`.
---@return integer
function UIWidget:getMaxWidth() end

---Sets `max-width`.
---@param value? integer
function UIWidget:setMaxWidth(value) end

---Reads `max-height`.
---@return integer
function UIWidget:getMaxHeight() end

---Sets `max-height`.
---@param value? integer
function UIWidget:setMaxHeight(value) end

---Reads `fixed-size`.
---@return boolean
function UIWidget:isFixedSize() end

---Sets `fixed-size`.
---@param value boolean
function UIWidget:setFixedSize(value) end

---Reads `virtual-offset`.
---@return Point
function UIWidget:getVirtualOffset() end

---Sets `virtual-offset`.
---@param value Point
function UIWidget:setVirtualOffset(value) end

---Reads `size-offset`.
---@return Size
function UIWidget:getSizeOffset() end

---Sets `size-offset`.
---@param value Size
function UIWidget:setSizeOffset(value) end

---Reads `width-offset`.
---@return integer
function UIWidget:getWidthOffset() end

---Sets `width-offset`.
---@param value? integer
function UIWidget:setWidthOffset(value) end

---Reads `height-offset`.
---@return integer
function UIWidget:getHeightOffset() end

---Sets `height-offset`.
---@param value? integer
function UIWidget:setHeightOffset(value) end

---Reads `id`.
---@return string
function UIWidget:getId() end

---Sets `id`.
---@param value? string
function UIWidget:setId(value) end

---Reads `visible`.
---@return boolean
function UIWidget:isVisible() end

---Sets `visible`.
---@param value boolean
function UIWidget:setVisible(value) end

---Reads `enabled`.
---@return boolean
function UIWidget:isEnabled() end

---Sets `enabled`.
---@param value boolean
function UIWidget:setEnabled(value) end

---Reads `checked`.
---@return boolean
function UIWidget:isChecked() end

---Sets `checked`.
---@param value boolean
function UIWidget:setChecked(value) end

---Reads `on`.
---@return boolean
function UIWidget:isOn() end

---Sets `on`.
---@param value boolean
function UIWidget:setOn(value) end

---Reads `focusable`.
---@return boolean
function UIWidget:isFocusable() end

---Sets `focusable`.
---@param value boolean
function UIWidget:setFocusable(value) end

---Reads `auto-focus-policy`.
---@return AutoFocus
function UIWidget:getAutoFocusPolicy() end

---Sets `auto-focus-policy`.
---@param value integer
function UIWidget:setAutoFocusPolicy(value) end

---Reads `auto-repeat-delay`.
---@return integer
function UIWidget:getAutoRepeatDelay() end

---Sets `auto-repeat-delay`.
---@param value? integer
function UIWidget:setAutoRepeatDelay(value) end

---Reads `phantom`.
---@return boolean
function UIWidget:isPhantom() end

---Sets `phantom`.
---@param value boolean
function UIWidget:setPhantom(value) end

---Reads `draggable`.
---@return boolean
function UIWidget:isDraggable() end

---Sets `draggable`.
---@param value boolean
function UIWidget:setDraggable(value) end

---Reads `color`.
---@return Color
function UIWidget:getColor() end

---Sets `color`.
---@param value? Color|string
function UIWidget:setColor(value) end

---Reads `opacity`.
---@return number
function UIWidget:getOpacity() end

---Sets `opacity`.
---@param value? number
function UIWidget:setOpacity(value) end

---Reads `rotation`.
---@return number
function UIWidget:getRotation() end

---Sets `rotation`.
---@param value? number
function UIWidget:setRotation(value) end

---Reads `clipping`.
---@return boolean
function UIWidget:isClipping() end

---Sets `clipping`.
---@param value boolean
function UIWidget:setClipping(value) end

---Reads `background-color`.
---@return Color
function UIWidget:getBackgroundColor() end

---Sets `background-color`.
---@param value? Color|string
function UIWidget:setBackgroundColor(value) end

---Reads `background-offset-x`.
---@return integer
function UIWidget:getBackgroundOffsetX() end

---Sets `background-offset-x`.
---@param value? integer
function UIWidget:setBackgroundOffsetX(value) end

---Reads `background-offset-y`.
---@return integer
function UIWidget:getBackgroundOffsetY() end

---Sets `background-offset-y`.
---@param value? integer
function UIWidget:setBackgroundOffsetY(value) end

---Reads `background-width`.
---@return integer
function UIWidget:getBackgroundWidth() end

---Sets `background-width`.
---@param value? integer
function UIWidget:setBackgroundWidth(value) end

---Reads `background-height`.
---@return integer
function UIWidget:getBackgroundHeight() end

---Sets `background-height`.
---@param value? integer
function UIWidget:setBackgroundHeight(value) end

---Reads `background-offset`.
---@return Point
function UIWidget:getBackgroundOffset() end

---Sets `background-offset`.
---@param value Point
function UIWidget:setBackgroundOffset(value) end

---Reads `background-size`.
---@return Size
function UIWidget:getBackgroundSize() end

---Sets `background-size`.
---@param value Size
function UIWidget:setBackgroundSize(value) end

---Reads `background-rect`.
---@return Rect
function UIWidget:getBackgroundRect() end

---Sets `background-rect`.
---@param value? Rect
function UIWidget:setBackgroundRect(value) end

---Reads `icon-color`.
---@return Color
function UIWidget:getIconColor() end

---Sets `icon-color`.
---@param value? Color|string
function UIWidget:setIconColor(value) end

---Reads `icon-offset-x`.
---@return integer
function UIWidget:getIconOffsetX() end

---Sets `icon-offset-x`.
---@param value? integer
function UIWidget:setIconOffsetX(value) end

---Reads `icon-offset-y`.
---@return integer
function UIWidget:getIconOffsetY() end

---Sets `icon-offset-y`.
---@param value? integer
function UIWidget:setIconOffsetY(value) end

---Reads `icon-width`.
---@return integer
function UIWidget:getIconWidth() end

---Sets `icon-width`.
---@param value? integer
function UIWidget:setIconWidth(value) end

---Reads `icon-height`.
---@return integer
function UIWidget:getIconHeight() end

---Sets `icon-height`.
---@param value? integer
function UIWidget:setIconHeight(value) end

---Reads `icon-offset`.
---@return Point
function UIWidget:getIconOffset() end

---Sets `icon-offset`.
---@param value Point
function UIWidget:setIconOffset(value) end

---Reads `icon-size`.
---@return Size
function UIWidget:getIconSize() end

---Sets `icon-size`.
---@param value Size
function UIWidget:setIconSize(value) end

---Reads `icon-rect`.
---@return Rect
function UIWidget:getIconRect() end

---Sets `icon-rect`.
---@param value? Rect
function UIWidget:setIconRect(value) end

---Reads `image-color`.
---@return Color
function UIWidget:getImageColor() end

---Sets `image-color`.
---@param value? Color|string
function UIWidget:setImageColor(value) end

---Reads `image-offset-x`.
---@return integer
function UIWidget:getImageOffsetX() end

---Sets `image-offset-x`.
---@param value? integer
function UIWidget:setImageOffsetX(value) end

---Reads `image-offset-y`.
---@return integer
function UIWidget:getImageOffsetY() end

---Sets `image-offset-y`.
---@param value? integer
function UIWidget:setImageOffsetY(value) end

---Reads `image-width`.
---@return integer
function UIWidget:getImageWidth() end

---Sets `image-width`.
---@param value? integer
function UIWidget:setImageWidth(value) end

---Reads `image-height`.
---@return integer
function UIWidget:getImageHeight() end

---Sets `image-height`.
---@param value? integer
function UIWidget:setImageHeight(value) end

---Reads `image-offset`.
---@return Point
function UIWidget:getImageOffset() end

---Sets `image-offset`.
---@param value Point
function UIWidget:setImageOffset(value) end

---Reads `image-size`.
---@return Size
function UIWidget:getImageSize() end

---Sets `image-size`.
---@param value Size
function UIWidget:setImageSize(value) end

---Reads `image-rect`.
---@return Rect
function UIWidget:getImageRect() end

---Sets `image-rect`.
---@param value? Rect
function UIWidget:setImageRect(value) end

---Reads `border-width-top`.
---@return integer
function UIWidget:getBorderWidthTop() end

---Sets `border-width-top`.
---@param value? integer
function UIWidget:setBorderWidthTop(value) end

---Reads `border-color-top`.
---@return Color
function UIWidget:getBorderColorTop() end

---Sets `border-color-top`.
---@param value? Color|string
function UIWidget:setBorderColorTop(value) end

---Reads `image-border-top`.
---@return integer
function UIWidget:getImageBorderTop() end

---Sets `image-border-top`.
---@param value? integer
function UIWidget:setImageBorderTop(value) end

---Reads `border-width-right`.
---@return integer
function UIWidget:getBorderWidthRight() end

---Sets `border-width-right`.
---@param value? integer
function UIWidget:setBorderWidthRight(value) end

---Reads `border-color-right`.
---@return Color
function UIWidget:getBorderColorRight() end

---Sets `border-color-right`.
---@param value? Color|string
function UIWidget:setBorderColorRight(value) end

---Reads `image-border-right`.
---@return integer
function UIWidget:getImageBorderRight() end

---Sets `image-border-right`.
---@param value? integer
function UIWidget:setImageBorderRight(value) end

---Reads `border-width-bottom`.
---@return integer
function UIWidget:getBorderWidthBottom() end

---Sets `border-width-bottom`.
---@param value? integer
function UIWidget:setBorderWidthBottom(value) end

---Reads `border-color-bottom`.
---@return Color
function UIWidget:getBorderColorBottom() end

---Sets `border-color-bottom`.
---@param value? Color|string
function UIWidget:setBorderColorBottom(value) end

---Reads `image-border-bottom`.
---@return integer
function UIWidget:getImageBorderBottom() end

---Sets `image-border-bottom`.
---@param value? integer
function UIWidget:setImageBorderBottom(value) end

---Reads `border-width-left`.
---@return integer
function UIWidget:getBorderWidthLeft() end

---Sets `border-width-left`.
---@param value? integer
function UIWidget:setBorderWidthLeft(value) end

---Reads `border-color-left`.
---@return Color
function UIWidget:getBorderColorLeft() end

---Sets `border-color-left`.
---@param value? Color|string
function UIWidget:setBorderColorLeft(value) end

---Reads `image-border-left`.
---@return integer
function UIWidget:getImageBorderLeft() end

---Sets `image-border-left`.
---@param value? integer
function UIWidget:setImageBorderLeft(value) end

---Reads `border-width`.
---@return integer
function UIWidget:getBorderWidth() end

---Sets `border-width`.
---@param value? integer
function UIWidget:setBorderWidth(value) end

---Reads `border-color`.
---@return Color
function UIWidget:getBorderColor() end

---Sets `border-color`.
---@param value? Color|string
function UIWidget:setBorderColor(value) end

---Reads `image-border`.
---@return integer
function UIWidget:getImageBorder() end

---Sets `image-border`.
---@param value? integer
function UIWidget:setImageBorder(value) end

---Reads `image-pixel-test`.
---@return boolean
function UIWidget:isImagePixelTest() end

---Sets `image-pixel-test`.
---@param value boolean
function UIWidget:setImagePixelTest(value) end

---Reads `image-clip`.
---@return Rect
function UIWidget:getImageClip() end

---Sets `image-clip`.
---@param value? Rect
function UIWidget:setImageClip(value) end

---Reads `image-fixed-ratio`.
---@return boolean
function UIWidget:isImageFixedRatio() end

---Sets `image-fixed-ratio`.
---@param value boolean
function UIWidget:setImageFixedRatio(value) end

---Reads `image-repeated`.
---@return boolean
function UIWidget:isImageRepeated() end

---Sets `image-repeated`.
---@param value boolean
function UIWidget:setImageRepeated(value) end

---Reads `image-smooth`.
---@return boolean
function UIWidget:isImageSmooth() end

---Sets `image-smooth`.
---@param value boolean
function UIWidget:setImageSmooth(value) end

---Reads `image-auto-resize`.
---@return boolean
function UIWidget:isImageAutoResize() end

---Sets `image-auto-resize`.
---@param value boolean
function UIWidget:setImageAutoResize(value) end

---Reads `image-source`.
---@return string
function UIWidget:getImageSource() end

---Sets `image-source`.
---@param value? string
function UIWidget:setImageSource(value) end

---Reads `icon-align`.
---@return Alignment
function UIWidget:getIconAlign() end

---Sets `icon-align`.
---@param value? integer
function UIWidget:setIconAlign(value) end

---Reads `icon`.
---@return string
function UIWidget:getIcon() end

---Sets `icon`.
---@param value? string
function UIWidget:setIcon(value) end

---Reads `icon-clip`.
---@return Rect
function UIWidget:getIconClip() end

---Sets `icon-clip`.
---@param value? Rect
function UIWidget:setIconClip(value) end

---Reads `text-align`.
---@return Alignment
function UIWidget:getTextAlign() end

---Sets `text-align`.
---@param value? integer
function UIWidget:setTextAlign(value) end

---Reads `text-offset`.
---@return Point
function UIWidget:getTextOffset() end

---Sets `text-offset`.
---@param value Point
function UIWidget:setTextOffset(value) end

---Reads `text-wrap`.
---@return boolean
function UIWidget:isTextWrap() end

---Sets `text-wrap`.
---@param value boolean
function UIWidget:setTextWrap(value) end

---Reads `text-horizontal-auto-resize`.
---@return boolean
function UIWidget:isTextHorizontalAutoResize() end

---Sets `text-horizontal-auto-resize`.
---@param value boolean
function UIWidget:setTextHorizontalAutoResize(value) end

---Reads `text-vertical-auto-resize`.
---@return boolean
function UIWidget:isTextVerticalAutoResize() end

---Sets `text-vertical-auto-resize`.
---@param value boolean
function UIWidget:setTextVerticalAutoResize(value) end

---Reads `text-auto-resize`.
---@return boolean
function UIWidget:isTextAutoResize() end

---Sets `text-auto-resize`.
---@param value boolean
function UIWidget:setTextAutoResize(value) end

---Reads `text-only-upper-case`.
---@return boolean
function UIWidget:isTextOnlyUpperCase() end

---Sets `text-only-upper-case`.
---@param value boolean
function UIWidget:setTextOnlyUpperCase(value) end

---Reads `text-overflow-length`.
---@return integer
function UIWidget:getTextOverflowLength() end

---Sets `text-overflow-length`.
---@param value? integer
function UIWidget:setTextOverflowLength(value) end

---Reads `text-overflow-character`.
---@return string
function UIWidget:getTextOverflowCharacter() end

---Sets `text-overflow-character`.
---@param value? string
function UIWidget:setTextOverflowCharacter(value) end

---Reads `font-scale`.
---@return number
function UIWidget:getFontScale() end

---Sets `font-scale`.
---@param value? number
function UIWidget:setFontScale(value) end

---Reads `shadow`.
---@return boolean
function UIWidget:isShadow() end

---Sets `shadow`.
---@param value boolean
function UIWidget:setShadow(value) end

---Reads `font`.
---@return string
function UIWidget:getFont() end

---Sets `font`.
---@param value? string
function UIWidget:setFont(value) end

---Reads `selection-color`.
---@return Color
function UIWidget:getSelectionColor() end

---Sets `selection-color`.
---@param value? Color|string
function UIWidget:setSelectionColor(value) end

---Reads `selection-background-color`.
---@return Color
function UIWidget:getSelectionBackgroundColor() end

---Sets `selection-background-color`.
---@param value? Color|string
function UIWidget:setSelectionBackgroundColor(value) end

---Reads `placeholder`.
---@return string
function UIWidget:getPlaceholder() end

---Sets `placeholder`.
---@param value? string
function UIWidget:setPlaceholder(value) end

---Reads `placeholder-color`.
---@return Color
function UIWidget:getPlaceholderColor() end

---Sets `placeholder-color`.
---@param value? Color|string
function UIWidget:setPlaceholderColor(value) end

---Reads `auto-scroll`.
---@return boolean
function UIWidget:isAutoScroll() end

---Sets `auto-scroll`.
---@param value boolean
function UIWidget:setAutoScroll(value) end

---Reads `change-cursor-image`.
---@return boolean
function UIWidget:isChangeCursorImage() end

---Sets `change-cursor-image`.
---@param value boolean
function UIWidget:setChangeCursorImage(value) end

---Whether it was made from HTML.
---@return boolean
function UIWidget:isOnHtml() end

---A name that no other element has.
---@return string
function UIWidget:getHtmlId() end

---The first descendant that matches.
---@param selector string
---@return UIWidget?
function UIWidget:querySelector(selector) end

---All those that match.
---@param selector string
---@return UIWidget[]
function UIWidget:querySelectorAll(selector) end

---Adds HTML after its children.
---@param html string
---@return UIWidget?
function UIWidget:append(html) end

---Adds HTML before them.
---@param html string
---@return UIWidget?
function UIWidget:prepend(html) end

---Adds HTML at that place among them, as `insertChild` would.
---@param index integer
---@param html string
---@return UIWidget?
function UIWidget:insert(index, html) end

---Replaces its children.
---@param html string
---@return UIWidget?
function UIWidget:html(html) end

---Destroys the descendants that match, and counts them.
---@param selector string
---@return integer
function UIWidget:remove(selector) end

---Its `display`: 0 is none, 1 block, 2 inline, 3 inline-block and 4 flex.
---@return integer
function UIWidget:getDisplay() end

---Sets its `display`.
---@param display integer
function UIWidget:setDisplay(display) end

---As `*if` does: takes it out of the layout, or puts it back.
---@param holds? any
function UIWidget:setConditionIf(holds) end

---Keeps an element to its parent's `center`, `top-left` or the like.
---@param placement string
function UIWidget:setPlacement(placement) end

---Sets an element's `top`.
---@param pixels integer
function UIWidget:setTop(pixels) end

---Sets an element's `right`.
---@param pixels integer
function UIWidget:setRight(pixels) end

---Sets an element's `bottom`.
---@param pixels integer
function UIWidget:setBottom(pixels) end

---Sets an element's `left`.
---@param pixels integer
function UIWidget:setLeft(pixels) end

---@param text? string
function UIWidget:setTooltip(text) end

---@return string?
function UIWidget:getTooltip() end

function UIWidget:removeTooltip() end

---A text field. While it has the focus, plain typing triggers no binding.
---@class UITextEdit: UIWidget
UITextEdit = {}

---A text field with no parent and no style.
---@return UITextEdit
function UITextEdit.create() end

---Where the cursor is, from 0.
---@return integer
function UITextEdit:getCursorPos() end

---Moves it. -1 is the end.
---@param position integer
function UITextEdit:setCursorPos(position) end

---Types text at the cursor: all of it, or none if the field refuses a part.
---@param text string
function UITextEdit:appendText(text) end

---The same.
---@param text string
function UITextEdit:paste(text) end

---Copies the selection.
---@return string
function UITextEdit:copy() end

---Deletes beside the cursor.
---@param after? boolean
function UITextEdit:removeCharacter(after) end

---Selects everything.
function UITextEdit:selectAll() end

---Selects a part.
---@param from integer
---@param to integer
function UITextEdit:setSelection(from, to) end

---Selects nothing.
function UITextEdit:clearSelection() end

---The selected text.
---@return string
function UITextEdit:getSelection() end

---Whether any is selected.
---@return boolean
function UITextEdit:hasSelection() end

---Where the selection starts.
---@return integer
function UITextEdit:getSelectionStart() end

---Where it ends.
---@return integer
function UITextEdit:getSelectionEnd() end

---Its text as it is drawn.
---@return string
function UITextEdit:getDisplayedText() end

---The size of all of its text.
---@return Size
function UITextEdit:getTextTotalSize() end

---How much text it has room for.
---@return Size
function UITextEdit:getTextVirtualSize() end

---How far its text is scrolled.
---@return Point
function UITextEdit:getTextVirtualOffset() end

---Scrolls its text. Signal: `onTextAreaUpdate(offset, size, totalSize)`.
---@param offset Point
function UITextEdit:setTextVirtualOffset(offset) end

---The place in its text at a point, or -1.
---@param point Point
---@return integer
function UITextEdit:getTextPos(point) end

---Breaks its text to its width.
function UITextEdit:wrapText() end

---Copies, then does as `del`.
---@return string
function UITextEdit:cut() end

---Deletes the selection, or a character.
---@param after? boolean
function UITextEdit:del(after) end

---Moves the cursor by one.
---@param right? boolean
function UITextEdit:moveCursorHorizontally(right) end

---Moves the cursor by a line.
---@param up? boolean
function UITextEdit:moveCursorVertically(up) end

---Shows the cursor at once.
function UITextEdit:blinkCursor() end

---Whether it scrolls to its cursor.
---@return boolean
function UITextEdit:isAutoScrolling() end

---Whether the pointer changes its shape over it.
---@return boolean
function UITextEdit:isChangingCursorImage() end

---Reads `editable`.
---@return boolean
function UITextEdit:isEditable() end

---Sets `editable`.
---@param value boolean
function UITextEdit:setEditable(value) end

---Reads `selectable`.
---@return boolean
function UITextEdit:isSelectable() end

---Sets `selectable`.
---@param value boolean
function UITextEdit:setSelectable(value) end

---Reads `multiline`.
---@return boolean
function UITextEdit:isMultiline() end

---Sets `multiline`.
---@param value boolean
function UITextEdit:setMultiline(value) end

---Reads `cursor-visible`.
---@return boolean
function UITextEdit:isCursorVisible() end

---Sets `cursor-visible`.
---@param value boolean
function UITextEdit:setCursorVisible(value) end

---Reads `shift-navigation`.
---@return boolean
function UITextEdit:isShiftNavigation() end

---Sets `shift-navigation`.
---@param value boolean
function UITextEdit:setShiftNavigation(value) end

---Reads `text-hidden`.
---@return boolean
function UITextEdit:isTextHidden() end

---Sets `text-hidden`.
---@param value boolean
function UITextEdit:setTextHidden(value) end

---Reads `max-length`.
---@return integer
function UITextEdit:getMaxLength() end

---Sets `max-length`.
---@param value? integer
function UITextEdit:setMaxLength(value) end

---Reads `valid-characters`.
---@return string
function UITextEdit:getValidCharacters() end

---Sets `valid-characters`.
---@param value? string
function UITextEdit:setValidCharacters(value) end

---Reads `placeholder-align`.
---@return Alignment
function UITextEdit:getPlaceholderAlign() end

---Sets `placeholder-align`.
---@param value? integer
function UITextEdit:setPlaceholderAlign(value) end

---Reads `placeholder-font`.
---@return string
function UITextEdit:getPlaceholderFont() end

---Sets `placeholder-font`.
---@param value? string
function UITextEdit:setPlaceholderFont(value) end

---@param bar UIScrollBar
function UITextEdit:setVerticalScrollBar(bar) end

---@param bar UIScrollBar
function UITextEdit:setHorizontalScrollBar(bar) end

---Fits its bars to its text.
function UITextEdit:updateScrollBars() end

---What places a widget's children.
---@class UILayout
UILayout = {}

---Places the children now.
function UILayout:update() end

---Places them after the work at hand.
function UILayout:updateLater() end

---Holds off placing, while many children are added.
function UILayout:disableUpdates() end

---Ends that.
function UILayout:enableUpdates() end

---Whether placing is held off.
---@return boolean
function UILayout:isUpdateDisabled() end

---Whether it is placing them now.
---@return boolean
function UILayout:isUpdating() end

---Places the children now. A layout always has all of its widget's.
---@param child UIWidget
function UILayout:addWidget(child) end

---Drops a child's anchors, and places the children now.
---@param child UIWidget
function UILayout:removeWidget(child) end

---Whether it is of that kind.
---@return boolean
function UILayout:isUIFlexBox() end

---Its widget.
---@return UIWidget?
function UILayout:getParentWidget() end

---Changes settings from a table.
---@param settings any
function UILayout:applyStyle(settings) end

---Whether it is of that kind.
---@return boolean
function UILayout:isUIAnchorLayout() end

---Whether it is of that kind.
---@return boolean
function UILayout:isUIBoxLayout() end

---Whether it is of that kind.
---@return boolean
function UILayout:isUIVerticalLayout() end

---Whether it is of that kind.
---@return boolean
function UILayout:isUIHorizontalLayout() end

---Whether it is of that kind.
---@return boolean
function UILayout:isUIGridLayout() end

---What rows and columns share.
---@class UIBoxLayout: UILayout
UIBoxLayout = {}

---Reads the setting.
---@return integer
function UIBoxLayout:getSpacing() end

---Changes it, and places the children.
---@param value integer
function UIBoxLayout:setSpacing(value) end

---Reads the setting.
---@return boolean
function UIBoxLayout:isFitChildren() end

---Changes it, and places the children.
---@param value boolean
function UIBoxLayout:setFitChildren(value) end

---The `anchor` layout.
---@class UIAnchorLayout: UILayout
UIAnchorLayout = {}

---A layout, for `setLayout`.
---@param widget? UIWidget
---@return UILayout
function UIAnchorLayout.create(widget) end

---The name of its class.
---@return string
function UIAnchorLayout:getClassName() end

---Frees each of a child's edges.
---@param child UIWidget
function UIAnchorLayout:removeAnchors(child) end

---Anchors all four edges of a child.
---@param child UIWidget
---@param target string
function UIAnchorLayout:fill(child, target) end

---Anchors both centres of a child.
---@param child UIWidget
---@param target string
function UIAnchorLayout:centerIn(child, target) end

---The `flex` layout.
---@class UIFlexBox: UILayout
UIFlexBox = {}

---A layout, for `setLayout`.
---@param widget? UIWidget
---@return UILayout
function UIFlexBox.create(widget) end

---The name of its class.
---@return string
function UIFlexBox:getClassName() end

---Reads the setting.
---@return integer
function UIFlexBox:getFlexDirection() end

---Changes it, and places the children.
---@param value integer
function UIFlexBox:setFlexDirection(value) end

---Reads the setting.
---@return integer
function UIFlexBox:getAlignItems() end

---Changes it, and places the children.
---@param value integer
function UIFlexBox:setAlignItems(value) end

---Reads the setting.
---@return integer
function UIFlexBox:getSpacing() end

---Changes it, and places the children.
---@param value integer
function UIFlexBox:setSpacing(value) end

---Reads the setting.
---@return boolean
function UIFlexBox:isAutoSpacing() end

---Changes it, and places the children.
---@param value boolean
function UIFlexBox:setAutoSpacing(value) end

---The same as `isAutoSpacing`.
---@return boolean
function UIFlexBox:getAutoSpacing() end

---The `verticalBox` layout.
---@class UIVerticalLayout: UIBoxLayout
UIVerticalLayout = {}

---A layout, for `setLayout`.
---@param widget? UIWidget
---@return UILayout
function UIVerticalLayout.create(widget) end

---The name of its class.
---@return string
function UIVerticalLayout:getClassName() end

---Reads the setting.
---@return boolean
function UIVerticalLayout:isAlignBottom() end

---Changes it, and places the children.
---@param value boolean
function UIVerticalLayout:setAlignBottom(value) end

---The `horizontalBox` layout.
---@class UIHorizontalLayout: UIBoxLayout
UIHorizontalLayout = {}

---A layout, for `setLayout`.
---@param widget? UIWidget
---@return UILayout
function UIHorizontalLayout.create(widget) end

---The name of its class.
---@return string
function UIHorizontalLayout:getClassName() end

---Reads the setting.
---@return boolean
function UIHorizontalLayout:isAlignRight() end

---Changes it, and places the children.
---@param value boolean
function UIHorizontalLayout:setAlignRight(value) end

---The `grid` layout.
---@class UIGridLayout: UILayout
UIGridLayout = {}

---A layout, for `setLayout`.
---@param widget? UIWidget
---@return UILayout
function UIGridLayout.create(widget) end

---The name of its class.
---@return string
function UIGridLayout:getClassName() end

---Reads the setting.
---@return integer
function UIGridLayout:getCellWidth() end

---Changes it, and places the children.
---@param value integer
function UIGridLayout:setCellWidth(value) end

---Reads the setting.
---@return integer
function UIGridLayout:getCellHeight() end

---Changes it, and places the children.
---@param value integer
function UIGridLayout:setCellHeight(value) end

---Reads the setting.
---@return integer
function UIGridLayout:getCellSpacing() end

---Changes it, and places the children.
---@param value integer
function UIGridLayout:setCellSpacing(value) end

---Reads the setting.
---@return integer
function UIGridLayout:getNumColumns() end

---Changes it, and places the children.
---@param value integer
function UIGridLayout:setNumColumns(value) end

---Reads the setting.
---@return integer
function UIGridLayout:getNumLines() end

---Changes it, and places the children.
---@param value integer
function UIGridLayout:setNumLines(value) end

---Reads the setting.
---@return boolean
function UIGridLayout:isFlow() end

---Changes it, and places the children.
---@param value boolean
function UIGridLayout:setFlow(value) end

---Reads the setting.
---@return boolean
function UIGridLayout:isAutoSpacing() end

---Changes it, and places the children.
---@param value boolean
function UIGridLayout:setAutoSpacing(value) end

---Reads the setting.
---@return boolean
function UIGridLayout:isFitChildren() end

---Changes it, and places the children.
---@param value boolean
function UIGridLayout:setFitChildren(value) end

---The size of a cell.
---@return Size
function UIGridLayout:getCellSize() end

---Changes it.
---@param size Size
function UIGridLayout:setCellSize(size) end

---The mouse.
---Cursors are kept by name, and not drawn.
---@class g_mouse
g_mouse = {}

---Whether a button, or any, is down.
---@param button? integer
---@return boolean
function g_mouse.isPressed(button) end

---Names those of an `.otml` file.
---@param path string
function g_mouse.loadCursors(path) end

---Names one.
---@param name string
function g_mouse.addCursor(name) end

---Its number, or -1.
---@param name string
---@return integer
function g_mouse.getCursorId(name) end

---Puts one on top. False if there is none of that name.
---@param name string
---@return boolean
function g_mouse.pushCursor(name) end

---Takes it off, or else the top one.
---@param name? string
function g_mouse.popCursor(name) end

---Whether any is pushed.
---@return boolean
function g_mouse.isCursorChanged() end

---@param widget UIWidget
---@param callback fun(position: Point, button: integer)
---@param button? integer
function g_mouse.bindPress(widget, callback, button) end

---Calls back for each move while the widget is held.
---@param widget UIWidget
---@param callback fun(position: Point, moved: Point)
function g_mouse.bindPressMove(widget, callback) end

---Calls back at a press, and then repeatedly for as long as the button is held.
---@param widget UIWidget
---@param callback fun(widget: UIWidget, position: Point, button: integer, heldMilliseconds: integer)
---@param delay? integer
---@param button? integer
function g_mouse.bindAutoPress(widget, callback, delay, button) end

---Bitmap and TrueType fonts. Any other name gets the stock font, at the size in that name.
---@class g_fonts
g_fonts = {}

---Reads an `.otfont` file, or a TrueType file at 12 pixels.
---@param path string
---@return boolean
function g_fonts.importFont(path) end

---Reads a TrueType file. `Verdana.ttf` at 14 pixels is the font `Verdana_14`.
---@param path string
---@param size integer
---@return boolean
function g_fonts.importFontWithSize(path, size) end

---Whether it was imported.
---@param name string
---@return boolean
function g_fonts.fontExists(name) end

---Sets the font of widgets that are made from now on.
---@param name string
function g_fonts.setDefaultFont(name) end

---Forgets them all. Widgets keep theirs.
function g_fonts.clearFonts() end

---What is drawn on.
---@class g_graphics
g_graphics = {}

---The window's size.
---@return Size
function g_graphics.getViewportSize() end

---Windows in HTML and CSS, as opentibiabr's client has them. See docs/html.md.
---@class g_html
g_html = {}

---Builds a file of the module into a parent, or into the root. Gives the page's id.
---@param module string
---@param path string
---@param parent? UIWidget
---@return integer
function g_html.load(module, path, parent) end

---The page's outermost widget.
---@param id? integer
---@return UIWidget?
function g_html.getRootWidget(id) end

---Adds HTML to a widget, with the page's style sheets.
---@param html string
---@param parent UIWidget
---@param id? integer
---@return UIWidget?
function g_html.createWidgetFromHTML(html, parent, id) end

---Destroys a page.
---@param id? integer
function g_html.destroy(id) end

---Adds a style sheet to every page that is loaded from now on.
---@param path string
function g_html.addGlobalStyle(path) end

---Not for modules. The list of a `*for` passes through it, for a warning if it is no table.
---@param list? any
---@return any
function g_html.__list(list) end

---Commands for the console and the macro files. A module's own go when it unloads.
---@class Command
Command = {}

---Adds a command. The callback gets each argument as a string.
---@param name string
---@param callback function
---@param help? string
function Command.register(name, callback, help) end

---Adds an on/off value for `name->on`, `->off` and `->toggle`. The callback gets the new value.
---@param name string
---@param callback? function
---@param help? string
---@param on? boolean
function Command.switch(name, callback, help, on) end

---The value of a switch.
---@param name string
---@return boolean
function Command.isOn(name) end

---Removes one of the caller's commands.
---@param name string
function Command.unregister(name) end

---Runs a command or a macro, but none of the console's own.
---@param line string
function Command.run(line) end

---Lilia's keybinds. `stored` has each action's entry by name, and its name by key code.
---@class lia.keybind
lia = lia or {}
lia.keybind = {}

lia.keybind.stored = { }
---Declares an action. `onPress` may be a table of `onPress`, `onRelease`, `shouldRun` and `serverOnly`.
---@param key any
---@param action string
---@param onPress? any
---@param onRelease? function
function lia.keybind.add(key, action, onPress, onRelease) end

---The code of an action's key.
---@param action string
---@param fallback? any
---@return integer?
function lia.keybind.get(action, fallback) end

---Saves each `value` that was changed in `stored`.
function lia.keybind.save() end

---Reads the profile again, then runs the `InitializedKeybinds` hook.
function lia.keybind.load() end

---The one setting that applies here: `AllowKeybindEditing`.
---@class lia.config
lia = lia or {}
lia.config = {}

---Its value.
---@param name string
---@param fallback? any
---@return any
function lia.config.get(name, fallback) end

---False forbids rebinding, and is saved.
---@param name string
---@param value boolean
function lia.config.set(name, value) end

---Key names, for the `KEY_…` codes.
---@class input
input = {}

---The name for a code.
---@param code? integer
---@return string?
function input.GetKeyName(code) end

---The code for a name, or `KEY_NONE`.
---@param name string
---@return integer
function input.GetKeyCode(name) end

---Named handlers for events. The host runs `InitializedKeybinds` after the modules load, and `PlayerButtonDown` and `PlayerButtonUp` with the player and the key.
---@class hook
hook = {}

---Adds or replaces a handler.
---@param event string
---@param name any
---@param callback function
function hook.Add(event, name, callback) end

---Removes one.
---@param event string
---@param name any
function hook.Remove(event, name) end

---Runs them until one returns a value.
---@param event string
---@param ... any
---@return any
function hook.Run(event, ...) end

---Being logged in. Signals: `onGameStart`, `onGameEnd`.
---The server link.
---@class g_game
g_game = {}

---Whether a character is logged in.
---@return boolean
function g_game.isOnline() end

---That character's name.
---@return string
function g_game.getCharacterName() end

---That character, until `onGameEnd` has run.
---@return LocalPlayer?
function g_game.getLocalPlayer() end

---Sends bytes to the server, while logged in.
---@param opcode integer
---@param buffer string
function g_game.sendExtendedOpcode(opcode, buffer) end

---The connection, while logged in.
---@return ProtocolGame?
function g_game.getProtocolGame() end

---@param id integer
---@param subType? integer
---@return Item?
function g_game.findPlayerItem(id, subType) end

---For tests and scripts: steers the stand-in for the game engine, as docs/world.md tells. A target is `"LocalPlayer"`, a creature's name or id, the name of a doubled table such as `"g_game"`, or a doubled object.
---@class GameDouble
GameDouble = {}

---Sets the world: `{ map, legend, origin, player, things, types, echo }`.
---@param scene table
function GameDouble.scene(scene) end

---Adds `{ monster = "Rat" }`, `{ item = 3031, count = 20 }` or the like, at its `position`.
---@param thing any
---@return Thing
function GameDouble.add(thing) end

---Removes a creature, an item, or the top thing at a position.
---@param target any
function GameDouble.remove(target) end

---Takes items from the player, or none if it has too few.
---@param id integer
---@param count? integer
---@return boolean
function GameDouble.take(id, count) end

---Changes the world, or sets what getters answer: `{ health = 50 }` is for `getHealth`.
---@param target any
---@param values table
function GameDouble.set(target, values) end

---A copy of what the world knows of a creature, of `"g_game"`, or of the tile at a position.
---@param target any
---@return table
function GameDouble.get(target) end

---What the player sees, as a drawing.
---@return string
function GameDouble.picture() end

---Someone says a line. `how` has `mode`, `channel`, `level` and `position`.
---@param name string
---@param text string
---@param how? table
function GameDouble.say(name, text, how) end

---The server sends a text message.
---@param text string
---@param mode? any
function GameDouble.message(text, mode) end

---Fires one of the engine's signals.
---@param target any
---@param signal string
---@param ... any
function GameDouble.fire(target, signal, ...) end

---The arguments of each call of a function such as `g_game.talk`, oldest first.
---@param name string
---@return table[]
function GameDouble.calls(name) end

---Forgets the calls.
function GameDouble.clear() end

---A function such as `g_game.walk` is still recorded, but has no outcome.
---@param name string
function GameDouble.refuse(name) end

---Calls `outcome` in place of that function, with the same arguments.
---@param name string
---@param outcome function
function GameDouble.script(name, outcome) end

---Ends `refuse` or `script`.
---@param name string
function GameDouble.allow(name) end

---Delivers an extended opcode, as if from the server.
---@param opcode integer
---@param buffer string
function GameDouble.opcode(opcode, buffer) end

---Those that modules have sent, oldest first, each as `{ opcode, buffer }`.
---@return table[]
function GameDouble.opcodes() end

---The open requests and WebSockets of `g_http`: `id`, `method`, `url`, `body`, `sent`.
---@return table[]
function GameDouble.requests() end

---Answers one, by its id or a part of its address, with a text or with `{ body, status, error, headers, close }`.
---@param request any
---@param response? any
function GameDouble.respond(request, response) end

---The connection to the server.
---@class ProtocolGame: Protocol
ProtocolGame = {}

---Sends bytes to the server.
---@param opcode integer
---@param buffer string
function ProtocolGame:sendExtendedOpcode(opcode, buffer) end

---Calls back with `(protocol, opcode, buffer)` for what the server sends. One callback an opcode.
---@param opcode integer
---@param callback function
function ProtocolGame.registerExtendedOpcode(opcode, callback) end

---Ends that.
---@param opcode integer
function ProtocolGame.unregisterExtendedOpcode(opcode) end

---Sends a table as JSON. A long text goes in parts, marked `S`, `P` and `E`.
---@param opcode integer
---@param data table
function ProtocolGame:sendExtendedJSONOpcode(opcode, data) end

---Calls back with `(protocol, opcode, data)` for each whole JSON text that the server sends.
---@param opcode integer
---@param callback function
function ProtocolGame.registerExtendedJSONOpcode(opcode, callback) end

---@param opcode integer
function ProtocolGame.unregisterExtendedJSONOpcode(opcode) end

---Calls back with `(protocol, message)` for a server's `NetworkMessage` that starts with this byte.
---@param opcode integer
---@param callback function
function ProtocolGame.registerOpcode(opcode, callback) end

---@param opcode integer
function ProtocolGame.unregisterOpcode(opcode) end

---For tests and scripts: steers the server in the host, as docs/server.md tells.
---@class ServerDouble
ServerDouble = {}

---Sets `money`, `storage`, `bankBalance`, `items` and the like.
---@param values table
function ServerDouble.set(values) end

---A copy of all that `set` takes, for the present character or the one of that name.
---@param name? string
---@return table
function ServerDouble.get(name) end

---Each query that contains `part` finds these rows.
---@param part string
---@param rows table
function ServerDouble.rows(part, rows) end

---What `db` was given, oldest first.
---@return string[]
function ServerDouble.queries() end

---The arguments of each call of a function with no outcome, such as `Player.save`.
---@param name string
---@return table[]
function ServerDouble.calls(name) end

---The player kills a creature on the map, with `onKill` and `onDeath`.
---@param target any
function ServerDouble.kill(target) end

---Runs Lua on the server, and gives a copy of its first result.
---@param code string
---@return any
function ServerDouble.lua(code) end

---Splits at a separator, and leaves out empty parts.
---@param separator string
---@return string[]
function string:split(separator) end

---Splits at a separator, and trims the parts.
---@param separator string
---@param limit? integer
---@param untrimmed? boolean
---@return string[]
function string:explode(separator, limit, untrimmed) end

---@return string
function string:trim() end

---@param prefix string
---@return boolean
function string:starts(prefix) end

---@param suffix string
---@return boolean
function string:ends(suffix) end

---Ignores letter case unless `exactCase` is true.
---@param part string
---@param exactCase? boolean
---@param from? integer
---@param plain? boolean
---@return integer?
function string:contains(part, exactCase, from, plain) end

---@return boolean
function string:empty() end

---@return string
function string:capitalize() end

---@return string
function string:titleCase() end

---@param t table
function table.clear(t) end

---Copies the entries of `source` into `t`.
---@param t table
---@param source table
---@return table
function table.merge(t, source) end

---@param t table
---@return table
function table.copy(t) end

---@param t table
---@return table
function table.recursivecopy(t) end

---@param t table
---@param keys any[]
---@return table
function table.selectivecopy(t, keys) end

---@param t table
---@param wanted any
---@param anyCase? boolean
---@return any
function table.find(t, wanted, anyCase) end

---@param t table
---@param wanted any
---@param anyCase? boolean
---@return any
function table.findbykey(t, wanted, anyCase) end

---@param t table
---@param field any
---@param wanted any
---@return table?
function table.findbyfield(t, field, wanted) end

---@param t table
---@param wanted any
---@param anyCase? boolean
---@return boolean
function table.contains(t, wanted, anyCase) end

---@param t table
---@param key any
---@return boolean
function table.haskey(t, key) end

---@param t table
---@param key any
---@return any
function table.findkey(t, key) end

---Removes the first item that equals `value`.
---@param t any[]
---@param value any
---@return boolean
function table.removevalue(t, value) end

---@param t any[]
---@param unwanted fun(index: integer, value: any): boolean
---@return any[]
function table.remove_if(t, unwanted) end

---@param t any[]
---@param items table
function table.insertall(t, items) end

---@param t any
---@return boolean
function table.empty(t) end

---@param t table
---@return integer
function table.size(t) end

---@param t table
---@return boolean
function table.isList(t) end

---Compares deeply.
---@param a any
---@param b any
---@return boolean
function table.equal(a, b) end

---Builds a table from what `pick` returns: a key and a value, or an item for a list.
---@param t table
---@param pick fun(key: any, value: any): any,
---@return table
function table.collect(t, pick) end

---Shuffles a list in place.
---@param t any[]
---@return any[]
function table.permute(t) end

---Gives ` a, b and c`.
---@param t string[]
---@return string
function table.tostring(t) end

---Prints a table and the tables in it.
---@param t table
---@param depth? integer
function table.dump(t, depth) end

---Rounds halves away from zero.
---@param number number
---@param places? integer
---@return number
function math.round(number, places) end

---@param value any
---@return boolean
function math.isinteger(value) end

---@class UILabel: UIWidget
UILabel = {}

---@return UILabel
function UILabel.create() end

---@class UIButton: UIWidget
UIButton = {}

---@return UIButton
function UIButton.create() end

---@class UICheckBox: UIButton
UICheckBox = {}

---A value between two limits. Its background is the filled part.
---@class UIProgressBar: UIWidget
UIProgressBar = {}

---@return UIProgressBar
function UIProgressBar.create() end

---@param width integer
function UIProgressBar:setBackgroundBorder(width) end

---@param value number
---@param minimum? number
---@param maximum? number
function UIProgressBar:setValue(value, minimum, maximum) end

---@param minimum number
function UIProgressBar:setMinimum(minimum) end

---@param maximum number
function UIProgressBar:setMaximum(maximum) end

---@param percent number
function UIProgressBar:setPercent(percent) end

---@return number
function UIProgressBar:getValue() end

---@return number
function UIProgressBar:getProgress() end

---@return number
function UIProgressBar:getPercent() end

function UIProgressBar:updateBackground() end

---@class UIRadioGroup
UIRadioGroup = {}

---@return UIRadioGroup
function UIRadioGroup.create() end

---@param widget UIWidget
function UIRadioGroup:addWidget(widget) end

---@param widget UIWidget
function UIRadioGroup:removeWidget(widget) end

function UIRadioGroup:clearSelected() end

---@param widget? UIWidget
---@param quietly? boolean
function UIRadioGroup:selectWidget(widget, quietly) end

---@return UIWidget?
function UIRadioGroup:getSelectedWidget() end

---@return UIWidget?
function UIRadioGroup:getFirstWidget() end

function UIRadioGroup:destroy() end

---Signal: `onTabChange(bar, tab)`.
---@class UITabBar: UIWidget
UITabBar = {}

---@return UITabBar
function UITabBar.create() end

---@param widget UIWidget
function UITabBar:setContentWidget(widget) end

---Its style is the bar's own with `Button` after it, if there is such a one.
---@param text string
---@param onClick? function
---@param icon? string
---@return UIWidget
function UITabBar:addButton(text, onClick, icon) end

---@param text string
---@param panel? UIWidget
---@param icon? string
---@return UIWidget
function UITabBar:addTab(text, panel, icon) end

---@param tab UIWidget
function UITabBar:removeTab(tab) end

---As in the client, `getCurrentTab` still gives the old tab while the signal fires.
---@param tab? UIWidget
function UITabBar:selectTab(tab) end

---@param step integer
function UITabBar:stepTab(step) end

function UITabBar:selectNextTab() end

function UITabBar:selectPrevTab() end

---@param text string
---@return UIWidget?
function UITabBar:getTab(text) end

---@return UIWidget[]
function UITabBar:getTabs() end

---@return UIWidget[]
function UITabBar:getTabsPanel() end

---@return UIWidget?
function UITabBar:getCurrentTab() end

---@param tab UIWidget
---@return UIWidget
function UITabBar:getTabPanel(tab) end

---@return UIWidget?
function UITabBar:getCurrentTabPanel() end

---@param current? UIWidget
function UITabBar:showPanels(current) end

---Its tabs can be dragged into another order.
---@class UIMoveableTabBar: UITabBar
UIMoveableTabBar = {}

---@param movable boolean
function UIMoveableTabBar:setMovable(movable) end

---@param spacing integer
function UIMoveableTabBar:setTabSpacing(spacing) end

---@param text string
---@param panel? UIWidget
---@param onMenu? function
---@return UIWidget
function UIMoveableTabBar:addTab(text, panel, onMenu) end

---@param tab UIWidget
---@param places integer
function UIMoveableTabBar:moveTab(tab, places) end

---Marks a tab until it is selected.
---@param tab UIWidget
function UIMoveableTabBar:blinkTab(tab) end

---@param tab? UIWidget
function UIMoveableTabBar:selectTab(tab) end

---@param previous? UIWidget
---@param following? UIWidget
function UIMoveableTabBar:setNavigation(previous, following) end

---Signal: `onSelectionChange(table, row, previous)`.
---@class UITable: UIWidget
UITable = {}

---@return UITable
function UITable.create() end

---@param data UIWidget|string
function UITable:setTableData(data) end

---@param style string
function UITable:setRowStyle(style) end

---@param style string
function UITable:setColumnStyle(style) end

---@param style string|false
function UITable:setHeaderRowStyle(style) end

---@param style string|false
function UITable:setHeaderColumnStyle(style) end

---@param widths integer[]
function UITable:setColumnWidth(widths) end

---@param width integer
function UITable:setDefaultColumnWidth(width) end

---@return boolean
function UITable:hasHeader() end

function UITable:removeHeader() end

---@param header UIWidget
function UITable:setHeader(header) end

---@param cells { text: string, width?: integer, onClick?: function }[]
---@return UIWidget
function UITable:addHeader(cells) end

---@param cells { text: string, width?: integer, sortvalue?: any }[]
---@param height? integer
---@return UIWidget
function UITable:addRow(cells, height) end

---Numbers the rows in their order.
function UITable:updateRows() end

---@param row UIWidget
function UITable:removeRow(row) end

function UITable:clearData() end

---@param row? UIWidget
function UITable:selectRow(row) end

---@param on boolean
function UITable:toggleSorting(on) end

---@param column integer
---@param order? integer
function UITable:setSorting(column, order) end

function UITable:sort() end

---@class UITableRow: UIWidget
UITableRow = {}

---A click sorts by its column.
---@class UITableHeaderColumn: UIButton
UITableHeaderColumn = {}

---Signals: `onEnter` and `onEscape`.
---@class UIWindow: UIWidget
UIWindow = {}

---@return UIWindow
function UIWindow.create() end

---An edge that resizes its parent when it is dragged: a wide one the height, a tall one the width.
---@class UIResizeBorder: UIWidget
UIResizeBorder = {}

---@return 'height'|'width'
function UIResizeBorder:getDirection() end

---@return integer
function UIResizeBorder:getParentSize() end

---@param length integer
function UIResizeBorder:setParentSize(length) end

---@param minimum integer
function UIResizeBorder:setMinimum(minimum) end

---@param maximum integer
function UIResizeBorder:setMaximum(maximum) end

---@return integer
function UIResizeBorder:getMinimum() end

---@return integer
function UIResizeBorder:getMaximum() end

---Until it is anchored, a border cannot tell which way it resizes.
function UIResizeBorder:enforceLimits() end

---A bar that others are anchored to. A drag changes its bottom margin, or a tall one's right margin.
---@class UISplitter: UIWidget
UISplitter = {}

---Replace it to set limits.
---@param margin integer
---@return integer
function UISplitter:canUpdateMargin(margin) end

---With `&save: true`, its place, height and state are kept under its id. Signals: `onOpen`, `onClose`, `onMinimize` and `onMaximize`.
---@class UIMiniWindow: UIWindow
UIMiniWindow = {}

---Makes the title bar's buttons work, and puts the window back as it was kept.
function UIMiniWindow:setup() end

---The name that the mehah family calls at a login.
function UIMiniWindow:setupOnStart() end

---@param name string
---@return any
function UIMiniWindow:getSettings(name) end

---@param values table
function UIMiniWindow:setSettings(values) end

---@param unsaved? boolean
function UIMiniWindow:open(unsaved) end

---@param unsaved? boolean
function UIMiniWindow:close(unsaved) end

---@param unsaved? boolean
function UIMiniWindow:minimize(unsaved) end

---@param unsaved? boolean
function UIMiniWindow:maximize(unsaved) end

---Takes it out of its side panel, and leaves it where it is.
function UIMiniWindow:undock() end

---@param height integer
function UIMiniWindow:setContentHeight(height) end

---@param height integer
function UIMiniWindow:setContentMinimumHeight(height) end

---@param height integer
function UIMiniWindow:setContentMaximumHeight(height) end

---@return integer
function UIMiniWindow:getMinimumHeight() end

---@return integer
function UIMiniWindow:getMaximumHeight() end

function UIMiniWindow:enableResize() end

function UIMiniWindow:disableResize() end

---@return boolean
function UIMiniWindow:isResizeable() end

---@param shown boolean
function UIMiniWindow:showResizeBorder(shown) end

---A side panel. A mini window that is dropped on it joins its column.
---@class UIMiniWindowContainer: UIWidget
UIMiniWindowContainer = {}

---Windows come back in any order, so each goes before the first that was kept further down.
---@param window UIMiniWindow
---@param index integer
function UIMiniWindowContainer:dock(window, index) end

function UIMiniWindowContainer:saveChildren() end

---Signal: `onValueChange(bar, value, change)`.
---@class UIScrollBar: UIWidget
UIScrollBar = {}

---@param orientation 'vertical'|'horizontal'
function UIScrollBar:setOrientation(orientation) end

---@return 'vertical'|'horizontal'
function UIScrollBar:getOrientation() end

---@return number
function UIScrollBar:getStep() end

---@param step number
function UIScrollBar:setStep(step) end

---@param on boolean
function UIScrollBar:setPixelsScroll(on) end

---@param on boolean
function UIScrollBar:setShowValue(on) end

---@param symbol string
function UIScrollBar:setSymbol(symbol) end

---@param on boolean
function UIScrollBar:setMouseScroll(on) end

---@return boolean
function UIScrollBar:getMouseScroll() end

---@param text string
function UIScrollBar:setText(text) end

---@param minimum number
---@param maximum number
function UIScrollBar:setRange(minimum, maximum) end

---@param minimum number
function UIScrollBar:setMinimum(minimum) end

---@param maximum number
function UIScrollBar:setMaximum(maximum) end

---@param value number
function UIScrollBar:setValue(value) end

---@return number
function UIScrollBar:getValue() end

---@return number
function UIScrollBar:getMinimum() end

---@return number
function UIScrollBar:getMaximum() end

---@param amount? number
function UIScrollBar:increment(amount) end

---@param amount? number
function UIScrollBar:decrement(amount) end

---@return integer
---@return integer
function UIScrollBar:getLengths() end

function UIScrollBar:placeSlider() end

---Shows a part of its children. The wheel scrolls it, with or without a scroll bar. Signal: `onScrollChange(area, offset)`.
---@class UIScrollArea: UIWidget
UIScrollArea = {}

---@return UIScrollArea
function UIScrollArea.create() end

---@param id string
function UIScrollArea:setVerticalScrollbar(id) end

---@param id string
function UIScrollArea:setHorizontalScrollbar(id) end

---@param on boolean
function UIScrollArea:setInverted(on) end

---@param on boolean
function UIScrollArea:setAlwaysScrollMaximum(on) end

---@param bar UIScrollBar
function UIScrollArea:setVerticalScrollBar(bar) end

---@param bar UIScrollBar
function UIScrollArea:setHorizontalScrollBar(bar) end

---@return integer
function UIScrollArea:getScrollRange() end

---@param x? integer
---@param y? integer
---@return boolean
function UIScrollArea:scrollTo(x, y) end

---Fits its offset and its bars to its children.
function UIScrollArea:updateScrollBars() end

---@param child? UIWidget
function UIScrollArea:ensureChildVisible(child) end

---A list whose focused child is its selection. Up and Down move it.
---@class UITextList: UIScrollArea
UITextList = {}

---A menu for the mouse or the keys: Up, Down, Enter, Escape, and 1 to 9 for an option.
---@class UIPopupMenu: UIWidget
UIPopupMenu = {}

---@return UIPopupMenu
function UIPopupMenu.create() end

---@param text string
---@param callback fun(position: Point)
---@param shortcut? string
---@return UIWidget
function UIPopupMenu:addOption(text, callback, shortcut) end

function UIPopupMenu:addSeparator() end

---@param on boolean
function UIPopupMenu:setGameMenu(on) end

---It is dropped if another widget, such as another menu, has grabbed the mouse.
---@param position? Point
function UIPopupMenu:display(position) end

---@class g_tooltip
g_tooltip = {}

function g_tooltip.hide() end

---Shows a text beside the pointer.
---@param text string
function g_tooltip.display(text) end

---A field for a whole number, which its buttons, Up, Down and the wheel step. Signal: `onValueChange(box, value)`.
---@class UISpinBox: UITextEdit
UISpinBox = {}

---@param value? number
---@param quietly? boolean
function UISpinBox:setValue(value, quietly) end

---@param minimum? number
function UISpinBox:setMinimum(minimum) end

---@param maximum? number
function UISpinBox:setMaximum(maximum) end

---@param step? number
function UISpinBox:setStep(step) end

---@param on boolean
function UISpinBox:setMouseScroll(on) end

---@return boolean
function UISpinBox:getMouseScroll() end

---@param shown boolean
function UISpinBox:setButtons(shown) end

function UISpinBox:showButtons() end

function UISpinBox:hideButtons() end

---@return number
function UISpinBox:getValue() end

---@return number
function UISpinBox:getMinimum() end

---@return number
function UISpinBox:getMaximum() end

function UISpinBox:up() end

function UISpinBox:down() end

---Signal: `onOptionChange(box, text, data)`.
---@class UIComboBox: UIButton
UIComboBox = {}

---@return UIComboBox
function UIComboBox.create() end

function UIComboBox:clearOptions() end

---@param texts string[]
function UIComboBox:setOptions(texts) end

---@param data any[]
function UIComboBox:setData(data) end

---@param on boolean
function UIComboBox:setMouseScroll(on) end

---@return boolean
function UIComboBox:canMouseScroll() end

---@param text string
---@param data? any
---@return integer
function UIComboBox:addOption(text, data) end

---@param field 'text'|'data'
---@param value any
---@return integer?
function UIComboBox:indexOf(field, value) end

---@param text string
function UIComboBox:removeOption(text) end

---It signals even if that option is the current one.
---@param index? integer
---@param quietly? boolean
function UIComboBox:setCurrentIndex(index, quietly) end

---@param text string
---@param quietly? boolean
function UIComboBox:setCurrentOption(text, quietly) end

---@param data any
---@param quietly? boolean
function UIComboBox:setCurrentOptionByData(data, quietly) end

---@return { text: string, data: any }?
function UIComboBox:getCurrentOption() end

---@param text string
---@return boolean
function UIComboBox:isOption(text) end

---@return integer
function UIComboBox:getOptionsCount() end

---Signals: `onOk` and `onCancel`.
---@class UIMessageBox: UIWindow
UIMessageBox = {}

---@param text string
---@param callback function
---@return UIWidget
function UIMessageBox:addButton(text, callback) end

function UIMessageBox:ok() end

function UIMessageBox:cancel() end

---A form. Add its fields, then `display` it.
---@class UIInputBox: UIWindow
UIInputBox = {}

---@param title string
---@param onOk function
---@param onCancel? function
---@return UIInputBox
function UIInputBox.create(title, onOk, onCancel) end

---@param text string
---@return UIWidget
function UIInputBox:addLabel(text) end

---@param label? string
---@param text? string
---@param maxLength? integer
---@return UITextEdit
function UIInputBox:addLineEdit(label, text, maxLength) end

---@param label? string
---@param text? string
---@param maxLength? integer
---@param lines? integer
---@return UITextEdit
function UIInputBox:addTextEdit(label, text, maxLength, lines) end

---@param text string
---@param checked? boolean
---@return UICheckBox
function UIInputBox:addCheckBox(text, checked) end

---Its value is the chosen `{ text, data }`.
---@param label? string
---@param ... string
---@return UIComboBox
function UIInputBox:addComboBox(label, ...) end

---@param label? string
---@param minimum? number
---@param maximum? number
---@param value? number
---@param step? number
---@return UISpinBox
function UIInputBox:addSpinBox(label, minimum, maximum, value, step) end

---@param okText? string
---@param cancelText? string
function UIInputBox:display(okText, cancelText) end

---@class g_effects
g_effects = {}

---Fades from transparent to opaque.
---@param widget UIWidget
---@param time? integer
function g_effects.fadeIn(widget, time) end

---Fades from the present opacity to transparent.
---@param widget UIWidget
---@param time? integer
function g_effects.fadeOut(widget, time) end

---@param widget UIWidget
function g_effects.cancelFade(widget) end

---Turns the `$on` state on and off, until the widget is clicked.
---@param widget UIWidget
---@param duration? integer
---@param interval? integer
function g_effects.startBlink(widget, duration, interval) end

---@param widget UIWidget
function g_effects.stopBlink(widget) end

---@class Player
Player = {}

---Those that the player wears, or has in an open container.
---@param id integer
---@param subType? integer
---@return Item[]
function Player:getItems(id, subType) end

---@param id integer
---@param subType? integer
---@return Item?
function Player:getItem(id, subType) end

---@param id integer
---@return integer
function Player:getItemsCount(id) end

---@param state integer
---@param states? integer
---@return boolean
function Player:hasState(state, states) end

---@return boolean
function Player:isPartyMember() end

---The leader's shields are the yellow ones, which have the even numbers.
---@return boolean
function Player:isPartyLeader() end

---@return boolean
function Player:isMounted() end

---@class Position
Position = {}

---@param a Position
---@param b Position
---@return boolean
function Position.equals(a, b) end

---@param a Position
---@param b Position
---@return number
function Position.distance(a, b) end

---@param a Position
---@param b Position
---@return integer
function Position.manhattanDistance(a, b) end

---@param a Position
---@param b Position
---@param xRange integer
---@param yRange integer
---@return boolean
function Position.isInRange(a, b, xRange, yRange) end

---@class HTTP
HTTP = {}

---Calls back with `(text, error)` once a test has answered.
---@param url string
---@param callback? function
---@return integer
function HTTP.get(url, callback) end

---As `get`, with the answer read as JSON.
---@param url string
---@param callback? function
---@return integer
function HTTP.getJSON(url, callback) end

---As `get`. A table is sent as JSON.
---@param url string
---@param data string|table
---@param callback? function
---@return integer
function HTTP.post(url, data, callback) end

---As `post`, with the answer read as JSON.
---@param url string
---@param data string|table
---@param callback? function
---@return integer
function HTTP.postJSON(url, data, callback) end

---@param id integer
---@return boolean
function HTTP.cancel(id) end

---The methods of `Config` on the shared settings, called with a dot.
---@class g_settings
g_settings = {}

---Writes the file. `g_settings` also saves by itself.
---@return boolean
function g_settings.save() end

---`Config`.
---@return string
function g_settings.getClassName() end

---Its path.
---@return string
function g_settings.getFileName() end

---Whether it has a key.
---@param key string
---@return boolean
function g_settings.exists(key) end

---Removes a key.
---@param key string
function g_settings.remove(key) end

---Removes every key.
function g_settings.clear() end

---A key's text, or an empty string.
---@param key string
---@return string
function g_settings.getValue(key) end

---Sets a key's text. An empty one removes it.
---@param key string
---@param text? string
function g_settings.setValue(key, text) end

---A list of strings.
---@param key string
---@return string[]
function g_settings.getList(key) end

---Stores a table's values as strings.
---@param key string
---@param list table
function g_settings.setList(key, list) end

---A stored table. As in the client, its keys are strings.
---@param key string
---@return table?
function g_settings.getNode(key) end

---A stored table. If there is none, `initial` is stored.
---@param key string
---@param initial? any
---@return table?
function g_settings.getOrCreateNode(key, initial) end

---How many entries a stored table has.
---@param key string
---@return integer
function g_settings.getNodeSize(key) end

---Stores a table.
---@param key string
---@param value? any
function g_settings.setNode(key, value) end

---Adds a table's entries to a stored one.
---@param key string
---@param value any
function g_settings.mergeNode(key, value) end

---Stores any plain value.
---@param key string
---@param value any
function g_settings.set(key, value) end

---Stores a value if the key is missing.
---@param key string
---@param value any
---@return boolean
function g_settings.setDefault(key, value) end

---A key's value. A default that is used is also stored.
---@param key string
---@param default? any
---@return string
function g_settings.get(key, default) end

---A key's value. A default that is used is also stored.
---@param key string
---@param default? any
---@return string
function g_settings.getString(key, default) end

---A key's value. A default that is used is also stored.
---@param key string
---@param default? any
---@return number
function g_settings.getInteger(key, default) end

---A key's value. A default that is used is also stored.
---@param key string
---@param default? any
---@return number
function g_settings.getNumber(key, default) end

---A key's value. A default that is used is also stored.
---@param key string
---@param default? any
---@return boolean
function g_settings.getBoolean(key, default) end

---A key's value. A default that is used is also stored.
---@param key string
---@param default? any
---@return Point
function g_settings.getPoint(key, default) end

---A key's value. A default that is used is also stored.
---@param key string
---@param default? any
---@return Size
function g_settings.getSize(key, default) end

---A key's value. A default that is used is also stored.
---@param key string
---@param default? any
---@return Rect
function g_settings.getRect(key, default) end

---A key's value. A default that is used is also stored.
---@param key string
---@param default? any
---@return Color
function g_settings.getColor(key, default) end

---In `server-scripts`: every connected host.
---@return Player[]
function Player.getAll() end

---In `server-scripts`: sends bytes to its host.
---@param opcode integer
---@param buffer string
function Player:sendExtendedOpcode(opcode, buffer) end
