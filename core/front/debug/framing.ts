/** The base protocol: headers, an empty line, and as many bytes of JSON as they announce. */
import { Buffer } from "node:buffer";
import { readable } from "../../base/text/bytes.ts";

const HEADER_END = "\r\n\r\n";

export function framed(message: object): string {
  const json = JSON.stringify(
    message,
    (_, item) => typeof item === "string" ? readable(item) : item,
  );
  return `Content-Length: ${Buffer.byteLength(json)}${HEADER_END}${json}`;
}

export class FrameReader {
  private pending = Buffer.alloc(0);

  /** Returns the bodies that are now whole. Headers that give no length have an empty one. */
  add(bytes: Uint8Array): string[] {
    this.pending = Buffer.concat([this.pending, bytes]);
    const bodies: string[] = [];
    while (true) {
      const headerEnd = this.pending.indexOf(HEADER_END);
      if (headerEnd < 0) break;
      const headers = this.pending.toString("latin1", 0, headerEnd);
      const start = headerEnd + HEADER_END.length;
      const end = start + Number(/Content-Length:\s*(\d+)/i.exec(headers)?.[1] ?? 0);
      if (end > this.pending.length) break;
      bodies.push(this.pending.toString("utf8", start, end));
      this.pending = this.pending.subarray(end);
    }
    return bodies;
  }
}
