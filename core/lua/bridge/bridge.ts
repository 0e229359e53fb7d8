import { OtmlNode } from "../../base/otml/node.ts";
import { bytesOf, textOf } from "../../base/text/bytes.ts";
import { ArgumentError } from "../errors.ts";
import type { QuickIndex } from "../fengari/calls.ts";
import { type Arguments, NOTHING, wrongType } from "../library/arguments.ts";
import { LuaTable } from "../table.ts";
import { fromSlot, isFunction, isThread, LuaUserdata, type LuaValue } from "../values.ts";
import type { LuaVm } from "../vm.ts";
import { type Converter, CONVERTERS } from "./arguments.ts";
import { castLeniently, fieldKeyOf, NO_OBJECT } from "./casts.ts";
import {
  type FieldDeclaration,
  type FunctionDeclaration,
  Results,
  type Signature,
  signatureOf,
  type TableDeclaration,
} from "./declare.ts";
import { tableOf } from "./nodes.ts";
import { Wrappers } from "./wrappers.ts";

/** What a call to the host costs, in instructions. Some touch the disk. */
const CALL_FUEL = 16;
/** A longer chain of base classes is left to the full lookup. */
const MAX_QUICK_HOPS = 8;

/** The table whose functions every class with a global name inherits. */
export const BASE_CLASS = "LuaObject";

interface LuaClass {
  readonly declaration: TableDeclaration;
  readonly methods: LuaTable;
  readonly metatable: LuaTable;
  readonly fields: Fields;
  readonly fallback: TableDeclaration["fallback"];
}

/** Sees what Lua code does with the objects of any class. */
export interface ObjectObserver {
  /** Sees each method call on an object, before it runs. */
  beforeMethod(self: unknown, name: string): void;
  /** Sees Lua code store a field on an object. */
  onAssign(object: LuaUserdata, value: LuaValue): void;
}

/** A field, with what its implementation gets. */
interface Field {
  readonly declared: FieldDeclaration;
  readonly context: never;
}

type Fields = Map<LuaValue, Field>;

/** A call with an argument of the wrong type. */
export interface Miscall {
  readonly table: string;
  readonly name: string;
  /** From 0, without a method's `self`. */
  readonly index: number;
  readonly type: string;
  readonly value: LuaValue;
}

/** Puts declared tables into a VM, and carries values across. */
export class Bridge {
  /** Every table that was installed, by its declared name. */
  readonly tables = new Map<string, LuaTable>();
  /** Asked of an argument that a client would cast. True takes it so; false makes it an error. */
  shrugsAt = (_call: Miscall) => false;
  /** Whether a class's fallback, such as a child, comes before a method of the same name. */
  prefersFallback = false;
  /** Told whenever a fallback gives a value. */
  onFallback = () => {};
  /** The methods that give way to a class's fallback, such as a child of the same name. */
  readonly yielding = new WeakSet<object>();
  /** All that was installed, in order. */
  readonly declarations: TableDeclaration[] = [];
  readonly observers: ObjectObserver[] = [];
  readonly wrappers = new Wrappers();
  /** The functions hold these too, but in closures, where a checkpoint cannot reach them. */
  private readonly contexts = new Set<unknown>();
  private readonly converters = new Map<string, Converter>(Object.entries(CONVERTERS));
  /** Subclasses first. */
  private readonly classes: LuaClass[] = [];
  private readonly classByMetatable = new Map<LuaTable | null, LuaClass>();
  /** Several declarations may add to one table. */
  private readonly fields = new Map<LuaTable, Fields>();

  /** @param withPrelude False leaves out what a client's own `corelib` will define. */
  constructor(private readonly vm: LuaVm, private readonly withPrelude: boolean) {}

  /** Whether a type name is not that of a class. */
  isPlainType(name: string): boolean {
    return this.converters.has(name);
  }

  /** Adds a type name for signatures. */
  defineType(name: string, converter: Converter): void {
    this.converters.set(name, converter);
  }

  /** @param context The first argument of each of their implementations. */
  install<Context>(context: Context, ...declarations: TableDeclaration<Context>[]): void {
    this.contexts.add(context);
    for (const declaration of declarations) {
      if (this.withPrelude || !declaration.isPrelude) {
        this.installOne(declaration, context as never);
      }
    }
  }

  private installOne(declaration: TableDeclaration, context: never): void {
    const { name, members, constants = {}, matches, isAnonymous } = declaration;
    this.declarations.push(declaration);
    const table = isAnonymous ? this.tables.get(name) ?? new LuaTable() : this.tableAt(name);
    const ofClass = matches ? declaration : this.classNamed(name);
    const fields = this.fields.getOrInsert(table, new Map());
    this.tables.set(name, table);
    for (const key in constants) table.set(key, this.toLua(constants[key]));
    for (const member of members) {
      if (member.kind === "field") fields.set(member.name, { declared: member, context });
      else table.set(member.name, this.native(member, ofClass ?? declaration, context));
    }
    if (matches) this.addClass(declaration, table, fields);
    else if (!ofClass && fields.size > 0 && !table.metatable) {
      this.addFields(table, fields, () => declaration.self?.(context));
    }
  }

  /** Keeps sandboxed modules from replacing, for others, the functions that exist now. */
  guardLibraries(): void {
    this.vm.globals.visitEntries((_, value) => {
      if (value instanceof LuaTable) this.vm.guard(value);
    });
    for (const table of this.tables.values()) this.vm.guard(table);
  }

  /** The table at a dotted path from the globals, made if it is missing. */
  tableAt(path: string): LuaTable {
    return path.split(".").reduce((parent, name) => {
      if (!(parent.get(name) instanceof LuaTable)) parent.set(name, new LuaTable());
      return parent.get(name) as LuaTable;
    }, this.vm.globals);
  }

  /** Text becomes bytes, arrays and plain objects tables, and objects of a class userdata. */
  toLua(value: unknown): LuaValue {
    if (typeof value === "string") return bytesOf(value);
    if (typeof value !== "object" || value === null) return (value ?? undefined) as LuaValue;
    const known = this.wrappers.get(value);
    if (known) return known;
    if (value instanceof LuaTable || value instanceof LuaUserdata) return value;
    if (isFunction(value) || isThread(value)) return value;
    if (Array.isArray(value)) return LuaTable.list(value.map((item) => this.toLua(item)));
    if (value instanceof OtmlNode) return tableOf(value, false);
    if (Object.getPrototypeOf(value) !== Object.prototype) return this.wrap(value);
    const table = new LuaTable();
    for (const [key, item] of Object.entries(value)) {
      table.set(/^[1-9]\d*$/.test(key) ? Number(key) : bytesOf(key), this.toLua(item));
    }
    return table;
  }

  wrap(object: object): LuaUserdata {
    let wrapper = this.wrappers.get(object);
    if (!wrapper) {
      const luaClass = this.classes.find(({ declaration }) => declaration.matches!(object));
      if (!luaClass) throw new TypeError(`Lua has no class for ${object.constructor.name}`);
      wrapper = new LuaUserdata(object, luaClass.metatable);
      this.wrappers.set(object, wrapper);
    }
    return wrapper;
  }

  /** What an object's class, or one that it derives from, has under a name. */
  classMember(object: LuaUserdata, key: LuaValue): LuaValue {
    return this.vm.index(this.classByMetatable.get(object.metatable)?.methods, key);
  }

  classNameOf(object: LuaUserdata): string | undefined {
    return this.classByMetatable.get(object.metatable)?.declaration.name;
  }

  /** Converts as a parameter of that type would. */
  convert(type: string, args: Arguments, index: number): unknown {
    return this.converter(type)(args, index, this.vm);
  }

  /** The same for a value by itself. A mistake in it is put down to the argument at `index`. */
  convertValue(type: string, value: LuaValue, index = 0): unknown {
    const args = new Array<LuaValue>(index + 1);
    args[index] = value;
    return this.convert(type, args, index);
  }

  private classNamed(name: string): TableDeclaration | undefined {
    return this.classes.find(({ declaration }) => declaration.name === name)?.declaration;
  }

  private converter(type: string): Converter {
    return this.converters.get(type) ??
      ((args, index) => objectAt(args, index, this.classNamed(type)!).payload);
  }

  private native(declared: FunctionDeclaration, table: TableDeclaration, context: never): LuaValue {
    const { name, isMethod } = declared;
    let signature: Signature | undefined;
    let converters: Converter[] | undefined;
    const skipped = isMethod ? 1 : 0;
    return this.vm.native(name, (given) => {
      this.vm.meter.spend(CALL_FUEL);
      const args = declared.adapt?.(context, given) ?? given;
      const { parameters, takesMore, returns } = signature ??= signatureOf(declared);
      converters ??= parameters.map(({ type }) => this.converter(type));
      const values: unknown[] = isMethod ? [this.selfOf(args, table, name, context)] : [];
      for (let i = 0; i < parameters.length; i++) {
        const { optional, type } = parameters[i];
        const value = args[i + skipped];
        if (optional && isAbsent(type, value)) {
          values.push(undefined);
          continue;
        }
        const cast = castLeniently(type, value, !this.isPlainType(type));
        const isCast = cast !== undefined &&
          this.shrugsAt({ table: table.name, name, index: i, type, value });
        if (isCast && cast === NO_OBJECT) return undefined;
        if (!isCast) values.push(converters[i](args, i + skipped, this.vm));
        // Text may still be a path to resolve.
        else values.push(typeof cast === "string" ? converters[i]([cast], 0, this.vm) : cast);
      }
      if (takesMore) values.push(...args.slice(parameters.length + skipped));
      const result = declared.run(context, ...values as never[]);
      if (result instanceof Results) return result.values.map((value) => this.toLua(value));
      return returns === "" ? undefined : this.toLua(result);
    });
  }

  private selfOf(
    args: Arguments,
    table: TableDeclaration,
    method: string,
    context: never,
  ): unknown {
    if (table.matches) {
      const self = objectAt(args, 0, table).payload;
      for (const observer of this.observers) observer.beforeMethod(self, method);
      return self;
    }
    if (args[0] instanceof LuaTable) return table.self?.(context);
    throw new ArgumentError(0, `call it with a colon: ${table.name}:${method}(…)`);
  }

  private read({ declared, context }: Field, self: unknown): LuaValue {
    this.vm.meter.spend(CALL_FUEL);
    return this.toLua(declared.get(context, self as never));
  }

  private write({ declared, context }: Field, self: unknown, args: Arguments): void {
    if (!declared.set) throw new Error(`"${declared.name}" is read-only`);
    declared.set(context, self as never, this.convert(declared.type, args, 2) as never);
  }

  private addFields(target: LuaTable, fields: Fields, self: () => unknown): void {
    target.metatable = this.vm.library({
      __index: ([, key]) => fields.has(key) ? this.read(fields.get(key)!, self()) : undefined,
      __newindex: (args) => {
        const [, key, value] = args;
        if (fields.has(key)) this.write(fields.get(key)!, self(), args);
        else if (key !== undefined) target.set(key, value);
        return NOTHING;
      },
    });
    this.vm.guard(target.metatable);
  }

  private addClass(declaration: TableDeclaration, methods: LuaTable, fields: Fields): void {
    const base = this.tables.get(declaration.base ?? (declaration.isAnonymous ? "" : BASE_CLASS));
    if (base) {
      methods.metatable = LuaTable.of({ __index: base });
      this.vm.guard(methods.metatable);
    }
    const inherited = this.classes.find(({ methods }) => methods === base);
    const fallback = declaration.fallback ?? inherited?.fallback;
    const metatable = new LuaTable();
    const luaClass = { declaration, methods, metatable, fields, fallback };
    this.vm.library({
      __index: (args) => this.index(luaClass, args),
      __newindex: (args) => this.assign(luaClass, args),
    }, metatable);
    const index = metatable.get("__index") as QuickIndex;
    index.quick = (object, key) => this.quickIndex(luaClass, object, key);
    metatable.set("methods", methods);
    this.vm.guard(metatable);
    this.classes.unshift(luaClass);
    this.classByMetatable.set(metatable, luaClass);
  }

  private index({ declaration, methods, fields, fallback }: LuaClass, args: Arguments): LuaValue {
    const object = objectAt(args, 0, declaration);
    const key = fieldKeyOf(args[1]);
    if (fields.has(key)) return this.read(fields.get(key)!, object.payload);
    const own = object.fields?.get(key);
    if (own !== undefined) return own;
    const member = this.vm.index(methods, key);
    if (member !== undefined && !this.prefersFallback && !this.yielding.has(member as object)) {
      return member;
    }
    const found = fallback?.(object.payload as never, textOf(key));
    if (found === undefined) return member;
    this.onFallback();
    return this.toLua(found);
  }

  /** Most lookups find a plain field or method, and need no call frame. Nil leaves it to `index`. */
  private quickIndex(luaClass: LuaClass, object: LuaValue, key: LuaValue): LuaValue {
    const { methods, metatable, fields, fallback } = luaClass;
    if (!(object instanceof LuaUserdata) || object.metatable !== metatable) return undefined;
    if (fields.has(key)) return undefined;
    let member = object.fields?.get(key);
    if (member === undefined) {
      const mayBeHidden = this.prefersFallback && typeof key === "string";
      if (mayBeHidden && fallback?.(object.payload as never, key) !== undefined) return undefined;
      member = rawMember(methods, key);
    }
    return this.yielding.has(member as object) ? undefined : member;
  }

  private assign({ declaration, fields }: LuaClass, args: Arguments): readonly LuaValue[] {
    const object = objectAt(args, 0, declaration);
    const key = fieldKeyOf(args[1]);
    const value = args[2];
    if (fields.has(key)) this.write(fields.get(key)!, object.payload, args);
    else (object.fields ??= new LuaTable()).set(key, value);
    for (const observer of this.observers) observer.onAssign(object, value);
    return NOTHING;
  }
}

/** What a class or one of its bases has under a key, as far as no `__index` function hides it. */
function rawMember(methods: LuaTable, key: LuaValue): LuaValue {
  let table: LuaValue = methods;
  for (let hops = 0; hops < MAX_QUICK_HOPS && table instanceof LuaTable; hops++) {
    const member = fromSlot(table.slotSeen(key));
    if (member !== undefined) return member;
    table = table.metatable?.get("__index");
  }
}

function isAbsent(type: string, value: LuaValue): boolean {
  if (value === false) return type !== "any" && type !== "boolean";
  return value === undefined || (value === "" && type === "path");
}

function objectAt(
  args: Arguments,
  index: number,
  { name, matches }: TableDeclaration,
): LuaUserdata {
  const value = args[index];
  if (value instanceof LuaUserdata && value.payload instanceof Object && matches!(value.payload)) {
    return value;
  }
  throw wrongType(args, index, name);
}
