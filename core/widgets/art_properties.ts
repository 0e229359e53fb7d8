/** Setting the properties that name a font or an image. `place` is the style's line, if any. */
import { hasArea, NO_RECT, type Rect, type Size } from "../base/geometry.ts";
import type { Place } from "../base/problems/problem.ts";
import { nearest } from "../base/text/suggest.ts";
import { fontNames } from "./text/fonts.ts";
import type { Widget } from "./widget.ts";

export function setFont({ ui, caption }: Widget, name: string, place?: Place): void {
  const { fonts, family, scripting, log } = ui;
  const known = fonts.has(name) ? [name] : fontNames(fonts, family);
  const blamed = known.includes(name) ? undefined : place ?? scripting.callerPlace();
  if (blamed && !scripting.code.isClients(blamed.file)) {
    log.once("warning", {
      place: blamed,
      cause: `unknown font "${name}"`,
      suggestion: nearest(name, known),
      fix: "import it with g_fonts.importFont",
      mayNeedClient: true,
    });
  }
  caption.setFont(family.name && !fonts.has(name) ? fonts.default : fonts.named(name), name);
}

function sizeOrWarning({ ui }: Widget, path: string, place?: Place): Size | undefined {
  if (path === "") return undefined;
  if (ui.images.isMissing(path)) ui.scripting.warnOfMissingImage(path, place);
  return ui.images.size(path);
}

/** An image gives its size to a widget that has none. */
export function setImage(widget: Widget, path: string, place?: Place): void {
  widget.look.set("image-source", path);
  const size = sizeOrWarning(widget, path, place);
  const { rect } = widget;
  if (!size) return;
  if (widget.look.get("image-auto-resize")) widget.reshape(size);
  else if (!hasArea(rect)) {
    widget.reshape({
      width: rect.width > 0 ? rect.width : size.width,
      height: rect.height > 0 ? rect.height : size.height,
    });
  }
}

/** As in the client, the first icon that a widget gets sets the clip for the later ones too. */
export function setIcon(widget: Widget, path: string, place?: Place): void {
  const { look } = widget;
  const size = sizeOrWarning(widget, path, place);
  look.set("icon", path);
  if (size && !hasArea(look.get("icon-clip") as Rect ?? NO_RECT)) {
    look.set("icon-clip", { ...NO_RECT, ...size });
  }
}
