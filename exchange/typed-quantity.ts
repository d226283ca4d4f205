// A number as it is typed into a field or a cell: with a unit, in feet and inches, or as a small sum.
import type { Unit } from "mathjs";
import type { Box } from "../engine/internal.ts";
import { kindOf, noUnit, readUnit } from "./units.ts";

/** The value in the wanted unit, or a sentence that says why there is none. */
export type Reading = { value: number; error?: undefined } | { value?: undefined; error: string };

export type DecimalMark = "." | ",";

/** A bare number has no unit. */
interface Amount {
  number: number;
  unit?: Unit;
}

class Unreadable extends Error {}

function fail(cause: string): never {
  throw new Unreadable(cause);
}

const longest = 200;
const plain = /^[+-]?(\d+\.?\d*|\.\d+)$/;
const digits = /^(?:\d{1,3}(?: \d{3})+(?![\d/])(?:[.,]\d+)?|[.,]?\d[\d.,]*)(?:e[+-]?\d+)?/;
const unitWords =
  /^(?!x(?![a-z]))[a-z%]+(?:\^?[1-4](?![\d.]))?(?:(?: ?[/*·.-] ?| )(?!x(?![a-z]))[a-z]+(?:\^?[1-4](?![\d.]))?)*\.?/;
const inches = String.raw`(\d+(?:[.,]\d+)?)(?![\d.,/])(?:[ -](\d+)/(\d+))?|(\d+)/(\d+)`;
const feetAndInches = new RegExp(
  String.raw`^(\d+) ?(?:ft|feet|foot)\.? ?(?:- ?)?(?:${inches})(?! ?(?:ft|[cm]?m)) ?(?:in(?:ch(?:es)?)?\b\.?)?`,
);
const feetLessInches = /(ft|feet|foot)\.? - (?=\d[\d .,/-]*in)/g;
const mixedNumber = /^(\d+)(?: |-(?=\d+\/\d+ ?in))(\d+)\/(\d+)/;

/** `1,500` is 1.5 in Europe and 1500 in India, so it needs `mark`. Western and Indian grouping both read. */
function numberFrom(typed: string, mark: DecimalMark | undefined): number {
  const [mantissa, exponent = "0"] = typed.replaceAll(" ", "").split("e");
  const commaGroups = /^[1-9]\d{0,2}(?:(?:,\d{3})*|(?:,\d\d)+),\d{3}(?:\.\d*)?$/.test(mantissa);
  const pointGroups = /^[1-9]\d{0,2}(?:\.\d{3})+(?:,\d*)?$/.test(mantissa);
  const oneMark = /^\d*[.,]?\d*$/.test(mantissa);
  if (commaGroups && oneMark && !mark)
    fail(`${typed} could be ${typed.replace(",", "")} or ${typed.replace(",", ".")}. Type one of those`);
  let clean = mantissa;
  if (commaGroups && (!oneMark || mark === ".")) clean = mantissa.replaceAll(",", "");
  else if (pointGroups && (!oneMark || mark === ",")) clean = mantissa.replaceAll(".", "");
  const value = Number(`${clean.replace(",", ".")}e${exponent}`);
  return Number.isNaN(value) ? fail(`${typed} is not a number`) : value;
}

/** `12' - 9"` is one length, as on a drawing. In words it may be either, unless it is in brackets: `*1` then keeps the two apart. */
const subtraction = (_: string, feet: string, at: number, text: string): string =>
  text.lastIndexOf("(", at) > text.lastIndexOf(")", at)
    ? `${feet}*1 - `
    : fail("This could be feet and inches, or feet less inches. Leave out the dash, or put it in brackets");

function normalised(typed: string): string {
  return typed
    .replace(/(\d)([¼-¾⅐-⅞])/g, "$1 $2")
    .replace(/(?<=[\d)])[⁰¹²³⁴-⁹]+/g, "^$&")
    .replace(/[°º]/g, " deg")
    .replace(/[′’‘´`]/g, "'")
    .replace(/''|[″”“"]/g, " in ")
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[०-९]/g, (digit) => String(digit.charCodeAt(0) - 0x966))
    .replace(/[−‐-—]/g, "-")
    .replace(/[÷⁄]/g, "/")
    .replace(/[\s\u200b-\u200f]+/g, " ")
    .replace(feetLessInches, subtraction)
    .replace(/ ?' ?/g, " ft ")
    .trim()
    .replace(/^= ?/, "");
}

/** Reads only numbers, units, + - * / ^ and brackets. In a sum with units, a bare number is in `wanted`. */
function evaluate(text: string, wanted: Unit, mark: DecimalMark | undefined): Amount {
  let rest = text;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    const found = pattern.exec(rest);
    if (found) rest = rest.slice(found[0].length).trimStart();
    return found;
  };

  function operand(): Amount {
    if (take(/^\(/)) {
      const inner = sum();
      return take(/^\)/) ? inner : fail("A closing bracket is missing");
    }
    const imperial = take(feetAndInches);
    if (imperial) {
      const [, feet, whole = "0", over = imperial[5] ?? "0", under = imperial[6] ?? "1"] = imperial;
      return { number: 12 * +feet + Number(whole.replace(",", ".")) + +over / +under, unit: readUnit("in") };
    }
    const mixed = take(mixedNumber);
    if (mixed) return { number: +mixed[1] + +mixed[2] / +mixed[3] };
    const found = take(digits);
    if (found) return { number: numberFrom(found[0], mark) };
    return fail(rest === "" ? "A number is missing at the end" : `"${rest.slice(0, 30)}" is not a number`);
  }

  const takeSign = (): number => (take(/^[+-]/)?.[0] === "-" ? -1 : 1);

  function power(): Amount {
    const base = operand();
    if (!take(/^\^/)) return base;
    const [sign, { number, unit }] = [takeSign(), operand()];
    if (unit) fail("A power takes no unit");
    return { number: base.number ** (sign * number), unit: base.unit?.pow(sign * number) };
  }

  function factor(): Amount {
    const [sign, { number, unit }] = [takeSign(), power()];
    const words = unit ? undefined : take(unitWords)?.[0];
    if (words === undefined) return { number: sign * number, unit };
    return { number: sign * number, unit: readUnit(words) ?? fail(`"${words}" is not a known unit`) };
  }

  function product(): Amount {
    let left = factor();
    for (let sign; (sign = take(/^[*×x/]/)?.[0]);) {
      const right = factor();
      // In 7/2 m the unit is that of the whole fraction.
      const unit = right.unit && left.unit?.multiply(right.unit.pow(sign === "/" ? -1 : 1));
      const number = sign === "/" ? left.number / right.number : left.number * right.number;
      left = { number, unit: unit ?? left.unit ?? right.unit };
    }
    return left;
  }

  function sum(): Amount {
    let left = product();
    while (/^[+-]/.test(rest)) {
      const right = product();
      const [a, b] = [left.unit ?? wanted, right.unit ?? wanted];
      if (!a.equalBase(b)) fail(`These are ${kindOf(a)} and ${kindOf(b)}, which cannot be added`);
      left = { number: left.number + (right.number * b.value) / a.value, unit: (left.unit ?? right.unit) && a };
    }
    return left;
  }

  const amount = sum();
  return rest === "" ? amount : fail(`"${rest.slice(0, 30)}" is not understood here`);
}

/**
 * Reads `3.5`, `3,5`, `3500 mm`, `11'6"`, `7/2`, `3 m + 200 mm` or `200 kg/m²` as a number of `unit`, which a bare number
 * is already in. `unit` may be empty, or one that is only a label, such as `₹/kg`. `mark` settles `1,500` and `1.500`.
 */
export function readQuantity(typed: string, unit = "", mark?: DecimalMark): Reading {
  if (typed.length > longest) return { error: "This is too long to be a number" };
  if (mark !== "," && plain.test(typed)) return { value: Number(typed) + 0 };
  try {
    const known = readUnit(unit);
    const wanted = known ?? noUnit;
    let text = normalised(typed);
    if (!known && text.endsWith(normalised(unit))) text = text.slice(0, -normalised(unit).length).trim();
    if (text === "") fail("A number is needed");
    const { number, unit: given = wanted } = evaluate(text, wanted, mark);
    if (!unit && !given.equalBase(wanted)) fail("This number takes no unit");
    if (!given.equalBase(wanted))
      fail(`${typed.trim()} cannot be converted to ${unit}: it is ${kindOf(given)}, not ${kindOf(wanted)}`);
    const value = (number * given.value) / wanted.value;
    if (!Number.isFinite(value)) return { error: `${typed.trim()} has no finite value` };
    // Fifteen figures hide the rounding of the conversion, so that 3500 mm is exactly 3.5.
    return { value: Number(value.toPrecision(15)) + 0 };
  } catch (error) {
    if (error instanceof Unreadable) return { error: error.message };
    throw error;
  }
}

/** Two opposite corners, as `x1,y1,x2,y2`. */
export function readBox(typed: string): Box | undefined {
  const values = typed.split(",").map((value) => readQuantity(value).value ?? NaN);
  const [x1, y1, x2, y2] = values;
  if (values.length !== 4 || values.some(Number.isNaN) || x1 === x2 || y1 === y2) return undefined;
  return { minX: Math.min(x1, x2), minY: Math.min(y1, y2), maxX: Math.max(x1, x2), maxY: Math.max(y1, y2) };
}
