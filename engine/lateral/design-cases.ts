// The sums of load cases that enter the combinations (IS 1893 7.8.2, 6.3.2, 6.3.4).
import type { BothWays } from "../results/actions.ts";
import { type UsedSettings, directions, type DesignCase } from "../results/result.ts";
import type { Direction } from "../results/systems.ts";
import { caseNames, verticalCase } from "./load-cases.ts";

type Terms = Record<string, number>;

interface Sum {
  name: string;
  signed: Terms;
  either?: Terms;
}

export interface DesignCases {
  /** Every case that the piers are checked for. */
  all: DesignCase[];
  /** The five static cases of each direction, which give drift. */
  torsion: BothWays<DesignCase[]>;
  /** One direction's own cases, without any part of another direction; the first has no torsion added. */
  seismic: BothWays<DesignCase[]>;
  wind?: BothWays<DesignCase[]>;
}

/** The part of one direction that acts with all of another. */
const companion = 0.3;

export const bothWays = <Value>(make: (direction: Direction) => Value): BothWays<Value> => ({
  x: make("x"),
  y: make("y"),
});

/** r₁, and r₁ + c (r₂ − r₁) ± r₃ for c = 1 and 1.5: both code eccentricities, whatever the sign of e on each floor. */
function torsionSums(direction: Direction): Sum[] {
  const { held, free, torque } = caseNames(direction);
  const twisted = [1, 1.5].flatMap((c) => [1, -1].map((sign) => ({ [held]: 1 - c, [free]: c, [torque]: sign })));
  return [{ [held]: 1 }, ...twisted].map((signed, i) => ({ name: `E${direction}${i + 1}`, signed }));
}

function spectrumSum(direction: Direction): Sum {
  const { spectrum, torque, gain } = caseNames(direction);
  return { name: `E${direction}`, signed: {}, either: { [spectrum]: 1, [torque]: 1, [gain]: 1 } };
}

function windSums(direction: Direction): Sum[] {
  const { windHeld, wind } = caseNames(direction);
  return [windHeld, wind].map((name, i) => ({ name: `W${direction}${i + 1}`, signed: { [name]: 1 } }));
}

/** Adds 0.3 of one horizontal direction: both ways if it has a sign, else by magnitude. */
function withPartOf({ name, signed, either }: Sum, direction: Direction, bySpectrum: boolean): Sum[] {
  const { free, spectrum } = caseNames(direction);
  if (bySpectrum) return [{ name: `${name} ± 0.3 ${free}`, signed, either: { ...either, [spectrum]: companion } }];
  return [1, -1].map((sign) => ({
    name: `${name} ${sign > 0 ? "+" : "−"} 0.3 ${free}`,
    signed: { ...signed, [free]: sign * companion },
    either,
  }));
}

/** `skew` is whether any pier is off the axes. */
export function designCases(
  loadCases: readonly string[],
  { loading, vertical }: Pick<UsedSettings, "loading" | "vertical">,
  skew: boolean,
): DesignCases {
  const bySpectrum = loading === "spectrum";
  const factors = (terms: Terms = {}): number[] => loadCases.map((name) => terms[name] ?? 0);
  const made = (sums: Sum[], direction: Direction, action: DesignCase["action"] = "seismic"): DesignCase[] =>
    sums.map(({ name, signed, either }) => ({
      name,
      action,
      direction,
      factors: factors(signed),
      envelopeFactors: factors(either),
    }));
  const own = bothWays((direction) => (bySpectrum ? [spectrumSum(direction)] : torsionSums(direction)));
  const wind = loadCases.includes(caseNames("x").wind)
    ? bothWays((way) => made(windSums(way), way, "wind"))
    : undefined;

  const all = directions.flatMap((direction) => {
    let sums = own[direction];
    if (skew || vertical) sums = sums.flatMap((sum) => withPartOf(sum, direction === "x" ? "y" : "x", bySpectrum));
    if (vertical)
      sums = sums.map((sum) => ({
        ...sum,
        name: `${sum.name} ± 0.3 Ez`,
        either: { ...sum.either, [verticalCase]: companion },
      }));
    return made(sums, direction);
  });
  if (vertical) {
    // Every case is taken both ways, so one sign of the X part is enough.
    const [withX] = withPartOf({ name: verticalCase, signed: {}, either: { [verticalCase]: 1 } }, "x", bySpectrum);
    all.push(...made(withPartOf(withX, "y", bySpectrum), "x", "vertical"));
  }
  if (wind) all.push(...wind.x, ...wind.y);
  // Wind square to a skew face is no more than the wind along both axes together.
  const quartering = (sign: number): Sum => ({
    name: `Wx ${sign > 0 ? "+" : "−"} Wy`,
    signed: { [caseNames("x").wind]: 1, [caseNames("y").wind]: sign },
  });
  if (wind && skew)
    all.push(...made([1, -1].map(quartering), "x", "wind").map((own) => ({ ...own, quartering: true as const })));
  return {
    all,
    torsion: bothWays((direction) => made(torsionSums(direction), direction)),
    seismic: bothWays((direction) => made(own[direction], direction)),
    wind,
  };
}
