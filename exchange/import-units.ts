// Choosing the unit of a drawing or schedule, and saying why.
import { figure, refuse } from "../engine/internal.ts";
import {
  lengthUnitNames,
  lengthUnits,
  type ImportOptions,
  type LengthUnit,
  type UnitChoice,
} from "./import-options.ts";
import { likelyUnits, type Proportions } from "./plan/scale.ts";
import { kindOf, readUnit } from "./units.ts";

export function lengthUnitOf(typed: string): LengthUnit | undefined {
  const unit = readUnit(typed.replace(/^["″]$/, "in").replace(/^['′]$/, "ft"));
  if (!unit || kindOf(unit) !== "a length") return undefined;
  return lengthUnitNames.find((name) => unit.value === lengthUnits[name].metres);
}

export function givenUnit({ units }: ImportOptions): LengthUnit | undefined {
  if (units === undefined) return undefined;
  return lengthUnitOf(units) ?? refuse(`The units must be one of ${lengthUnitNames.join(", ")}, not "${units}"`);
}

export function chooseUnits(proportions: Proportions, options: ImportOptions, header?: LengthUnit): UnitChoice {
  const given = givenUnit(options);
  if (given) return { unit: given, reason: "As given", rivals: [] };
  const [unit, ...rivals] = likelyUnits(proportions, header);
  const sizes = [unit, ...rivals].map(
    (name) => `${figure(proportions.size * lengthUnits[name].metres, 1)} m across in ${lengthUnits[name].name}`,
  );
  const doubt = `The unit cannot be told: the plan would be about ${sizes.join(", or ")}`;
  if (rivals.length > 0 && !options.guessUnits) refuse(`${doubt}. Give it with --units ${[unit, ...rivals].join("|")}`);
  if (rivals.length > 0) return { unit, rivals, reason: doubt };
  const { thickness } = proportions;
  const walls = thickness ? ` and its ${figure(thickness * lengthUnits[unit].metres * 1000, 0)} mm walls` : "";
  const against = header && header !== unit ? `, although the header says ${lengthUnits[header].name}` : "";
  return { unit, rivals, reason: `Judged from the plan's size${walls}${against}` };
}
