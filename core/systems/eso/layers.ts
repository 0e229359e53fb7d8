/** Action layers and display strings, under the names that ESO add-ons use. */
import { ProblemError } from "../../base/problems/errors.ts";
import { bytesOf, textOf } from "../../base/text/bytes.ts";
import { nearest } from "../../base/text/suggest.ts";
import { GENERAL_LAYER, onlyKey } from "../../keybinds/action.ts";
import { keyName } from "../../keybinds/keys/codes.ts";
import { keyCodeOfEnum } from "../../keybinds/keys/key_enum.ts";
import { parseSequence } from "../../keybinds/keys/sequence.ts";
import { canonicalLayerName } from "../../keybinds/layers.ts";
import type { TableDeclaration } from "../../lua/bridge/declare.ts";
import type { LuaValue } from "../../lua/values.ts";
import { type EsoContext, fn } from "./context.ts";

function stringName(context: EsoContext, id: LuaValue): string {
  const name = typeof id === "number" ? context.strings.nameOf(id) : undefined;
  return name ?? textOf(String(id ?? ""));
}

/** A layer goes by its name in the file, by that name's string id, or by its display text. */
function layerOf(context: EsoContext, value: LuaValue): string {
  const { layers } = context.keybinds;
  const name = canonicalLayerName(stringName(context, value));
  if (layers.exists(name)) return name;
  return layers.names.find((layer) => context.strings.get(layer) === name) ?? name;
}

function push(context: EsoContext, value: LuaValue, depth = 0): void {
  const { layers } = context.keybinds;
  const name = layerOf(context, value);
  if (layers.exists(name)) return layers.push(name, context.callers.owner(), depth);
  context.callers.warnCaller(`there is no layer "${name}"`, {
    suggestion: nearest(name, layers.names),
  });
}

/** @param keys The key, and then its modifiers. */
function createDefaultBind({ keybinds }: EsoContext, name: string, ...keys: LuaValue[]): void {
  const { named } = keybinds.keymap;
  const action = named.find((action) => action.name === name);
  if (!action) {
    const names = named.map((action) => action.name);
    throw new ProblemError(`there is no action "${name}"`, { suggestion: nearest(name, names) });
  }
  const keyNames = keys.filter(Boolean).map((key) =>
    typeof key === "number" ? keyName(keyCodeOfEnum(key)) : textOf(String(key))
  );
  keybinds.keymap.setDefaults(action, onlyKey(parseSequence(keyNames.reverse().join("+"))));
  keybinds.changed();
}

export const LAYERS: TableDeclaration<EsoContext> = {
  name: "_G",
  doc: "Layers of actions, and the display strings of `Bindings.xml`.",
  constants: {
    SI_KEYBINDINGS_LAYER_GENERAL: GENERAL_LAYER,
    SI_KEYBINDINGS_CATEGORY_GENERAL: GENERAL_LAYER,
  },
  members: [
    fn(
      "PushActionLayerByName(layer: any)",
      "Puts a layer on top.",
      (context, layer) => push(context, layer),
    ),
    fn(
      "RemoveActionLayerByName(layer: any)",
      "Takes a layer off, wherever it is.",
      (context, layer) => context.keybinds.layers.remove(layerOf(context, layer)),
    ),
    fn(
      "PopActionLayer()",
      "Takes the top layer off.",
      ({ keybinds: { layers } }) => layers.remove(layers.pushed[0]),
    ),
    fn(
      "InsertActionLayerByName(layer: any, index: integer)",
      "Puts a layer at a place from the bottom, where the general layer is 1.",
      (context, layer, index) => {
        const { layers } = context.keybinds;
        layers.remove(layerOf(context, layer));
        push(context, layer, layers.pushed.length + 2 - Math.max(index, 2));
      },
    ),
    fn(
      "InsertNamedActionLayerAbove(layer: any, other: any)",
      "Puts a layer just above another.",
      (context, layer, other) => {
        const { layers } = context.keybinds;
        layers.remove(layerOf(context, layer));
        push(context, layer, [...layers.pushed, GENERAL_LAYER].indexOf(layerOf(context, other)));
      },
    ),
    fn(
      "IsActionLayerActiveByName(layer: any): boolean",
      "Whether a layer is on.",
      (context, layer) => context.keybinds.layers.isActive(layerOf(context, layer)),
    ),
    fn(
      "IsActionLayerTopLayerByName(layer: any): boolean",
      "Whether it is the top one.",
      (context, layer) =>
        (context.keybinds.layers.pushed[0] ?? GENERAL_LAYER) === layerOf(context, layer),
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
      (context, index) => {
        const name = context.keybinds.layers.names[index - 1];
        return name && context.strings.label(name);
      },
    ),
    fn(
      "CreateDefaultActionBind(action: string, key: any, ...)",
      "Gives an action of `Bindings.xml` its default: a string of keys, or `KEY_…` codes for key and modifiers.",
      createDefaultBind,
    ),
    fn(
      "ZO_CreateStringId(name: string, text: string)",
      "Defines a display string, and a global of that name for its id.",
      ({ strings, vm: { globals } }, name, text) => {
        const id = strings.define(name, text);
        const isFree = name.startsWith("SI_") || globals.get(bytesOf(name)) === undefined;
        if (isFree) globals.set(bytesOf(name), id);
      },
    ),
    fn(
      "SafeAddString(id: any, text: string)",
      "Replaces a display string.",
      (context, id, text) => context.strings.define(stringName(context, id), text),
    ),
    fn(
      "GetString(id: any, suffix?: string): string",
      "A display string, by id or by name. Empty if there is none.",
      (context, id, suffix = "") => {
        const name = stringName(context, id) + suffix;
        return context.strings.get(name) ??
          (canonicalLayerName(name) === GENERAL_LAYER ? GENERAL_LAYER : "");
      },
    ),
  ],
};
