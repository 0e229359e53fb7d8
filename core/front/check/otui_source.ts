/** Checks an `.otui` file without building it, so also the parts that no test has shown yet. */
import type { Family } from "../../base/family.ts";
import type { OtmlNode } from "../../base/otml/node.ts";
import { problemOf } from "../../base/problems/errors.ts";
import type { Report } from "../../base/problems/log.ts";
import { unknownName } from "../../base/problems/problem.ts";
import { bytesOf } from "../../base/text/bytes.ts";
import { holdsCode, styleChunkOf } from "../../loader/embedded_code.ts";
import { sourceAtLine } from "../../loader/module_runner.ts";
import type { LuaVm } from "../../lua/vm.ts";
import { ANCHOR_GROUPS, readAnchorTarget, readLayout } from "../../widgets/layout/settings.ts";
import { EDGES } from "../../widgets/layout/anchor_layout.ts";
import { PROPERTIES, SHORTHANDS } from "../../widgets/properties.ts";
import { READERS } from "../../widgets/property_types.ts";
import { misspelling } from "../../widgets/spelling.ts";
import { STATE } from "../../widgets/state_flags.ts";
import { usesVariable } from "../../widgets/style_variables.ts";
import type { Resources } from "./resources.ts";
import { SIGNALS } from "./signal_names.ts";
import type { SourceFiles } from "./source_files.ts";
import { slipOf } from "./spelling.ts";

const TAKES_SEVERAL = /^(?:margin|padding|border-width|border-color|image-border)$/;
const IMAGES = ["image-source", "icon", "icon-source"];
const ANCHORS = [...EDGES, ...Object.keys(ANCHOR_GROUPS)].map((edge) => `anchors.${edge}`);
const STATES = [...Object.keys(STATE), "mobile"];
const TAGS = [...PROPERTIES.keys(), ...SHORTHANDS.keys(), ...ANCHORS, "layout", "tooltip"];

export interface OtuiServices {
  readonly vm: LuaVm;
  readonly family: Family;
  readonly files: SourceFiles;
  readonly resources: Resources;
}

/** A class may read any property of its own, so only a near miss that no Lua knows of counts. */
function misspeltProperty(node: OtmlNode, files: SourceFiles): Report | undefined {
  const { tag } = node;
  if (TAGS.some((known) => known.toLowerCase() === tag.toLowerCase())) return undefined;
  const meant = SIGNALS.has(tag) ? `@${tag}` : slipOf(tag, TAGS);
  if (meant === undefined) return undefined;
  if (files.mentioning(tag).some(({ reading }) => reading.strings.has(tag))) return undefined;
  return { ...unknownName(node, "property", tag, [meant]), severity: "warning" };
}

/** Without one, the line is read as a child widget. */
function lacksColon(node: OtmlNode): Report {
  const cause = `"${node.tag}" has no colon`;
  return { severity: "error", place: node, cause, suggestion: `${node.tag}:` };
}

/** The client takes it for a state that no widget is ever in. */
function unknownState(node: OtmlNode): Report | undefined {
  const words = node.tag.slice(1).toLowerCase().match(/[^\s!$]+/g) ?? [];
  const unknown = words.find((word) => !STATES.includes(word));
  if (unknown === undefined) return undefined;
  return { ...unknownName(node, "state", unknown, STATES), severity: "warning" };
}

/** Throws, as the widgets do, for code and values that cannot be read. */
function mistakeIn(node: OtmlNode, services: OtuiServices): Report | undefined {
  const { vm, family, files, resources } = services;
  const { tag, text, unique } = node;
  // A file that is imported later may declare it.
  if (usesVariable(node)) return undefined;
  if (tag.startsWith("$")) return unique ? unknownState(node) : lacksColon(node);
  if (!unique) {
    return tag === "" ? undefined : resources.unknownStyle(tag.replace(/.*<\s*/, ""), node);
  }
  if (holdsCode(node)) {
    vm.compile(sourceAtLine(styleChunkOf(node), node.valueLine), bytesOf(`@${node.file}`));
    return undefined;
  }
  if (/^(?:text|tooltip)$/.test(tag) && /^tr\s*\(.*\)$/.test(text)) {
    const cause = `"${tag}" shows this code as it is written`;
    return { severity: "warning", place: node, cause, suggestion: `!${tag}` };
  }
  if (/^(?:vertical|horizontal)-scrollbar$/.test(tag)) return resources.misspeltId(text, node);
  if (tag === "font") return resources.unknownFont(text, node);
  if (IMAGES.includes(tag)) return resources.missingImage(text, node);
  if (tag === "layout") readLayout(node);
  if (EDGES.some((edge) => tag === `anchors.${edge}`) && text !== "none") readAnchorTarget(node);
  const property = PROPERTIES.get(tag);
  if (!property) return misspeltProperty(node, files);
  if (TAKES_SEVERAL.test(tag)) return undefined;
  READERS[property.type](node);
  const unportable = misspelling(node, property.type, family);
  return unportable && { ...unportable, severity: "warning" };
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
