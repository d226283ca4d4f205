// The text of a DXF file, whatever its code page.
import { decodeText } from "../../engine/internal.ts";

const codePages: Record<string, string> = {
  866: "ibm866",
  874: "windows-874",
  932: "shift_jis",
  936: "gbk",
  949: "euc-kr",
  950: "big5",
};

/** The code page that the digit of a `\M+` escape stands for. */
const escapePages: Record<string, string> = { 1: "932", 2: "950", 3: "949", 5: "936" };

function decodeAs(page: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(codePages[page] ?? `windows-${page}`).decode(bytes);
  } catch {
    return undefined;
  }
}

/** With plain line feeds. Valid UTF-8 is taken as such, since many programs write it under any header. */
export function drawingText(bytes: Uint8Array): string {
  const { text, encoding } = decodeText(bytes);
  const page = /\$DWGCODEPAGE\s+3\s+[a-z_]+(\d+)/i.exec(text)?.[1] ?? "1252";
  // One Chinese, Japanese or Korean character can pass for two bytes of UTF-8, in which those scripts take three.
  const byChance =
    encoding === "utf-8" && /^9/.test(page) && !/[\u0800-\uffff]/.test(text) && !/\$ACADVER\s+1\s+AC10[23]/.test(text);
  const decoded = (page !== "1252" && (encoding === "windows-1252" || byChance) && decodeAs(page, bytes)) || text;
  return decoded.replace(/\r{1,2}\n|\r/g, "\n");
}

/** A layer's or block's name, with its `\U+0926` and `\M+5C7BD` escapes read. */
export function unescaped(name: string): string {
  if (!name.includes("\\")) return name;
  return name
    .replace(/\\U\+([0-9a-f]{4})/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replace(/\\M\+([1235])([0-9a-f]{4})/gi, (escape, page: string, code: string) => {
      const pair = parseInt(code, 16);
      return decodeAs(escapePages[page], Uint8Array.of(pair >> 8, pair & 255)) ?? escape;
    });
}
