/** Ties pages to modules: their files, their owners, their limits and their Lua. */
import type { Report } from "../../../base/problems/log.ts";
import type { FileSystem } from "../../../loader/file_system.ts";
import type { Owner } from "../../../loader/owner.ts";
import { absolutePath } from "../../../loader/paths.ts";
import type { Signals } from "../../../loader/signals.ts";
import type { WidgetsContext } from "../../lua/context.ts";
import type { Ui } from "../../ui.ts";
import type { Widget } from "../../widget.ts";
import defaults from "../defaults.css" with { type: "text" };
import { type Document, readDocument, type Reading } from "../document.ts";
import { Page, type Shelf } from "../page.ts";
import { Reflow } from "../reflow.ts";
import { Selectors } from "../selectors.ts";
import { parseSheet, type Sheet } from "../sheet.ts";
import { Source } from "../source.ts";
import { extendLengthSetters } from "./length_setters.ts";
import { LuaPageScripting } from "./scripting.ts";

export interface PagesServices extends WidgetsContext {
  readonly signals: Signals;
}

/** About what the nodes and the rules that are read from one character take in memory. */
const BYTES_PER_CHARACTER = 16;

interface GlobalSheet {
  readonly source: Source;
  /** It is read when the first page needs it. */
  sheet?: Sheet;
}

function sourceOf(files: FileSystem, path: string): Source {
  const text = files.readText(path);
  return new Source(text, { file: files.locate(path)!.spelling });
}

function sourceIn(files: FileSystem, moduleName: string, path: string): Source {
  return sourceOf(files, absolutePath(`/modules/${moduleName}/${path}`));
}

export class Pages implements Shelf {
  readonly ui: Ui;
  readonly scripting: LuaPageScripting;
  readonly reflow: Reflow;
  readonly selectors: Selectors;
  private readonly pages = new Map<number, { page: Page; owner: Owner; release(): void }>();
  private readonly globals = new Set<GlobalSheet>();
  private readonly defaults: GlobalSheet = {
    source: new Source(defaults, { file: "[othost]/html.css" }),
  };
  private lastId = 0;
  private lastHtmlId = 0;

  constructor(private readonly services: PagesServices) {
    const { ui } = services;
    this.ui = ui;
    this.scripting = new LuaPageScripting(services);
    this.reflow = new Reflow(ui.clock);
    this.selectors = new Selectors(() => this.scripting.spend());
  }

  get(id: number): Page | undefined {
    return this.pages.get(id)?.page;
  }

  load(moduleName: string, path: string, parent: Widget): number {
    const { callers, files } = this.services;
    const owner = callers.owner();
    owner.checkRoom("other");
    const document = this.read(sourceIn(files.ofCaller(), moduleName, path), moduleName);
    if (this.lastId === 0) extendLengthSetters(this.services);
    const page = new Page(++this.lastId, moduleName, document, this);
    const release = owner.own("other", {
      size: () => page.length * BYTES_PER_CHARACTER,
      dispose: () => this.destroy(page.id),
    });
    this.pages.set(page.id, { page, owner, release });
    this.scripting.onBehalfOf(owner, () => page.show(parent));
    return page.id;
  }

  /** Whoever asks, the widgets belong to the page's module. */
  add(id: number, html: string, parent: Widget, index?: number): Widget | undefined {
    const entry = this.pages.get(id);
    if (!entry) return undefined;
    const { page, owner } = entry;
    this.services.vm.meter.spend(html.length);
    const file = `${this.services.vm.callerFile() ?? ""}(string)`;
    const read = () => this.read(new Source(html, { file }), page.moduleName, true);
    return this.scripting.onBehalfOf(owner, () => page.add(html, read, parent, index));
  }

  destroy(id: number): void {
    const entry = this.pages.get(id);
    this.pages.delete(id);
    entry?.release();
    entry?.page.destroy();
  }

  addGlobalSheet(path: string): void {
    const { callers, files, vm } = this.services;
    const owner = callers.owner();
    owner.checkRoom("other");
    const global = { source: sourceOf(files.ofCaller(), path) };
    vm.meter.spend(global.source.text.length);
    this.globals.add(global);
    owner.own("other", {
      size: () => global.source.text.length * BYTES_PER_CHARACTER,
      dispose: () => this.globals.delete(global),
    });
  }

  globalSheets(): readonly Sheet[] {
    const globals = [...this.globals];
    const hasClients = globals.some(({ source }) => this.isClients(source.start.file));
    return (hasClients ? globals : [this.defaults, ...globals]).map((global) => {
      if (global.sheet) return global.sheet;
      global.sheet = parseSheet(global.source, this.selectors);
      for (const report of global.source.reports) this.report(report);
      return global.sheet;
    });
  }

  newHtmlId(): string {
    return `html_${++this.lastHtmlId}`;
  }

  /** What the client passes over in its own files is not the author's to mend. */
  report({ severity, ...problem }: Report): void {
    if (severity === "warning" && this.isClients(problem.place?.file ?? "")) return;
    this.services.log.once(severity, problem);
  }

  /** A link is relative to the module's folder, wherever the page is. */
  readingIn(moduleName: string, files: FileSystem): Reading {
    return { selectors: this.selectors, readLink: (href) => sourceIn(files, moduleName, href) };
  }

  private read(source: Source, moduleName: string, isPiece = false): Document {
    const reading = this.readingIn(moduleName, this.services.files.ofCaller());
    const document = readDocument(source, reading, isPiece);
    this.services.vm.meter.allowString(0, document.length * BYTES_PER_CHARACTER);
    for (const report of source.reports) this.report(report);
    return document;
  }

  private isClients(file: string): boolean {
    const { mounts } = this.services.files;
    return mounts.hasClient && file.startsWith("/") && !mounts.isAuthors(file);
  }
}
