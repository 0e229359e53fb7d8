import { type Drawing, type Drawings, ROOT_ID } from "../../../widgets/paint/portable/drawing.ts";

interface Entry {
  readonly element: HTMLElement;
  readonly text: Text;
  drawing?: Drawing;
}

function setChildren({ element, text }: Entry, children: HTMLElement[]): void {
  const wanted = new Set<Element>(children);
  for (const child of [...element.children]) if (!wanted.has(child)) child.remove();
  let next = text.nextSibling;
  for (const child of children) {
    if (child === next) next = next.nextSibling;
    else element.insertBefore(child, next);
  }
}

/**
 * An unseen element over each widget of the picture, with its id and its text: for screen readers,
 * the browser's search and the pointer's shape. Text only ever becomes text nodes.
 */
export class ElementTree {
  readonly container = document.createElement("div");
  readonly #entries = new Map<number, Entry>();

  constructor() {
    this.container.className = "widgets";
  }

  clear(): void {
    this.#entries.clear();
    this.container.replaceChildren();
  }

  update(drawings: Drawings): void {
    for (const [key, drawing] of Object.entries(drawings)) {
      if (drawing) this.#show(this.#entry(Number(key)), drawing);
      else this.#entries.delete(Number(key));
    }
    if (!this.container.firstChild) this.container.append(this.#entry(ROOT_ID).element);
  }

  #entry(id: number): Entry {
    if (!this.#entries.has(id)) {
      const element = document.createElement("div");
      this.#entries.set(id, { element, text: element.appendChild(new Text()) });
    }
    return this.#entries.get(id)!;
  }

  #show(entry: Entry, drawing: Drawing): void {
    const { element, text, drawing: old } = entry;
    const { rect: { x, y, width, height }, name, children, hasTextCursor } = drawing;
    entry.drawing = drawing;
    Object.assign(element.style, {
      left: `${x}px`,
      top: `${y}px`,
      width: `${width}px`,
      height: `${height}px`,
      cursor: hasTextCursor ? "text" : "",
    });
    if (name !== old?.name) element.dataset.widget = name;
    if (drawing.text !== text.data) text.data = drawing.text;
    if (children.join() !== (old?.children.join() ?? "")) {
      setChildren(entry, children.map((id) => this.#entry(id).element));
    }
  }
}
