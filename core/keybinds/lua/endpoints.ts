import type { Bytes } from "../../base/text/bytes.ts";
import type { LuaValue } from "../../lua/values.ts";
import type { Action, Handler } from "../action.ts";

/** An action's callbacks. `player` is the sender on a server, and the local player on a host. */
export interface Endpoint {
  shouldRun(player: LuaValue): boolean;
  press(player: LuaValue): boolean | undefined;
  release(player: LuaValue): boolean | undefined;
  message?(data: Bytes, player: LuaValue): unknown;
  command?(data: Bytes, player: LuaValue): unknown;
}

/** The way from a key to whoever plays, and to a server. */
export interface Relay {
  localPlayer(): LuaValue;
  forward(type: "press" | "release", category: string, name: string): void;
}

/** The actions whose callbacks can also be run from the other side of a server link. */
export class Endpoints {
  relay: Relay | undefined;
  /** By the ids of their actions. */
  readonly byId = new Map<string, Endpoint>();

  add(action: Action, endpoint: Endpoint): void {
    this.byId.set(action.id, endpoint);
    action.onRemoved.push(() => this.byId.delete(action.id));
  }

  /** A key's callbacks for an endpoint. A press that `shouldRun` refuses has no release either. */
  callbacks(category: string, name: string, endpoint: Endpoint, serverOnly: boolean) {
    const pressed = new Set<number>();
    const fire = (type: "press" | "release") => {
      if (!serverOnly) return endpoint[type](this.relay?.localPlayer());
      this.relay?.forward(type, category, name);
    };
    const down: Handler["run"] = ({ code }) => {
      if (!endpoint.shouldRun(this.relay?.localPlayer())) return false;
      pressed.add(code);
      return fire("press");
    };
    const up: Handler["run"] = ({ code }) => pressed.delete(code) ? fire("release") : undefined;
    return { down, up };
  }
}
