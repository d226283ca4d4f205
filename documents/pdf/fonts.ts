// A PDF has no font fallback, so text is split by script and each run is given its font.
import hindi from "@expo-google-fonts/noto-sans-devanagari/400Regular/NotoSansDevanagari_400Regular.ttf?inline";
import hindiBold from "@expo-google-fonts/noto-sans-devanagari/700Bold/NotoSansDevanagari_700Bold.ttf?inline";
import bodyBold from "dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf?inline";
import body from "dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf?inline";
// This build is self-contained, and is the same in Node and in a worker.
import pdfMake from "pdfmake/build/pdfmake.js";
import type { Content } from "pdfmake/interfaces";
import { remembered, sum } from "../../engine/internal.ts";
import { oneLine } from "../figures.ts";

type Font = "body" | "hindi";
export const bodyFont: Font = "body";

const dataUrls = { body, bodyBold, hindi, hindiBold };

export const fontFile = (font: Font, bold: boolean): keyof typeof dataUrls => (bold ? `${font}Bold` : font);

/** pdfmake's files in memory, which its types leave out. */
const { sharedVirtualfs: files } = pdfMake as unknown as { sharedVirtualfs: { readFileSync(name: string): Buffer } };

/** A text's width in ems. */
export type Measure = (text: string, bold?: boolean) => number;

export async function installFonts(): Promise<Measure> {
  const base64 = Object.entries(dataUrls).map(([name, url]) => [name, url.slice(url.indexOf(",") + 1)]);
  pdfMake.addVirtualFileSystem(Object.fromEntries(base64));
  pdfMake.setFonts({ body: { normal: "body", bold: "bodyBold" }, hindi: { normal: "hindi", bold: "hindiBold" } });
  pdfMake.setUrlAccessPolicy(() => false);
  const pen = await pdfMake.createPdf({ content: [], defaultStyle: { font: bodyFont } }).getStream();
  registerFonts(pen);
  // Adding up letters is far quicker than shaping every cell, and errs on the wide side.
  const widths = [new Map<string, number>(), new Map<string, number>()];
  const widthOf = (letter: string, bold: boolean): number =>
    pen.font(fontFile(devanagari.test(letter) ? "hindi" : "body", bold), 1).widthOfString(oneLine(letter));
  return (text, bold = false) =>
    0.1 + sum(text, (letter) => remembered(widths[Number(bold)], letter, () => widthOf(letter, bold)));
}

/** Lets PDFKit choose a font by `fontFile`. */
export function registerFonts(pen: PDFKit.PDFDocument): void {
  for (const name of Object.keys(dataUrls)) pen.registerFont(name, files.readFileSync(name));
}

/** Splitting on it leaves the Devanagari runs, with their joiners, at the odd places. */
const devanagari = /(\p{Script=Devanagari}(?:\p{Script_Extensions=Devanagari}|\p{Join_Control})*|[।॥])/u;

export const runsOf = (text: string): { text: string; font: Font }[] =>
  oneLine(text)
    .split(devanagari)
    .flatMap((run, i) => (run === "" ? [] : [{ text: run, font: i % 2 ? "hindi" : "body" }]));

/** A user's text for pdfmake, on one line unless it wraps. */
export const lettered = (text: string): string | Content[] => (devanagari.test(text) ? runsOf(text) : oneLine(text));
