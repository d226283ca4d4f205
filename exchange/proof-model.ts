// The shell model of a result's last pass, spelled out for the writers of other solvers' input files.
import type { AnalysisResult, Building, CaseForces, FloorMovement } from "../engine/index.ts";
import {
  cross,
  minus,
  caseNames,
  directions,
  lastPass,
  type Layout,
  type Mesh,
  mesher,
  metres,
  type Pier,
  refuse,
  spacings,
  type Span,
  storeyLevels,
  sum,
  tieSection,
  type TieSection,
} from "../engine/internal.ts";

export interface ProofPier extends Span {
  pier: Pier;
  /** Its index among the mesh's lines. */
  line: number;
  /** Its storey and id: the user's text. */
  label: string;
  /** m above the base, for each row of nodes. */
  levels: number[];
}

export interface ProofCase {
  name: string;
  /** For each floor, the forces along X and Y and the torque about the origin. */
  loads: [number, number, number][];
  /** What Pierwise found, to compare with. */
  movements: FloorMovement[];
  forces: CaseForces[];
}

export interface ProofModel extends Mesh {
  layout: Layout;
  /** In the order of the result's. */
  piers: ProofPier[];
  tie: TieSection;
  /** The storey forces at the centres of mass, along X and along Y. */
  cases: ProofCase[];
}

/** Beyond this the file would pass the longest string that JavaScript can hold. */
const mostElements = 1_500_000;

function proofCases({ loadCases, storeys, piers, origin, axes }: AnalysisResult): ProofCase[] {
  return directions.map((direction) => {
    const name = caseNames(direction).free;
    const index = loadCases.findIndex((loadCase) => loadCase.name === name);
    const way = axes[direction];
    const loads = storeys.map(({ force: { [direction]: force }, massCentre }): [number, number, number] => [
      force * way[0],
      force * way[1],
      force * cross(minus(massCentre, origin), way),
    ]);
    return { name, loads, movements: loadCases[index].movements, forces: piers.map(({ forces }) => forces[index]) };
  });
}

export function proofModel(building: Building, result: AnalysisResult): ProofModel {
  const { layout, piers: final } = lastPass(building, result);
  if (result.tieBeams.some(({ stiffness }) => stiffness !== undefined))
    refuse("Softened joints cannot be written to a file. Turn off tieBeam.limitShear to export the shell model");
  const spacing = spacings[result.analysis.mesh];
  const mesh = mesher(layout, spacing)(final);

  const levels = storeyLevels(layout, spacing).map((up, i) =>
    up.map((height) => (layout.storeys[i - 1]?.level ?? 0) + metres(height)),
  );
  const placed = new Map<Pier, ProofPier>();
  mesh.lines.forEach(({ storeys }, line) => {
    for (const { pier, first, last } of storeys.flatMap(({ piers }) => piers)) {
      const label = `storey ${layout.storeys[pier.storey].storey.name}, pier ${pier.id}`;
      placed.set(pier, { pier, first, last, line, label, levels: levels[pier.storey] });
    }
  });
  const piers = final.flat().map((pier) => placed.get(pier)!);
  const elements = sum(piers, ({ first, last, levels }) => (last - first) * (levels.length - 1));
  if (elements > mostElements) {
    const advice = result.analysis.mesh === "fine" ? "Use the normal mesh" : "Export the building in parts";
    refuse(`The shell model has ${elements} elements, and at most ${mostElements} can be written to a file. ${advice}`);
  }
  return { ...mesh, layout, piers, tie: tieSection(result.analysis.tieBeam), cases: proofCases(result) };
}

/** Twelve figures: exact enough, and within the 20 characters that CalculiX reads of a field. */
export function solverNumber(value: number, figures = 12): string {
  const rounded = Number(value.toPrecision(figures));
  return Math.abs(rounded) < 1e-3 && rounded !== 0 ? rounded.toExponential() : String(rounded);
}

/** A user's text for a comment: on one short line and in quotes, so that nothing of it is read as a command. */
export function quotedText(text: string): string {
  const letters = [...text];
  return JSON.stringify(letters.length > 80 ? `${letters.slice(0, 80).join("")}…` : text);
}

/** Lines for a comment that give Pierwise's own answers. */
export function ownResults({ layout, piers, cases }: ProofModel): string[] {
  const row = (values: readonly number[]): string =>
    values.map((value) => solverNumber(value, 6).padStart(13)).join("");
  return cases.flatMap(({ name, movements, forces }) => [
    "",
    `Pierwise, ${name}: each floor's movement along X and Y, and its rotation`,
    ...movements.map(
      (moved, i) => `floor ${String(i + 1).padEnd(6)}${row(moved)}  ${quotedText(layout.storeys[i].storey.name)}`,
    ),
    `Pierwise, ${name}: each pier's shear, axial force and foot moment`,
    ...forces.map((own, i) => `pier ${String(i + 1).padEnd(7)}${row(own.slice(0, 3))}  ${quotedText(piers[i].label)}`),
  ]);
}
