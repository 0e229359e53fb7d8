/** The blocks, hooks and tests that a file declares. */
import type { Place } from "../../base/problems/problem.ts";
import { textOf } from "../../base/text/bytes.ts";
import { functionAt } from "../../lua/library/arguments.ts";
import { isFunction, type LuaValue } from "../../lua/values.ts";
import type { LuaVm, Native } from "../../lua/vm.ts";
import type { Failure } from "./results.ts";

export type Hook = "setup" | "before_each" | "after_each" | "teardown";

const HOOKS: Record<string, Hook> = {
  setup: "setup",
  lazy_setup: "setup",
  strict_setup: "setup",
  before_each: "before_each",
  after_each: "after_each",
  teardown: "teardown",
  lazy_teardown: "teardown",
  strict_teardown: "teardown",
};

export interface Test {
  readonly name: string;
  readonly place: Place;
  /** The file's own block, and then each `describe` around the test. */
  readonly blocks: readonly Block[];
  /** Nil for one that is pending. */
  readonly body: LuaValue;
  /** Whether the file's variables keep their values from the test before, as under busted. */
  readonly sharesVariables?: boolean;
  /** Set where it stands for a block whose own code failed. */
  readonly failure?: Failure;
}

export class Block {
  readonly children: (Block | Test)[] = [];
  readonly hooks: Record<Hook, LuaValue[]> = {
    setup: [],
    before_each: [],
    after_each: [],
    teardown: [],
  };
  readonly blocks: readonly Block[];
  failure: Failure | undefined;

  constructor(
    readonly name: string,
    readonly place: Place,
    readonly body: LuaValue,
    parent?: Block,
  ) {
    this.blocks = [...parent?.blocks ?? [], this];
  }

  get tests(): Test[] {
    const { place, blocks, failure } = this;
    if (failure) return [{ name: this.name || "(the file)", place, blocks, body: false, failure }];
    return this.children.flatMap((child) => child instanceof Block ? child.tests : [child]);
  }

  /** The functions that it and the blocks in it were given. */
  get functions(): LuaValue[] {
    return [
      ...Object.values(this.hooks).flat(),
      ...this.children.flatMap((child) => child instanceof Block ? child.functions : [child.body]),
    ];
  }
}

/** Gives Lua `describe`, `it` and the rest, and gathers what they are told. */
export class Outline {
  /** The block whose code is running. None once the tests run. */
  current: Block | undefined;
  readonly #vm: LuaVm;

  constructor(vm: LuaVm) {
    this.#vm = vm;
  }

  get natives(): Record<string, Native> {
    const describe = this.#declarer("describe", (title, body) => {
      const { parent, name, place } = this.#declaration(title);
      parent.children.push(new Block(name, place, body, parent));
    });
    const it = this.#declarer("it", (title, body) => this.addTest(title, body));
    const hooks = Object.entries(HOOKS).map(([name, hook]): [string, Native] => [
      name,
      (args) => void this.#requireBlock().hooks[hook].push(functionAt(args, 0)),
    ]);
    return {
      describe,
      context: describe,
      insulate: describe,
      expose: describe,
      it,
      spec: it,
      test: (args) => {
        const isInDescribe = this.#requireBlock().blocks.length > 1;
        this.addTest(args[0], functionAt(args, 1), isInDescribe);
      },
      ...Object.fromEntries(hooks),
    };
  }

  addTest(title: LuaValue, body: LuaValue, sharesVariables = true): void {
    const { parent, name, place } = this.#declaration(title);
    parent.children.push({ name, place, blocks: parent.blocks, body, sharesVariables });
  }

  /** As in busted, the title may be left out, and the body may follow: `it "adds" (body)`. */
  #declarer(kind: string, declare: (title: LuaValue, body: LuaValue) => void): Native {
    return (args) => {
      const [title] = args;
      if (args.length > 1) return declare(title, functionAt(args, 1));
      if (isFunction(title)) return declare(kind, title);
      return this.#vm.native(kind, (later) => declare(title, functionAt(later, 0)));
    };
  }

  #declaration(title: LuaValue): { parent: Block; name: string; place: Place } {
    const parent = this.#requireBlock();
    const own = typeof title === "object" || title === undefined ? "" : textOf(String(title));
    const name = [parent.name, own].filter(Boolean).join(" ");
    return { parent, name, place: this.#vm.callerPlace() ?? parent.place };
  }

  #requireBlock(): Block {
    if (this.current) return this.current;
    throw new Error("blocks, tests and hooks cannot be declared while a test or a hook runs");
  }
}
