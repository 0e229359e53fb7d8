import { ALIGN } from "../../base/geometry.ts";
import { named, numbered } from "../../lua/bridge/constants.ts";
import type { TableDeclaration } from "../../lua/bridge/declare.ts";
import { FOCUS_REASON } from "../focus.ts";
import { EDGES } from "../layout/anchor_layout.ts";
import { MOUSE_BUTTON, WHEEL } from "../pointer.ts";
import { AUTO_FOCUS } from "../widget.ts";
import type { WidgetsContext } from "./context.ts";

export const WIDGET_CONSTANTS: TableDeclaration<WidgetsContext> = {
  name: "_G",
  doc: "Constants.",
  members: [],
  constants: {
    ...named("Anchor*", numbered(["none", ...EDGES])),
    ...named("Align*", Object.entries(ALIGN)),
    ...named("*FocusReason", Object.entries(FOCUS_REASON)),
    ...named("AutoFocus*", Object.entries(AUTO_FOCUS)),
    ...named("Mouse*Button", Object.entries(MOUSE_BUTTON)),
    ...named("MouseWheel*", Object.entries(WHEEL)),
    MouseNoWheel: 0,
  },
};
