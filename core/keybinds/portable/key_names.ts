/** Naming a key on any layout, for every front end. The page loads this file: it imports nothing. */

const RENAMED: Record<string, string> = { " ": "Space", "+": "Plus" };

/**
 * The name of a key that types. A key goes by its own Latin letter or ASCII symbol. The digit row
 * and other alphabets go by place, so that `Ctrl+1` and `Ctrl+S` exist on every layout.
 *
 * @param plain What the key types by itself, on the user's layout.
 * @param place What a US keyboard has in its place, or "".
 */
export function nameOfKey(plain: string, place: string): string {
  if (/^[a-z]$/i.test(plain)) return plain.toUpperCase();
  const isOwn = plain < "\x80" || /\p{Script=Latin}/u.test(plain);
  if (/^\d$/.test(place) || (!isOwn && place !== "")) return place.toUpperCase();
  return RENAMED[plain] ?? plain.toLowerCase();
}
