// A DXF file is pairs of lines: a group code and its value. Code 0 starts a record.
// It is read here because dxf-parser drops hatches, multilines and the extrusion of several entities.
import { refuse } from "../../engine/internal.ts";
import { unescaped } from "./text.ts";

/** No drawing is larger in any unit, and products of such numbers stay finite. */
const largestNumber = 1e100;

export class DxfRecord {
  readonly codes: number[] = [];
  readonly values: string[] = [];
  readonly type: string;
  readonly line: number;

  constructor(type: string, line: number) {
    this.type = type;
    this.line = line;
  }

  name(code: number, absent = ""): string {
    const index = this.codes.indexOf(code);
    return index < 0 ? absent : unescaped(this.values[index].slice(0, 1000)) || absent;
  }

  number(code: number, absent = 0): number {
    const index = this.codes.indexOf(code);
    return index < 0 ? absent : this.numberAt(index);
  }

  numberAt(index: number): number {
    const typed = this.values[index] ?? "";
    // Some exporters write the decimal comma of their locale.
    const value = Number(typed.replace(",", "."));
    if (typed !== "" && Math.abs(value) <= largestNumber) return value;
    return refuse(
      `Line ${this.line + 2 * index + 2}: ${JSON.stringify(typed.slice(0, 30))} in this ${this.type} is not a usable number. The drawing is damaged: export it again`,
    );
  }

  /** Every value of one code, in order. */
  numbers(code: number): number[] {
    return this.codes.flatMap((found, index) => (found === code ? [this.numberAt(index)] : []));
  }
}

export function* recordsOf(text: string): Generator<DxfRecord> {
  let position = 0;
  let line = 0;
  const nextLine = (): string => {
    const end = text.indexOf("\n", position);
    const content = text.slice(position, end < 0 ? undefined : end);
    position = end < 0 ? text.length : end + 1;
    line++;
    return content.trim();
  };

  let record: DxfRecord | undefined;
  while (position < text.length) {
    const code = nextLine();
    if (code === "" || code === "\x1a") continue;
    if (!/^-?\d{1,4}$/.test(code))
      refuse(
        record
          ? `Line ${line}: a group code is expected, not ${JSON.stringify(code.slice(0, 30))}. The drawing is damaged: export it again`
          : `This is not a DXF drawing: line ${line} should be a group code, such as 0`,
      );
    const value = nextLine();
    if (Number(code) !== 0) {
      record?.codes.push(Number(code));
      record?.values.push(value);
      continue;
    }
    if (record) yield record;
    record = new DxfRecord(value.slice(0, 60).toUpperCase(), line);
    if (record.type === "EOF") break;
  }
  if (record) yield record;
}
