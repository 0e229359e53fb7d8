/** Which single properties a line of OTUI or a method in Lua sets. */
import { SIDES } from "../../base/geometry.ts";
import { PROPERTIES } from "../properties.ts";

const RENAMED: Readonly<Record<string, readonly string[]>> = {
  "pos": ["x", "y"],
  "position": ["x", "y"],
  "background": ["background-color"],
  "border": ["border-width", "border-color"],
  "icon-source": ["icon"],
  "icon-rect": ["icon-width", "icon-height"],
  "auto-focus": ["auto-focus-policy"],
  "text-auto-resize": ["text-horizontal-auto-resize", "text-vertical-auto-resize"],
  "ttf-font": ["font"],
};

/** The methods that are not named `set` and a property. */
const METHODS: Readonly<Record<string, readonly string[]>> = {
  show: ["visible"],
  hide: ["visible"],
  enable: ["enabled"],
  disable: ["enabled"],
  setDisabled: ["enabled"],
  move: ["position"],
  resize: ["size"],
  resizeToText: ["size"],
  rotate: ["rotation"],
  clearText: ["text"],
  appendText: ["text"],
  setColoredText: ["text"],
  setTTFFont: ["font"],
  setImageSourceBase64: ["image-source"],
  setMarginHorizontal: ["margin-left", "margin-right"],
  setMarginVertical: ["margin-top", "margin-bottom"],
  setPaddingHorizontal: ["padding-left", "padding-right"],
  setPaddingVertical: ["padding-top", "padding-bottom"],
};

function split(name: string): readonly string[] {
  if (Object.hasOwn(RENAMED, name)) return RENAMED[name];
  const [, prefix = "", ending] = /^(.*-)?(size|offset|rect)$/.exec(name) ?? [];
  let parts = SIDES.map((side) => `${name}-${side}`);
  if (ending === "size") parts = [`${prefix}width`, `${prefix}height`];
  if (ending === "offset") parts = [`${name}-x`, `${name}-y`];
  if (ending === "rect") parts = [prefix ? `${prefix}offset` : "position", `${prefix}size`];
  return parts.filter((part) => PROPERTIES.has(part));
}

function findParts(name: string): string[] {
  const parts = split(name);
  return parts.length > 0 ? parts.flatMap(findParts) : [name];
}

const PARTS = new Map(
  [...PROPERTIES.keys(), ...Object.keys(RENAMED)].map((name) => [name, findParts(name)]),
);

const BY_METHOD = new Map([
  ...[...PROPERTIES.keys()].map((name) => {
    const method = `set-${name}`.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
    return [method, partsOf(name)] as const;
  }),
  ...Object.entries(METHODS).map(([method, names]) => [method, names.flatMap(partsOf)] as const),
]);

/** The properties that are not made of others. */
export const SINGLE_PROPERTIES = [...PROPERTIES.keys()].filter((name) => partsOf(name)[0] === name);

/** `size` is `width` and `height`. What is no property has none. */
export function partsOf(tag: string): readonly string[] {
  return PARTS.get(tag) ?? [];
}

export function partsSetBy(method: string): readonly string[] {
  return BY_METHOD.get(method) ?? [];
}
