import type { BuiltInCommand } from "../base/command.ts";
import { CommandError } from "../base/problems/errors.ts";
import type { Game } from "./game.ts";
import { worldCommand } from "./world_command.ts";

/** @param who `NAME` or `NAME, VOCATION`. */
export function loginAs(game: Game, who: string): void {
  const [name, vocation] = who.split(",").map((part) => part.trim());
  if (name === "") throw new CommandError("Name the character: login NAME");
  game.login(name, vocation);
}

export function gameCommands(game: Game): BuiltInCommand[] {
  return [
    {
      name: "login",
      help: "NAME[, VOCATION]: starts the game",
      isPrivileged: true,
      run: (_, who) => loginAs(game, who),
    },
    { name: "logout", help: "ends the game", isPrivileged: true, run: () => game.logout() },
    worldCommand(game.double.director),
  ];
}
