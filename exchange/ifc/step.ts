// The ISO 10303-21 text that an IFC file is written in.
import { remembered } from "../../engine/internal.ts";

/** A value that is already in STEP's own syntax. */
export interface Token {
  step: string;
}

/** A number is a real; null is an attribute that is not given. */
export type Value = Token | string | number | boolean | null | readonly Value[];

export const enumerated = (name: string): Token => ({ step: `.${name}.` });
export const integer = (value: number): Token => ({ step: String(Math.round(value)) });
export const derived: Token = { step: "*" };
export const typed = (type: string, value: Value): Token => ({ step: `${type.toUpperCase()}(${written(value)})` });

const hex = (text: string, digits: number): string =>
  [...text].map((letter) => (letter.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(digits, "0")).join("");

function quoted(text: string): string {
  const escaped = text
    .replace(/\p{Cs}|\0/gu, "\ufffd")
    .replace(/['\\]/g, "$&$&")
    .replace(/([\u{10000}-\u{10ffff}]+)|[^ -~\u{10000}-\u{10ffff}]+/gu, (run, astral?: string) =>
      astral ? `\\X4\\${hex(run, 8)}\\X0\\` : `\\X2\\${hex(run, 4)}\\X0\\`,
    );
  return `'${escaped}'`;
}

function real(value: number): string {
  if (!Number.isFinite(value)) throw new Error(`${value} cannot be written to an IFC file`);
  return value
    .toFixed(9)
    .replace(/0+$/, "")
    .replace(/^-0\.$/, "0.");
}

function written(value: Value): string {
  if (value === null) return "$";
  if (typeof value === "string") return quoted(value);
  if (typeof value === "number") return real(value);
  if (typeof value === "boolean") return value ? ".T." : ".F.";
  return "step" in value ? value.step : `(${value.map(written).join(",")})`;
}

const guidDigits = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";

/** A GlobalId that depends only on `path`, by 128-bit FNV-1a, so that a thing keeps its id from export to export. */
export function globalId(path: readonly (string | number)[]): string {
  let hash = 0x6c62272e07bb014262b821756295c58dn;
  for (const byte of new TextEncoder().encode(JSON.stringify(path)))
    hash = BigInt.asUintN(128, (hash ^ BigInt(byte)) * 0x1000000000000000000013bn);
  return Array.from({ length: 22 }, (_, i) => guidDigits[Number((hash >> BigInt(6 * (21 - i))) & 63n)]).join("");
}

export class StepFile {
  private readonly lines: string[] = [];
  private readonly known = new Map<string, Token>();

  private push(entity: string): Token {
    const step = `#${this.lines.length + 1}`;
    this.lines.push(`${step}=${entity};`);
    return { step };
  }

  add(type: string, ...attributes: Value[]): Token {
    return this.push(type.toUpperCase() + written(attributes));
  }

  /** For what has no identity, such as a point or a property: written once, however often it is used. */
  share(type: string, ...attributes: Value[]): Token {
    const entity = type.toUpperCase() + written(attributes);
    return remembered(this.known, entity, () => this.push(entity));
  }

  /** The time stamp is fixed, so that the same building gives the same bytes. */
  text(name: string, view: string, schema: string): string {
    return [
      "ISO-10303-21;",
      "HEADER;",
      `FILE_DESCRIPTION${written([[`ViewDefinition [${view}]`], "2;1"])};`,
      `FILE_NAME${written([name, "1970-01-01T00:00:00", [""], [""], "Pierwise", "Pierwise", ""])};`,
      `FILE_SCHEMA${written([[schema]])};`,
      "ENDSEC;",
      "DATA;",
      ...this.lines,
      "ENDSEC;",
      "END-ISO-10303-21;\n",
    ].join("\n");
  }
}
