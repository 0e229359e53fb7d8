import type { BuiltInCommand } from "../base/command.ts";
import { CommandError } from "../base/problems/errors.ts";
import { bytesOf } from "../base/text/bytes.ts";
import type { Remote } from "./remote.ts";

export function serverCommands(remote: Remote): BuiltInCommand[] {
  return [
    {
      name: "PlayerCommand",
      help: "TEXT: gives a text to the actions that listen for one",
      run: (_, text) => remote.sendCommand(bytesOf(text)),
    },
    {
      name: "opcode",
      help: "N TEXT: an extended opcode arrives from the server",
      takesLine: true,
      isPrivileged: true,
      run(_, rest) {
        const [, opcode, text = ""] = /^\s*(\d+)(?:\s(.*))?$/s.exec(rest) ?? [];
        if (opcode === undefined) throw new CommandError("Give a number first: opcode N TEXT");
        remote.receiveOpcode(Number(opcode), text);
      },
    },
    {
      name: "opcodes",
      help: "lists the extended opcodes that modules have sent",
      isPrivileged: true,
      run() {
        const lines = remote.sentOpcodes.map(({ opcode, buffer }) => `${opcode} ${buffer}`);
        return lines.length > 0 ? lines : ["No opcode has been sent."];
      },
    },
  ];
}
