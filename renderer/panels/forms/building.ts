// The fields of the analysis.
import type { Building } from "../../../engine/index.ts";
import {
  concreteGrades,
  diaphragms,
  loadings,
  meshes,
  methods,
  overturningRules,
  pierHeights,
  pierStiffnesses,
  torsionRules,
} from "../../../engine/internal.ts";
import { optionsOf, type Field } from "../../ui/fields.ts";

export const wholeBuilding = (building: Building): Building[] => [building];

export const methodNames = { shell: "Shell method", storey: "Storey method" };
export const loadingNames = { auto: "As the code requires", static: "Static", spectrum: "Response spectrum" };

export const nameFields: Field<Building>[] = [{ kind: "text", key: "name", label: "Name" }];

const byShell = ({ analysis }: Building): boolean => analysis.method === "shell";
const byStorey = (building: Building): boolean => !byShell(building);

export const analysisFields: Field<Building>[] = [
  {
    kind: "choice",
    key: "analysis.method",
    label: "Method",
    hint: "The shell method is for design. The storey method is the hand calculation, for checking",
    options: optionsOf(methods, methodNames),
  },
  { kind: "choice", key: "analysis.loading", label: "Loading", options: optionsOf(loadings, loadingNames) },
  {
    kind: "choice",
    key: "analysis.mesh",
    label: "Mesh",
    options: optionsOf(meshes, { normal: "Normal", fine: "Fine (slower)" }),
    when: byShell,
  },
  {
    kind: "choice",
    key: "analysis.stiffness",
    label: "Pier stiffness",
    options: optionsOf(pierStiffnesses, {
      fixed: "Fixed, with shear",
      flexure: "Fixed, flexure only",
      cantilever: "Cantilever",
    }),
    when: byStorey,
  },
  {
    kind: "choice",
    key: "analysis.torsion",
    label: "Torsion taken by",
    options: optionsOf(torsionRules, { "all-walls": "All walls", "parallel-walls": "Parallel walls only" }),
    // Shown under the shell method too if it is set, so that it can be undone there.
    when: (building) => byStorey(building) || building.analysis.torsion !== "all-walls",
  },
  {
    kind: "choice",
    key: "analysis.pierHeight",
    label: "Pier height",
    hint: "Masonry is often worked with each pier as high as the lower opening beside it",
    options: optionsOf(pierHeights, { storey: "The storey's", openings: "From the openings" }),
    read: ({ analysis }) => analysis.pierHeight ?? "storey",
    when: byStorey,
  },
  {
    kind: "choice",
    key: "analysis.overturning",
    label: "Overturning",
    options: optionsOf(overturningRules, { whole: "Whole storey", "wall-by-wall": "Wall by wall" }),
    read: ({ analysis }) => analysis.overturning ?? "whole",
    when: (building) => byStorey(building) && building.analysis.diaphragm !== "flexible",
  },
  {
    kind: "choice",
    key: "analysis.diaphragm",
    label: "Floors",
    hint: "Flexible floors share shear by tributary width. They need the storey method and static loading",
    options: optionsOf(diaphragms, { rigid: "Rigid", flexible: "Flexible" }),
    read: ({ analysis }) => analysis.diaphragm ?? "rigid",
    when: (building) => byStorey(building) || building.analysis.diaphragm === "flexible",
  },
  {
    kind: "number",
    key: "analysis.maxPierLength",
    label: "Longest pier",
    unit: "m",
    hint: "Longer GFRG walls are divided",
  },
  {
    kind: "number",
    key: "analysis.minPierLength",
    label: "Shortest pier",
    unit: "m",
    hint: "Shorter pieces are weight only",
  },
  { kind: "flag", key: "analysis.resegment", label: "Split piers that crack in shear" },
];

export const tieBeamFields: Field<Building>[] = [
  { kind: "number", key: "analysis.tieBeam.width", label: "Width", unit: "m" },
  { kind: "number", key: "analysis.tieBeam.depth", label: "Depth", unit: "m" },
  { kind: "choice", key: "analysis.tieBeam.concrete", label: "Concrete", options: optionsOf(concreteGrades) },
  {
    kind: "number",
    key: "analysis.tieBeam.stiffnessFactor",
    label: "Stiffness factor",
    hint: "Below 1 shows the building with cracked ties",
  },
  { kind: "flag", key: "analysis.tieBeam.limitShear", label: "Soften joints that are overloaded in shear" },
];
