/** Tells a checkout, and its family, from its files. */
import { ANY_FAMILY, FAMILIES, type Family, type FamilyName } from "../base/family.ts";
import { findIgnoringCase, type Folder } from "../base/storage/folder.ts";
import { fromArray } from "../base/text/bytes.ts";

/** A file or folder that is there, with this in it if a pattern is given. */
type Mark = readonly [path: string, content?: RegExp];

/** What each of the two later families has and the first has not. Forks mix them, so most wins. */
const MARKS: readonly (readonly [FamilyName, readonly Mark[]])[] = [
  ["otcv8", [
    ["init.lua", /^\s*APP_NAME\s*=/m],
    ["init.lua", /\bDEFAULT_LAYOUT\b|\bg_resources\.setLayout\b/],
    ["init.lua", /\bg_resources\.isLoadedFromArchive\b/],
    ["modules/corelib/globals.lua", /g_dispatcher\.cycleEvent\(\w+,\s*\w+,\s*\w+\)/],
    ["src/framework/graphics/drawqueue.cpp"],
  ]],
  ["mehah", [
    ["init.lua", /\bg_app\.(?:setOrganizationName|hasUpdater)\b/],
    ["data/setup.otml"],
    ["modules/modulelib"],
    ["modules/startup"],
    ["modules/game_attachedeffects"],
    ["src/framework/graphics/drawpool.cpp"],
  ]],
];
const MARK_OF_ALL: Mark = ["modules/gamelib"];

/** Forks take features from each other, and their families change. Their C++ has the last word. */
const IN_SOURCE = {
  hasStyleVariables: ["src/framework/ui/uimanager.cpp", /"\$var-"/],
  hasLowerCaseStyles: ["src/framework/ui/uimanager.cpp", /\btolower\((?:name|styleName)\)/],
  hasChildFields: ["src/framework/ui/uiwidget.cpp", /\bsetLuaField\(\w*[iI]d\b/],
  childHidesMethod: ["src/framework/ui/uiwidget.cpp", /\bsetLuaField\(\w*[iI]d\b/],
  givesNewRectFirst: ["src/framework/ui/uiwidget.cpp", /"onGeometryChange",\s*newRect/],
} satisfies Partial<Record<keyof Family, Mark>>;

/** Trees that were made on Windows may have any letter case. */
function hasMark(checkout: Folder, [path, content]: Mark): boolean {
  const found = findIgnoringCase(checkout, path);
  if (found === undefined) return false;
  if (!content) return true;
  return checkout.kind(found) === "file" && content.test(fromArray(checkout.read(found)!));
}

/** Whether its `corelib` was written for an engine from before the `Config` class. */
export function hasEarlySettings(checkout: Folder): boolean {
  return hasMark(checkout, ["modules/corelib/settings.lua", /\bg_configs\.set\(/]);
}

export function hasModules(folder: Folder): boolean {
  const found = findIgnoringCase(folder, "modules");
  return found !== undefined && folder.kind(found) === "directory";
}

/** For a folder that is no checkout: what to do, if a client seems to be near. */
export function whereClientIs(folder: Folder): string | undefined {
  if (hasMark(folder, ["data.zip"])) return "Unpack its data.zip";
  if (hasMark(folder, ["corelib"])) return "Name the folder above it";
  const inner = folder.list("").find((name) => hasMark(folder, [`${name}/modules/corelib`]));
  return inner && `Name ${folder.describe(inner)}`;
}

function nearestFamily(checkout: Folder): Family {
  let family = hasMark(checkout, MARK_OF_ALL) ? FAMILIES.edubart : ANY_FAMILY;
  let most = 0;
  for (const [name, marks] of MARKS) {
    const count = marks.filter((mark) => hasMark(checkout, mark)).length;
    if (count <= most) continue;
    family = FAMILIES[name];
    most = count;
  }
  return family;
}

export function recogniseFamily(checkout: Folder): Family {
  const fromSource = Object.entries<Mark>(IN_SOURCE)
    .filter(([, [path]]) => checkout.kind(path) === "file")
    .map(([trait, mark]) => [trait, hasMark(checkout, mark)]);
  return { ...nearestFamily(checkout), ...Object.fromEntries(fromSource) };
}

export function describeFamily({ name }: Family): string {
  return name
    ? `The client is of the ${name} family`
    : "The client is of no known family, so every family's forms are taken";
}
