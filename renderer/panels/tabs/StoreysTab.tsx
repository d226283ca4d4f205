import type { ReactElement } from "react";
import { driftChart, overturningChart, shearChart } from "../../../documents/charts/storeys.ts";
import type { Table } from "../../../documents/table.ts";
import { floorCutTable, floorFlexibilityTable } from "../../../documents/tables/floors.ts";
import { centreTable, storeyTable, weightTable } from "../../../documents/tables/storeys.ts";
import { tieBeamTable } from "../../../documents/tables/tie-beams.ts";
import { explainFloorCut, explainStorey } from "../../../engine/index.ts";
import type { Analysed } from "../../state/analysis.ts";
import { DataTable } from "../../ui/DataTable.tsx";
import { Pages } from "../../ui/Pages.tsx";
import { Chart } from "../../ui/PictureView.tsx";
import { revealStorey } from "../reveal.ts";

export function StoreysTab({ building, result }: Analysed): ReactElement {
  const byStorey = (table: Table, fill = false): ReactElement => (
    <DataTable
      fill={fill}
      table={table}
      explain={(row, { working }) =>
        table.rows[row].total ? undefined : explainStorey(building, result, row).find(({ id }) => id === working)
      }
      onChoose={([index]) => revealStorey(table.rows[index]?.storey)}
    />
  );
  const { floorCuts = [], floorFlexibility = [] } = result;
  const floors = (): ReactElement => (
    <DataTable
      fill
      table={floorCutTable(result)}
      explain={(row, { working }) => explainFloorCut(floorCuts[row]).find(({ id }) => id === working)}
      onChoose={([index]) => revealStorey(floorCuts[index]?.storey)}
    />
  );
  const plots = (): ReactElement => (
    <div className="charts">
      {[shearChart, overturningChart, ...(result.framed ? [] : [driftChart])].map((chart, i) => (
        <Chart key={i} draw={(size) => chart(result, size)} />
      ))}
    </div>
  );
  return (
    <Pages
      label="Storey results"
      pages={[
        { title: "Plots", content: plots },
        { title: "Forces and drift", content: () => byStorey(storeyTable(result)) },
        { title: "Weights", content: () => byStorey(weightTable(result)) },
        { title: "Centres", content: () => byStorey(centreTable(result)) },
        floorCuts.length > 0 && { title: "Floor forces", content: floors },
        floorFlexibility.length > 0 && {
          title: "Floor flexibility",
          content: () => byStorey(floorFlexibilityTable(result), true),
        },
        result.tieBeams.length > 0 && { title: "Tie beam shear", content: () => byStorey(tieBeamTable(result), true) },
      ]}
    />
  );
}
