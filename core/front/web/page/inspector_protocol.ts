/** What the inspector in the page and the host say to each other. */
import type { Point, Rect } from "../../../base/geometry.ts";
import type {
  TreePart,
  TreeQuery,
  WidgetName,
  WidgetReport,
} from "../../../widgets/inspection/report.ts";

export interface Inspection {
  /** Those of the query, and with `reveals` the selected widget's ancestors. */
  readonly open: readonly number[];
  readonly tree: TreePart;
  /** Absent if the selected widget is gone. */
  readonly widget?: WidgetReport;
  readonly module: string;
}

export interface Spot extends WidgetName {
  readonly rect: Rect;
}

export interface InspectorRequests {
  inspect(view: { selected: number; query: TreeQuery; reveals: boolean }): Inspection;
  widgetAt(point: Point): Spot;
  setProperty(edit: { serial: number; name: string; value: string }): void;
}
