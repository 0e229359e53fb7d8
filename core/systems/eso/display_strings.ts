/** The texts behind `GetString`. Each has a name, and a number that is the global of that name. */
export class DisplayStrings {
  private readonly ids = new Map<string, number>();
  private readonly texts: string[] = [];

  define(name: string, text: string): number {
    if (!this.ids.has(name)) this.ids.set(name, this.ids.size + 1);
    this.texts[this.ids.get(name)!] = text;
    return this.ids.get(name)!;
  }

  nameOf(id: number): string | undefined {
    return [...this.ids.keys()][id - 1];
  }

  get(name: string): string | undefined {
    return this.texts[this.ids.get(name) ?? 0];
  }

  /** What lists show: the text if there is one, without its colour and icon codes. */
  label(name: string, fallback = name): string {
    return (this.get(name) ?? fallback).replace(/\|c[\da-f]{6}|\|r|\|t.*?\|t/gi, "").trim();
  }
}
