import type { OtmlNode } from "../../base/otml/node.ts";
import { ProblemError } from "../../base/problems/errors.ts";
import { bytesOf, textOf } from "../../base/text/bytes.ts";
import { nearest } from "../../base/text/suggest.ts";
import type { Callers } from "../../loader/callers.ts";
import { holdsCode, styleChunkOf } from "../../loader/embedded_code.ts";
import type { ModuleFiles } from "../../loader/module_files.ts";
import { sourceAtLine } from "../../loader/module_runner.ts";
import type { Owner } from "../../loader/owner.ts";
import { fieldsOf, type Signals } from "../../loader/signals.ts";
import type { Bridge } from "../../lua/bridge/bridge.ts";
import { compileProto, instantiate } from "../../lua/compile.ts";
import type { Proto } from "../../lua/fengari/internals.ts";
import { LuaTable } from "../../lua/table.ts";
import { isFunction, type LuaValue } from "../../lua/values.ts";
import type { LuaVm } from "../../lua/vm.ts";
import type { StyleScripting } from "../ports.ts";
import type { Widget } from "../widget.ts";
import { handlersIn } from "./handlers_in.ts";
import { widgetIn } from "./widget_in.ts";

export interface StyleCodeServices {
  readonly vm: LuaVm;
  readonly bridge: Bridge;
  readonly callers: Callers;
  readonly signals: Signals;
  readonly files: ModuleFiles;
}

/** The Lua that styles run: their classes, and their `!`, `@` and `&` lines. */
export class StyleCode implements StyleScripting<Widget> {
  private readonly compiled = new WeakMap<OtmlNode, Proto>();

  constructor(private readonly services: StyleCodeServices) {}

  instantiate(className: string): Widget {
    const { vm } = this.services;
    const name = bytesOf(className);
    const create = vm.index(vm.index(vm.environment, name) ?? vm.globals.get(name), "create");
    if (!isFunction(create)) {
      const known = vm.globals.entries().map(([key]) => String(key)).filter((k) => /^UI/.test(k));
      throw new ProblemError(`unknown widget class "${className}"`, {
        suggestion: nearest(className, known),
      });
    }
    const widget = widgetIn(vm.call(create)[0]);
    if (!widget) throw new Error(`${className}.create() did not return a widget`);
    return widget;
  }

  evaluate(node: OtmlNode): string {
    return textOf(String(this.run(node)));
  }

  setHandler(widget: Widget, node: OtmlNode): void {
    this.store(widget, node, this.run(node));
  }

  setField(widget: Widget, node: OtmlNode): void {
    this.store(widget, node, holdsCode(node) ? this.run(node) : node.text);
  }

  ownProperties(widget: Widget, { file }: OtmlNode): readonly string[] | "any" {
    if (this.isClients(file)) return "any";
    const { bridge, signals } = this.services;
    const object = bridge.wrap(widget);
    const readers = handlersIn(signals.handlerOf(object, "onStyleApply"));
    const isDoubled = !["UIWidget", "UITextEdit"].includes(widget.engineClass);
    if (isDoubled || readers.some(({ p }) => p.account)) return "any";
    const listed = signals.handlerOf(object, "styleProperties");
    return ["tooltip", ...listed instanceof LuaTable ? listed.items().map(String) : []];
  }

  isClients(file: string): boolean {
    const { mounts } = this.services.files;
    return mounts.hasClient && file.startsWith("/") && !mounts.isAuthors(file);
  }

  private store(widget: Widget, node: OtmlNode, value: LuaValue): void {
    fieldsOf(this.services.bridge.wrap(widget)).set(bytesOf(node.tag.slice(1)), value);
  }

  private run(node: OtmlNode): LuaValue {
    const { vm } = this.services;
    const proto = this.compiled.get(node) ?? this.compile(node);
    return vm.call(instantiate(vm.thread, proto, vm.environment))[0];
  }

  private compile(node: OtmlNode): Proto {
    const { vm } = this.services;
    const { file } = node;
    const author = file.startsWith("/") ? this.authorOf(file) : undefined;
    const source = sourceAtLine(styleChunkOf(node), node.valueLine);
    const cache = vm.cache && this.isFixed(file) ? vm.cache : undefined;
    const proto = compileProto(vm.thread, source, bytesOf(`@${file}`), author, cache);
    this.compiled.set(node, proto);
    return proto;
  }

  /** Code in one of the client's styles stays the client's, whoever uses the style first. */
  private authorOf(file: string): Owner {
    const { callers } = this.services;
    const owner = callers.owner();
    return !owner.isClients && this.isClients(file) ? callers.clientOwner : owner;
  }

  /** Whether it is a file that no module can have written, and so may be cached. */
  private isFixed(file: string): boolean {
    if (file.startsWith("[othost]/")) return true;
    const { mounts, sources } = this.services.files;
    return file.startsWith("/") && mounts.inGrafts(file).length === 0 &&
      sources.kind(file) === "file";
  }
}
