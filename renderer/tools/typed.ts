// What can be typed while drawing: a length, a length and an angle, a size, or a point.
import { limits, type Point } from "../../engine/index.ts";
import { cleanPoint, plus } from "../../engine/internal.ts";
import { scaled } from "../editing/segments.ts";
import { readQuantity } from "../state/quantities.ts";

export type Typed =
  | { kind: "length"; length: number; heading?: Point }
  | { kind: "size" | "point"; value: Point }
  | { kind: "refused"; reason: string };

const refused = (reason: string): Typed => ({ kind: "refused", reason });

function tooLong(length: number): Typed | undefined {
  if (Math.abs(length) <= limits.planSize) return undefined;
  const advice = Math.abs(length) / 1000 <= limits.planSize ? ` For millimetres, type ${length} mm` : "";
  return refused(`${length} m is longer than a plan can be.${advice}`);
}

/** A decimal comma has no space after it, so `3,5` is a length and `3, 5` a point. */
export function readTyped(text: string): Typed {
  const [separator] = /;|,\s|[x×<]/i.exec(text) ?? [];
  const parts = separator ? text.split(separator) : [text];
  if (parts.length > 2) return refused("Type at most two numbers");
  const readings = parts.map((part, i) => readQuantity(part.trim(), separator === "<" && i === 1 ? "°" : "m"));
  const error = readings.find((reading) => reading.error !== undefined)?.error;
  if (error !== undefined) return refused(error);

  const [first, second] = readings.map(({ value = 0 }) => value);
  if (!separator) return tooLong(first) ?? { kind: "length", length: first };
  if (separator === "<") {
    const angle = (second * Math.PI) / 180;
    return tooLong(first) ?? { kind: "length", length: first, heading: [Math.cos(angle), Math.sin(angle)] };
  }
  if (/[x×]/i.test(separator)) return tooLong(first) ?? tooLong(second) ?? { kind: "size", value: [first, second] };
  const far = Math.max(Math.abs(first), Math.abs(second)) > limits.coordinate / 2;
  return far ? refused("That point is too far from the origin") : { kind: "point", value: [first, second] };
}

/** Where typed text leads from a point, or why it leads nowhere. A size is a step along X and Y. */
export function typedPlace(typed: Typed, from: Point | undefined, heading: Point): Point | string {
  if (typed.kind === "refused") return typed.reason;
  if (typed.kind === "point") return cleanPoint(typed.value);
  if (!from) return "Click the first point, or type it as x; y";
  return cleanPoint(plus(from, typed.kind === "length" ? scaled(typed.heading ?? heading, typed.length) : typed.value));
}
