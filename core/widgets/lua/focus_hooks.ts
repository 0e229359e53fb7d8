import type { Loader } from "../../loader/loader.ts";
import type { Module } from "../../loader/module.ts";
import type { Ui } from "../ui.ts";
import type { WidgetOwners } from "./widget_owners.ts";

/** Runs the modules' `@onFocus` and `@onBlur`, once the focus has come to rest. */
export class FocusHooks {
  private focused: readonly Module[] = [];
  private isQueued = false;

  constructor(
    private readonly ui: Ui,
    private readonly loader: Loader,
    private readonly owners: WidgetOwners,
  ) {}

  focusMoved(): void {
    if (this.isQueued) return;
    this.isQueued = true;
    this.ui.clock.soon(() => {
      this.isQueued = false;
      this.run();
    });
  }

  private run(): void {
    const { loader } = this;
    const owners = this.ui.focusChain().map((widget) => this.owners.ownerOf(widget));
    const before = this.focused.filter((module) => module.isLoaded);
    const now = loader.loaded.filter(({ owner }) => owners.includes(owner));
    this.focused = now;
    for (const module of before) if (!now.includes(module)) loader.runHook(module, "onBlur");
    for (const module of now) if (!before.includes(module)) loader.runHook(module, "onFocus");
  }
}
