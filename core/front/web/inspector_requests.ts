/** The inspector's requests. The page knows a widget by its serial number. */
import { CommandError } from "../../base/problems/errors.ts";
import type { Parts } from "../../host/parts.ts";
import { editProperty } from "../../widgets/inspection/editing.ts";
import { findBySerial, nameOf, pickAt, reportOn } from "../../widgets/inspection/inspect.ts";
import { treePart } from "../../widgets/inspection/tree_rows.ts";
import type { InspectorRequests } from "./page/inspector_protocol.ts";

export function inspectorRequests({ ui, widgets }: Parts): InspectorRequests {
  return {
    inspect({ selected, query, reveals }) {
      const widget = findBySerial(ui.root, selected);
      const ancestors = reveals && widget ? widget.lineage.slice(1) : [];
      const open = [...new Set([...query.open, ...ancestors.map(({ serial }) => serial)])];
      return {
        open,
        tree: treePart(ui.root, { ...query, open }, widget),
        widget: widget && reportOn(ui, widget),
        module: widgets.ownerOf(widget)?.name ?? "",
      };
    },
    widgetAt(point) {
      const widget = pickAt(ui, point);
      return { ...nameOf(widget), rect: widget.rect };
    },
    setProperty({ serial, name, value }) {
      const widget = findBySerial(ui.root, serial);
      if (!widget) throw new CommandError("That widget is gone");
      editProperty(ui, widget, name, String(value));
    },
  };
}
