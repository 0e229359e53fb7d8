/**
 * One declaration gives a Lua function its binding, its argument checks, its editor annotation
 * and its row in the reference. TypeScript reads the same signature for the parameter types.
 */
import type { Task } from "../../base/clock/task.ts";
import type { ChatMode } from "../../keybinds/action.ts";
import type { KeybindCategory } from "../../keybinds/public/category.ts";
import type { Keybind } from "../../keybinds/public/keybind.ts";
import type { Sequence } from "../../keybinds/keys/sequence.ts";
import type { Module } from "../../loader/module.ts";
import type { LuaTable } from "../table.ts";
import type { LuaFunction, LuaValue } from "../values.ts";
import type { OtmlNode } from "../../base/otml/node.ts";
import { textOf } from "../../base/text/bytes.ts";
import type { Layout } from "../../widgets/layout/layout.ts";
import type { PropertyValues } from "../../widgets/property_types.ts";
import type { Widget } from "../../widgets/widget.ts";
import type { Player } from "../../server/remote.ts";
import type { Runtime } from "../../host/parts.ts";

/** The type names of signatures, and what each becomes in TypeScript. */
export interface Types extends PropertyValues {
  any: LuaValue;
  table: LuaTable;
  function: LuaFunction;
  keys: Sequence;
  /** A key's name or code. */
  key: number;
  ChatMode: ChatMode;
  /** A table, or a single value, as OTML. */
  Node: OtmlNode;
  Event: Task;
  Module: Module;
  UIWidget: Widget;
  UILayout: Layout;
  Player: Player;
  KeybindObject: Keybind<Widget>;
  KeybindCategory: KeybindCategory<Widget>;
}

type TypeOf<Name> = Name extends keyof Types ? Types[Name] : never;
type Parameter<Text> = Text extends `${string}?: ${infer Name}` ? TypeOf<Name> | undefined
  : Text extends `${string}: ${infer Name}` ? TypeOf<Name>
  : never;
type ParameterList<Text> = Text extends "" ? []
  : Text extends "..." ? LuaValue[]
  : Text extends `${infer First}, ${infer Rest}` ? [Parameter<First>, ...ParameterList<Rest>]
  : [Parameter<Text>];
type ParametersOf<Signature> = Signature extends `${string}(${infer Text})${string}`
  ? ParameterList<Text>
  : never;

export interface ParameterDeclaration {
  readonly name: string;
  readonly type: keyof Types;
  readonly optional: boolean;
}

export interface FunctionDeclaration {
  readonly kind: "function";
  readonly name: string;
  readonly doc: string;
  /** Called with a colon. */
  readonly isMethod: boolean;
  readonly parameters: readonly ParameterDeclaration[];
  readonly takesMore: boolean;
  /** In LuaLS's notation; "" for nothing. */
  readonly returns: string;
  run(context: never, ...args: never[]): unknown;
}

export interface FieldDeclaration {
  readonly kind: "field";
  readonly name: string;
  readonly doc: string;
  readonly type: string;
  get(context: never, self: never): unknown;
  set?(context: never, self: never, value: never): void;
}

export type Member = FunctionDeclaration | FieldDeclaration;

export interface TableDeclaration {
  /** A global, or a dotted path. `_G` for global functions. */
  readonly name: string;
  readonly doc: string;
  readonly members: readonly Member[];
  /** Values that are copied in once. */
  readonly constants?: Record<string, unknown>;
  /** Makes it a class: the host objects that its methods take. */
  readonly matches?: (value: object) => boolean;
  readonly base?: string;
  /** What a name gives that is neither a field nor a method of the object. */
  readonly fallback?: (self: never, name: string) => unknown;
  /** For a singleton: what its methods and fields get as `self`. */
  readonly self?: (context: never) => unknown;
  /** The class has no global of its own. */
  readonly isAnonymous?: boolean;
  /** A client's own `corelib` defines it too, and takes its place. */
  readonly isPrelude?: boolean;
}

/** Several results. */
export class Results {
  constructor(readonly values: readonly unknown[]) {}
}

export function declareFunction(
  signature: string,
  doc: string,
  run: FunctionDeclaration["run"],
  isMethod: boolean,
): FunctionDeclaration {
  const [, name, list, returns = ""] = /^(\w+)\((.*?)\)(?:: (.*))?$/.exec(signature)!;
  const words = list === "" ? [] : list.split(", ");
  const parameters = words.filter((word) => word !== "...").map((word) => {
    const [, name, mark, type] = /^(\w+)(\??): (\w+)$/.exec(word)!;
    return { name, type: type as keyof Types, optional: mark === "?" };
  });
  const takesMore = words.at(-1) === "...";
  return { kind: "function", name, doc, isMethod, parameters, takesMore, returns, run };
}

/** The declaring functions for an API whose implementations get a `Context`. */
export function declarers<Context>() {
  return {
    fn<Signature extends string>(
      signature: Signature,
      doc: string,
      run: (context: Context, ...args: ParametersOf<Signature>) => unknown,
    ): Member {
      return declareFunction(signature, doc, run, false);
    },
    membersOf<Self>() {
      return {
        method<Signature extends string>(
          signature: Signature,
          doc: string,
          run: (context: Context, self: Self, ...args: ParametersOf<Signature>) => unknown,
        ): Member {
          return declareFunction(signature, doc, run as FunctionDeclaration["run"], true);
        },
        field<Signature extends string>(
          signature: Signature,
          doc: string,
          get: (context: Context, self: Self) => unknown,
          set?: (context: Context, self: Self, value: Parameter<Signature>) => void,
        ): Member {
          const [name, type] = signature.split(": ");
          return { kind: "field", name, doc, type, get, set };
        },
      };
    },
  };
}

export const { fn, membersOf } = declarers<Runtime>();

/** A Lua value that an implementation hands back as it came: its strings are bytes, not text. */
export function asResult(value: LuaValue): unknown {
  return typeof value === "string" ? textOf(value) : value;
}
