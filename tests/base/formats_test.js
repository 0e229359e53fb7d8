import assert from "node:assert/strict";
import * as fc from "fast-check";
import { readBindingsXml } from "../../core/systems/eso/bindings_xml.ts";
import { JsonFile } from "../../core/systems/macros/json_file.ts";
import { readAccelerators } from "../../core/systems/macros/boltobserv.ts";
import { readHotkeys } from "../../core/systems/macros/custom_hotkeys.ts";
import { importProfile } from "../../core/keybinds/profiles/yaml_exchange.ts";
import { KEY_NAMES, MODIFIER_KEYS } from "../../core/keybinds/keys/codes.ts";
import {
  KeyError,
  modifierBits,
  parseSequence,
  printSequence,
  strokeOf,
} from "../../core/keybinds/keys/sequence.ts";
import { readManifest } from "../../core/loader/manifest.ts";
import { OtmlNode } from "../../core/base/otml/node.ts";
import { parseOtml } from "../../core/base/otml/parse.ts";
import { writeOtml } from "../../core/base/otml/write.ts";
import { decodeText, encodeText } from "../../core/base/storage/text_file.ts";
import { bytesOf, fromArray, textOf } from "../../core/base/text/bytes.ts";
import { FileError } from "../../core/base/problems/errors.ts";
import { parseOtui } from "../../core/widgets/styles.ts";

const OPTIONS = { seed: 7, numRuns: 1000 };

const anyBytes = fc.uint8Array({ maxLength: 12 }).map(fromArray);
const awkward = fc.string({
  unit: fc.constantFrom(...' \t\r\n:-~|[]"\\/%2A,#\ufeff\u2028'),
  maxLength: 6,
});
const text = fc.oneof(anyBytes.map(textOf), awkward);

const { tree } = fc.letrec((tie) => ({
  entry: fc.record({
    name: text.filter(Boolean),
    value: fc.option(text, { nil: undefined }),
    children: tie("tree"),
  }),
  item: fc.record({ value: fc.option(text, { nil: undefined }), children: tie("tree") }),
  tree: fc.oneof(
    { maxDepth: 3 },
    fc.constant([]),
    fc.uniqueArray(tie("entry"), { selector: ({ name }) => name, maxLength: 4 }),
    fc.array(tie("item"), { maxLength: 4 }),
  ),
}));

function build(parent, children) {
  for (const { name, value, children: inner } of children) {
    parent.add(
      build(name === undefined ? OtmlNode.item(value) : OtmlNode.entry(name, value), inner),
    );
  }
  return parent;
}

const given = (children) =>
  children.map(({ name = "", value = "", children }) => [name, value, given(children)]);
const found = ({ allChildren }) => allChildren.map((node) => [node.name, node.text, found(node)]);

Deno.test("any bytes become text and the same bytes again", async () => {
  await fc.assert(fc.property(anyBytes, (bytes) => bytesOf(textOf(bytes)) === bytes), OPTIONS);
});

Deno.test("OTML that is written, saved and parsed gives back any tree, with any bytes in it", async () => {
  await fc.assert(
    fc.property(tree, (children) => {
      const saved = encodeText(writeOtml(build(new OtmlNode(), children)));
      assert.deepEqual(found(parseOtml(decodeText(saved), "file")), given(children));
    }),
    OPTIONS,
  );
});

Deno.test("keys print and parse back", async () => {
  const modifiers = fc.subarray([...MODIFIER_KEYS.values()]).map((keys) =>
    keys.reduce((bits, key) => bits | modifierBits(key), 0)
  );
  const stroke = fc.tuple(fc.constantFrom(...KEY_NAMES.keys()), modifiers).map((parts) =>
    strokeOf(...parts)
  );
  await fc.assert(
    fc.property(
      fc.array(stroke, { maxLength: 4 }),
      (keys) => assert.deepEqual(parseSequence(printSequence(keys)), keys),
    ),
    OPTIONS,
  );
});

/** Each parser, with a good file for it. The inputs are noise, and that file with edits. */
const PARSERS = {
  otml: [(text) => parseOtml(text, "file"), 'a:\n  - b\n  c: [ d, "e" ]\n  f: |\n    g\n'],
  otui: [(text) => parseOtui(text, "file"), "&v: 1\nA < B -- c\n  size: $v\n  $on:\n    @x: y()\n"],
  otmod: [
    (text) => readManifest(text, "file", () => {}),
    "Module\n  name: a\n  autoload: true\n  autoload-priority: 5\n  scripts: [ a ]\n",
  ],
  "hotkeys.json": [
    (text) => readHotkeys(new JsonFile(text, "file"), () => {}),
    '{"hotkeys":[{"key":"A","command":"a;b|c","mode":1,"hidden":true}]}',
  ],
  "keybinds.json5": [
    (text) => readAccelerators(new JsonFile(text, "file"), () => {}),
    "{ 'Ctrl+A': ['a->on', 'b(1)'], /* c */ F1: 'c' }",
  ],
  "Bindings.xml": [
    (text) => readBindingsXml(text, "file", () => {}),
    '<Bindings><Layer name="a"><Category><Action name="b" hideAction="true"><Up>c()</Up></Action></Category></Layer></Bindings>',
  ],
  yaml: [
    (text) => importProfile({ create: () => ({ storedKeys: [] }), freeName: String }, text, "file"),
    "version: 1\nname: a\nkeys:\n  b:\n    - primary: &c F1\n      d: [1, {e: f}]\n",
  ],
};

for (const [name, [parse, sample]] of Object.entries(PARSERS)) {
  Deno.test(`${name}: any input gives a result, or an error with its line`, async () => {
    const edit = fc.tuple(
      fc.nat(sample.length),
      fc.nat(6),
      fc.oneof(text, fc.constantFrom(..."{}<>&*'=!?0")),
    );
    const edited = fc.array(edit, { maxLength: 3 })
      .map((edits) =>
        edits.reduce(
          (text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut),
          sample,
        )
      );
    await fc.assert(
      fc.property(fc.oneof(text, edited, edited), (input) => {
        try {
          parse(input);
        } catch (error) {
          assert.ok(error instanceof FileError && error.problem.place.line >= 1, error.stack);
        }
      }),
      OPTIONS,
    );
  });
}

Deno.test("any text gives keys, or an error that quotes it", async () => {
  const words = fc.array(fc.oneof(text, fc.constantFrom("+", " ", "Ctrl", "a", "Plus"))).map((
    parts,
  ) => parts.join(""));
  await fc.assert(
    fc.property(words, (input) => {
      try {
        parseSequence(input);
      } catch (error) {
        assert.ok(error instanceof KeyError && error.message.includes(input), error.stack);
      }
    }),
    OPTIONS,
  );
});
