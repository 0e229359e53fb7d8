import type { BuiltInCommand } from "../base/command.ts";
import { CommandError } from "../base/problems/errors.ts";
import { bytesOf } from "../base/text/bytes.ts";
import type { ServerDouble } from "./double/server_double.ts";
import type { Remote } from "./remote.ts";

export function serverCommands(remote: Remote, double: ServerDouble): BuiltInCommand[] {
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
      name: "server",
      help: "LUA: runs Lua on the server in the host, and shows what it returns",
      takesLine: true,
      isPrivileged: true,
      run(_, code) {
        const result = JSON.stringify(double.lua(code));
        return result === undefined ? [] : [result];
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
