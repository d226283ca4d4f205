// The lengths in a schedule's cells, in metres: its decimal mark, and the unit of each column.
import type { Point } from "../../engine/index.ts";
import { boxOf, sizeOf } from "../../engine/internal.ts";
import type { Segment } from "../dxf/strokes.ts";
import { lengthUnits, type ImportOptions, type LengthUnit, type UnitChoice } from "../import-options.ts";
import { chooseUnits, givenUnit } from "../import-units.ts";
import { proportionsOf } from "../plan/scale.ts";
import { readQuantity, type DecimalMark, type Reading } from "../typed-quantity.ts";
import type { Cell, Grid } from "./grid.ts";
import { coordinates, openingSizes, type Column, type Header } from "./headings.ts";

export interface Lengths {
  units: UnitChoice;
  read(cell: string | number, column: Column): Reading;
}

/** A plan with no stated unit that is up to this size is in metres, as the building file is. */
const largestInMetres = 100;

/** Cells such as `3,5` and `1.234,5` show which mark is the decimal one; `1,500` does not. */
function decimalMarkOf(cells: readonly Cell[]): DecimalMark | undefined {
  const texts = cells.filter((cell) => typeof cell === "string");
  const shows = (mark: string, other: string): boolean => {
    const pattern = new RegExp(
      `[${mark}](?:\\d{1,2}|\\d{4,})(?![\\d.,])|(?:^-?0|\\d{4})[${mark}]\\d|[${other}]\\d{3}[${mark}]\\d`,
    );
    return texts.some((text) => pattern.test(text.slice(0, 200)));
  };
  const [comma, point] = [shows(",", "."), shows(".", ",")];
  return comma === point ? undefined : comma ? "," : ".";
}

export function lengthsOf({ delimiter }: Grid, { columns, body }: Header, options: ImportOptions): Lengths {
  const used = [...coordinates, ...openingSizes].flatMap((field) => columns[field] ?? []);
  const mark = decimalMarkOf(body.flatMap(({ cells }) => used.map(({ index }) => cells[index])));

  function readIn(cell: string | number, unit: LengthUnit): Reading {
    if (typeof cell === "number") return { value: cell };
    if (cell === "#UNCALCULATED")
      return { error: "its formula has no saved value. Open the workbook in a spreadsheet and save it" };
    if (cell.startsWith("#")) return { error: `it holds the spreadsheet error ${cell.slice(0, 20)}` };
    const typed = cell.replace(/^'/, "");
    // No wall is 1500 m long, and none is drawn to a thousandth of a millimetre.
    const [pointed, inMetres] = /^-?[1-9]\d{0,2}\.\d{3}( ?m)?$/i.exec(typed) ?? [];
    const doubtful = pointed && (inMetres || unit === "m" ? mark === "," : !mark && delimiter !== "," && unit === "mm");
    if (doubtful)
      return {
        error: `${typed} could be ${typed.replace(".", "")} or ${typed.replace(".", ",")}. Write it without the point`,
      };
    return readQuantity(typed, unit, mark);
  }

  function judged(): UnitChoice {
    const lines = body.flatMap(({ cells }): Segment[] => {
      const [x1, y1, x2, y2] = coordinates.map(
        (field) => readIn(cells[columns[field]?.index ?? -1] ?? "", "m").value ?? NaN,
      );
      return Number.isNaN(x1 + y1 + x2 + y2) || (x1 === x2 && y1 === y2)
        ? []
        : [[[x1, y1] as Point, [x2, y2] as Point]];
    });
    if (!givenUnit(options) && Math.max(...sizeOf(boxOf(lines.flat()))) <= largestInMetres)
      return { unit: "m", reason: "The headings give no unit, and the plan's size fits metres", rivals: [] };
    const radii = body.flatMap(({ cells }) => readIn(cells[columns.width?.index ?? -1] ?? "", "m").value ?? []);
    return chooseUnits({ ...proportionsOf(lines), swings: { radii, trust: 1 } }, options);
  }

  const stated = coordinates.map((field) => columns[field]?.unit).find(Boolean);
  const units: UnitChoice = stated ? { unit: stated, reason: "From the headings", rivals: [] } : judged();
  return {
    units,
    read(cell, { unit = units.unit }) {
      const reading = readIn(cell, unit);
      return reading.error === undefined
        ? { value: Number((reading.value * lengthUnits[unit].metres).toFixed(6)) + 0 }
        : reading;
    },
  };
}
