// What goes into an import and what comes out. It is light, so that a command or a dialog can load it at once.
import type { Building, Point, Problem } from "../engine/index.ts";
import type { Box } from "../engine/internal.ts";

export const lengthUnits = {
  mm: { metres: 0.001, name: "millimetres", headerCode: 4 },
  cm: { metres: 0.01, name: "centimetres", headerCode: 5 },
  m: { metres: 1, name: "metres", headerCode: 6 },
  in: { metres: 0.0254, name: "inches", headerCode: 1 },
  ft: { metres: 0.3048, name: "feet", headerCode: 2 },
} as const;

export type LengthUnit = keyof typeof lengthUnits;
export const lengthUnitNames = Object.keys(lengthUnits) as LengthUnit[];

export const importExtensions = [".dxf", ".csv", ".tsv", ".txt", ".xlsx", ".dwg"];

/** m. A plan does not give heights. */
export const usualHeights = { storey: 3, head: 2.1, sill: 0.9 } as const;

export interface ImportFile {
  name: string;
  bytes: Uint8Array;
}

export interface ImportOptions {
  /** The wall layers of a drawing. Case is ignored, and `*` stands for anything. Suggested if absent. */
  layers?: string[];
  openingLayers?: string[];
  /** Judged from the building's proportions if absent. */
  units?: string;
  /** Take the likeliest unit, rather than refuse, when it cannot be told. */
  guessUnits?: boolean;
  /** The part of the drawing to import, in its own coordinates. */
  box?: Box;
  /** Turn the plan so that most of its walls run along X and Y. */
  square?: boolean;
  /** The sheet of a workbook. */
  sheet?: string;
  storeys?: number;
  /** Of each storey, m. */
  height?: number;
  zone?: string;
  soil?: string;
}

export interface ImportNote {
  /** A warning is something that was not understood or was left out; a note is an assumption. */
  severity: "warning" | "note";
  message: string;
  /** The places concerned, in the building's coordinates: points, or the two ends of lines. */
  at?: Point[][];
}

export interface UnitChoice {
  unit: LengthUnit;
  /** A sentence on why. */
  reason: string;
  /** Other units that would fit about as well. */
  rivals: LengthUnit[];
}

/** A drawing's point p is at turn(p × scale − origin, −angle) in the building. */
export interface DrawingFrame {
  scale: number;
  origin: Point;
  angle: number;
}

export interface DrawingSummary {
  layers: { name: string; hidden: boolean; pieces: number; use?: "walls" | "openings" }[];
  frame: DrawingFrame;
  /** The separate plans on the sheet, the imported one first, in the drawing's coordinates. */
  plans: Box[];
  /** Degrees by which most walls are turned from X and Y, as drawn. */
  skew: number;
}

export interface Imported {
  building: Building;
  units: UnitChoice;
  /** m, on the walls' centre lines; of the underlay if there are no walls. */
  size: [number, number];
  /** The outline of each closed room of the ground storey. */
  rooms: Point[][];
  notes: ImportNote[];
  /** What must be mended before it can be analysed. */
  problems: Problem[];
  drawing?: DrawingSummary;
  /** The sheets of a workbook that hold a schedule, the imported one first. */
  sheets?: string[];
}

const turn = ([x, y]: Point, angle: number): Point => [
  x * Math.cos(angle) - y * Math.sin(angle),
  x * Math.sin(angle) + y * Math.cos(angle),
];

/** From metres in the drawing to the building. */
export const toBuilding = ({ origin, angle }: DrawingFrame, [x, y]: Point): Point =>
  turn([x - origin[0], y - origin[1]], -angle);

/** From the building to the drawing's own coordinates. */
export function toDrawing({ scale, origin, angle }: DrawingFrame, point: Point): Point {
  const [x, y] = turn(point, angle);
  return [(x + origin[0]) / scale, (y + origin[1]) / scale];
}
