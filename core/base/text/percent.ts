/** Spells the characters that `unsafe` matches as `%XX` bytes, for tags and file names. */
export function percentEscape(text: string, unsafe: RegExp): string {
  return text.replace(/%(?=[0-9A-F]{2})/g, "%25").replace(unsafe, escapeAll);
}

export function escapeAll(text: string): string {
  return [...new TextEncoder().encode(text)]
    .map((byte) => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`).join("");
}

export function percentUnescape(text: string): string {
  if (!text.includes("%")) return text;
  return text.replace(/(?:%[0-9A-F]{2})+/g, (run) => {
    try {
      return decodeURIComponent(run);
    } catch {
      return run;
    }
  });
}
