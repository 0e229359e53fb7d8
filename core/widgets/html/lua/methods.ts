/** The methods that widgets have for HTML. */
import { ALIGN, SIDES } from "../../../base/geometry.ts";
import { messageOf } from "../../../base/problems/errors.ts";
import { capitalised } from "../../../base/text/case.ts";
import { declareFunction, declarers, type TableDeclaration } from "../../../lua/bridge/declare.ts";
import { isTruthy } from "../../../lua/values.ts";
import type { WidgetsContext } from "../../lua/context.ts";
import { attempt } from "../../lua/mistakes.ts";
import { destroy, destroyChildren, setVisible } from "../../tree.ts";
import type { Widget } from "../../widget.ts";
import { elementOf } from "../element.ts";
import { type Display, DISPLAYS } from "../layout/box.ts";
import { PLACEMENTS } from "../values.ts";
import type { Pages } from "./pages.ts";

export interface HtmlContext extends WidgetsContext {
  readonly pages: Pages;
}

export const { fn, membersOf } = declarers<HtmlContext, { UIWidget: Widget }>();
const { method } = membersOf<Widget>();

function query({ pages, vm, callers }: HtmlContext, widget: Widget, selector: string): Widget[] {
  const node = elementOf(widget)?.node;
  if (!node) return [];
  pages.reflow.syncNodes();
  try {
    return pages.selectors.query(node, selector).map((found) => found.widget!);
  } catch (error) {
    if (vm.meter.stop) throw error;
    callers.warnCaller(`cannot use the selector "${selector}": ${messageOf(error)}`);
    return [];
  }
}

function add(context: HtmlContext, widget: Widget, html: string, index?: number) {
  const id = elementOf(widget)?.home.id;
  if (id === undefined) return undefined;
  return attempt(context, () => context.pages.add(id, html, widget, index));
}

/** Any widget has a display, though only `none` means anything to one that is no element. */
function displayOf(widget: Widget): Display {
  return elementOf(widget)?.display ?? widget.look.get("display") as Display ?? "inline";
}

function setDisplay(widget: Widget, display: Display | undefined): void {
  if (!display) throw new Error(`a display is a number from 0 to ${DISPLAYS.length - 1}`);
  const element = elementOf(widget);
  if (element) return element.setDisplay(display);
  const wasNone = displayOf(widget) === "none";
  widget.look.set("display", display);
  if (wasNone !== (display === "none")) setVisible(widget, wasNone);
}

const OFFSET_SETTERS = SIDES.map((side) =>
  declareFunction(
    `set${capitalised(side)}(pixels: integer)`,
    `Sets an element's \`${side}\`.`,
    (_: HtmlContext, widget: Widget, value: number) => {
      const element = elementOf(widget);
      if (!element) return;
      element.offsets[side] = { value, isPercent: false };
      element.foldsOffsets = true;
      element.placeAfresh();
    },
    true,
  )
);

export const HTML_METHODS: TableDeclaration<HtmlContext> = {
  name: "UIWidget",
  doc: "For widgets that were made from HTML. See docs/html.md.",
  members: [
    method(
      "isOnHtml(): boolean",
      "Whether it was made from HTML.",
      (_, widget) => !!elementOf(widget),
    ),
    method(
      "getHtmlId(): string",
      "A name that no other element has.",
      (_, widget) => elementOf(widget)?.htmlId ?? "",
    ),
    method(
      "querySelector(selector: string): UIWidget?",
      "The first descendant that matches.",
      (context, widget, selector) => query(context, widget, selector)[0],
    ),
    method("querySelectorAll(selector: string): UIWidget[]", "All those that match.", query),
    method("append(html: string): UIWidget?", "Adds HTML after its children.", add),
    method(
      "prepend(html: string): UIWidget?",
      "Adds HTML before them.",
      (context, widget, html) => add(context, widget, html, 0),
    ),
    method(
      "insert(index: integer, html: string): UIWidget?",
      "Adds HTML at that place among them, as `insertChild` would.",
      (context, widget, index, html) => {
        const place = index > 0 ? index - 1 : widget.children.length + index;
        return add(context, widget, html, Math.max(place, 0));
      },
    ),
    method("html(html: string): UIWidget?", "Replaces its children.", (context, widget, html) => {
      destroyChildren(widget);
      return add(context, widget, html);
    }),
    method(
      "remove(selector: string): integer",
      "Destroys the descendants that match, and counts them.",
      (context, widget, selector) => {
        const found = query(context, widget, selector);
        for (const each of found) destroy(each);
        return found.length;
      },
    ),
    method(
      "getDisplay(): integer",
      "Its `display`: 0 is none, 1 block, 2 inline, 3 inline-block and 4 flex.",
      (_, widget) => DISPLAYS.indexOf(displayOf(widget)),
    ),
    method(
      "setDisplay(display: integer)",
      "Sets its `display`.",
      (_, widget, number) => setDisplay(widget, DISPLAYS[number]),
    ),
    method(
      "setConditionIf(holds?: any)",
      "As `*if` does: takes it out of the layout, or puts it back.",
      (_, widget, holds) => {
        const element = elementOf(widget);
        if (element) element.setCondition(isTruthy(holds));
        else setDisplay(widget, isTruthy(holds) ? "inline" : "none");
      },
    ),
    method(
      "setPlacement(placement: string)",
      "Keeps an element to its parent's `center`, `top-left` or the like.",
      (_, widget, placement) => {
        const element = elementOf(widget);
        if (!element) return;
        element.placement = PLACEMENTS.get(placement.toLowerCase() || "auto") ?? ALIGN.TopLeft;
        element.placeAfresh();
      },
    ),
    ...OFFSET_SETTERS,
  ],
};
