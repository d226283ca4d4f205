// The response spectrum method (IS 1893:2002 7.8.4; 2016 7.7.5).
import {
  damping,
  gravityAcceleration,
  seismicCoefficient,
  spectralAcceleration,
  type RatedSite,
} from "../model/is1893.ts";
import type { Direction } from "../results/systems.ts";
import type { Response } from "./model.ts";
import { periodOf, type NaturalMode } from "./modes.ts";

/** ρ of the complete quadratic combination, for the ratio of two frequencies. */
export function correlation(ratio: number): number {
  const z = damping ** 2;
  return (8 * z * (1 + ratio) * ratio ** 1.5) / ((1 - ratio ** 2) ** 2 + 4 * z * ratio * (1 + ratio) ** 2);
}

/** ρᵢⱼ aᵢ aⱼ for j ≤ i, row by row, with the terms off the diagonal doubled. */
function weightsOf(modes: readonly NaturalMode[], amplitudes: readonly number[]): Float64Array {
  return Float64Array.from(
    modes.flatMap((mode, i) =>
      modes
        .slice(0, i + 1)
        .map(
          (other, j) =>
            (i === j ? 1 : 2 * correlation(other.frequency / mode.frequency)) * amplitudes[i] * amplitudes[j],
        ),
    ),
  );
}

/** Combines `values`, laid out as item, then mode, then `width` quantities, into item, then quantity. */
function combine(values: ArrayLike<number>, weights: Float64Array, modes: number, width: number): Float64Array {
  const combined = new Float64Array(values.length / modes);
  const own = new Float64Array(modes);
  for (let k = 0; k < combined.length; k++) {
    const first = (k - (k % width)) * modes + (k % width);
    let square = 0;
    for (let i = 0, at = 0; i < modes; i++) {
      own[i] = values[first + i * width];
      let row = 0;
      for (let j = 0; j <= i; j++) row += weights[at++] * own[j];
      square += row * own[i];
    }
    combined[k] = Math.sqrt(Math.max(0, square));
  }
  return combined;
}

export interface SpectrumResponse extends Response {
  /** Before scaling. */
  baseShear: number;
  /** Combines and scales any other quantities, laid out as item, then mode. */
  combine(values: Float64Array): Float64Array;
}

/** `modal` is the response to each mode's shape. The result is scaled up, never down, to `staticShear`. */
export function respondToSpectrum(
  site: RatedSite,
  modes: readonly NaturalMode[],
  modal: Response,
  direction: Direction,
  staticShear: number,
): SpectrumResponse {
  const amplitudes = modes.map((mode) => {
    const ah = seismicCoefficient(site, spectralAcceleration(site, periodOf(mode), "dynamic"));
    return (mode.participation[direction] * ah * gravityAcceleration) / mode.frequency ** 2;
  });
  const weights = weightsOf(modes, amplitudes);
  const shears = modes.map(({ participation, frequency }) => participation[direction] * frequency ** 2);
  const [baseShear] = combine(shears, weights, modes.length, 1);
  const scaled = weights.map((weight) => weight * Math.max(site.shearIncrease ?? 1, staticShear / baseShear) ** 2);
  return {
    baseShear,
    combine: (values) => combine(values, scaled, modes.length, 1),
    piers: combine(modal.piers, scaled, modes.length, 4),
    bridges: combine(modal.bridges, scaled, modes.length, 1),
  };
}
