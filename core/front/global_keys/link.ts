/** The host's end of the way to the listener, which the installed command has prepared. */
import { fileURLToPath } from "node:url";
import { CommandError } from "../../base/problems/errors.ts";
import { encodeLine, type KeyReport, messagesOf, type Report, type Watch } from "./protocol.ts";
import { systemRefusal } from "./support.ts";

export class ListenerLink {
  readonly #writer: WritableStreamDefaultWriter<Uint8Array>;
  readonly #reports: AsyncGenerator<Report>;

  private constructor(connection: Deno.TcpConn) {
    this.#writer = connection.writable.getWriter();
    this.#reports = messagesOf<Report>(connection.readable);
  }

  /**
   * Resolves once the listener hears keys. Throws a `CommandError` if it cannot.
   *
   * @param file Where the installed command has put the port and the secret.
   */
  static async open(file: string | undefined): Promise<ListenerLink> {
    const refusal = systemRefusal(Deno.build.os);
    if (refusal) throw new CommandError(refusal);
    if (file === undefined) throw new CommandError(whatToRun(Deno.args));
    const { port, secret } = JSON.parse(Deno.readTextFileSync(file));
    const link = new ListenerLink(await Deno.connect({ hostname: "127.0.0.1", port }));
    await link.#writer.write(new TextEncoder().encode(secret));
    const { value: first } = await link.#reports.next();
    if (first?.type === "ready") return link;
    throw new CommandError(first?.reason ?? "The listener for system-wide keys did not start");
  }

  watch(watch: Watch): void {
    // If the listener has gone, `keys` ends, and that is where it is reported.
    this.#writer.write(encodeLine(watch)).catch(() => {});
  }

  /** Ends when the listener does. */
  async *keys(): AsyncGenerator<KeyReport> {
    try {
      yield* this.#reports as AsyncGenerator<KeyReport>;
    } catch (error) {
      if (!(error instanceof Deno.errors.ConnectionReset)) throw error;
    }
  }
}

function whatToRun(args: string[]): string {
  const launcher = fileURLToPath(new URL("../../../bin/othost.js", import.meta.url));
  const line = (...words: string[]) =>
    words.map((word) => /^[\w@+=:,./\\-]+$/.test(word) ? word : `"${word}"`).join(" ");
  return [
    "--global-keys needs a second process, and this one may start none. Run:",
    `  ${line("othost", ...args)}`,
    "or, where othost is not installed:",
    `  ${line("deno", "run", "-A", launcher, ...args)}`,
  ].join("\n");
}
