import assert from "node:assert/strict";
import { LimitError, parseLimits } from "../../core/base/limits.ts";

Deno.test("limits are read with their units, and the last of a name wins", () => {
  assert.deepEqual(
    parseLimits(["runMilliseconds=2.5s", "heapBytes=1GB", "timers=5", "timers=2e4"]),
    { runMilliseconds: 2500, heapBytes: 2 ** 30, timers: 20_000 },
  );
  assert.deepEqual(parseLimits(), {});
});

Deno.test("a wrong limit is refused with its cause", () => {
  assert.throws(() => parseLimits(["timers"]), /NAME=VALUE, not "timers"/);
  assert.throws(() => parseLimits(["timer=5"]), /did you mean "timers".*runMilliseconds/);
  assert.throws(() => parseLimits(["constructor=5"]), /Unknown limit/);
  for (const value of ["", "0", "-1", "many", "5MB", "1=2"]) {
    assert.throws(() => parseLimits([`timers=${value}`]), /timers is a number from 1 up/);
  }
});

Deno.test("a limit's message names the option that raises it", () => {
  assert.match(new LimitError("too many", "widgets").message, /--limit widgets=/);
});
