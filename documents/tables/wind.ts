import type { AnalysisResult, StoreyResult, WindStorey } from "../../engine/index.ts";
import { tableOf, type Field, type Table } from "../table.ts";
import { bothWays } from "./storeys.ts";

/** One row for each storey, from the ground up; none if the site has no wind. */
export function windTable({ wind, storeys }: AnalysisResult): Table {
  const head = {
    id: "wind",
    title: "Wind forces",
    notes: [
      "A is the face that loads the floor, F the floor's force, V the storey's shear and M the overturning at its foot, unfactored.",
    ],
  };
  if (!wind) return tableOf(head, [], []);
  const fields = (key: keyof WindStorey, symbol: string, unit: string, description: string): Field<StoreyResult>[] =>
    bothWays((direction, letter) => ({
      key: `${key}${letter}`,
      heading: `${symbol}${direction}`,
      unit,
      digits: 1,
      description: `${description}, for wind along ${letter}`,
      value: (_, i) => wind[direction].storeys[i][key],
    }));
  return tableOf(
    head,
    [
      { key: "storey", heading: "Storey", value: ({ name }) => name },
      ...fields("area", "A", "m²", "Area of face"),
      ...fields("force", "F", "kN", "Floor force"),
      ...fields("shear", "V", "kN", "Storey shear"),
      ...fields("overturning", "M", "kNm", "Overturning moment"),
    ],
    storeys,
    ({ name }) => ({ storey: name }),
  );
}
