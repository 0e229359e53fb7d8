/** The byte buffers that the engine reads packets from and writes them to. Numbers are little-endian. */
import { type Bytes, textOf } from "../../base/text/bytes.ts";
import { Doubled } from "../engine/doubled.ts";

/** The first byte of a packet that carries an extended opcode. */
export const EXTENDED_OPCODE = 50;

export interface MessageLimits {
  readonly capacity: number;
  /** Room for a header, which write positions count. */
  readonly headerSize: number;
}

export class InputMessage extends Doubled {
  buffer: Bytes = "";
  position = 0;

  constructor(readonly limits: MessageLimits) {
    super("InputMessage");
  }

  /** For the heap limit. */
  get heldBytes(): number {
    return this.buffer.length;
  }

  get unread(): number {
    return this.buffer.length - this.position;
  }

  setBuffer(buffer: Bytes): void {
    if (buffer.length + this.limits.headerSize > this.limits.capacity) {
      throw new Error("InputMessage max buffer size reached");
    }
    this.buffer = buffer;
    this.position = 0;
  }

  peek(size: number): number {
    this.checkRead(size);
    let value = 0;
    for (let i = size - 1; i >= 0; i--) {
      value = value * 256 + this.buffer.charCodeAt(this.position + i);
    }
    return value;
  }

  read(size: number): number {
    const value = this.peek(size);
    this.position += size;
    return value;
  }

  readString(): Bytes {
    const length = this.read(2);
    this.checkRead(length);
    this.position += length;
    return this.buffer.slice(this.position - length, this.position);
  }

  override describe() {
    return { ...super.describe(), buffer: textOf(this.buffer) };
  }

  private checkRead(size: number): void {
    if (size > this.unread) throw new Error("InputMessage eof reached");
  }
}

export class OutputMessage extends Doubled {
  /** As in the engine, each write adds to it, even one over earlier bytes. */
  size = 0;
  position = 0;
  private written: Bytes = "";

  constructor(readonly limits: MessageLimits) {
    super("OutputMessage");
  }

  /** For the heap limit. */
  get heldBytes(): number {
    return this.written.length;
  }

  get buffer(): Bytes {
    const size = Math.min(this.size, this.limits.capacity);
    return this.written.slice(0, size).padEnd(size, "\0");
  }

  reset(): void {
    this.size = 0;
    this.position = 0;
  }

  addBytes(bytes: Bytes): void {
    this.checkRoom(bytes.length);
    const end = this.position + bytes.length;
    const before = this.written.slice(0, this.position).padEnd(this.position, "\0");
    this.written = before + bytes + this.written.slice(end);
    this.position = end;
    this.size += bytes.length;
  }

  /** What does not fit wraps around. */
  add(size: number, value: number): void {
    const bits = BigInt.asUintN(size * 8, BigInt(value));
    const bytes = Array.from({ length: size }, (_, i) => Number(bits >> BigInt(i * 8) & 255n));
    this.addBytes(String.fromCharCode(...bytes));
  }

  addString(bytes: Bytes): void {
    if (bytes.length > 0xffff) throw new Error("string length > 65535");
    this.checkRoom(bytes.length + 2);
    this.add(2, bytes.length);
    this.addBytes(bytes);
  }

  checkRoom(size: number): void {
    if (this.limits.headerSize + this.position + size > this.limits.capacity) {
      throw new Error("OutputMessage max buffer size reached");
    }
  }

  override describe() {
    return { ...super.describe(), buffer: textOf(this.buffer) };
  }
}
