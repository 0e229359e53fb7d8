import { ORIGIN, type Rect, sameRect, type Size } from "../../base/geometry.ts";
import type { OtmlNode } from "../../base/otml/node.ts";
import type { ChildLayout } from "../ports.ts";
import type { Widget } from "../widget.ts";
import { applyRelativeSize } from "./relative_size.ts";

/**
 * Places a widget's children. It runs at the same moments as the client's, one property at a
 * time, because windows depend on that order; but it visits only the children that need it.
 */
export abstract class Layout implements ChildLayout<Widget> {
  abstract readonly type: string;
  /** How many times a child was placed. */
  placements = 0;
  /** While above 0, nothing is placed. */
  pauses = 0;
  protected owner: Widget | undefined;
  private frame: Rect | undefined;
  private offset = ORIGIN;
  private updating = false;
  private scheduled = false;
  private wantedSize: Partial<Size> | undefined;
  /** What `fit-children` last gave the owner, until something else resizes it. */
  private givenSize: Partial<Size> | undefined;

  abstract invalidate(child?: Widget): void;

  /** @param frame The inside of the owner. */
  protected abstract arrange(owner: Widget, frame: Rect): void;

  inserted(_child: Widget): void {
    this.invalidate();
  }

  removed(_child: Widget, _index: number): void {
    this.invalidate();
  }

  get isLong(): boolean {
    return false;
  }

  get cover(): Rect | undefined {
    return undefined;
  }

  get isUpdating(): boolean {
    return this.updating;
  }

  childrenNear(_area: Rect): readonly Widget[] | undefined {
    return undefined;
  }

  catchUp(_child: Widget): void {}
  forget(_child: Widget): void {}
  renamed(_child: Widget, _oldId: string): void {}

  applySetting(_node: OtmlNode): boolean {
    return false;
  }

  get widget(): Widget | undefined {
    return this.owner;
  }

  attach(owner: Widget | undefined): void {
    this.owner = owner;
    this.frame = undefined;
    this.invalidate();
  }

  /** To be called after one of its settings has changed. */
  refresh(): void {
    this.invalidate();
    this.update();
  }

  update(): void {
    const { owner } = this;
    if (!owner || this.pauses > 0) return;
    if (this.updating) return this.updateLater();
    const frame = owner.paddingRect;
    if (!this.frame || !sameRect(frame, this.frame) || owner.virtualOffset !== this.offset) {
      this.frame = frame;
      this.offset = owner.virtualOffset;
      this.frameChanged();
    }
    this.updating = true;
    try {
      if (owner.hasRelativeChildren) {
        for (const child of owner.children) applyRelativeSize(child, frame);
      }
      this.arrange(owner, frame);
      owner.emit("onLayoutUpdate");
    } finally {
      this.updating = false;
    }
  }

  updateLater(): void {
    if (!this.owner || this.pauses > 0 || this.scheduled) return;
    this.scheduled = true;
    this.owner.ui.clock.soon(() => {
      this.scheduled = false;
      this.update();
    });
  }

  /** The owner has moved, changed its size or scrolled. */
  protected frameChanged(): void {
    this.invalidate();
  }

  protected place(child: Widget, rect: Rect): boolean {
    this.placements++;
    return child.reshape(rect);
  }

  /** Resizes the owner with the next events, for `fit-children`. */
  protected fitOwner(owner: Widget, dimension: keyof Size, length: number): void {
    const isQueued = this.wantedSize !== undefined;
    if (!isQueued && owner.rect[dimension] === length) return;
    const outer = owner.parent?.layout;
    const isOverruled = this.givenSize?.[dimension] === length && outer instanceof Layout &&
      outer.isUpdating;
    this.givenSize = undefined;
    // The parent's layout decides this length, and the two would take turns for ever.
    if (isOverruled) return;
    this.wantedSize = { [dimension]: length };
    if (isQueued) return;
    owner.ui.clock.soon(() => {
      this.givenSize = this.wantedSize!;
      this.wantedSize = undefined;
      owner.reshape(this.givenSize);
    });
  }
}
