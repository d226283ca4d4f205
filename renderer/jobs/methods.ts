// The storey method beside the shell method, pier by pier.
import { tableOf, type Field, type Table } from "../../documents/table.ts";
import { pierNameFields, referenceTo } from "../../documents/tables/piers.ts";
import type { AnalysisSettings, Building, OnProgress, PierResult } from "../../engine/index.ts";
import { analyseAsAsked, sum } from "../../engine/internal.ts";

const quantities = [
  { key: "shear", symbol: "Vu", unit: "kN", description: "Largest factored shear" },
  { key: "moment", symbol: "Mu", unit: "kNm", description: "Largest factored moment" },
] as const;

/** kN or kNm. A percentage of less than this says nothing. */
const negligible = 0.05;

/** Neither analysis splits piers, so that both have the same ones in the same order. */
export default function compareMethods(building: Building, onProgress: OnProgress): Table {
  const piersBy = (method: AnalysisSettings["method"]): PierResult[] =>
    analyseAsAsked({ ...building, analysis: { ...building.analysis, method, resegment: false } }, { onProgress }).piers;
  const [shell, storey] = [piersBy("shell"), piersBy("storey")];

  const forces = quantities.flatMap(({ key, symbol, unit, description }): Field<PierResult>[] => [
    {
      key: `${key}Shell`,
      heading: `${symbol} shell`,
      unit,
      digits: 1,
      description,
      value: ({ envelope }) => envelope[key],
    },
    {
      key: `${key}Storey`,
      heading: `${symbol} storey`,
      unit,
      digits: 1,
      description,
      value: (_, i) => storey[i].envelope[key],
    },
    {
      key: `${key}Difference`,
      heading: "Differs",
      unit: "%",
      digits: 0,
      description: "How far the storey method is above the shell method",
      value: ({ envelope }, i) =>
        envelope[key] < negligible ? undefined : 100 * (storey[i].envelope[key] / envelope[key] - 1),
    },
  ]);
  const ratios = Object.entries({ shell, storey }).map(([method, piers]): Field<PierResult> => ({
    key: `${method}Ratio`,
    heading: `Ratio ${method}`,
    digits: 2,
    description: "The pier's largest ratio",
    limits: [1],
    value: (_, i) => (Object.keys(piers[i].ratios).length === 0 ? undefined : piers[i].utilisation),
  }));
  const spread = quantities.map(({ key, symbol }) => {
    const apart = sum(shell.entries(), ([i, { envelope }]) => (storey[i].envelope[key] - envelope[key]) ** 2);
    return `${symbol} by ${Math.round(100 * Math.sqrt(apart / sum(shell, ({ envelope }) => envelope[key] ** 2)))} %`;
  });
  const head = {
    id: "methods",
    title: `The methods differ in ${spread.join(" and in ")} (rms)`,
    notes: ["Both are analysed without re-segmentation, so that they have the same piers. Design by the shell method."],
  };
  return tableOf(head, [...pierNameFields, ...forces, ...ratios], shell, (pier) => ({ piers: [referenceTo(pier)] }));
}

declare module "../worker/jobs.ts" {
  interface Jobs {
    methods: typeof compareMethods;
  }
}
