/** Keeps one element for each visible widget. Text only ever becomes text nodes. */
import { host } from "./host.ts";
import { forgetImages, paintGlyphs, paintPicture } from "./paint.ts";
import type { Box, Drawing, FontDescription, TextLine, Writing } from "./protocol.ts";

const SANS = '"DejaVu Sans", Verdana, sans-serif';
const MONO = '"DejaVu Sans Mono", Menlo, Consolas, monospace';
const ruler = new OffscreenCanvas(1, 1).getContext("2d")!;

interface Sprite {
  readonly element: HTMLElement;
  readonly face: HTMLElement;
  readonly inside: HTMLElement;
  drawing?: Drawing;
  /** What the face shows. Moving a widget does not change it. */
  look?: string;
}

function place<Placed extends HTMLElement>(element: Placed, box: Box): Placed {
  const [left, top, width, height] = box.map((length) => `${length}px`);
  Object.assign(element.style, { left, top, width, height });
  return element;
}

function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  box: Box,
  style: Partial<CSSStyleDeclaration> = {},
) {
  const element = place(document.createElement(tag), box);
  Object.assign(element.style, style);
  return element;
}

/** The browser's font is spaced out or in, so that the line is as wide as the host measured it. */
function lineElement({ text, box }: TextLine, { pixels, isMonospaced, sheet }: FontDescription) {
  const font = ruler.font = `${pixels}px/${box[3]}px ${isMonospaced ? MONO : SANS}`;
  const slack = (box[2] - ruler.measureText(text).width) / [...text].length;
  const element = make("span", box, { font, letterSpacing: `${slack}px` });
  if (sheet) element.style.color = "transparent";
  element.textContent = text;
  return element;
}

function writingElement(writing: Writing): HTMLElement {
  const { box, lines, color, caret, selection } = writing;
  const font = host.fonts.get(writing.font)!;
  const element = make("div", box, { color, overflow: "hidden" });
  element.append(
    ...selection?.boxes.map((box) => make("div", box, { background: selection.color })) ?? [],
  );
  if (font.sheet) {
    paintGlyphs(element.appendChild(make("canvas", [0, 0, box[2], box[3]])), writing, font.sheet);
  }
  element.append(...lines.map((line) => lineElement(line, font)));
  if (caret) element.appendChild(make("div", caret, { background: color })).className = "caret";
  return element;
}

function faceOf({ box: [, , width, height], background, pictures = [], writing, border }: Drawing) {
  const layers: HTMLElement[] = [];
  if (background) layers.push(make("div", background.box, { background: background.color }));
  for (const picture of pictures) {
    const canvas = make("canvas", picture.box);
    paintPicture(canvas, picture);
    layers.push(canvas);
  }
  if (writing) layers.push(writingElement(writing));
  if (border) {
    layers.push(make("div", [0, 0, width, height], {
      borderStyle: "solid",
      borderWidth: border.widths.map((length) => `${length}px`).join(" "),
      borderColor: border.colors.join(" "),
    }));
  }
  return layers;
}

export class Scene {
  readonly #container: HTMLElement;
  #sprites = new Map<number, Sprite>();
  #imageVersion: number | undefined;

  constructor(container: HTMLElement) {
    this.#container = container;
  }

  update(): void {
    if (!host.drawings.has("0")) return;
    if (this.#imageVersion !== host.status?.imageVersion) {
      this.#imageVersion = host.status?.imageVersion;
      forgetImages();
      this.#sprites.clear();
    }
    const old = this.#sprites;
    this.#sprites = new Map();
    setChildren(this.#container, [this.#visit(0, old)]);
  }

  #visit(id: number, old: Map<number, Sprite>): HTMLElement {
    const drawing = host.drawings.get(String(id))!;
    const sprite = old.get(id) ?? newSprite();
    this.#sprites.set(id, sprite);
    if (sprite.drawing !== drawing) draw(sprite, sprite.drawing = drawing);
    setChildren(sprite.inside, drawing.children.map((child) => this.#visit(child, old)));
    return sprite.element;
  }
}

function newSprite(): Sprite {
  const [element, face, inside] = [0, 1, 2].map(() => document.createElement("div"));
  element.append(face, inside);
  inside.style.inset = "0";
  return { element, face, inside };
}

function draw(sprite: Sprite, drawing: Drawing): void {
  const { name, box, opacity = 1, rotation = 0, clip, background, pictures, writing, border } =
    drawing;
  const { element, face, inside } = sprite;
  place(element, box).dataset.widget = name;
  element.style.opacity = String(opacity);
  element.style.rotate = rotation ? `${rotation}deg` : "";
  element.style.overflow = clip ? "clip" : "";
  inside.style.clipPath = clip ? `inset(${clip.map((length) => `${length}px`).join(" ")})` : "";
  const look = JSON.stringify([box.slice(2), background, pictures, writing, border]);
  if (look !== sprite.look) face.replaceChildren(...faceOf(drawing));
  sprite.look = look;
}

function setChildren(parent: HTMLElement, children: HTMLElement[]): void {
  const wanted = new Set<Element>(children);
  for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
  let next = parent.firstElementChild;
  for (const child of children) {
    if (child === next) next = next.nextElementSibling;
    else parent.insertBefore(child, next);
  }
}
