import type { Family } from "../../../base/family.ts";
import { ProblemError } from "../../../base/problems/errors.ts";
import type { Report } from "../../../base/problems/log.ts";
import type { ModuleRunner } from "../../../loader/module_runner.ts";
import { CONVERTERS } from "../../../lua/bridge/arguments.ts";
import type { TableDeclaration } from "../../../lua/bridge/declare.ts";
import { LuaTable } from "../../../lua/table.ts";
import { typeName } from "../../../lua/values.ts";
import { attempt } from "../../lua/mistakes.ts";
import { destroy } from "../../tree.ts";
import { elementOf } from "../element.ts";
import { cssColorOf } from "../values.ts";
import { fn, HTML_METHODS, type HtmlContext } from "./methods.ts";
import { Pages, type PagesServices } from "./pages.ts";
import { reviewCss, reviewHtml } from "./review.ts";

export interface HtmlServices extends PagesServices {
  readonly family: Family;
  readonly runner: ModuleRunner;
}

const HTML: TableDeclaration<HtmlContext> = {
  name: "g_html",
  doc: "Windows in HTML and CSS, as opentibiabr's client has them. See docs/html.md.",
  members: [
    fn(
      "load(module: string, path: string, parent?: UIWidget): integer",
      "Builds a file of the module into a parent, or into the root. Gives the page's id.",
      ({ pages, ui }, module, path, parent) => pages.load(module, path, parent ?? ui.root),
    ),
    fn(
      "getRootWidget(id?: integer): UIWidget?",
      "The page's outermost widget.",
      ({ pages }, id = 0) => pages.get(id)?.rootWidget,
    ),
    fn(
      "createWidgetFromHTML(html: string, parent: UIWidget, id?: integer): UIWidget?",
      "Adds HTML to a widget, with the page's style sheets.",
      (context, html, parent, id = 0) =>
        attempt(context, () => context.pages.add(id, html, parent)),
    ),
    fn("destroy(id?: integer)", "Destroys a page.", ({ pages }, id = 0) => pages.destroy(id)),
    fn(
      "addGlobalStyle(path: path)",
      "Adds a style sheet to every page that is loaded from now on.",
      ({ pages }, path) => pages.addGlobalSheet(path),
    ),
    fn(
      "__list(list?: any): any",
      "Not for modules. The list of a `*for` passes through it, for a warning if it is no table.",
      ({ callers }, list) => {
        if (list instanceof LuaTable) return list;
        callers.warnCaller(`the list of this *for is ${typeName(list)}, not a table`, {
          advice: "set it before the page loads",
        });
        return list;
      },
    ),
  ],
};

/** In that client, whatever takes a colour takes those of CSS. */
function takeCssColors({ bridge }: HtmlServices): void {
  bridge.defineType("Color", (args, index, vm) => {
    const given = args[index];
    const color = typeof given === "string" ? cssColorOf(given) : undefined;
    return color ?? CONVERTERS.Color!(args, index, vm);
  });
}

function throwFirstError(reports: readonly Report[]): void {
  const error = reports.find(({ severity }) => severity === "error");
  if (error) throw new ProblemError(error.cause, error);
}

export function installHtml(services: HtmlServices): void {
  const { bridge, family, runner, widgets } = services;
  if (family.name !== undefined && family.name !== "mehah") return;
  if (family.name === "mehah") takeCssColors(services);
  const context = { ...services, pages: new Pages(services) };
  bridge.install(context, HTML, HTML_METHODS);
  // Modules of other families have children with ids such as `remove`.
  const methods = bridge.tables.get("UIWidget")!;
  for (const { name } of HTML_METHODS.members) bridge.yielding.add(methods.get(name) as object);
  widgets.destroyListeners.add((widget) => {
    const bar = elementOf(widget)?.scrollBar;
    if (bar?.parent && !bar.parent.destroyed) destroy(bar);
  });
  for (const [pattern, review] of [[/\.html?$/i, reviewHtml], [/\.css$/i, reviewCss]] as const) {
    runner.formats.push({
      pattern,
      parse: (text, path) => throwFirstError(review(context, text, path)),
      review: (text, path) => review(context, text, path),
    });
  }
}
