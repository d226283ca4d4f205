// The drawings as one DXF (AutoCAD 2007, UTF-8): full size, in millimetres, a row of sheets for each series.
import {
  DxfWriter,
  HatchBoundaryPaths,
  HatchPolylineBoundary,
  HatchPredefinedPatterns,
  LWPolylineFlags,
  TextHorizontalAlignment,
  Units,
  pattern,
  point3d,
  type CommonEntityOptions,
  type vec3_t,
} from "@tarikjabiri/dxf";
import type { AnalysisResult, Building, OnProgress, Point } from "../../engine/index.ts";
import { largest } from "../../engine/internal.ts";
import { oneLine } from "../figures.ts";
import { capitalHeight, dashPatterns, type Role, type Shape, type TextShape } from "../picture.ts";
import type { Sheet } from "./sheet.ts";
import { series } from "./sheets.ts";

/** AutoCAD's colour numbers, chosen to read on a black screen and on white paper. The rest take their layer's. */
const colours: Partial<Record<Role, number>> = {
  muted: 8,
  grid: 9,
  concrete: 9,
  accent: 150,
  ok: 94,
  warn: 32,
  fail: 1,
  series2: 30,
};
const layerColours: Record<string, number> = { bars: 1, concrete: 9, openings: 150, dimensions: 8, "side-a": 30 };
const black = 7;

/** Pale tints are left out: the text over them is white on a black screen. */
const solidFills = new Set<Role | undefined>(["concrete", "fail", "ink"]);

const anchors = {
  start: TextHorizontalAlignment.Left,
  middle: TextHorizontalAlignment.Center,
  end: TextHorizontalAlignment.Right,
};
const drops = { bottom: 0, middle: 0.5, top: 1 };

/** `%%`, `^` and `\` begin codes in DXF text. */
export const escapeDxf = (words: string): string =>
  oneLine(words)
    .replace(/%%+/g, (signs) => "%%%".repeat(signs.length))
    .replaceAll("^", "^ ")
    .replaceAll("\\", "\\U+005C");

const fonts = { PLAIN: "arial.ttf", BOLD: "arialbd.ttf", DEVANAGARI: "Nirmala.ttf" };

const rounded = (metres: number): number => Math.round(metres * 1e5) / 100 + 0;

function addText(
  dxf: DxfWriter,
  shape: TextShape,
  place: (point: Point) => vec3_t,
  options: CommonEntityOptions,
): void {
  const { at, size, angle = 0, anchor = "start", baseline = "bottom", bold, text } = shape;
  const drop = drops[baseline] * capitalHeight * size;
  const turn = (angle * Math.PI) / 180;
  const point = place([at[0] + drop * Math.sin(turn), at[1] - drop * Math.cos(turn)]);
  const entity = dxf.addText(point, rounded(capitalHeight * size), escapeDxf(text), {
    ...options,
    rotation: Math.round(angle * 1000) / 1000 || undefined,
    ...(anchor === "start" ? {} : { horizontalAlignment: anchors[anchor], secondAlignmentPoint: point }),
  });
  entity.textStyle = /\p{Script=Devanagari}/u.test(text) ? "DEVANAGARI" : bold ? "BOLD" : "PLAIN";
}

function addShape(
  dxf: DxfWriter,
  shape: Shape,
  layerName: string,
  place: (point: Point) => vec3_t,
  metresPerPoint: number,
): void {
  const coloured = (role: Role = "ink"): CommonEntityOptions => ({ layerName, colorNumber: colours[role] });
  if (shape.kind === "text") return addText(dxf, shape, place, coloured(shape.fill ?? shape.stroke));
  const dashes = shape.dash && { lineType: shape.dash.toUpperCase(), lineTypeScale: rounded(metresPerPoint) };
  const outline = { ...coloured(shape.stroke ?? shape.fill), ...dashes };
  if (shape.kind === "circle") return void dxf.addCircle(place(shape.centre), rounded(shape.radius), outline);

  const closed = shape.kind === "polygon";
  const rings = [shape.points, ...((closed && shape.holes) || [])].map((ring) => ring.map(place));
  if (closed && solidFills.has(shape.fill)) {
    const boundary = new HatchBoundaryPaths();
    for (const ring of rings) boundary.addPolylineBoundary(new HatchPolylineBoundary(ring));
    dxf.addHatch(boundary, pattern({ name: HatchPredefinedPatterns.SOLID }), coloured(shape.fill));
  } else if (shape.fill && !shape.stroke) return;
  const flags = closed ? LWPolylineFlags.Closed : LWPolylineFlags.None;
  for (const ring of rings)
    dxf.addLWPolyline(
      ring.map((point) => ({ point })),
      { ...outline, flags },
    );
}

/** m between sheets. */
const gap = 2;
/** Across the long side of A3. */
const pointsOnPaper = 1190;

/** Each row of sheets goes beneath the one before. */
export function dxfOfSheets(rows: readonly Sheet[][]): string {
  const dxf = new DxfWriter();
  dxf.setUnits(Units.Millimeters);
  dxf.setVariable("$MEASUREMENT", { 70: 1 });
  for (const [name, file] of Object.entries(fonts)) dxf.tables.addStyle(name).fontFileName = file;
  for (const [name, lengths] of Object.entries(dashPatterns))
    dxf.addLType(
      name.toUpperCase(),
      name,
      lengths.map((length, i) => (i % 2 === 0 ? length : -length)),
    );
  for (const name of new Set(rows.flat().flatMap(({ layers }) => layers.map((layer) => layer.name))))
    dxf.addLayer(name.toUpperCase(), layerColours[name] ?? black, "Continuous");

  let [top, widest] = [0, 0];
  for (const sheets of rows.filter((row) => row.length > 0)) {
    const foot = top - Math.ceil(largest(sheets, ({ box }) => box.maxY));
    let left = 0;
    for (const { box, layers } of sheets) {
      const place = ([x, y]: Point): vec3_t => point3d(rounded(left + x), rounded(foot + y));
      const metresPerPoint = Math.max(box.maxX, box.maxY) / pointsOnPaper;
      for (const { name, shapes } of layers)
        for (const shape of shapes) addShape(dxf, shape, name.toUpperCase(), place, metresPerPoint);
      left += Math.ceil(box.maxX) + gap;
    }
    [top, widest] = [foot - gap, Math.max(widest, left)];
  }
  dxf.setVariable("$EXTMIN", { 10: 0, 20: rounded(top), 30: 0 });
  dxf.setVariable("$EXTMAX", { 10: rounded(widest), 20: 0, 30: 0 });
  return `${dxf.stringify()}\n`;
}

export function writeDxf(building: Building, result: AnalysisResult, onProgress?: OnProgress): Uint8Array {
  const rows = series.map((make, i) => {
    onProgress?.({ stage: "Drawing the sheets", fraction: i / series.length });
    return make(building, result);
  });
  onProgress?.({ stage: "Writing the DXF", fraction: 0 });
  return new TextEncoder().encode(dxfOfSheets(rows));
}
