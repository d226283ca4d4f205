// With the floors held, a pier cannot rock, so the model is a mechanism only if something has no path to the ground.
import { groupBy, Unions } from "../../base/collections.ts";
import { listed } from "../../base/wording.ts";
import type { Layout } from "../../layout/layout.ts";
import type { Pier } from "../../layout/piers.ts";
import type { Problem } from "../../model/problems.ts";
import { runAt, type Mesh } from "./mesh.ts";

/** One problem for each group of piers that nothing holds up, named by its lowest. */
export function floatingProblems({ lines, links }: Mesh, { storeys }: Layout): Problem[] {
  const ground = 0;
  let count = 1;
  const firstRun = lines.map((mesh) => mesh.storeys.map(({ runs }) => (count += runs.length) - runs.length));
  const runOf = (line: number, floor: number, node: number): number =>
    floor < 0 ? ground : firstRun[line][floor] + runAt(lines[line], floor, node);

  const joined = new Unions(count);
  for (const { floor, line, node, otherLine, otherNode } of links)
    joined.join(runOf(line, floor, node), runOf(otherLine, floor, otherNode));
  const standing: { pier: Pier; run: number }[] = [];
  for (let floor = 0; floor < storeys.length; floor++)
    lines.forEach((mesh, line) => {
      for (const { pier, first } of mesh.storeys[floor].piers) {
        const run = runOf(line, floor, first);
        joined.join(run, runOf(line, floor - 1, first));
        standing.push({ pier, run });
      }
    });

  const floating = standing.filter(({ run }) => joined.find(run) !== ground);
  return [...groupBy(floating, ({ run }) => joined.find(run)).values()].map((group) => {
    const { storey: index, from, to } = group[0].pier;
    const walls = [...new Set(group.filter(({ pier }) => pier.storey === index).map(({ pier }) => pier.wall.id))];
    const { name, plan } = storeys[index].storey;
    const message = `Storey ${name}, wall ${listed(walls)}: nothing holds it up, because the wall beneath it in storey ${storeys[index - 1].storey.name} has no pier and meets no wall that has one. Leave a pier beneath it, or make it a partition (loadBearing: false)`;
    return { message, cause: "unsupported-wall" as const, storey: name, plan, walls, at: [from, to] };
  });
}
