/** LuaJIT 2.1's `string.buffer`, but for the methods that need the FFI. */
import type { Bytes } from "../../base/text/bytes.ts";
import { ArgumentError } from "../errors.ts";
import { substring } from "../substring.ts";
import { LuaTable } from "../table.ts";
import { LuaUserdata, type LuaValue } from "../values.ts";
import type { LuaVm, Native } from "../vm.ts";
import {
  anyAt,
  type Arguments,
  integerAt,
  isText,
  NOTHING,
  stringAt,
  wrongType,
} from "./arguments.ts";
import { stringify } from "./base.ts";
import { format } from "./format.ts";
import { Decoder, encode } from "./serialization.ts";

/** Its bytes are among its fields, where the heap limit sees them. */
class StringBuffer extends LuaUserdata {
  override fields = LuaTable.list([""]);

  get bytes(): Bytes {
    return this.fields.get(1) as Bytes;
  }

  set bytes(bytes: Bytes) {
    this.fields.set(1, bytes);
  }

  take(length: number): Bytes {
    const { bytes } = this;
    this.bytes = substring(bytes, length, bytes.length);
    return substring(bytes, 0, length);
  }
}

function bufferAt(args: Arguments): StringBuffer {
  if (args[0] instanceof StringBuffer) return args[0];
  throw wrongType(args, 0, "buffer");
}

function lengthAt(args: Arguments, index: number): number {
  const length = integerAt(args, index);
  if (length < 0) throw new ArgumentError(index, "number out of range");
  return length;
}

function methodsOf(vm: LuaVm): Record<string, Native> {
  const pieceAt = (args: Arguments, index: number) => {
    const value = args[index];
    if (isText(value) || vm.metatableOf(value)?.get("__tostring") !== undefined) {
      return stringAt([stringify(vm, value)], 0);
    }
    throw wrongType(args, index, "string/number/__tostring");
  };
  const put = (buffer: StringBuffer, piece: Bytes) => {
    vm.meter.allowString(buffer.bytes.length + piece.length, piece.length);
    buffer.bytes += piece;
    return buffer;
  };
  const set = (buffer: StringBuffer, bytes: Bytes) => {
    buffer.bytes = bytes;
    return buffer;
  };
  return {
    put(args) {
      for (let i = 1; i < args.length; i++) put(bufferAt(args), pieceAt(args, i));
      return bufferAt(args);
    },
    putf: (args) => put(bufferAt(args), format(vm, args.slice(1))),
    encode: (args) => put(bufferAt(args), encode(anyAt(args, 1), vm.meter)),
    set: (args) => set(bufferAt(args), stringAt(args, 1)),
    reset: (args) => set(bufferAt(args), ""),
    free(args) {
      set(bufferAt(args), "");
      return NOTHING;
    },
    skip(args) {
      bufferAt(args).take(lengthAt(args, 1));
      return args[0];
    },
    get(args) {
      const buffer = bufferAt(args);
      const pieces: LuaValue[] = [];
      for (let i = 1; i < Math.max(args.length, 2); i++) {
        pieces.push(buffer.take(args[i] === undefined ? buffer.bytes.length : lengthAt(args, i)));
      }
      return pieces;
    },
    decode(args) {
      const decoder = new Decoder(bufferAt(args).bytes, vm.meter);
      const value = decoder.value();
      bufferAt(args).take(decoder.position);
      return value;
    },
    tostring: (args) => bufferAt(args).bytes,
    __tostring: (args) => bufferAt(args).bytes,
    __len: (args) => bufferAt(args).bytes.length,
    __concat(args) {
      const joined = pieceAt(args, 0) + pieceAt(args, 1);
      vm.meter.allowString(joined.length);
      return joined;
    },
  };
}

export function bufferLibrary(vm: LuaVm): LuaTable {
  const metatable = vm.library(methodsOf(vm), LuaTable.of({ __metatable: "buffer" }));
  metatable.set("__index", metatable);
  return vm.library({
    new(args) {
      const options = args.findIndex((arg) => arg instanceof LuaTable && arg.next(undefined));
      if (options >= 0) throw new ArgumentError(options, "othost has no serialization options");
      return new StringBuffer("buffer", metatable);
    },
    encode: (args) => encode(anyAt(args, 0), vm.meter),
    decode(args) {
      const decoder = new Decoder(stringAt(args, 0), vm.meter);
      const value = decoder.value();
      if (decoder.position < stringAt(args, 0).length) throw new Error("left-over data in buffer");
      return value;
    },
  });
}
