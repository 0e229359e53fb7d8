import assert from "node:assert/strict";
import { DiskFolder } from "../../core/base/storage/disk_folder.ts";
import { ResultCache } from "../../core/base/storage/result_cache.ts";
import { engineOf, familiesOf } from "../../core/game/engine/families.ts";
import { engineOfCheckout } from "../../core/game/engine/fork.ts";
import { parseField, parseSignature, printSignature } from "../../core/game/engine/format.ts";
import { scratch } from "../support.js";
import { playing } from "./support.js";

const FORK = {
  "src/pets/luafunctions_pets.cpp": `
    g_lua.registerClass <Pet, Creature>();
    g_lua.bindClassStaticFunction<Pet>("create", [] { return std::make_shared<Pet>(); });
    g_lua.bindClassMemberFunction <Pet> ("getHunger", &Pet::getHunger);
    g_lua.bindClassMemberFunction<Pet>("getBowl",
                                       &Pet::getBowl);
    // g_lua.bindClassMemberFunction<Pet>("gone", &Pet::gone);
    g_lua.bindSingletonFunction("g_pets", "census", &Kennel::census, &g_pets);
    g_lua.bindSingletonFunction("g_pets", "call", static_cast<bool(Kennel::*)(int, const std::string&)>(&Kennel::call), &g_pets);
    g_lua.bindSingletonFunction("g_pets", "lost", &Elsewhere::lost, &g_pets);
    g_lua.bindGlobalFunction("isYoung", [](int age) -> bool { return age < 2; });`,
  "src/pets/luavaluecasts.cpp": `
    int push_luavalue(const Bowl& bowl) {
      g_lua.createTable(0, 2);
      g_lua.pushNumber(bowl.depth); g_lua.setField("depth");
      g_lua.newTable(); g_lua.pushInteger(1); g_lua.setField("inner"); g_lua.setField("food");
      return 1;
    }`,
  "src/pets/pet.h": `
    using Names = std::vector<std::string>;
    enum class Meal : uint8_t { Small };
    class Animal { public: [[nodiscard]] auto getHunger(Meal meal = Meal::Small) const { return m_hunger; }
      private: std::function<void(int)> m_onFed; uint8_t m_hunger{ 40 }; };
    class Pet final : public Animal, public Creature { public: const Bowl& getBowl(); /* } */ };
    class Kennel { std::tuple<Names, std::map<int, PetPtr>> census(unsigned int, bool end); };`,
};

function linesOf(files, cache) {
  using folder = scratch(files);
  const { tables } = engineOfCheckout(new DiskFolder(folder.at("")), "edubart", cache);
  return (name) => [...tables.get(name).members.values()];
}

Deno.test("a checkout's C++ gives signatures: inherited, cast, deduced and of lambdas", () => {
  using folder = scratch();
  const cache = new ResultCache(new DiskFolder(folder.at("")), "engine");
  for (const lines of [linesOf(FORK), linesOf(FORK, cache), linesOf(FORK, cache)]) {
    assert.deepEqual(["Pet", "g_pets", "Bowl"].flatMap(lines), [
      "static create(): Pet",
      "getHunger(meal?: integer): integer = 40",
      "getBowl(): Bowl",
      "census(arg1: integer, end_: boolean): string[], table<integer, Pet>",
      "call(arg1: integer, arg2: string): boolean",
      "lost(...): any",
      "depth: number",
      "food: table",
    ]);
    assert.equal(lines("_G").at(-1), "isYoung(age: integer): boolean");
  }
});

Deno.test("a closed engine's list is read whatever its line ends, and its mistakes have a line", () => {
  const list = (text) => linesOf({ "othost-engine.txt": text });
  assert.deepEqual(list("\ufeff# Ours\r\ntable g_pets\r\n\tcount(): integer = 3\r\n")("g_pets"), [
    "count(): integer = 3",
  ]);
  const mistakes = [
    ["count(): integer", /othost-engine.txt:1: "count" has no "table NAME" line/],
    ["table g_pets\n\ncount(): int", /:3: "int" is no type/],
    ["table g_pets\ncount(: integer", /:2: .* is not like "name\(parameter: type\): type"/],
    ["table g_pets\ncount(): integer = many", /:2: the answer many is not a number/],
    ["tabel g_pets", /:1: "tabel g_pets" is not "table NAME"/],
    ["class Pet < Creture", /did you mean "Creature"/],
  ];
  for (const [text, message] of mistakes) assert.throws(() => list(text), message);
});

Deno.test("a fork's functions answer by their declared types", () => {
  using tree = scratch({
    ...FORK,
    "modules/none.txt": "",
    "othost-engine.txt": 'table g_pets\n  motto(): string = "sit"\n  adopt(name: string): boolean',
  });
  using host = playing({}, { client: tree.at("") });
  assert.deepEqual(
    host.lua(
      "local pet = Pet.create() return { pet:getHunger(), pet:getBowl(), pet:isCreature(), g_pets.motto(), g_pets.adopt('Rex'), select('#', g_pets.census()) }",
    ),
    [40, { depth: 0, food: [] }, true, "sit", false, 2],
  );
});

Deno.test("every declaration of the families can be read, and prints as it is written", () => {
  for (const family of ["edubart", "mehah", "otcv8"]) {
    for (const { kind, members } of engineOf(family).tables.values()) {
      for (const line of members.values()) {
        if (kind === "struct") assert.ok(parseField(line).type);
        else assert.equal(printSignature(parseSignature(line)), line);
      }
    }
  }
});

Deno.test("each family has its own functions, and inherits its own", () => {
  assert.deepEqual(familiesOf("g_game", "dashWalk"), ["edubart"]);
  assert.deepEqual(familiesOf("LocalPlayer", "attachEffect"), ["mehah"]);
  assert.deepEqual(familiesOf("_G", "regexMatch"), ["mehah", "otcv8"]);
  assert.deepEqual(familiesOf("g_game", "tlak"), []);
  assert.equal(engineOf("mehah").lineOf("g_game", "dashWalk"), undefined);
});

Deno.test("a setter's value comes back in the getter's type, and nothing undone reports success", () => {
  using host = playing();
  assert.deepEqual(
    host.lua(`local text = StaticText.create()
      text:setColor('red')
      g_map.setZoneColor(2, '#00ff00')
      return { text:getColor().g, g_map.getZoneColor(2).r, g_map.getZoneColor(3).r, g_minimap.loadOtmm('/a'), g_things.loadDat('/a') }`),
    [0, 0, 255, false, false],
  );
  assert.throws(() => host.lua("Tile.getThings(me())"), /Tile expected/);
});

Deno.test("a flood of getters does not push a request out of the calls", () => {
  using host = playing();
  host.lua("g_game.talk('once') local player = me() for _ = 1, 25000 do player:getHealth() end");
  assert.deepEqual(host.game.calls("g_game.talk"), [["once"]]);
  assert.ok(host.game.allCalls.length <= 20_000);
});
