import type { BuiltInCommand } from "../base/command.ts";
import { bytesOf } from "../base/text/bytes.ts";
import type { Remote } from "./remote.ts";

export function serverCommands(remote: Remote): BuiltInCommand[] {
  return [
    {
      name: "PlayerCommand",
      help: "TEXT: gives a text to the actions that listen for one",
      run: (_, text) => remote.sendCommand(bytesOf(text)),
    },
  ];
}
