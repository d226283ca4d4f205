import { existsSync, readFileSync } from "node:fs";
import { parseBuilding, readBuilding } from "../../engine/index.ts";

/** A reference building of the tests' own, or else the example of that name. */
export const examplePath = (name) =>
  ["../buildings", "../../examples"]
    .map((folder) => new URL(`${folder}/${name}.pierwise`, import.meta.url).pathname)
    .find(existsSync);

/** An example building, with some of its analysis settings changed. */
export function example(name, analysis = {}) {
  const building = readBuilding(readFileSync(examplePath(name)));
  return { ...building, analysis: { ...building.analysis, ...analysis } };
}

export const wall = (id, from, to, more = {}) => ({ id, from, to, ...more });
export const door = (at, width = 1) => ({ kind: "door", at, width, height: 2.1 });

/** Walls round an outline, named W1, W2 … */
export const ring = (outline) => outline.map((from, i) => wall(`W${i + 1}`, from, outline[(i + 1) % outline.length]));

// prettier-ignore
export const rectangle = (width, depth, [x, y] = [0, 0]) => [[x, y], [x + width, y], [x + width, y + depth], [x, y + depth]];

/** A building file's data: `storeys` storeys of one plan, in the storey method unless told otherwise. */
export function buildingData({ walls = ring(rectangle(3, 3)), plan = {}, storeys = 1, storey = {}, ...more } = {}) {
  const each = Array.isArray(storeys) ? storeys : Array.from({ length: storeys }, () => ({}));
  return {
    format: "pierwise",
    version: 1,
    ...more,
    site: { zone: "III", soil: "II", ...more.site },
    analysis: { method: "storey", ...more.analysis },
    wallTypes: { full: { barsPerCavity: 2, barDiameter: 12 }, ...more.wallTypes },
    plans: { typical: { walls, ...plan }, ...more.plans },
    storeys: each.map((own, i) => ({
      name: `${i + 1}`,
      height: 3,
      plan: "typical",
      wallType: "full",
      ...storey,
      ...own,
    })),
  };
}

export const building = (parts) => parseBuilding(buildingData(parts));

export const pierOf = (result, id, storey = "1") =>
  result.piers.find((pier) => pier.id === id && pier.storey === storey);
export const rulesOf = (result, severity) =>
  result.findings.filter((found) => !severity || found.severity === severity).map(({ rule }) => rule);
