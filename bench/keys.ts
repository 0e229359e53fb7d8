/** From a key event to a handler, and changes to many actions at once. */
import { Host } from "../core/host/host.ts";
import type { HostCore } from "../core/host/host_core.ts";
import { CHAT_OFF, CHAT_ON } from "../core/keybinds/action.ts";
import { keyCode } from "../core/keybinds/keys/codes.ts";
import { codeOf, modifiersOf, printStroke, type Stroke } from "../core/keybinds/keys/sequence.ts";
import { type Batch, median, race, type Row, verify } from "./measure.ts";
import { globalRivals, tinykeys } from "./rivals.ts";
import { stockFunction } from "./stock_fengari.ts";
import { actionsInLua, moduleOf, startedHost, strokes } from "./workloads.ts";

/** What the native client took, in milliseconds. docs/performance.md says how it was measured. */
const CLIENT_MS = { switching: 22, declaring: 44 };

/** An operation is a press: a down and its up. The modifiers' own events come on top. */
function pressing({ parts: { keybinds: { keyboard } } }: HostCore, pressed: Stroke[]): Batch {
  return () => {
    for (const stroke of pressed) {
      if (keyboard.modifiers !== modifiersOf(stroke)) keyboard.syncModifiers(modifiersOf(stroke));
      keyboard.down(codeOf(stroke));
      keyboard.up(codeOf(stroke));
    }
    return pressed.length;
  };
}

/** All the actions share their first key. In a text field none of them can fire. */
function sequenceStarts(): Row[] {
  const first = keyCode("G");
  const starting = (size: number, isTyping: boolean): Batch => {
    const declare = actionsInLua(size).replace("key, ''", "'G ' .. key, ''");
    const field = isTyping ? "g_ui.createWidget('TextEdit', rootWidget):setMaxLength(1)" : "";
    const { keyboard } =
      startedHost(moduleOf("keys", `${declare} declare() ${field}`)).parts.keybinds;
    return () => {
      for (let i = 0; i < 100; i++) {
        keyboard.down(first);
        keyboard.up(first);
        verify(keyboard.pending.keys.length === (isTyping ? 0 : 1), "the wrong wait");
        keyboard.pending.abandon();
      }
      return 100;
    };
  };
  return [false, true].map((isTyping) => {
    const times = race({ many: starting(5000, isTyping), few: starting(500, isTyping) });
    return {
      work: `First key of 5000 sequences${isTyping ? ", in a text field" : ""}`,
      ours: times.many,
      unit: "µs",
      baseline: times.few,
      baselineName: "of 500",
      target: 1.5,
    };
  });
}

export function keyToLua(): Row[] {
  return [...singleKeys(), ...sequenceStarts()];
}

function singleKeys(): Row[] {
  const call = stockFunction("local n = 0 return function() n = n + 1 end");
  const bare = () => {
    for (let i = 0; i < 100; i++) call();
    return 100;
  };
  return [50, 500, 5000].flatMap((size) => {
    const core = startedHost(
      moduleOf("keys", `${actionsInLua(size, ["KEY_DOWN", "KEY_UP"])} declare()`),
    );
    const all = strokes(size);
    const ours = pressing(core, all);
    ours();
    verify(
      core.parts.callers.evaluate("return calls()", "bench")[0] === size * 2,
      "a callback did not run",
    );
    const sample = all.filter((_, i) => i % (size / 50) === 0);
    const times = race({ ours, bare, tinykeys: tinykeys(all, sample, () => {}) });
    const row = {
      work: `Key event to a Lua callback, ${size} actions`,
      ours: times.ours / 2,
      unit: "µs",
    };
    return [
      { ...row, baseline: times.bare, baselineName: "a bare fengari call", target: 2 },
      { ...row, baseline: times.tinykeys, baselineName: "tinykeys", target: 1 },
    ];
  });
}

export async function keyToTypeScript(): Promise<Row[]> {
  const core = startedHost({});
  const all = strokes(500);
  let calls = 0;
  const handler = () => void calls++;
  const { keybinds } = new Host(() => core);
  all.forEach((stroke, i) =>
    keybinds.add({
      category: "Bench",
      name: `Action ${i}`,
      primary: printStroke(stroke),
      onDown: handler,
    })
  );
  const batches = {
    ours: pressing(core, all),
    tinykeys: tinykeys(all, all, handler),
    ...await globalRivals(all, handler),
  };
  for (const [name, batch] of Object.entries(batches)) {
    calls = 0;
    verify(batch() === calls, `${name} made ${calls} calls`);
  }
  const { ours, ...rivals } = race(batches);
  return Object.entries(rivals).map(([baselineName, baseline]) => ({
    work: "Key down and up to a TypeScript handler, 500 actions",
    unit: "µs",
    ours,
    baseline,
    baselineName,
    target: baselineName === "tinykeys" ? 0.1 : 1,
  }));
}

export function changes(): Row[] {
  const declaring = Array.from({ length: 9 }, () => {
    const { parts } = startedHost(moduleOf("keys", actionsInLua(500)));
    const start = performance.now();
    parts.callers.evaluate("declare()", "bench");
    return performance.now() - start;
  });
  const { keybinds } = startedHost(moduleOf("keys", `${actionsInLua(500)} declare()`)).parts;
  const profiles = [keybinds.store.default, keybinds.store.create("Other")];
  const reversed = strokes(500).reverse();
  keybinds.keymap.named.forEach((action, i) =>
    keybinds.setKey(action, CHAT_ON, "primary", [reversed[i]], profiles[1])
  );
  /** With the first lookup after it, in case a switch only puts work off. */
  const switching = <Choice>(choices: Choice[], choose: (choice: Choice) => void) => () => {
    for (const choice of choices) {
      choose(choice);
      verify(keybinds.index().trie.step(reversed[0]) !== undefined, "the key is gone");
    }
    return choices.length;
  };
  const times = race({
    profile: switching(profiles, (profile) => keybinds.selectProfile(profile)),
    "chat mode": switching([CHAT_OFF, CHAT_ON] as const, (mode) => keybinds.setChatMode(mode)),
  });
  const recorded = { baselineName: "OTClient (recorded)", unit: "ms" };
  return [
    ...Object.entries(times).map(([what, time]) => ({
      work: `Switch ${what}, 500 actions`,
      ours: time / 1000,
      target: 0.01,
      ...recorded,
      baseline: CLIENT_MS.switching,
    })),
    ...Object.entries({ "first in a process": declaring[0], warm: median(declaring) }).map((
      [when, ours],
    ) => ({
      work: `500 × Keybind.new and bind, ${when}`,
      ours,
      target: 1 / 3,
      ...recorded,
      baseline: CLIENT_MS.declaring,
    })),
  ];
}
