import { BuildingError, type OnProgress } from "../../engine/index.ts";
import { groupBy } from "../../engine/internal.ts";
import { readDrawing, type Drawing, type Layer } from "../../exchange/dxf/drawing.ts";
import { isOpening } from "../../exchange/dxf/names.ts";
import { importBuilding, kindOf } from "../../exchange/import-building.ts";
import { importDrawing } from "../../exchange/import-drawing.ts";
import type { Imported, ImportFile, ImportOptions } from "../../exchange/import-options.ts";
import { thinnedLines } from "../../exchange/plan/underlay.ts";

export interface PreviewLayer {
  name: string;
  hidden: boolean;
  /** x1, y1, x2, y2 of each line, in the drawing's coordinates. */
  lines: Float64Array;
}

/** A drawing is shown even when its import is refused, so that other layers or a box can be chosen. */
export interface ImportAnswer {
  layers?: PreviewLayer[];
  imported?: Imported;
  refusal?: string[];
}

interface Input {
  /** The same for as long as the file is. */
  key: string;
  file: ImportFile;
  options: ImportOptions;
}

const mostShown = 60_000;

let last: { key: string; drawing: Drawing; layers: PreviewLayer[] } | undefined;

function previewOf({ layers }: Drawing): PreviewLayer[] {
  const walls = layers.filter(({ subject }) => subject === "wall");
  const kept = groupBy(thinnedLines(layers, undefined, mostShown, walls), ({ layer }) => layer);
  // The likely choices lead a list that may be a hundred long.
  const rank = ({ subject }: Layer): number =>
    subject === "wall" ? 0 : isOpening(subject) ? 1 : subject === "other" ? 3 : 2;
  return layers
    .toSorted((a, b) => rank(a) - rank(b))
    .map((layer) => ({
      name: layer.name,
      hidden: layer.hidden,
      lines: Float64Array.from(kept.get(layer)?.flatMap(({ line }) => line.flat()) ?? []),
    }));
}

export default function importFile({ key, file, options }: Input, onProgress: OnProgress): ImportAnswer {
  if (last?.key !== key) last = undefined;
  try {
    if (kindOf(file) === "schedule") return { imported: importBuilding(file, options) };
    if (!last) {
      const drawing = readDrawing(file.bytes);
      last = { key, drawing, layers: previewOf(drawing) };
    }
    onProgress({ stage: "Finding walls", fraction: 0.5 });
    return { layers: last.layers, imported: importDrawing(last.drawing, file.name, options) };
  } catch (error) {
    if (!(error instanceof BuildingError)) throw error;
    return { layers: last?.layers, refusal: error.message.split("\n") };
  }
}

declare module "../worker/jobs.ts" {
  interface Jobs {
    import: typeof importFile;
  }
}
