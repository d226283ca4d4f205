import type { AnalysisResult, TieBeamShear } from "../../engine/index.ts";
import { shearTolerance, pointText, ratioOf } from "../../engine/internal.ts";
import { tableOf, type Field, type Table } from "../table.ts";

export const tieBeamRatio = ({ shear, capacity }: TieBeamShear): number => ratioOf(shear, capacity);

const stiffnessField: Field<TieBeamShear> = {
  key: "stiffness",
  heading: "Stiffness",
  description: "The part of its stiffness in shear that a softened joint has left",
  digits: 3,
  value: (beam) => beam.stiffness,
};

export const tieBeamTable = (result: AnalysisResult, beams: readonly TieBeamShear[] = result.tieBeams): Table =>
  tableOf(
    {
      id: "tie-beams",
      title: "Tie beam shear",
      notes: [
        "Factored shear against τc,max b d (IS 456 Table 20). Links are designed for the shear, up to that limit. Beyond it there is a warning, which does not enter the verdict.",
      ],
    },
    [
      { key: "storey", heading: "On storey", value: (beam) => beam.storey },
      { key: "wall", heading: "Wall", value: (beam) => beam.wall },
      { key: "over", heading: "Over", value: (beam) => beam.over },
      { key: "from", heading: "From", unit: "m", value: (beam) => pointText(beam.from) },
      { key: "to", heading: "To", unit: "m", value: (beam) => pointText(beam.to) },
      { key: "shear", heading: "Vu", unit: "kN", digits: 1, value: (beam) => beam.shear },
      { key: "capacity", heading: "Limit", unit: "kN", digits: 1, value: (beam) => beam.capacity },
      {
        key: "ratio",
        heading: "Ratio",
        digits: 2,
        limits: [result.analysis.tieBeam.limitShear ? shearTolerance : 1, Infinity],
        value: tieBeamRatio,
      },
      ...(result.analysis.tieBeam.limitShear ? [stiffnessField] : []),
    ],
    beams,
    ({ storey }) => ({ storey }),
  );
