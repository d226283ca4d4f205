// An import in words, for the terminal and the dialog alike.
import { type Box, counted, figure, listed, openingKinds } from "../engine/internal.ts";
import type { Imported } from "./import-options.ts";

export const sizeText = ({ size }: Imported): string => `${size[0].toFixed(2)} × ${size[1].toFixed(2)} m`;

export function contentsText({ building, rooms }: Imported): string {
  const walls = Object.values(building.plans).flatMap((plan) => plan.walls);
  if (walls.length === 0) return "no walls";
  const openings = walls.flatMap((wall) => wall.openings);
  const kinds = openingKinds.flatMap((kind) => {
    const count = openings.filter((opening) => opening.kind === kind).length;
    return count > 0 ? [counted(count, kind)] : [];
  });
  return listed([counted(walls.length, "wall"), ...kinds, counted(rooms.length, "closed room")]);
}

export const boxText = ({ minX, minY, maxX, maxY }: Box): string =>
  [minX, minY, maxX, maxY].map((value) => figure(value, 2)).join(",");
