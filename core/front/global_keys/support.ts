export interface Desktop {
  readonly os: string;
  readonly variables: Readonly<Record<string, string | undefined>>;
}

/** The listener may read only these. */
export const DESKTOP_VARIABLES = ["DISPLAY", "WAYLAND_DISPLAY", "XDG_SESSION_TYPE"];

const WHERE = "They work on Windows, and on Linux under X11";

/** Why no key can be heard from other programs on this system, if none can. */
export function systemRefusal(os: string): string | undefined {
  return os === "darwin" ? `System-wide keys are not supported on macOS. ${WHERE}` : undefined;
}

/** The same for a desktop session. */
export function desktopRefusal({ os, variables }: Desktop): string | undefined {
  if (os === "windows" || os === "darwin") return systemRefusal(os);
  // XWayland has a DISPLAY too, but hears only the keys of its own windows.
  if (variables.WAYLAND_DISPLAY || variables.XDG_SESSION_TYPE === "wayland") {
    return `System-wide keys are not supported on Wayland. ${WHERE}`;
  }
  return variables.DISPLAY
    ? undefined
    : "System-wide keys need an X11 display, and DISPLAY is not set";
}
