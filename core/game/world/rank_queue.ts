/** A binary heap, which gives the entry of the least rank first. */
export class RankQueue<Entry extends { readonly rank: number }> {
  private readonly heap: Entry[] = [];

  add(entry: Entry): void {
    const { heap } = this;
    let index = heap.length;
    while (index > 0) {
      const parent = (index - 1) >> 1;
      if (heap[parent].rank <= entry.rank) break;
      heap[index] = heap[parent];
      index = parent;
    }
    heap[index] = entry;
  }

  takeLeast(): Entry | undefined {
    const { heap } = this;
    const least = heap[0];
    const last = heap.pop()!;
    if (heap.length === 0) return least;
    let index = 0;
    for (let child = 1; child < heap.length; child = index * 2 + 1) {
      if (child + 1 < heap.length && heap[child + 1].rank < heap[child].rank) child++;
      if (heap[child].rank >= last.rank) break;
      heap[index] = heap[child];
      index = child;
    }
    heap[index] = last;
    return least;
  }
}
