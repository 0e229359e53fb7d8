const MAX_PUSHED = 1000;

/** The mouse cursors that a client has named, and those that are pushed. They are not drawn. */
export class Cursors {
  private readonly names = new Set<string>();
  private readonly pushed: string[] = [];

  get isChanged(): boolean {
    return this.pushed.length > 0;
  }

  add(name: string): void {
    this.names.add(name);
  }

  /** -1 if there is none of that name. */
  idOf(name: string): number {
    return [...this.names].indexOf(name);
  }

  /** Returns whether there is one of that name. */
  push(name: string): boolean {
    if (!this.names.has(name)) return false;
    this.pushed.push(name);
    if (this.pushed.length > MAX_PUSHED) this.pushed.shift();
    return true;
  }

  /** A name that is no cursor's takes off the top one. */
  pop(name: string): void {
    const index = this.names.has(name) ? this.pushed.lastIndexOf(name) : this.pushed.length - 1;
    if (index >= 0) this.pushed.splice(index, 1);
  }
}
