/** The styles, ids, fonts and files that `.otui` files and Lua may name. */
import { problemOf } from "../../base/problems/errors.ts";
import type { Report } from "../../base/problems/log.ts";
import type { Place } from "../../base/problems/problem.ts";
import { nearest } from "../../base/text/suggest.ts";
import type { Parts } from "../../host/parts.ts";
import type { Module } from "../../loader/module.ts";
import {
  absolutePath,
  directoryOf,
  MISSING_FILE_FIX,
  PathError,
  withExtension,
} from "../../loader/paths.ts";
import { fontNames } from "../../widgets/text/fonts.ts";
import { descendantsOf } from "../../widgets/tree.ts";
import type { SourceFiles } from "./source_files.ts";
import { likelyMeant, slipOf } from "./spelling.ts";

export class Resources {
  readonly #parts: Parts;
  readonly #files: SourceFiles;
  readonly #modules: readonly Module[];
  #styles: Set<string> | undefined;
  #ids: Set<string> | undefined;
  #fonts: Set<string> | undefined;

  /** @param modules The author's. */
  constructor(parts: Parts, files: SourceFiles, modules: readonly Module[]) {
    this.#parts = parts;
    this.#files = files;
    this.#modules = modules;
  }

  /** Those that any file gives, and those of the widgets that exist. */
  get ids(): Set<string> {
    return this.#ids ??= new Set([
      ...this.#files.gather(/(?:\bid\s*[:=]|\bsetId\s*\(?)\s*["']?([\w-]+)/g),
      ...descendantsOf(this.#parts.ui.root).map(({ id }) => id),
    ]);
  }

  /** Ids are also put together as the code runs, so only a near miss counts. */
  misspeltId(id: string, place: Place): Report | undefined {
    const suggestion = this.ids.has(id) ? undefined : slipOf(id, this.ids);
    if (suggestion === undefined) return undefined;
    return { severity: "warning", place, cause: `no widget is given the id "${id}"`, suggestion };
  }

  /** A file that is imported later may declare it. */
  unknownStyle(name: string, place: Place): Report | undefined {
    const { styles } = this.#parts.ui;
    if (styles.find(name)) return undefined;
    this.#styles ??= this.#files.gather(/(?:^|\[\[)[ \t]*#?[ \t]*([\w-]+)[ \t]*<[ \t]*\w/gm);
    if (this.#styles.has(name)) return undefined;
    try {
      styles.require(name, place);
    } catch (error) {
      const problem = problemOf(error);
      const suggestion = problem.suggestion ?? nearest(name, this.#styles);
      return { ...problem, severity: "error", suggestion };
    }
  }

  unknownFont(name: string, place: Place): Report | undefined {
    const { fonts, family } = this.#parts.ui;
    this.#fonts ??= new Set([...fontNames(fonts, family), ...this.#fontsInFiles()]);
    if (name === "" || this.#fonts.has(name)) return undefined;
    return {
      severity: "error",
      place,
      cause: `unknown font "${name}"`,
      suggestion: nearest(name, this.#fonts),
      fix: "import it with g_fonts.importFont",
      mayNeedClient: true,
    };
  }

  /** @param written As the file at that place names it. */
  missingImage(written: string, place: Place): Report | undefined {
    if (written === "" || /^(?:none$|\/?(?:base64|https?):)/.test(written)) return undefined;
    // A client that loads an image only as it draws looks for it from the root.
    if (this.#parts.files.readImage(written)) return undefined;
    const file = this.#missing(written, "png", place);
    const path = written.startsWith("/") ? written : `${directoryOf(place.file)}/${written}`;
    return file && { ...file, severity: "warning", cause: `there is no image ${path}` };
  }

  missingFile(written: string, extension: string, place: Place): Report | undefined {
    // One from the root may be in the data folder by then, and "./" has a finding of its own.
    return /^\.?\//.test(written) ? undefined : this.#missing(written, extension, place);
  }

  #missing(written: string, extension: string, place: Place): Report | undefined {
    const { sources, mounts } = this.#parts;
    let path;
    try {
      path = withExtension(absolutePath(written, directoryOf(place.file)), extension);
    } catch (error) {
      if (!(error instanceof PathError)) throw error;
      return undefined;
    }
    if (sources.kind(path) || !(mounts.hasClient || mounts.isAuthors(path))) return undefined;
    const neighbours = sources.list(directoryOf(path)).filter((name) => name.endsWith(extension));
    return {
      severity: "error",
      place,
      cause: `there is no file ${path}`,
      suggestion: likelyMeant(path.slice(directoryOf(path).length + 1), neighbours),
      fix: MISSING_FILE_FIX,
    };
  }

  /** Those that a module may import later. */
  #fontsInFiles(): string[] {
    return this.#modules.flatMap((module) => this.#files.pathsOf(module)).flatMap((path) => {
      const name = /\.otfont$/i.test(path)
        ? /^\s*name:\s*(.*\S)/m.exec(this.#parts.sources.readText(path))
        : /([^/]+)\.[ot]tf$/i.exec(path);
      return name ? [name[1]] : [];
    });
  }
}
