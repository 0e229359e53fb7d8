import type { Bytes } from "../../base/text/bytes.ts";
import type { LuaVm } from "../vm.ts";
import { openBase } from "./base.ts";
import { openBit } from "./bit.ts";
import { openControl } from "./control.ts";
import { openDebug } from "./debug.ts";
import { openMath } from "./math.ts";
import { openOs } from "./os.ts";
import { openString } from "./string.ts";
import { openTable } from "./table.ts";

export interface LibraryServices {
  print(line: Bytes): void;
  /** Milliseconds since 1970. */
  wallTime(): number;
}

/** Opens the standard library, but for the parts that need files: `io`, `dofile`, `require`. */
export function openLibraries(vm: LuaVm, { print, wallTime }: LibraryServices): void {
  vm.libraryState.output.onLine = print;
  openBase(vm);
  openControl(vm);
  openString(vm);
  openTable(vm);
  openMath(vm);
  openBit(vm);
  openOs(vm, wallTime);
  openDebug(vm);
}
