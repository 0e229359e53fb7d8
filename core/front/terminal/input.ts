/** The bytes of standard input, for the decoder. */
import process from "node:process";

/**
 * `Deno.stdin` reads a Windows console in its code page (denoland/deno#18240), and may take Ctrl+Z
 * for the end. Node's stream reads its key events.
 */
const isWindowsConsole = Deno.build.os === "windows" && Deno.stdin.isTerminal();

export function setRawInput(isRaw: boolean): void {
  if (isWindowsConsole) process.stdin.setRawMode(isRaw);
  else if (Deno.stdin.isTerminal()) Deno.stdin.setRaw(isRaw);
}

export async function* readInput(): AsyncGenerator<Uint8Array> {
  try {
    yield* isWindowsConsole ? process.stdin : Deno.stdin.readable;
  } catch {
    // A terminal that has hung up fails the read.
  }
}
