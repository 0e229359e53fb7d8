/** What the real OTClient and LuaJIT did with small inputs. See cases/README.md. */
import assert from "node:assert/strict";
import { join } from "node:path";
import { parseOtml } from "../core/base/otml/parse.ts";
import { decodeText } from "../core/base/storage/text_file.ts";
import { STATE } from "../core/widgets/state_flags.ts";
import { descendantsOf } from "../core/widgets/tree.ts";
import { CASES, demo, moduleFiles, namesIn, read, readIfPresent, startHost } from "./support.js";

function expectedLines(...path) {
  const text = ["othost.txt", "fork.txt", "txt"]
    .map((variant) => readIfPresent(CASES, ...path, `expected.${variant}`)).find((t) =>
      t !== undefined
    );
  return text.split("\n").slice(0, -1);
}

function dump(node, valueOf) {
  const { tag, unique, isNull } = node;
  const children = node.allChildren.map((child) => dump(child, valueOf));
  return { tag, value: valueOf(node), unique, null: isNull, children };
}

for (const name of namesIn(join(CASES, "otml"), ".otml")) {
  Deno.test(`otml/${name}`, () => {
    const json = (variant) =>
      JSON.parse(readIfPresent(CASES, "otml", `${name}${variant}.json`) ?? "null");
    const parse = () =>
      parseOtml(decodeText(Deno.readFileSync(join(CASES, "otml", `${name}.otml`))), name);
    const expected = json(".othost") ?? json("");
    if (expected.error) {
      const line = /at line (\d+)/.exec(expected.error)?.[1] ?? 1;
      return assert.throws(parse, new RegExp(`^FileError: ${name}:${line}:`));
    }
    assert.deepEqual(dump(parse(), (node) => node.value), expected);
    assert.deepEqual(
      dump(parse(), (node) => node.text),
      json(".unquoted.othost") ?? json(".unquoted") ?? expected,
    );
  });
}

for (const name of namesIn(join(CASES, "lifecycle"))) {
  Deno.test(`lifecycle/${name}`, () => {
    const host = startHost({ modules: [join(CASES, "lifecycle", name)] });
    host.core.wait(1000);
    host.core.stop();
    assert.deepEqual(host.printed, expectedLines("lifecycle", name));
  });
}

for (const name of namesIn(join(CASES, "keys"))) {
  Deno.test(`keys/${name}`, () => {
    using host = startHost({ modules: [join(CASES, "keys", name)] });
    const script = read(CASES, "keys", name, "script.txt").split("\n");
    assert.deepEqual(host.play(...script), expectedLines("keys", name));
  });
}

const LAYOUTS_WITH_ERRORS = [
  "anchor_cycle",
  "anchor_self",
  "box_child_with_anchor",
  "style_bad_value",
  "style_unknown_child",
];

function loadLayout(file, text) {
  return demo(`g_ui.loadUI('${file}', rootWidget)`, { files: { [`${file}.otui`]: text } });
}

for (const name of namesIn(join(CASES, "layout"), ".otui")) {
  Deno.test(`layout/${name}`, () => {
    const text = read(CASES, "layout", `${name}.otui`);
    using host = loadLayout(name, text);
    const { ui, log } = host.parts;
    const [, x, y] = /^\/\/ pointer: (\d+) (\d+)/.exec(text) ?? [];
    if (x) ui.pointer.move({ x: Number(x), y: Number(y) });
    host.core.wait(100);
    const rects = descendantsOf(ui.root).filter(({ id }) => !/^widget\d+$/.test(id))
      .map((widget) => [widget.id, { ...widget.rect, visible: !widget.has(STATE.hidden) }]);
    assert.deepEqual(Object.fromEntries(rects), JSON.parse(read(CASES, "layout", `${name}.json`)));
    assert.equal(log.errorCount > 0, LAYOUTS_WITH_ERRORS.includes(name), host.log);
    if (log.errorCount > 0) assert.match(host.log, new RegExp(`error: /demo/${name}.otui:\\d+: `));
  });
}

for (const name of namesIn(join(CASES, "lua"), ".lua")) {
  Deno.test(`lua/${name}`, () => {
    using host = startHost({ sources: moduleFiles(name, read(CASES, "lua", `${name}.lua`)) });
    assert.equal(`${host.printed.join("\n")}\n`, read(CASES, "lua", `${name}.txt`));
  });
}

const MALFORMED = {
  "anchor_cycle_drifting.otui": /anchor_cycle_drifting.otui:\d+: anchor cycle ping -> pong -> ping/,
  "anchor_into_cycle.otui": /anchor_into_cycle.otui:\d+: anchor cycle ping -> pong -> ping/,
  "depends_on_cycle": /hen.otmod:4: dependency cycle: hen -> egg -> hen/,
  "first_line_indented.otml": /first_line_indented.otui:1:3: the first entry must not be indented/,
  "manifest_bad_escape": /slash.otmod:6:3: unknown escape "\\m" in a list/,
};

for (const name of namesIn(join(CASES, "malformed"))) {
  Deno.test(`malformed/${name}`, () => {
    const [stem, extension] = name.split(".");
    using host = extension
      ? loadLayout(stem, read(CASES, "malformed", name))
      : startHost({ modules: [join(CASES, "malformed", name)] });
    host.core.wait(1000);
    assert.match(host.log, MALFORMED[name]);
    assert.ok(host.parts.log.errorCount <= 2, host.log);
  });
}
