import type { Ui } from "../ui.ts";
import type { Widget } from "../widget.ts";
import type { Home } from "./element.ts";
import type { HtmlNode } from "./node.ts";
import type { Reflow } from "./reflow.ts";
import type { PageScripting } from "./scripting.ts";

/** What a builder needs of its page. */
export interface Site extends Home {
  readonly ui: Ui;
  readonly scripting: PageScripting;
  readonly reflow: Reflow;
  readonly moduleName: string;
  newHtmlId(): string;
  /** Keeps the pattern of a `*for`, and gives the HTML that stands for it. */
  keepPattern(node: HtmlNode): string;
  radioGroup(name: string): Widget | undefined;
}
