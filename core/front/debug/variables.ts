/** Values as the editor sees them. One that unfolds gets a number, good until the next resume. */
import type { DebugProtocol } from "@vscode/debugprotocol";
import { CommandError } from "../../base/problems/errors.ts";
import { textOf } from "../../base/text/bytes.ts";
import { describeValue, isName } from "../../commands/values/describe.ts";
import { countEntries, entriesOf, fieldsIn } from "../../commands/values/entries.ts";
import { LuaTable } from "../../lua/table.ts";
import { fromSlot, isClosure, type LuaValue, toSlot, typeName } from "../../lua/values.ts";
import { type Scope, type Slots, upvaluesOf } from "../../lua/watch/scope.ts";

/** A longer list is given in pages, if the editor asks for it so. */
const LONG_LIST = 100;

interface Child {
  readonly name: string;
  readonly value: LuaValue;
  /** The code that gives it. */
  readonly code?: string;
  readonly set?: (value: LuaValue) => void;
}

interface Container {
  /** Where a new value for a child is worked out. */
  readonly scope: Scope;
  /** How many of its first children are a list. */
  readonly listed: number;
  children(start: number, count: number): Child[];
}

type Shown = Omit<DebugProtocol.Variable, "name">;

function pagedCountOf(value: LuaValue): number {
  return value instanceof LuaTable && value.length > LONG_LIST ? value.items().length : 0;
}

function slotChildren(slots: Slots): Child[] {
  return [...slots].map(([name, slot]) => ({
    name: textOf(name),
    code: textOf(name),
    value: fromSlot(slot),
    set: (value) => slot.setfrom(toSlot(value)),
  }));
}

/** @param code What gives the parent. It is empty for the globals. */
function fieldChildren(parent: LuaValue, start: number, count: number, code?: string): Child[] {
  const upvalues = isClosure(parent) ? slotChildren(upvaluesOf(parent)) : [];
  return entriesOf(parent, start, count).map(({ name, value, key }) => {
    if (key === undefined) {
      return { name, value, set: upvalues.find((upvalue) => `(${upvalue.name})` === name)?.set };
    }
    const set = (value: LuaValue) => fieldsIn(parent)!.set(key, value);
    if (code === undefined || typeof key === "object") return { name, value, set };
    if (isName(name)) return { name, value, set, code: code ? `${code}.${name}` : name };
    return { name, value, set, code: code ? code + name : undefined };
  });
}

export class Variables {
  private readonly containers = new Map<number, Container>();
  private lastReference = 0;

  forget(): void {
    this.containers.clear();
  }

  /** @param globals Those that all modules share. */
  scopesOf(scope: Scope, globals: LuaTable): DebugProtocol.Scope[] {
    const { locals, upvalues, varargs, environment } = scope;
    const extra = varargs ? [{ name: "...", value: LuaTable.list(varargs) }] : [];
    const ofSlots = (slots: Slots, more: Child[] = []) =>
      this.add({
        scope,
        listed: 0,
        children: (start, count) => [...slotChildren(slots), ...more].slice(start, start + count),
      });
    const named = (name: string, variablesReference: number) => ({
      name,
      variablesReference,
      expensive: false,
    });
    const scopes: DebugProtocol.Scope[] = [
      { ...named("Locals", ofSlots(locals, extra)), presentationHint: "locals" },
      named("Upvalues", ofSlots(upvalues)),
    ];
    if (environment !== globals) {
      scopes.push(named("Module", this.addValue(environment, scope, "")));
    }
    scopes.push({ ...named("Globals", this.addValue(globals, scope, "_G")), expensive: true });
    return scopes;
  }

  show(value: LuaValue, scope: Scope, code?: string): Shown {
    const count = countEntries(value);
    const listed = pagedCountOf(value);
    const shown: Shown = {
      value: describeValue(value),
      type: typeName(value),
      variablesReference: count > 0 ? this.addValue(value, scope, code) : 0,
    };
    if (listed === 0) return shown;
    return { ...shown, indexedVariables: listed, namedVariables: count - listed };
  }

  list(asked: DebugProtocol.VariablesArguments): DebugProtocol.Variable[] {
    const { scope, listed, children } = this.get(asked.variablesReference);
    const start = (asked.filter === "named" ? listed : 0) + (asked.start ?? 0);
    const room = asked.filter === "indexed" ? Math.max(listed - start, 0) : Infinity;
    return children(start, Math.min(asked.count || Infinity, room)).map((child) => ({
      name: child.name,
      ...this.show(child.value, scope, child.code),
      evaluateName: child.code,
      presentationHint: child.set ? undefined : { attributes: ["readOnly"] },
    }));
  }

  set(reference: number, name: string, valueIn: (scope: Scope) => LuaValue): Shown {
    const { scope, children } = this.get(reference);
    const child = children(0, Infinity).find((child) => child.name === name);
    if (!child) throw new CommandError(`There is no variable ${name} here`);
    if (!child.set) throw new CommandError(`${name} cannot be set`);
    const value = valueIn(scope);
    child.set(value);
    return this.show(value, scope, child.code);
  }

  private get(reference: number): Container {
    const container = this.containers.get(reference);
    if (container) return container;
    throw new CommandError(`The variables ${reference} are unknown, or from an earlier stop`);
  }

  private addValue(value: LuaValue, scope: Scope, code: string | undefined): number {
    return this.add({
      scope,
      listed: pagedCountOf(value),
      children: (start, count) => fieldChildren(value, start, count, code),
    });
  }

  private add(container: Container): number {
    this.containers.set(++this.lastReference, container);
    return this.lastReference;
  }
}
