// Choosing and downloading files, as every browser can.
import { limits } from "../../engine/index.ts";
import { tooLarge, type OpenedFile } from "../../host/contract.ts";

export async function readFile(file: File, mostBytes: number = limits.fileBytes): Promise<OpenedFile> {
  if (file.size > mostBytes) throw new Error(tooLarge(file.name, mostBytes, file.size));
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

/** @param extensions With or without their dots. */
export function askForFile(extensions: readonly string[]): Promise<File | undefined> {
  const accept = extensions.map((extension) => extension.replace(/^\.?/, ".")).join(",");
  const input = Object.assign(document.createElement("input"), { type: "file", accept, hidden: true });
  document.body.append(input);
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => {
      input.remove();
      resolve(input.files?.[0]);
    };
    input.click();
  });
}

export function download(name: string, contents: Uint8Array | string): void {
  const href = URL.createObjectURL(new Blob([contents as BlobPart], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  // The browser reads it some time after the click.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
