// Units as engineers write them, in any case, turned into those of mathjs.
import { create, unitDependencies, type Unit } from "mathjs";

// Its own types ask for a power that is a unit.
declare module "mathjs" {
  interface Unit {
    pow(power: number): Unit;
  }
}

// Units alone: the expression evaluator is neither built nor bundled.
const math = create({ unitDependencies }, { predictable: true });

export const noUnit: Unit = math.unit(1);
const gravity = math.unit("9.80665 m/s^2");

/** Where mathjs has no such name, means something else by it, or needs capitals. */
const spellings = new Map(
  Object.entries({
    m: "metre metres mtr mtrs",
    cm: "cms centimetre centimetres",
    mm: "millimetre millimetres",
    "ft^2": "sft",
    "ft^3": "cft",
    N: "n newtons",
    daN: "dan",
    kN: "kn",
    MN: "mn",
    tonne: "tf",
    kg: "kgs",
    "N m": "nm",
    "N mm": "nmm",
    "kN m": "knm",
    Pa: "pa",
    kPa: "kpa",
    MPa: "mpa",
    GPa: "gpa",
    "lbf/ft": "plf",
    "kip/ft": "klf",
    "lbf/ft^2": "psf",
    "kip/ft^2": "ksf",
    "kip/in^2": "ksi",
    "lbf/ft^3": "pcf",
    "km/h": "kmph kph",
    "mi/h": "mph",
    "cm/m": "%",
    deg: "degs",
  }).flatMap(([name, typed]) => typed.split(" ").map((spelling) => [spelling, name])),
);

/** A ton and a mil differ by country. `MT` and `Mg` must not be read as thousandths of a tonne and a gram. */
const ambiguous = /^(tons?|cwt|mil|mt|mg)$/;
const usualPrefix = /^(|[kcdm]|kilo|centi|milli|mega)$/;

function unitNamed(word: string): Unit | undefined {
  const [, shape, side] = /^(sq|cu)(.+)/.exec(word) ?? [];
  if (shape) return unitNamed(side)?.pow(shape === "sq" ? 2 : 3);
  try {
    const unit = math.unit(1, spellings.get(word) ?? word);
    const prefix = word.slice(0, -unit.units[0].unit.name.length);
    if (!spellings.has(word) && (ambiguous.test(word) || !usualPrefix.test(prefix))) return undefined;
    // A mass stands for its weight, as in "200 kg/m²".
    return unit.equalBase(math.unit("kg")) ? unit.multiply(gravity) : unit;
  } catch {
    return undefined;
  }
}

/** Reads `mm`, `kN/m²`, `N/mm^2`, `kN-m` or `kg per sq. m`; undefined if it is no unit. */
export function readUnit(typed: string): Unit | undefined {
  const text = typed
    .replace("°", "deg")
    .normalize("NFKC")
    .toLowerCase()
    .replace(/\b(sq|cu)(?:uare|bic)?\.? ?/g, "$1")
    .replace(/\bper\b/g, "/");
  let unit = noUnit;
  for (const [index, side] of text.split("/").entries())
    for (const part of side.split(/[\s*·.-]+/).filter(Boolean)) {
      const [, word, power = 1] = /^([a-z%]+)(?:\^?([1-4]))?$/.exec(part) ?? [];
      const found = word && unitNamed(word);
      if (!found) return undefined;
      unit = unit.multiply(found.pow(index > 0 ? -power : +power));
    }
  return unit;
}

const kinds = Object.entries({
  "a plain number": "%",
  "a length": "m",
  "an area": "m2",
  "a volume": "m3",
  "a force": "kN",
  "a moment": "kNm",
  "a force per length": "kN/m",
  "a pressure": "kPa",
  "a unit weight": "kN/m3",
  "an angle": "deg",
  "a time": "s",
  "a speed": "m/s",
});

export const kindOf = (unit: Unit): string =>
  kinds.find(([, example]) => readUnit(example)?.equalBase(unit))?.[0] ?? "another kind of quantity";
