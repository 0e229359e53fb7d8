/** One function of the double: it records the call, and answers as its declaration says. */
import { capitalised } from "../../base/text/case.ts";
import { Results } from "../../lua/bridge/declare.ts";
import { wrongType } from "../../lua/library/arguments.ts";
import { LuaTable } from "../../lua/table.ts";
import { LuaUserdata, type LuaValue } from "../../lua/values.ts";
import { answersByNumber, stateName } from "../double/stored_answers.ts";
import { castTo, emptyOf } from "../double/typed_values.ts";
import type { EngineTable, Signature } from "../engine/declarations.ts";
import type { Doubled } from "../engine/doubled.ts";
import { parseSignature } from "../engine/format.ts";
import { Args } from "./args.ts";
import { BEHAVIOURS } from "./behaviours.ts";
import type { Behaviour, GameContext } from "./context.ts";
import { WALK_REQUESTS } from "./walking.ts";

/** What a call costs, in instructions. */
const CALL_FUEL = 32;

export class DoubledFunction {
  private readonly context: GameContext;
  private readonly owner: string;
  private readonly signature: Signature;
  private readonly isClass: boolean;
  private readonly fullName: string;
  private readonly stateName: string;
  private readonly isSetter: boolean;
  /** By the class of the object that it is called on. */
  private readonly behaviours = new Map<string, Behaviour<unknown> | undefined>();

  constructor(context: GameContext, { name, kind, members }: EngineTable, member: string) {
    this.context = context;
    this.owner = name;
    this.signature = parseSignature(members.get(member)!);
    this.isClass = kind === "class";
    this.fullName = `${name}.${member}`;
    this.stateName = stateName(member);
    this.isSetter = member.startsWith("set") && this.stateName !== member;
  }

  /** What a test has set comes first, then what the function does, then its type. */
  call(all: LuaValue[]): LuaValue | LuaValue[] {
    const context = this.context;
    const { double, vm } = context;
    const isMethod = this.isClass && !this.signature.isStatic;
    const self = isMethod ? this.selfIn(all) : undefined;
    const args = isMethod ? all.slice(1) : all;
    const subject = self ?? this.owner;
    vm.meter.spend(CALL_FUEL);
    double.record(this.fullName, args);
    const outcome = double.outcomes.get(this.fullName);
    if (typeof outcome === "function") return outcome(all);
    if (outcome === "refuse") return this.toLua(this.refuse());
    const stored = this.isSetter ? undefined : this.stored(subject, args[0]);
    if (stored !== undefined) return stored;

    const behaviour = this.behaviourFor(classOf(self) ?? this.owner);
    if (!behaviour && this.isSetter) this.store(subject, args);
    const proceed = () =>
      behaviour
        ? behaviour(self ? self.payload : context, new Args(all, isMethod ? 1 : 0), context)
        : this.declaredAnswer();
    const overhear = double.overheard.get(this.fullName);
    return this.toLua(overhear ? overhear(args, proceed) : proceed());
  }

  private toLua(result: unknown): LuaValue | LuaValue[] {
    const { bridge } = this.context;
    if (!(result instanceof Results)) return bridge.toLua(result);
    return result.values.map((value) => bridge.toLua(value));
  }

  private refuse(): unknown {
    const { world } = this.context.double;
    if (WALK_REQUESTS.includes(this.signature.name)) world.answer(() => world.walking.cancel());
    return this.declaredAnswer();
  }

  private selfIn(all: LuaValue[]): LuaUserdata {
    const self = all[0];
    if (!(self instanceof LuaUserdata)) throw wrongType(all, 0, this.owner);
    const className = classOf(self);
    // The objects of a real class, such as a config, do not name it.
    const fits = className === undefined
      ? !BEHAVIOURS.has(this.owner)
      : this.behaviours.has(className) || this.context.double.derives(className, this.owner);
    if (!fits) throw wrongType(all, 0, this.owner);
    return self;
  }

  /** The nearest class's behaviour counts, as with a virtual function. */
  private behaviourFor(className: string): Behaviour<unknown> | undefined {
    if (!this.behaviours.has(className)) {
      const { name } = this.signature;
      const owners = this.signature.isStatic
        ? [className]
        : this.context.double.engine.lineageOf(className);
      const found = owners.map((owner) => BEHAVIOURS.get(owner)?.get(name)).find(Boolean);
      this.behaviours.set(className, found);
    }
    return this.behaviours.get(className);
  }

  private stored(subject: string | LuaUserdata, index: LuaValue): LuaValue {
    const stored = this.context.double.storedOn(subject)?.get(this.stateName);
    if (!(stored instanceof LuaTable)) return stored;
    // A table of answers serves a getter that takes a number, such as `getSkillLevel`.
    if (typeof index === "number") return stored.get(index);
    const copy = new LuaTable();
    for (const [key, value] of stored.entries()) copy.set(key, value);
    copy.metatable = stored.metatable;
    return copy;
  }

  /** A setter's value is kept for its getter, if it is of the type that the getter declares. */
  private store(subject: string | LuaUserdata, args: LuaValue[]): void {
    const { bridge, double } = this.context;
    const className = typeof subject === "string" ? subject : classOf(subject) ?? this.owner;
    const what = capitalised(this.signature.name.slice("set".length));
    const line = double.engine.lineOf(className, `get${what}`) ??
      double.engine.lineOf(className, `is${what}`);
    if (line === undefined) return;
    const { parameters, results: [type = "any"] } = parseSignature(line);
    const state = double.stateOf(subject);
    const isIndexed = parameters.length > 0 && args.length > 1 && typeof args[0] === "number";
    const value = castTo(bridge, double.engine, type, args[isIndexed ? 1 : 0]);
    if (!isIndexed) return state.set(this.stateName, value);
    const answers = answersByNumber(state, this.stateName);
    if (!Number.isNaN(args[0])) answers.set(args[0]!, value);
  }

  /** So an operation that nothing carries out reports false, and never success. */
  private declaredAnswer(): unknown {
    const { double } = this.context;
    const { name, isStatic, results, initial } = this.signature;
    const isOwnClass = results[0]?.replace("?", "") === this.owner;
    const makesObject = isStatic ? isOwnClass || name === "create" : isOwnClass && name === "clone";
    if (makesObject) return double.create(this.owner);
    if (initial !== undefined) return initial;
    if (results.length === 0) return undefined;
    return new Results(results.map((type) => emptyOf(double.engine, type)));
  }
}

function classOf(object: LuaUserdata | undefined): string | undefined {
  return (object?.payload as Partial<Doubled> | undefined)?.engineClass;
}
