import { parseXml, type XmlElement, XmlError } from "@rgrove/parse-xml";
import { FileError, messageOf } from "../problems/errors.ts";

/** The root element, with each node's offset. Throws a `FileError`. */
export function parseXmlFile(source: string, file: string): XmlElement {
  try {
    return parseXml(source, { includeOffsets: true, ignoreUndefinedEntities: true }).root!;
  } catch (error) {
    if (!(error instanceof XmlError)) throw new FileError({ file }, "nested too deep");
    // The library has the reason only in its message, before the place.
    const reason = messageOf(error).replace(/ \(line \d+, column \d+\).*/s, "");
    throw new FileError({ file, line: error.line, column: error.column }, reason);
  }
}
