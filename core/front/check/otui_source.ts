/** Checks an `.otui` file without building it, so also the parts that no test has shown yet. */
import type { OtmlNode } from "../../base/otml/node.ts";
import { problemOf } from "../../base/problems/errors.ts";
import type { Report } from "../../base/problems/log.ts";
import { unknownName } from "../../base/problems/problem.ts";
import { bytesOf } from "../../base/text/bytes.ts";
import { sourceAtLine } from "../../loader/module_runner.ts";
import type { LuaVm } from "../../lua/vm.ts";
import { ANCHOR_GROUPS } from "../../widgets/layout/settings.ts";
import { EDGES } from "../../widgets/layout/anchor_layout.ts";
import { PROPERTIES, SHORTHANDS } from "../../widgets/properties.ts";
import { READERS } from "../../widgets/property_types.ts";
import { usesVariable } from "../../widgets/style_variables.ts";
import type { Resources } from "./resources.ts";
import { codeOf, type SourceFiles } from "./source_files.ts";
import { isSlip, likelyMeant } from "./spelling.ts";

const TAKES_SEVERAL = /^(?:margin|padding|border-width|border-color|image-border)$/;
const IMAGES = ["image-source", "icon", "icon-source"];
const ANCHORS = [...EDGES, ...Object.keys(ANCHOR_GROUPS)].map((edge) => `anchors.${edge}`);
const TAGS = [...PROPERTIES.keys(), ...SHORTHANDS.keys(), ...ANCHORS, "layout", "tooltip"];

export interface OtuiServices {
  readonly vm: LuaVm;
  readonly files: SourceFiles;
  readonly resources: Resources;
}

/** A class may read any property of its own, so only a near miss that no Lua knows of counts. */
function misspeltProperty(node: OtmlNode, files: SourceFiles): Report | undefined {
  const { tag } = node;
  if (TAGS.some((known) => known.toLowerCase() === tag.toLowerCase())) return undefined;
  const meant = likelyMeant(tag, TAGS);
  if (meant === undefined || !isSlip(tag, meant)) return undefined;
  if (files.mentioning(tag).some(({ reading }) => reading.strings.has(tag))) return undefined;
  return { ...unknownName(node, "property", tag, [meant]), severity: "warning" };
}

/** Throws, as the widgets do, for code and values that cannot be read. */
function mistakeIn(node: OtmlNode, { vm, files, resources }: OtuiServices): Report | undefined {
  const { tag, text, unique } = node;
  // A file that is imported later may declare it.
  if (usesVariable(node) || tag.startsWith("$")) return undefined;
  if (!unique) {
    return tag === "" ? undefined : resources.unknownStyle(tag.replace(/.*<\s*/, ""), node);
  }
  if (/^[@!&]/.test(tag)) {
    vm.compile(sourceAtLine(codeOf(node) ?? "", node.valueLine), bytesOf(`@${node.file}`));
    return undefined;
  }
  if (tag === "font") return resources.unknownFont(text, node);
  if (IMAGES.includes(tag)) return resources.missingImage(text, node);
  const property = PROPERTIES.get(tag);
  if (!property) return misspeltProperty(node, files);
  if (!TAKES_SEVERAL.test(tag)) READERS[property.type](node);
}

export function otuiMistakes(document: OtmlNode, services: OtuiServices): Report[] {
  const mistakes: Report[] = [];
  const visit = (parent: OtmlNode) => {
    for (const node of parent.children) {
      try {
        const mistake = mistakeIn(node, services);
        if (mistake) mistakes.push(mistake);
      } catch (error) {
        mistakes.push({ ...problemOf(error), severity: "error" });
      }
      if (!node.unique || node.tag[0] === "$") visit(node);
    }
  };
  visit(document);
  return mistakes;
}
