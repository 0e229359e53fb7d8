/** The keys that a browser acts on before a page sees them. */

export interface Browser {
  readonly name: string;
  readonly kept: ReadonlySet<string>;
}

/** `Mod` is Meta on macOS, and Ctrl elsewhere. */
const IN_ALL = "Mod+N Mod+T Mod+W Mod+Shift+W Ctrl+Tab Ctrl+Shift+Tab";
const BY_BROWSER = {
  Firefox: "Mod+Shift+P Ctrl+PageUp Ctrl+PageDown Ctrl+Shift+PageUp Ctrl+Shift+PageDown",
  Safari: "Mod+Shift+N Mod+Shift+T",
  "The browser": "Mod+Shift+N Mod+Shift+T Ctrl+PageUp Ctrl+PageDown",
};
const ON_MAC = "Meta+Q Meta+Tab";
const OFF_MAC = "Ctrl+F4 Alt+F4 Alt+Tab";

function nameIn(userAgent: string): keyof typeof BY_BROWSER {
  if (userAgent.includes("Firefox/")) return "Firefox";
  return /Version\/.* Safari\//.test(userAgent) ? "Safari" : "The browser";
}

export function isMac(userAgent: string): boolean {
  return userAgent.includes("Mac OS");
}

export function browserOf(userAgent: string): Browser {
  const name = nameIn(userAgent);
  const onMac = isMac(userAgent);
  const lists = [IN_ALL, BY_BROWSER[name], onMac ? ON_MAC : OFF_MAC];
  // Firefox quits on these.
  if (name === "Firefox" && !onMac) lists.push("Ctrl+Q Ctrl+Shift+Q");
  const strokes = lists.join(" ").replaceAll("Mod", onMac ? "Meta" : "Ctrl").split(" ");
  return { name, kept: new Set(strokes) };
}

export const BROWSER = browserOf(navigator.userAgent);

export function withoutSides(stroke: string): string {
  return stroke.replace(/(?:Left|Right)(\w+\+)/g, "$1");
}

/** The step of these keys that this browser never gives to a page, if there is one. */
export function keptByBrowser(keys: string): string | undefined {
  return keys.split(" ").find((stroke) => BROWSER.kept.has(withoutSides(stroke)));
}
