/** The properties of a widget that only matter for drawing, by their OTUI names. */
export class Look extends Map<string, unknown> {
  constructor(private readonly widget: { repaint(): void }) {
    super();
  }

  override set(name: string, value: unknown): this {
    this.widget.repaint();
    return super.set(name, value);
  }
}
