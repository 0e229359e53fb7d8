/** What the double's functions answer when no test has said otherwise. */

const POSITION = { x: 100, y: 100, z: 7 };
const OUTFIT = { type: 128, auxType: 0, addons: 0, head: 0, body: 0, legs: 0, feet: 0, mount: 0 };

/** By function name, on any table or class. */
const VALUES: Readonly<Record<string, unknown>> = {
  getPosition: POSITION,
  getCentralPosition: POSITION,
  getCameraPosition: POSITION,
  getOutfit: OUTFIT,
  getColor: { r: 255, g: 255, b: 255, a: 255 },
  getOutfitColor: { r: 255, g: 255, b: 255, a: 255 },
  getUnmaximizedPos: { x: 0, y: 0 },
  getHealth: 100,
  getMaxHealth: 100,
  getHealthPercent: 100,
  getMana: 100,
  getMaxMana: 100,
  getLevel: 1,
  getCount: 1,
  getSpeed: 220,
  getBaseSpeed: 220,
  getStepDuration: 500,
  getStamina: 2520,
  getServerBeat: 50,
  getSpriteSize: 32,
  getDisplayDensity: 1,
  getScale: 1,
  getFightMode: 2,
  getVisibleDimension: { width: 15, height: 11 },
  rsaGetSize: 128,
  isRunning: true,
  isVisible: true,
  hasFocus: true,
  isConnectionOk: true,
  canWalk: true,
  canPerformGameAction: true,
  isSafeFight: true,
  getFeature: false,
  getMarketData: {},
  getUnjustifiedPoints: Object.fromEntries(
    "killsDay killsDayRemaining killsWeek killsWeekRemaining killsMonth killsMonthRemaining skullTime"
      .split(" ").map((name) => [name, 0]),
  ),
};

/** The first pattern that fits a function's name decides. Any other function answers nil. */
const CONVENTIONS: readonly [RegExp, unknown][] = [
  [/^(?:is|has|can|should)[A-Z]|Exists$/, false],
  [/^load(?:[A-Z]|$)/, true],
  [/(?:Name|Text|Description|Tooltip|Path|File|Buffer|String|Options|Checksum|tostring)$/, ""],
  [/^get(?:Build\w+|Vendor|Renderer|Version|PlatformType|Stats|Code)$/, ""],
  [
    /^get\w*(?:Creature|Item|Thing|Tile|Container|Ground|Shader|Connection|Information)$/,
    undefined,
  ],
  [/^(?:get|find)\w*(?:ById|ByPos|PlayerItem|InContainers)$/, undefined],
  [/^get\w*(?:Fps|Ticks|Flags|States|Blessings|Charges|Layers|Phases|Situations|Steps|Os)$/, 0],
  [/^get\w*(?:Pos|Class|Progress|Status|Seconds|Radius|Slots)$/, 0],
  [/^get(?:\w*s(?:By\w+|InRange\w*)?|\w+(?:Data|Info|List))$|^find/, {}],
  [/^get[A-Z]/, 0],
];

export function defaultAnswer(name: string): unknown {
  if (Object.hasOwn(VALUES, name)) return VALUES[name];
  return CONVENTIONS.find(([pattern]) => pattern.test(name))?.[1];
}
