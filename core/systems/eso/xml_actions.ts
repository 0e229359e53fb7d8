/** Turns a module's `Bindings.xml` into layers and actions. */
import { readBindingsXml, type XmlAction, type XmlCode } from "./bindings_xml.ts";
import { GENERAL_LAYER, type Handler, onlyKey, type Phase } from "../../keybinds/action.ts";
import { canonicalLayerName } from "../../keybinds/layers.ts";
import { parseSequence } from "../../keybinds/keys/sequence.ts";
import type { Module } from "../../loader/module.ts";
import { sourceAtLine } from "../../loader/module_runner.ts";
import { LuaTable } from "../../lua/table.ts";
import { bytesOf, readable } from "../../base/text/bytes.ts";
import { FileError, messageOf } from "../../base/problems/problem.ts";
import type { Runtime } from "../../host/parts.ts";

/** The texts behind `GetString`. Each has a name, and a number that is the global of that name. */
export class DisplayStrings {
  readonly #ids = new Map<string, number>();
  readonly #texts: string[] = [];

  define(name: string, text: string): number {
    if (!this.#ids.has(name)) this.#ids.set(name, this.#ids.size + 1);
    this.#texts[this.#ids.get(name)!] = text;
    return this.#ids.get(name)!;
  }

  nameOf(id: number): string | undefined {
    return [...this.#ids.keys()][id - 1];
  }

  get(name: string): string | undefined {
    return this.#texts[this.#ids.get(name) ?? 0];
  }

  /** What lists show: the text if there is one, without its colour and icon codes. */
  label(name: string, fallback = name): string {
    return (this.get(name) ?? fallback).replace(/\|c[\da-f]{6}|\|r|\|t.*?\|t/gi, "").trim();
  }
}

export function loadBindingsXml(runtime: Runtime, module: Module): void {
  const { sources, keybinds, log } = runtime;
  const path = sources.locate(`${module.manifest.directory}/Bindings.xml`)?.spelling;
  if (!path) return;
  log.onUnportable?.(`${path}: the real client does not read Bindings.xml`);
  const text = readable(sources.readText(path));
  for (const layer of readBindingsXml(text, path, (message) => log.warn(message))) {
    const name = canonicalLayerName(layer.name);
    module.owner.own("other", { dispose: keybinds.layers.declare(name, layer.allowFallthrough) });
    for (const action of layer.actions) declare(runtime, module, name, action);
  }
}

function declare(runtime: Runtime, { owner }: Module, layer: string, spec: XmlAction): void {
  const { keybinds, keys, vm } = runtime;
  const { name, hidden, rebindable, inheritsFrom, place } = spec;
  const strings = runtime.state(DisplayStrings);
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
    throw new FileError(place, messageOf(error));
  }
  const action = keybinds.declare(keys.declarer(), category, name, defaults, {
    ...{ layer, hidden, rebindable, inheritsFrom },
    label: () => strings.label(`SI_BINDING_NAME_${name}`, name),
    categoryLabel: () => strings.label(category),
  });
  if (!action) return;
  keys.adopt(action);
  keys.bind(action, handlers, chunks);
}
