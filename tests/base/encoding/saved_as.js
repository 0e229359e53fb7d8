/** The bytes of a text in a code page of one or two bytes a character. */
export function savedAs(codePage, text) {
  const decoder = new TextDecoder(codePage);
  const find = (character) => {
    for (let code = 0; code <= 0xffff; code = code === 0xff ? 0x8140 : code + 1) {
      const bytes = code <= 0xff ? [code] : [code >> 8, code & 0xff];
      if (decoder.decode(Uint8Array.from(bytes)) === character) return bytes;
    }
    throw new Error(`${codePage} has no ${character}`);
  };
  return Uint8Array.from([...text].flatMap(find));
}
