import { declarers } from "../../lua/bridge/declare.ts";
import type { SystemServices } from "../system.ts";
import type { DisplayStrings } from "./display_strings.ts";

export interface EsoContext
  extends Pick<SystemServices, "vm" | "log" | "callers" | "sources" | "keybinds" | "keys"> {
  readonly strings: DisplayStrings;
}

export const { fn } = declarers<EsoContext>();
