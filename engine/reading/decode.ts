// Bytes to text, for files as editors really save them.

// Node 20 decodes these bytes as Latin-1 control characters, so they are mapped here.
const windows1252From0x80 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

export interface DecodedText {
  text: string;
  encoding: "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";
}

function utf16Order(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  // Without a byte-order mark, the first character is ASCII, so one of its two bytes is zero.
  if (first > 0 && second === 0) return "utf-16le";
  if (first === 0 && second > 0) return "utf-16be";
  return undefined;
}

const continuation = `[${windows1252From0x80}\xa0-\xbf]`;
const sequences = new RegExp(
  `[\xc2-\xdf]${continuation}|[\xe0-\xef]${continuation}{2}|[\xf0-\xf4]${continuation}{3}`,
  "g",
);

/** A UTF-8 file with a stray byte or two keeps the rest of its letters. */
function withUtf8Restored(text: string): string {
  const byteOf = (character: string): number =>
    windows1252From0x80.includes(character) ? 0x80 + windows1252From0x80.indexOf(character) : character.charCodeAt(0);
  const inSequences = text.length - text.replace(sequences, "").length;
  const all = text.length - text.replace(/[\x80-\uffff]+/g, "").length;
  const decoder = new TextDecoder();
  return inSequences > 0.75 * all
    ? text.replace(sequences, (found) => decoder.decode(Uint8Array.from(found, byteOf)))
    : text;
}

export function decodeText(bytes: Uint8Array): DecodedText {
  const order = utf16Order(bytes);
  if (order) return { text: new TextDecoder(order).decode(bytes), encoding: order };
  try {
    // Streaming forgives a last character cut short, so a truncated file is still reported as truncated.
    return { text: new TextDecoder("utf-8", { fatal: true }).decode(bytes, { stream: true }), encoding: "utf-8" };
  } catch {
    const text = new TextDecoder("windows-1252")
      .decode(bytes)
      .replace(/[\x80-\x9f]/g, (character) => windows1252From0x80[character.charCodeAt(0) - 0x80]);
    return { text: withUtf8Restored(text).replace(/^(?:ï»¿|\ufeff)/, ""), encoding: "windows-1252" };
  }
}
