// Placing pieces on 12 × 3 m panels. Ribs run the 3 m way, so a piece is never turned, and starts on the rib grid.
import { groupBy, sum } from "../base/collections.ts";
import { epsilon } from "../base/points.ts";
import { cavityPitch } from "../walls/gfrg/section.ts";

/** Draft 5.1. */
export const panelLength = 12;
export const panelHeight = 3;
export const panelCells = panelLength / cavityPitch;
export const panelArea = panelLength * panelHeight;

export interface Blank {
  /** How many 250 mm cells it takes up, part cells included. */
  cells: number;
  height: number;
}

export interface Placed<Piece> {
  piece: Piece;
  /** Of the rib at the left of its first cell, and of its foot. */
  x: number;
  y: number;
}

/** Takes from `stock` the largest piece that fits, and the row beside it that covers the most. */
function takeRow<Piece extends Blank>(stock: Piece[][], cells: number, height: number): Piece[] {
  const fitting = stock.filter(([piece]) => piece && piece.cells <= cells && piece.height <= height + epsilon);
  const first = fitting[0]?.shift();
  if (!first) return [];
  const room = cells - first.cells;
  const best = Array.from({ length: room + 1 }, () => ({ area: 0, from: [] as Piece[][] }));
  for (const alike of fitting)
    for (let copy = 0; copy < alike.length && (copy + 1) * alike[0].cells <= room; copy++) {
      const { cells: wide, height: tall } = alike[0];
      for (let width = room; width >= wide; width--) {
        const { area, from } = best[width - wide];
        if (area + wide * tall > best[width].area + epsilon)
          best[width] = { area: area + wide * tall, from: [...from, alike] };
      }
    }
  return [first, ...best[room].from.flatMap((alike) => alike.splice(0, 1))];
}

/** Fills a space with straight cuts: a row along its foot, then the space over each level of that row. */
function fill<Piece extends Blank>(stock: Piece[][], x: number, y: number, space: Blank): Placed<Piece>[] {
  const placed: Placed<Piece>[] = [];
  const levels = [...groupBy(takeRow(stock, space.cells, space.height), ({ height }) => height)];
  let used = 0;
  levels.forEach(([height, pieces], i) => {
    const from = used;
    for (const piece of pieces) {
      placed.push({ piece, x: x + used * cavityPitch, y });
      used += piece.cells;
    }
    const cells = (i === levels.length - 1 ? space.cells : used) - from;
    placed.push(...fill(stock, x + from * cavityPitch, y + height, { cells, height: space.height - height }));
  });
  return placed;
}

/** The pieces, panel by panel. */
export function nestPieces<Piece extends Blank>(pieces: readonly Piece[]): Placed<Piece>[][] {
  const largestFirst = pieces.toSorted((a, b) => b.height - a.height || b.cells - a.cells);
  const stock = [...groupBy(largestFirst, ({ cells, height }) => `${cells} ${height}`).values()];
  const panels: Placed<Piece>[][] = [];
  while (stock.some((alike) => alike.length > 0)) {
    const panel = fill(stock, 0, 0, { cells: panelCells, height: panelHeight });
    if (panel.length === 0) throw new Error("A piece is larger than a panel");
    panels.push(panel);
  }
  return panels;
}

/** No nesting of these pieces can use fewer panels. */
export const fewestPanels = (pieces: readonly Blank[]): number =>
  Math.ceil(sum(pieces, ({ cells, height }) => cells * height) / (panelCells * panelHeight) - 1e-9);
