/** Turns a module's `Bindings.xml` into layers and actions. */
import { fileErrorAt } from "../../base/problems/errors.ts";
import { bytesOf, readable } from "../../base/text/bytes.ts";
import { GENERAL_LAYER, type Handler, onlyKey, type Phase } from "../../keybinds/action.ts";
import { parseSequence } from "../../keybinds/keys/sequence.ts";
import { canonicalLayerName } from "../../keybinds/layers.ts";
import type { Module } from "../../loader/module.ts";
import { sourceAtLine } from "../../loader/module_runner.ts";
import { LuaTable } from "../../lua/table.ts";
import { readBindingsXml, type XmlAction, type XmlCode } from "./bindings_xml.ts";
import type { EsoContext } from "./context.ts";

export function loadBindingsXml(context: EsoContext, module: Module): void {
  const { sources, keybinds, log } = context;
  const path = sources.locate(`${module.manifest.directory}/Bindings.xml`)?.spelling;
  if (!path) return;
  log.onUnportable?.({
    place: { file: path },
    cause: "the real client does not read Bindings.xml",
  });
  const text = readable(sources.readText(path));
  for (const layer of readBindingsXml(text, path, (problem) => log.warn(problem))) {
    const name = canonicalLayerName(layer.name);
    const dispose = keybinds.layers.declare(name, layer.allowFallthrough, layer);
    module.owner.own("other", { dispose });
    for (const action of layer.actions) declare(context, module, name, action);
  }
}

function declare(context: EsoContext, { owner }: Module, layer: string, spec: XmlAction): void {
  const { keybinds, keys, vm, strings } = context;
  const { name, hidden, rebindable, inheritsFrom, place } = spec;

  const category = canonicalLayerName(spec.category ?? GENERAL_LAYER);
  const chunks = new LuaTable();
  const handlerFor = (phase: Phase, code: XmlCode | undefined): Handler[] => {
    if (!code) return [];
    const source = sourceAtLine(`local keybind = ...; ${code.source}`, code.line);
    const chunk = vm.compile(source, bytesOf(`@${place.file}`), owner);
    chunks.set(phase, chunk);
    return [{ phase, run: () => keys.call(chunk, [bytesOf(name)], owner) }];
  };
  const handlers = [...handlerFor("down", spec.down), ...handlerFor("up", spec.up)];
  let defaults;
  try {
    defaults = onlyKey(parseSequence(spec.key));
  } catch (error) {
    throw fileErrorAt(place, error);
  }
  const action = keybinds.declare(keys.declarer(), category, name, defaults, {
    layer,
    hidden,
    rebindable,
    inheritsFrom,
    label: () => strings.label(`SI_BINDING_NAME_${name}`, name),
    categoryLabel: () => strings.label(category),
  });
  if (!action) return;
  keys.adopt(action);
  keys.bind(action, handlers, chunks);
}
