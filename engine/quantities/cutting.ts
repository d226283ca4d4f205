// One storey's pieces, marked and nested, with the waste.
import { remembered, sum } from "../base/collections.ts";
import { fewestPanels, nestPieces, panelArea, panelCells, type Placed } from "./nesting.ts";
import { isFloorPiece, type Piece } from "./pieces.ts";

export interface MarkedPiece extends Piece {
  /** Unique in its storey: W for walls, F for the floor on top of them. */
  mark: string;
}

/** In m². */
export interface PanelUse {
  /** How many 12 × 3 m panels are cut. */
  panels: number;
  /** What is built in. */
  walls: number;
  slabs: number;
  /** Cut out for doors, windows and vents. */
  openings: number;
  offcuts: number;
}

export interface Cutting {
  pieces: MarkedPiece[];
  panels: Placed<MarkedPiece>[][];
  use: PanelUse;
}

/** Openings and offcuts, as a fraction of the panels that are cut. */
export const wasteOf = ({ panels, openings, offcuts }: PanelUse): number =>
  panels > 0 ? (openings + offcuts) / (panels * panelArea) : 0;

/** m² of the panels that are cut: walls bear their own openings, and share the offcuts with the slabs by area. */
export function panelShares({ panels, walls, slabs, openings }: PanelUse): { walls: number; slabs: number } {
  const ofSlabs = slabs > 0 ? (panels * panelArea * slabs) / (walls + openings + slabs) : 0;
  return { walls: panels * panelArea - ofSlabs, slabs: ofSlabs };
}

export const totalUse = (uses: readonly PanelUse[]): PanelUse => ({
  panels: sum(uses, ({ panels }) => panels),
  walls: sum(uses, ({ walls }) => walls),
  slabs: sum(uses, ({ slabs }) => slabs),
  openings: sum(uses, ({ openings }) => openings),
  offcuts: sum(uses, ({ offcuts }) => offcuts),
});

/** Cuts into pieces of at most so many cells, where joints can be made. */
export type Cutter = (mostCells: number) => Piece[];

/** The longest pieces to try, in cells. */
const limits = [panelCells, 32, 24, 16, 12, 8];
/** Shorter pieces nest better, but mean more joints: so many are made to save one panel. */
const jointsPerPanel = 12;

function marked(letter: string, cutter: Cutter): (mostCells: number) => MarkedPiece[] {
  const known = new Map<number, MarkedPiece[]>();
  return (mostCells) =>
    remembered(known, mostCells, () => cutter(mostCells).map((piece, i) => ({ ...piece, mark: `${letter}${i + 1}` })));
}

/** Walls and slabs are nested together, so that each can use the other's offcuts. */
export function cut(wallCutter: Cutter, slabCutter: Cutter): Cutting {
  const [walls, slabs] = [marked("W", wallCutter), marked("F", slabCutter)];
  const costOf = (panels: number, pieces: readonly Piece[]): number => panels + pieces.length / jointsPerPanel;
  let best = { cost: Infinity, pieces: [] as MarkedPiece[], panels: [] as Placed<MarkedPiece>[][] };
  for (const wallLimit of limits)
    for (const slabLimit of limits) {
      const pieces = [...walls(wallLimit), ...slabs(slabLimit)];
      if (costOf(fewestPanels(pieces), pieces) >= best.cost) break;
      const panels = nestPieces(pieces);
      const cost = costOf(panels.length, pieces);
      if (cost < best.cost) best = { cost, pieces, panels };
    }

  const { pieces, panels } = best;
  const used = sum(pieces, ({ area }) => area);
  const inSlabs = sum(pieces.filter(isFloorPiece), ({ area }) => area);
  const openings = sum(pieces, ({ cutOuts }) => sum(cutOuts, ({ width, height }) => width * height));
  const offcuts = Math.max(0, panels.length * panelArea - used - openings);
  return { pieces, panels, use: { panels: panels.length, walls: used - inSlabs, slabs: inSlabs, openings, offcuts } };
}
