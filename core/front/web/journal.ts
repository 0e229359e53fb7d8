/** The newest entries, and which of them the pages have not seen. */
export class Journal<Entry> {
  readonly entries: Entry[] = [];
  #unsent = 0;

  constructor(readonly limit: number) {}

  add(entry: Entry): void {
    if (this.entries.push(entry) > this.limit) this.entries.shift();
    this.#unsent++;
  }

  takeUnsent(): Entry[] | undefined {
    const unsent = this.#unsent > 0 ? this.entries.slice(-this.#unsent) : undefined;
    this.#unsent = 0;
    return unsent;
  }
}
