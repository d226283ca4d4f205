// Blocks as plain text, for a terminal or for pasting into a calculation.
import type { Working } from "../engine/index.ts";
import { largest } from "../engine/internal.ts";
import { oneLine, outcomeText, stepText, toneOfStatus, type Tone } from "./figures.ts";
import type { Block } from "./section.ts";
import { cellText, cellTone, isNumeric, withoutExtras, type Table } from "./table.ts";

export interface TextOptions {
  /** Where prose is wrapped. Tables never are. */
  width?: number;
  /** Use the terminal's colours. */
  colour?: boolean;
}

interface Terminal {
  width: number;
  /** The columns that a text takes. */
  widthOf(text: string): number;
  paint(text: string, look?: Tone | "bold"): string;
}

const ansi = { ok: 32, warn: 33, fail: "1;31", muted: 2, bold: 1 };

const gap = (text: string, width: number, { widthOf }: Terminal): string =>
  " ".repeat(Math.max(0, width - widthOf(text)));

/** `lead` starts the first line, and the others are indented to match it. */
function wrapped(text: string, { width, widthOf }: Terminal, lead = ""): string[] {
  const indent = " ".repeat(widthOf(lead));
  const lines: string[] = [];
  for (const word of oneLine(text).split(" ")) {
    const last = lines.at(-1);
    if (last !== undefined && widthOf(last) + 1 + widthOf(word) <= width) lines[lines.length - 1] += ` ${word}`;
    else lines.push((last === undefined ? lead : indent) + word);
  }
  return lines;
}

function tableLines(whole: Table, terminal: Terminal): string[] {
  const { widthOf, paint } = terminal;
  const { title, columns, rows, notes = [] } = withoutExtras(whole);
  const body = rows.map(({ cells }) =>
    cells.map((cell, i) => (columns[i].status && cell === "fail" ? "FAIL" : oneLine(cellText(columns[i], cell)))),
  );
  const head = [columns.map(({ heading }) => oneLine(heading))];
  if (columns.some(({ unit }) => unit)) head.push(columns.map(({ unit = "" }) => unit));
  const widths = columns.map((_, i) => largest([...head, ...body], (cells) => widthOf(cells[i])));
  const lineOf = (cells: string[], toneAt?: (i: number) => Tone | undefined): string =>
    cells
      .map((cell, i) => {
        const [shown, space] = [paint(cell, toneAt?.(i)), gap(cell, widths[i], terminal)];
        return isNumeric(columns[i]) ? space + shown : shown + space;
      })
      .join("  ")
      .trimEnd();
  return [
    paint(oneLine(title), "bold"),
    ...head.map((cells) => lineOf(cells)),
    widths.map((own) => "-".repeat(own)).join("  "),
    ...body.map((cells, row) => lineOf(cells, (i) => cellTone(columns[i], rows[row].cells[i]))),
    ...notes.flatMap((note) => wrapped(note, terminal)),
  ];
}

function workingLines({ title, clause, note, steps, ratio, status, advice }: Working, terminal: Terminal): string[] {
  const { width, widthOf, paint } = terminal;
  const outcome = status ? `  ${paint(outcomeText(status, ratio), toneOfStatus(status))}` : "";
  const labelWidth = Math.min(
    0.4 * width,
    largest(steps, ({ label }) => widthOf(label)),
  );
  return [
    `${paint(oneLine(title), "bold")}${clause ? ` [${clause}]` : ""}${outcome}`,
    ...(note ? wrapped(note, terminal, "  ") : []),
    ...steps.flatMap((step) => {
      const sum = [step.formula, step.values, `${stepText(step)} ${step.unit}`.trim()].filter(Boolean).join(" = ");
      return wrapped(sum, terminal, `  ${oneLine(step.label)}${gap(step.label, labelWidth, terminal)}  `);
    }),
    ...(advice ? wrapped(advice, terminal, "  To fix: ") : []),
  ];
}

function blockLines(block: Block, terminal: Terminal): string[] {
  const { widthOf, paint } = terminal;
  switch (block.kind) {
    case "heading":
      return [paint(oneLine(block.text), "bold")];
    case "paragraph":
      return wrapped(block.text, terminal);
    case "list":
      return block.items.flatMap((item) => wrapped(item, terminal, "- "));
    case "facts": {
      const labelWidth = largest(block.facts, ([label]) => widthOf(label));
      return block.facts.flatMap(([label, value]) =>
        wrapped(value, terminal, `${oneLine(label)}${gap(label, labelWidth, terminal)}  `),
      );
    }
    case "banner":
      return [paint(block.text, block.tone), ...wrapped(block.detail, terminal)];
    case "table":
      return block.table.rows.length > 0 ? tableLines(block.table, terminal) : [];
    case "working":
      return workingLines(block.working, terminal);
    case "pictures":
    case "sheet":
      return [];
  }
}

function laidOut(blocks: readonly Block[], terminal: Terminal): string {
  return blocks
    .map((block) => ({ block, text: blockLines(block, terminal).join("\n") }))
    .filter(({ text }) => text !== "")
    .map(({ block, text }) => `${text}\n${block.kind === "heading" ? "" : "\n"}`)
    .join("")
    .replace(/\n+$/, "\n");
}

/** Anything but Latin, Greek and the symbols that take one column each. */
const irregular = /[^\n -~\u00a1-\u00ac\u00ae-\u02ff\u0370-\u03ff\u2010-\u2027\u2032\u2070-\u20b9\u2190-\u230b]/;

export async function writeText(
  blocks: readonly Block[],
  { width = 120, colour = false }: TextOptions = {},
): Promise<string> {
  const paint: Terminal["paint"] = (text, look) => (colour && look ? `\x1b[${ansi[look]}m${text}\x1b[0m` : text);
  const simple = laidOut(blocks, { width, paint, widthOf: (text) => text.length });
  if (!irregular.test(simple.replaceAll("\x1b", ""))) return simple;
  // Loading and using it takes as long as a small analysis, so it waits for a name that needs it.
  const { default: stringWidth } = await import("string-width");
  return laidOut(blocks, { width, paint, widthOf: (text) => (irregular.test(text) ? stringWidth(text) : text.length) });
}
