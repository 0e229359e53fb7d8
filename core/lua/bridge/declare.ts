/**
 * One declaration gives a Lua function its binding, its argument checks, its editor annotation
 * and its row in the reference. TypeScript reads the same signature for the parameter types.
 */
import type { Color } from "../../base/color.ts";
import type { Point, Rect, Size } from "../../base/geometry.ts";
import type { OtmlNode } from "../../base/otml/node.ts";
import { textOf } from "../../base/text/bytes.ts";
import type { Arguments } from "../library/arguments.ts";
import type { LuaTable } from "../table.ts";
import type { LuaFunction, LuaValue } from "../values.ts";

/** The type names of signatures, and what each becomes in TypeScript. */
export interface Types {
  any: LuaValue;
  boolean: boolean;
  integer: number;
  number: number;
  string: string;
  /** Absolute, or relative to the calling file. */
  path: string;
  table: LuaTable;
  function: LuaFunction;
  Color: Color;
  Point: Point;
  Size: Size;
  Rect: Rect;
  /** A table, or a single value, as OTML. */
  Node: OtmlNode;
}

type TypeOf<Name, All> = Name extends keyof All ? All[Name] : never;
type Parameter<Text, All> = Text extends `${string}?: ${infer Name}` ? TypeOf<Name, All> | undefined
  : Text extends `${string}: ${infer Name}` ? TypeOf<Name, All>
  : never;
type ParameterList<Text, All> = Text extends "" ? []
  : Text extends "..." ? LuaValue[]
  : Text extends `${infer First}, ${infer Rest}`
    ? [Parameter<First, All>, ...ParameterList<Rest, All>]
  : [Parameter<Text, All>];
type ParametersOf<Signature, All> = Signature extends `${string}(${infer Text})${string}`
  ? ParameterList<Text, All>
  : never;

export interface ParameterDeclaration {
  readonly name: string;
  readonly type: string;
  readonly optional: boolean;
}

export interface Signature {
  readonly parameters: readonly ParameterDeclaration[];
  readonly takesMore: boolean;
  /** In LuaLS's notation; "" for nothing. */
  readonly returns: string;
}

export interface FunctionDeclaration<Context = never> {
  readonly kind: "function";
  readonly name: string;
  readonly doc: string;
  /** Called with a colon. */
  readonly isMethod: boolean;
  /** What follows the name. Most are never called, so `signatureOf` reads it only at need. */
  readonly signature: string;
  /** Sees the arguments first, and gives those that the signature is about. */
  readonly adapt?: (context: Context, args: Arguments) => Arguments;
  readonly run: (context: Context, ...args: never[]) => unknown;
}

export interface FieldDeclaration<Context = never> {
  readonly kind: "field";
  readonly name: string;
  readonly doc: string;
  readonly type: string;
  readonly get: (context: Context, self: never) => unknown;
  readonly set?: (context: Context, self: never, value: never) => void;
}

export type Member<Context = never> = FunctionDeclaration<Context> | FieldDeclaration<Context>;

/** Several declarations, from several features, may add to one table or class. */
export interface TableDeclaration<Context = never> {
  /** A global, or a dotted path. `_G` for global functions. */
  readonly name: string;
  readonly doc: string;
  readonly members: readonly Member<Context>[];
  /** Values that are copied in once. */
  readonly constants?: Record<string, unknown>;
  /** Makes it a class: the host objects that its methods take. */
  readonly matches?: (value: object) => boolean;
  readonly base?: string;
  /** What a name gives that is neither a field nor a method of the object. */
  readonly fallback?: (self: never, name: string) => unknown;
  /** For a singleton: what its methods and fields get as `self`. */
  readonly self?: (context: Context) => unknown;
  /** The class has no global of its own. */
  readonly isAnonymous?: boolean;
  /** A client's own `corelib` defines it too, and takes its place. */
  readonly isPrelude?: boolean;
  /** No real client has it, and `check` says so. */
  readonly isOthostOnly?: boolean;
}

/** Several results. */
export class Results {
  constructor(readonly values: readonly unknown[]) {}
}

export function declareFunction<Context>(
  signature: string,
  doc: string,
  run: FunctionDeclaration<Context>["run"],
  isMethod: boolean,
): FunctionDeclaration<Context> {
  const name = signature.slice(0, signature.indexOf("("));
  return { kind: "function", name, doc, isMethod, signature: signature.slice(name.length), run };
}

export function signatureOf({ signature }: FunctionDeclaration): Signature {
  const [, list, returns = ""] = /^\((.*?)\)(?:: (.*))?$/.exec(signature)!;
  const words = list === "" ? [] : list.split(", ");
  const parameters = words.filter((word) => word !== "...").map((word) => {
    const [, name, mark, type] = /^(\w+)(\??): (\w+)$/.exec(word)!;
    return { name, type, optional: mark === "?" };
  });
  return { parameters, takesMore: words.at(-1) === "...", returns };
}

/**
 * The declaring functions for an API whose implementations get a `Context`. `Own` has the further
 * type names of its signatures: classes, and those given to `Bridge.defineType`.
 */
export function declarers<Context, Own = unknown>() {
  type All = Types & Own;
  return {
    fn<Signature extends string>(
      signature: Signature,
      doc: string,
      run: (context: Context, ...args: ParametersOf<Signature, All>) => unknown,
    ): Member<Context> {
      return declareFunction(signature, doc, run as FunctionDeclaration<Context>["run"], false);
    },
    membersOf<Self>() {
      return {
        method<Signature extends string>(
          signature: Signature,
          doc: string,
          run: (context: Context, self: Self, ...args: ParametersOf<Signature, All>) => unknown,
        ): Member<Context> {
          return declareFunction(signature, doc, run as FunctionDeclaration<Context>["run"], true);
        },
        field<Signature extends string>(
          signature: Signature,
          doc: string,
          get: (context: Context, self: Self) => unknown,
          set?: (context: Context, self: Self, value: Parameter<Signature, All>) => void,
        ): Member<Context> {
          const [name, type] = signature.split(": ");
          return { kind: "field", name, doc, type, get, set };
        },
      };
    },
  };
}

/** A Lua value that an implementation hands back as it came: its strings are bytes, not text. */
export function asResult(value: LuaValue): unknown {
  return typeof value === "string" ? textOf(value) : value;
}
