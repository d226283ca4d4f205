// A storey has one floor in the model, even if it is drawn as blocks that stand apart.
import { groupBy, Unions } from "../base/collections.ts";
import { touchingPairs } from "../base/neighbours.ts";
import { boxOf } from "../base/points.ts";
import type { Layout, PlanLayout } from "../layout/layout.ts";
import { endsOf } from "../layout/tidy.ts";
import { check } from "../results/check.ts";
import type { Review } from "../results/findings.ts";

/** How many groups of slabs share neither an edge nor a wall. It goes by boxes, so it may miss blocks that interlock. */
function blocksIn({ slabs, walls }: PlanLayout): number {
  if (slabs.length < 2) return slabs.length;
  const boxes = [
    ...slabs.map(({ outline }) => boxOf(outline, 0.005)),
    ...walls.map((wall) => boxOf(endsOf(wall), wall.thickness / 2)),
  ];
  const pairs = touchingPairs(boxes, 1_000_000);
  if (!pairs) return 1;
  const groups = new Unions(boxes.length);
  for (const [a, b] of pairs) groups.join(a, b);
  return new Set(slabs.map((_, i) => groups.find(i))).size;
}

export function reviewBlocks({ storeys }: Layout): Review {
  const checks = [...groupBy(storeys, ({ plan }) => plan)].flatMap(([plan, own]) => {
    const blocks = blocksIn(plan);
    const reason = (): string =>
      `Plan "${plan.name}": it is ${blocks} blocks with no slab or wall between them, yet the model ties them with one floor. Analyse each block in a file of its own`;
    return own.map(({ storey }) =>
      check({ kind: "floor", storey: storey.name }, { rule: "separate-blocks", unchecked: blocks > 1, reason }),
    );
  });
  return { checks };
}
