/** Follows every call, so that the counts are exact and a short handler is not missed. */
import { runningTime } from "../../base/clock/running_time.ts";
import { textOf } from "../../base/text/bytes.ts";
import type { CallInfo, LuaThread } from "../../lua/fengari/internals.ts";
import { closureOf, nameOf } from "../../lua/frames.ts";
import { OPCODES } from "../../lua/watch/code_lines.ts";
import type { Watcher } from "../../lua/watch/watchers.ts";
import { type CallNode, CallTree } from "./call_tree.ts";
import { Timeline } from "./timeline.ts";

const { OP_CALL, OP_RETURN, OP_TAILCALL } = OPCODES;

interface HostCall {
  readonly outer: CallNode;
  /** The first function that it ran, if it had an occasion. */
  handler?: { readonly node: CallNode; readonly startedAt: number };
}

export class Recording {
  readonly tree = new CallTree();
  readonly timeline = new Timeline(runningTime());
  /** Up to when the time has been counted. */
  countedUntil = this.timeline.start;
  private current = this.tree.idle;
  /** The frame that `current` stands for, while that is known. */
  private frame: CallInfo | undefined;
  private readonly frames = new WeakMap<CallInfo, { node: CallNode; outer: CallNode }>();
  private readonly hostCalls: HostCall[] = [];

  /**
   * Several VMs may be in one recording, as they take turns.
   *
   * @param takeOccasion Tells why the host is calling that VM, if it knows.
   */
  watcherFor(takeOccasion: () => string | undefined): Watcher {
    return {
      onHostCall: () => this.onHostCall(takeOccasion()),
      onHostReturn: () => this.onHostReturn(),
      onCall: (L) => this.onCall(L),
      onInstruction: (L) => this.onInstruction(L),
    };
  }

  private onHostCall(name: string | undefined): void {
    const outer = this.current;
    if (name === undefined) this.switchTo(this.caller);
    else this.switchTo(this.tree.enter(this.caller, name, () => ({ kind: "occasion", name })));
    this.hostCalls.push({ outer });
  }

  private onHostReturn(): void {
    const call = this.hostCalls.pop();
    // After an error the handler has not returned.
    const returnedAt = this.current.callee.kind === "occasion" ? this.countedUntil : undefined;
    this.switchTo(call?.outer ?? this.tree.idle);
    if (!call?.handler) return;
    const { node, startedAt } = call.handler;
    node.longest = Math.max(node.longest, (returnedAt ?? this.countedUntil) - startedAt);
  }

  private onCall(L: LuaThread): void {
    const { ci } = L;
    const { caller } = this;
    const proto = closureOf(ci)!.p;
    const node = this.tree.enter(
      caller,
      proto,
      () => ({ kind: "lua", proto, calledAs: nameOf(L, ci).name }),
    );
    // After a tail call the frame is known, and returns to where it would have.
    this.frames.set(ci, { node, outer: this.frames.get(ci)?.outer ?? caller });
    this.switchTo(node, ci);
    const hostCall = caller.callee.kind === "occasion" ? this.hostCalls.at(-1) : undefined;
    if (hostCall) hostCall.handler ??= { node, startedAt: this.countedUntil };
  }

  private onInstruction(L: LuaThread): void {
    const { ci } = L;
    if (ci !== this.frame) {
      const known = this.frames.get(ci);
      // A coroutine may have begun before the recording did.
      if (known) this.switchTo(known.node, ci);
      else this.onCall(L);
    }
    const { opcode, A } = ci.l_code[ci.l_savedpc - 1];
    if (opcode === OP_RETURN) this.switchTo(this.frames.get(ci)!.outer);
    else if (opcode === OP_CALL || opcode === OP_TAILCALL) this.noteNative(L, ci.l_base + A);
  }

  /** Counts the time until now. */
  catchUp(): void {
    this.switchTo(this.current, this.frame);
    this.timeline.endSample(this.countedUntil);
  }

  private get caller(): CallNode {
    return this.current === this.tree.idle ? this.tree.root : this.current;
  }

  private noteNative(L: LuaThread, slot: number): void {
    const func = L.stack[slot];
    if (typeof func.value !== "function") return;
    this.switchTo(this.tree.enter(this.current, func.value, () => {
      const frameToBe = { func, previous: L.ci, callstatus: 0 } as CallInfo;
      return { kind: "native", name: textOf(nameOf(L, frameToBe).name ?? "?") };
    }));
  }

  private switchTo(node: CallNode, frame?: CallInfo): void {
    const { current, timeline, tree: { idle } } = this;
    const now = runningTime();
    current.ownTime += now - this.countedUntil;
    timeline.add(current, now - this.countedUntil, now);
    if (node === idle || current === idle) timeline.endSample(now);
    this.countedUntil = now;
    this.current = node;
    this.frame = frame;
  }
}
