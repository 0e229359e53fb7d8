import { declareFunction, type Member, type TableDeclaration } from "../../lua/bridge/declare.ts";
import { AnchorLayout } from "../layout/anchor_layout.ts";
import { BoxLayout } from "../layout/box_layout.ts";
import { FlexLayout } from "../layout/flex_layout.ts";
import { GridLayout } from "../layout/grid_layout.ts";
import { Layout } from "../layout/layout.ts";
import { ANCHOR_GROUPS, anchorEdges } from "../layout/settings.ts";
import { fn, membersOf, type WidgetsContext } from "./context.ts";
import { logged } from "./mistakes.ts";

const { method } = membersOf<Layout>();

/** The getter and the setter of one of a layout's settings. */
function setting<Self extends Layout>(
  name: string,
  key: keyof Self,
  type: "integer" | "boolean",
): Member<WidgetsContext>[] {
  const get = (_: WidgetsContext, layout: Self) => layout[key];
  const set = (_: WidgetsContext, layout: Self, value: Self[keyof Self]) => {
    layout[key] = value;
    layout.refresh();
  };
  return [
    declareFunction(
      `${type === "boolean" ? "is" : "get"}${name}(): ${type}`,
      "Reads the setting.",
      get,
      true,
    ),
    declareFunction(
      `set${name}(value: ${type})`,
      "Changes it, and places the children.",
      set,
      true,
    ),
  ];
}

function subclass(
  name: string,
  base: string,
  create: () => Layout,
  members: Member<WidgetsContext>[],
): TableDeclaration<WidgetsContext> {
  const { type } = create();
  return {
    name,
    base,
    doc: `The \`${type}\` layout.`,
    matches: (value) => value instanceof Layout && value.type === type,
    members: [
      fn("create(widget?: UIWidget): UILayout", "A layout, for `setLayout`.", () => create()),
      method("getClassName(): string", "The name of its class.", () => name),
      ...members,
    ],
  };
}

const KINDS = {
  Anchor: ["anchor"],
  Box: ["verticalBox", "horizontalBox"],
  Vertical: ["verticalBox"],
  Horizontal: ["horizontalBox"],
  Grid: ["grid"],
};
const grid = membersOf<GridLayout>();

export const LAYOUTS: TableDeclaration<WidgetsContext>[] = [
  {
    name: "UILayout",
    doc: "What places a widget's children.",
    matches: (value) => value instanceof Layout,
    members: [
      method("update()", "Places the children now.", (_, layout) => layout.refresh()),
      method(
        "updateLater()",
        "Places them after the work at hand.",
        (_, layout) => layout.updateLater(),
      ),
      method(
        "disableUpdates()",
        "Holds off placing, while many children are added.",
        (_, layout) => layout.pauses++,
      ),
      method(
        "enableUpdates()",
        "Ends that.",
        (_, layout) => layout.pauses = Math.max(layout.pauses - 1, 0),
      ),
      method(
        "isUpdateDisabled(): boolean",
        "Whether placing is held off.",
        (_, layout) => layout.pauses > 0,
      ),
      method(
        "isUpdating(): boolean",
        "Whether it is placing them now.",
        (_, layout) => layout.isUpdating,
      ),
      method(
        "addWidget(child: UIWidget)",
        "Places the children now. A layout always has all of its widget's.",
        (_, layout) => layout.refresh(),
      ),
      method(
        "removeWidget(child: UIWidget)",
        "Drops a child's anchors, and places the children now.",
        (_, layout, child) => {
          layout.forget(child);
          layout.refresh();
        },
      ),
      method(
        "isUIFlexBox(): boolean",
        "Whether it is of that kind.",
        (_, { type }) => type === "flex",
      ),
      method("getParentWidget(): UIWidget?", "Its widget.", (_, layout) => layout.widget),
      method(
        "applyStyle(settings: Node)",
        "Changes settings from a table.",
        (_, layout, node) => node.children.forEach((n) => layout.applySetting(n)),
      ),
      ...Object.entries(KINDS).map(([kind, types]) =>
        method(
          `isUI${kind as "Box"}Layout(): boolean`,
          "Whether it is of that kind.",
          (_, { type }) => types.includes(type),
        )
      ),
    ],
  },
  {
    name: "UIBoxLayout",
    doc: "What rows and columns share.",
    base: "UILayout",
    matches: (value) => value instanceof BoxLayout,
    members: [
      ...setting<BoxLayout>("Spacing", "spacing", "integer"),
      ...setting<BoxLayout>("FitChildren", "fitChildren", "boolean"),
    ],
  },
  subclass("UIAnchorLayout", "UILayout", () => new AnchorLayout(), [
    method(
      "removeAnchors(child: UIWidget)",
      "Frees each of a child's edges.",
      (_, layout, child) => layout.forget(child),
    ),
    method(
      "fill(child: UIWidget, target: string)",
      "Anchors all four edges of a child.",
      (context, _, child, target) =>
        logged(context, () => anchorEdges(child, ANCHOR_GROUPS.fill, target)),
    ),
    method(
      "centerIn(child: UIWidget, target: string)",
      "Anchors both centres of a child.",
      (context, _, child, target) =>
        logged(context, () => anchorEdges(child, ANCHOR_GROUPS.centerIn, target)),
    ),
  ]),
  subclass("UIFlexBox", "UILayout", () => new FlexLayout(), [
    ...setting<FlexLayout>("FlexDirection", "direction", "integer"),
    ...setting<FlexLayout>("AlignItems", "alignment", "integer"),
    ...setting<FlexLayout>("Spacing", "spacing", "integer"),
    ...setting<FlexLayout>("AutoSpacing", "autoSpacing", "boolean"),
    membersOf<FlexLayout>().method(
      "getAutoSpacing(): boolean",
      "The same as `isAutoSpacing`.",
      (_, layout) => layout.autoSpacing,
    ),
  ]),
  subclass(
    "UIVerticalLayout",
    "UIBoxLayout",
    () => new BoxLayout("verticalBox"),
    setting<BoxLayout>("AlignBottom", "fromEnd", "boolean"),
  ),
  subclass(
    "UIHorizontalLayout",
    "UIBoxLayout",
    () => new BoxLayout("horizontalBox"),
    setting<BoxLayout>("AlignRight", "fromEnd", "boolean"),
  ),
  subclass("UIGridLayout", "UILayout", () => new GridLayout(), [
    ...setting<GridLayout>("CellWidth", "cellWidth", "integer"),
    ...setting<GridLayout>("CellHeight", "cellHeight", "integer"),
    ...setting<GridLayout>("CellSpacing", "cellSpacing", "integer"),
    ...setting<GridLayout>("NumColumns", "columns", "integer"),
    ...setting<GridLayout>("NumLines", "lines", "integer"),
    ...setting<GridLayout>("Flow", "flows", "boolean"),
    ...setting<GridLayout>("AutoSpacing", "autoSpacing", "boolean"),
    ...setting<GridLayout>("FitChildren", "fitChildren", "boolean"),
    grid.method(
      "getCellSize(): Size",
      "The size of a cell.",
      (_, layout) => ({ width: layout.cellWidth, height: layout.cellHeight }),
    ),
    grid.method("setCellSize(size: Size)", "Changes it.", (_, layout, { width, height }) => {
      layout.cellWidth = width;
      layout.cellHeight = height;
      layout.refresh();
    }),
  ]),
];
