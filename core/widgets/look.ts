/** The properties of a widget that only matter for drawing, by their OTUI names. */
export class Look extends Map<string, unknown> {
  readonly #widget: { repaint(): void };

  constructor(widget: { repaint(): void }) {
    super();
    this.#widget = widget;
  }

  override set(name: string, value: unknown): this {
    this.#widget.repaint();
    return super.set(name, value);
  }
}
