/** What a session needs of whoever starts the program. */
import type { Watching } from "../../host/options.ts";
import type { Shape } from "./arguments.ts";

export interface LaunchArguments {
  readonly modules?: string[];
  readonly client?: string;
  readonly profiles?: string;
  /** A script, or a Lua test, or a folder of those. */
  readonly script?: string;
  /** More options, as on the command line. */
  readonly args?: string[];
  readonly cwd?: string;
  readonly stopOnEntry?: boolean;
  readonly noDebug?: boolean;
}

export const LAUNCH_SHAPE: Shape = {
  modules: "strings?",
  client: "string?",
  profiles: "string?",
  script: "string?",
  args: "strings?",
  cwd: "string?",
  stopOnEntry: "boolean?",
  noDebug: "boolean?",
};

export interface Program {
  /** Resolves to whether it went without an error. */
  run(): Promise<boolean>;
  /** Unloads and saves. It may be called in the middle of the run. */
  stop(): void;
}

export type Print = (category: "stdout" | "stderr" | "console", line: string) => void;

/** Throws a `CommandError` for what is wrong with the arguments. It runs no module yet. */
export type Launcher = (
  launch: LaunchArguments,
  onVm: Watching["onVm"],
  print: Print,
) => Program;
