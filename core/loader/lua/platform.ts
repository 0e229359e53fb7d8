import type { TableDeclaration } from "../../lua/bridge/declare.ts";
import { fn, type LoaderContext } from "./context.ts";

const DESKTOP = 1;
const SYSTEMS = ["unknown", "windows", "linux", "darwin"];

export const PLATFORM: TableDeclaration<LoaderContext> = {
  name: "g_platform",
  doc: "The machine, which is always a desktop.",
  members: [
    fn("getOSName(): string", "The kind of system.", () => Deno.build.os),
    fn("getDevice(): table", "Its `type` and `os`, as numbers.", () => ({
      type: DESKTOP,
      os: Math.max(SYSTEMS.indexOf(Deno.build.os), 0),
    })),
    fn("getDeviceShortName(): string", "Empty: no device has styles of its own.", () => ""),
    fn("getOsShortName(): string", "Empty: no system has styles of its own.", () => ""),
    fn("isDesktop(): boolean", "True.", () => true),
    ...(["Mobile", "Browser", "Console"] as const).map((kind) =>
      fn(`is${kind}(): boolean`, "False.", () => false)
    ),
  ],
};
