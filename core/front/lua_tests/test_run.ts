/** One test, with the hooks around it in busted's order. */
import type { LuaValue } from "../../lua/values.ts";
import type { Block, Hook, Test } from "./outline.ts";
import type { Failure } from "./results.ts";
import type { Session } from "./session.ts";
import type { CarriedValues } from "./variables.ts";

/** Where a test stands among the others of its file. */
export interface Neighbours {
  /** How many of its blocks the test before was in too. */
  readonly entered: number;
  /** How many the next one is in. */
  readonly staying: number;
}

export class TestRun {
  /** What the test before has left in the file's variables, and after `play` what this one has. */
  carried: CarriedValues;
  readonly #session: Session;
  readonly #failures: Failure[] = [];

  constructor(session: Session, carried: CarriedValues) {
    this.#session = session;
    this.carried = carried;
  }

  /** A fresh host needs every `setup` again, but the variables see each only once. */
  play({ blocks, body, sharesVariables }: Test, { entered, staying }: Neighbours): Failure[] {
    const { steps, variables } = this.#session;
    const outer = this.#enter("setup", blocks.slice(0, entered));
    if (sharesVariables) variables.restore(this.carried);
    const setUp = [...this.#enter("setup", blocks.slice(entered)), ...outer];
    const prepared = this.#enter("before_each", blocks);
    if (this.#goesOn) this.#run(body);
    for (const finaliser of steps.finalisers.toReversed()) this.#run(finaliser, "In finally");
    this.#runHooks("after_each", prepared);
    const isLeft = (block: Block) => blocks.indexOf(block) >= staying;
    this.#runHooks("teardown", setUp.filter(isLeft));
    if (sharesVariables) this.carried = variables.save(this.#session.hostRoots);
    const failures = [...this.#failures];
    // These come early only because the host ends, so they may not find what they expect.
    this.#runHooks("teardown", setUp.filter((block) => !isLeft(block)));
    return failures;
  }

  get #goesOn(): boolean {
    return this.#failures.length === 0 && this.#session.steps.pendingReason === undefined;
  }

  /** @returns The blocks whose hooks ran, innermost first. */
  #enter(hook: Hook, blocks: readonly Block[]): Block[] {
    const reached: Block[] = [];
    for (const block of blocks) {
      if (!this.#goesOn) break;
      reached.unshift(block);
      this.#runHooks(hook, [block]);
    }
    return reached;
  }

  #runHooks(hook: Hook, blocks: readonly Block[]): void {
    for (const body of blocks.flatMap(({ hooks }) => hooks[hook])) this.#run(body, `In ${hook}`);
  }

  #run(body: LuaValue, during?: string): void {
    const failure = this.#session.steps.run(body);
    if (failure) this.#failures.push({ ...failure, during });
  }
}
