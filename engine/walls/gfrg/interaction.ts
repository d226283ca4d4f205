// The axial force and in-plane moment that a pier can carry together (draft 10.2, 10.3).
import { steelModulus, steelSafetyFactor, yieldStrength } from "../../materials/grades.ts";
import { noCapacity } from "../../results/working.ts";
import { leafThickness, type GfrgProperties } from "./section.ts";

export interface CurvePoint {
  P: number;
  M: number;
}

export interface InteractionCurve {
  /** p, kN/m, for one leaf. */
  strength: number;
  /** ε₀. */
  strain: number;
  /** α, the gain in edge strain of a short pier. */
  enhancement: number;
  /** xu at pure bending, m. */
  leastDepth: number;
  /** kN, negative. */
  tension: number;
  /** kNm at P = 0. */
  pureBending: number;
  /** p D, kN. */
  squash: number;
  /** The least P / squash + M / pureBending on the curve's compression side. */
  leastReach: number;
  /** From pure tension round to pure compression. */
  points: CurvePoint[];
}

const steps = 120;

export function interactionCurve({
  type,
  length: D,
  infillRatio,
  steelPerMetre,
  modulus,
}: GfrgProperties): InteractionCurve {
  const strength = (160 + 1200 * infillRatio) / 1.5;
  const strain = strength / (leafThickness * modulus * 1000);
  const enhancement = Math.max(0, Math.min(0.8, 0.8 * (2 - D)));
  const designYield = yieldStrength(type.steel) / steelSafetyFactor;
  const yieldStrain = designYield / steelModulus;
  const yieldForce = (steelPerMetre * designYield) / 1000;

  /** The resultants with the neutral axis at `depth`, and the edge strain at `gain` times ε₀. */
  const resultants = (depth: number, gain: number): CurvePoint => {
    const compression = (gain * strength * depth) / 2;
    const elasticLength = (yieldStrain * depth) / (gain * strain);
    const rising = Math.min(D - depth, elasticLength);
    const yielded = D - depth - rising;
    const elasticPull = (yieldForce * rising * rising) / elasticLength / 2;
    const plasticPull = yieldForce * yielded;
    const moment =
      compression * (D / 2 - depth / 3) +
      elasticPull * (depth + (2 * rising) / 3 - D / 2) +
      (plasticPull * (D - yielded)) / 2;
    return { P: type.leaves * (compression - elasticPull - plasticPull), M: type.leaves * moment };
  };

  let [leastDepth, tooDeep] = [0, D];
  for (let i = 0; i < 50 && yieldForce > 0; i++) {
    const depth = (leastDepth + tooDeep) / 2;
    if (resultants(depth, 1 + enhancement).P > 0) tooDeep = depth;
    else leastDepth = depth;
  }

  const tension = 0 - type.leaves * yieldForce * D;
  const pureBending = yieldForce > 0 ? resultants(leastDepth, 1 + enhancement).M : 0;
  const squash = type.leaves * strength * D;
  const points: CurvePoint[] = [
    { P: tension, M: 0 },
    { P: 0, M: pureBending },
  ];
  for (let i = 1; i <= steps; i++) {
    // Closer together near pure bending, where the curve bends most.
    const fraction = (i / steps) ** 1.5;
    points.push(resultants(leastDepth + (D - leastDepth) * fraction, 1 + enhancement * (1 - fraction / 2)));
  }
  // Turning about the pivot changes P and M in proportion, so this last part is straight.
  points.push({ P: squash, M: 0 });
  let leastReach = 1;
  for (let i = 2; i < points.length; i++)
    leastReach = Math.min(leastReach, points[i].P / squash + points[i].M / pureBending);
  return { strength, strain, enhancement, leastDepth, tension, pureBending, squash, leastReach, points };
}

/** Whether a straight line inside the curve already shows a demand's ratio to be under `ratio`, with no search. */
export const isSurelyUnder = (
  { squash, pureBending, leastReach }: InteractionCurve,
  P: number,
  M: number,
  ratio: number,
): boolean => P > 0 && pureBending > 0 && P / squash + M / pureBending < (1 - 1e-9) * leastReach * ratio;

/** The demand's distance from the origin over the curve's on the same ray. M is a magnitude. */
export function interactionRatio({ points }: InteractionCurve, P: number, M: number): number {
  if (P === 0 && M === 0) return 0;
  let before = 0;
  let after = 1;
  if (P > 0) {
    before = 1;
    after = points.length - 1;
    while (after - before > 1) {
      const middle = (before + after) >> 1;
      if (points[middle].M * P > M * points[middle].P) before = middle;
      else after = middle;
    }
  }
  const a = points[before];
  const b = points[after];
  const reach = a.M * b.P - a.P * b.M;
  return reach > 0 ? Math.min(noCapacity, (M * (b.P - a.P) - P * (b.M - a.M)) / reach) : noCapacity;
}

/** The moment that the curve allows at an axial force; 0 beyond its ends. */
export function momentCapacity({ points }: InteractionCurve, P: number): number {
  const after = points.findIndex((point) => point.P >= P);
  if (after <= 0) return 0;
  const [a, b] = [points[after - 1], points[after]];
  return a.M + ((b.M - a.M) * (P - a.P)) / (b.P - a.P);
}
