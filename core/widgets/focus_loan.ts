import { FOCUS_REASON, focusChild } from "./focus.ts";
import type { Widget } from "./widget.ts";

/**
 * Lets the keys reach a clicked text field through panels that are not focusable. Nothing else would
 * ever take the focus from such a panel, so it goes back once the field is done with it.
 */
export class FocusLoan {
  private borrower: Widget | undefined;
  private panels: { readonly panel: Widget; readonly lender: Widget | undefined }[] = [];

  get field(): Widget | undefined {
    return this.borrower;
  }

  lendTo(field: Widget): void {
    for (const panel of field.lineage.slice(1)) {
      const { parent } = panel;
      if (panel.focusable || !parent || parent.focusedChild === panel) continue;
      this.borrower = field;
      this.panels.push({ panel, lender: parent.focusedChild });
      focusChild(parent, panel, FOCUS_REASON.Mouse);
    }
  }

  /** Ends the loan if the keys go to no text field behind those panels any more. */
  review([focused]: readonly Widget[]): void {
    const isInUse = focused.takesText &&
      this.panels.some(({ panel }) => focused.lineage.includes(panel));
    if (isInUse) this.borrower = focused;
    else this.end();
  }

  end(): void {
    this.borrower = undefined;
    for (const { panel, lender } of this.panels.splice(0)) {
      const { parent } = panel;
      if (parent?.focusedChild !== panel) continue;
      focusChild(parent, lender?.parent === parent ? lender : undefined);
    }
  }
}
