/** A whole number from 0 to the most. */
export function upTo(most: number, value: number): number {
  return Math.max(Math.min(Math.trunc(value) || 0, most), 0);
}
