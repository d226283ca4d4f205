// Axial load with face load on a GFRG pier (draft 7.2.2). Forces are in kN and kNm per metre.
import type { Combine } from "../../loads/combinations.ts";
import { loadFactor } from "../../materials/concrete.ts";
import type { GfrgType } from "../../model/wall-types/gfrg.ts";
import type { AxialWithFace, FaceLoad } from "../../results/faces.ts";
import type { PierResult } from "../../results/result.ts";
import { noCapacity, ratioOf } from "../../results/working.ts";
import { gfrgProperties } from "../../walls/gfrg/section.ts";
import type { FaceBending } from "./bending.ts";

export interface FaceStrength {
  /** P₀, at the pier's own eccentricity. */
  axial: number;
  /** k: what P₀ loses for each metre of eccentricity. */
  slope: number;
  /** Mud. */
  moment: number;
}

export function faceStrength(type: GfrgType, { length, panelLength }: FaceLoad, moment: number): FaceStrength {
  const { axialStrength, infillRatio } = gfrgProperties(type, length, panelLength);
  return { axial: axialStrength, slope: 1000 * type.leaves * (0.9 * (1 - infillRatio) + 13.75 * infillRatio), moment };
}

/** P*, where the tangent from pure bending meets the draft's curve. */
export const tangentLoad = ({ slope, moment }: FaceStrength): number => Math.sqrt(slope * moment);

/** Pc, the draft's capacity with M / P added to the eccentricity. */
export const eccentricCapacity = ({ axial, slope }: FaceStrength, P: number, M: number): number =>
  axial - (slope * M) / P;

export function branchOf(strength: FaceStrength, P: number, M: number): "bending" | "line" | "curve" | "tangent" {
  if (P <= 0) return "bending";
  if (tangentLoad(strength) >= strength.axial) return "line";
  return eccentricCapacity(strength, P, M) >= tangentLoad(strength) ? "curve" : "tangent";
}

/** The draft's curve alone would fail every lightly loaded wall, so it is joined to pure bending by its tangent. */
export function axialWithFaceRatio(strength: FaceStrength, P: number, M: number): number {
  const { axial, slope, moment } = strength;
  const bending = ratioOf(M, moment);
  switch (branchOf(strength, P, M)) {
    case "bending":
      return bending;
    case "line":
      return Math.min(ratioOf(P, axial) + bending, noCapacity);
    case "curve":
      return Math.max(bending, ratioOf(P, eccentricCapacity(strength, P, M)));
    case "tangent":
      return Math.max(bending, ratioOf(M + (P * (2 * tangentLoad(strength) - axial)) / slope, moment));
  }
}

/** A combination whose lateral load is across the pier. `P` is in kN. */
export interface FaceDemand extends Pick<AxialWithFace, "combination" | "action"> {
  factors: Combine["factors"][number];
  P: number;
}

/** Of the combinations that bend a pier alike, the one that compresses it most: the ratio never falls as P rises. */
export function faceDemands(combine: Combine, pier: PierResult, { across }: Pick<FaceLoad, "across">): FaceDemand[] {
  const { combinations, P } = combine.axial(pier);
  const demands: FaceDemand[] = [];
  for (let i = 0; i < P.length; i++) {
    const designCase = combine.designCases[i];
    if (
      !designCase ||
      designCase.action === "vertical" ||
      (across && designCase.direction !== across && !designCase.quartering)
    )
      continue;
    const { action } = designCase;
    const factors = combine.factors[i];
    let at = 0;
    while (at < demands.length && (demands[at].factors !== factors || demands[at].action !== action)) at++;
    if (at === demands.length || P[i] > demands[at].P)
      demands[at] = { combination: combinations[i], action, factors, P: P[i] };
  }
  return demands;
}

export function axialWithFace(
  type: GfrgType,
  load: FaceLoad,
  { capacity, windMoment, inertiaMoment }: FaceBending,
  demands: readonly FaceDemand[],
): AxialWithFace {
  const strength = faceStrength(type, load, capacity);
  const { length, netLength = length, slab } = load;
  let worst: AxialWithFace | undefined;
  for (const { combination, action, factors, P: force } of demands) {
    const P = force / netLength;
    const faceMoment = ((action === "wind" ? windMoment : inertiaMoment) * factors.lateral) / loadFactor;
    const reaction = slab ? (factors.dead * slab.dead + factors.live * slab.live) / netLength : 0;
    const M = faceMoment + (reaction * (slab?.eccentricity ?? 0)) / 2000;
    const ratio = axialWithFaceRatio(strength, P, M);
    if (!worst || ratio > worst.ratio) worst = { combination, action, P, faceMoment, reaction, M, ratio };
  }
  return worst as AxialWithFace;
}
