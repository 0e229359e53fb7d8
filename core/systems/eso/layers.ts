/** Action layers and display strings, under the names that ESO add-ons use. */
import { GENERAL_LAYER, onlyKey } from "../../keybinds/action.ts";
import { canonicalLayerName } from "../../keybinds/layers.ts";
import { keyName } from "../../keybinds/keys/codes.ts";
import { parseSequence } from "../../keybinds/keys/sequence.ts";
import type { LuaValue } from "../../lua/values.ts";
import { bytesOf, textOf } from "../../base/text/bytes.ts";
import { didYouMean } from "../../base/text/suggest.ts";
import { fn, type TableDeclaration } from "../../lua/bridge/declare.ts";
import type { Runtime } from "../../host/parts.ts";
import { DisplayStrings } from "./xml_actions.ts";
import { keyCodeOfEnum } from "../lilia/keybinds.ts";

function stringName(rt: Runtime, id: LuaValue): string {
  const name = typeof id === "number" ? rt.state(DisplayStrings).nameOf(id) : undefined;
  return name ?? textOf(String(id ?? ""));
}

/** A layer goes by its name in the file, by that name's string id, or by its display text. */
function layerOf(rt: Runtime, value: LuaValue): string {
  const { layers } = rt.keybinds;
  const name = canonicalLayerName(stringName(rt, value));
  if (layers.exists(name)) return name;
  return layers.names.find((layer) => rt.state(DisplayStrings).get(layer) === name) ?? name;
}

function push(rt: Runtime, value: LuaValue, depth = 0): void {
  const { layers } = rt.keybinds;
  const name = layerOf(rt, value);
  if (layers.exists(name)) return layers.push(name, rt.owner(), depth);
  rt.warnCaller(`there is no layer "${name}"${didYouMean(name, layers.names)}`);
}

export const LAYERS: TableDeclaration = {
  name: "_G",
  doc: "Layers of actions, and the display strings of `Bindings.xml`.",
  constants: {
    SI_KEYBINDINGS_LAYER_GENERAL: GENERAL_LAYER,
    SI_KEYBINDINGS_CATEGORY_GENERAL: GENERAL_LAYER,
  },
  members: [
    fn("PushActionLayerByName(layer: any)", "Puts a layer on top.", (rt, layer) => push(rt, layer)),
    fn(
      "RemoveActionLayerByName(layer: any)",
      "Takes a layer off, wherever it is.",
      (rt, layer) => rt.keybinds.layers.remove(layerOf(rt, layer)),
    ),
    fn(
      "PopActionLayer()",
      "Takes the top layer off.",
      ({ keybinds: { layers } }) => layers.remove(layers.pushed[0]),
    ),
    fn(
      "InsertActionLayerByName(layer: any, index: integer)",
      "Puts a layer at a place from the bottom, where the general layer is 1.",
      (rt, layer, index) => {
        const { layers } = rt.keybinds;
        layers.remove(layerOf(rt, layer));
        push(rt, layer, layers.pushed.length + 2 - Math.max(index, 2));
      },
    ),
    fn(
      "InsertNamedActionLayerAbove(layer: any, other: any)",
      "Puts a layer just above another.",
      (rt, layer, other) => {
        const { layers } = rt.keybinds;
        layers.remove(layerOf(rt, layer));
        push(rt, layer, [...layers.pushed, GENERAL_LAYER].indexOf(layerOf(rt, other)));
      },
    ),
    fn(
      "IsActionLayerActiveByName(layer: any): boolean",
      "Whether a layer is on.",
      (rt, layer) => rt.keybinds.layers.isActive(layerOf(rt, layer)),
    ),
    fn(
      "IsActionLayerTopLayerByName(layer: any): boolean",
      "Whether it is the top one.",
      (rt, layer) => (rt.keybinds.layers.pushed[0] ?? GENERAL_LAYER) === layerOf(rt, layer),
    ),
    fn(
      "GetNumActiveActionLayers(): integer",
      "How many layers are on, the general one among them.",
      ({ keybinds }) => keybinds.layers.pushed.length + 1,
    ),
    fn(
      "GetNumActionLayers(): integer",
      "How many layers there are.",
      ({ keybinds }) => keybinds.layers.names.length,
    ),
    fn(
      "GetActionLayerInfo(index: integer): string?",
      "The display name of one of them.",
      (rt, index) => {
        const name = rt.keybinds.layers.names[index - 1];
        return name && rt.state(DisplayStrings).label(name);
      },
    ),
    fn(
      "CreateDefaultActionBind(action: string, key: any, ...)",
      "Gives an action of `Bindings.xml` its default: a string of keys, or `KEY_…` codes for key and modifiers.",
      (rt, name, ...keys: LuaValue[]) => {
        const { keybinds } = rt;
        const action = keybinds.keymap.named.find((action) => action.name === name);
        if (!action) {
          throw new Error(
            `there is no action "${name}"${
              didYouMean(
                name,
                keybinds.keymap.named.map((a) => a.name),
              )
            }`,
          );
        }
        const names = keys.filter(Boolean).map((key) =>
          typeof key === "number" ? keyName(keyCodeOfEnum(key)) : textOf(String(key))
        );
        keybinds.keymap.setDefaults(action, onlyKey(parseSequence(names.reverse().join("+"))));
        keybinds.changed();
      },
    ),
    fn(
      "ZO_CreateStringId(name: string, text: string)",
      "Defines a display string, and a global of that name for its id.",
      (rt, name, text) => {
        const id = rt.state(DisplayStrings).define(name, text);
        if (name.startsWith("SI_") || rt.vm.globals.get(bytesOf(name)) === undefined) {
          rt.vm.globals
            .set(bytesOf(name), id);
        }
      },
    ),
    fn(
      "SafeAddString(id: any, text: string)",
      "Replaces a display string.",
      (rt, id, text) => rt.state(DisplayStrings).define(stringName(rt, id), text),
    ),
    fn(
      "GetString(id: any, suffix?: string): string",
      "A display string, by id or by name. Empty if there is none.",
      (rt, id, suffix = "") => {
        const name = stringName(rt, id) + suffix;
        return rt.state(DisplayStrings).get(name) ??
          (canonicalLayerName(name) === GENERAL_LAYER ? GENERAL_LAYER : "");
      },
    ),
  ],
};
