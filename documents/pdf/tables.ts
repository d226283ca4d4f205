import type { Content, CustomTableLayout, TableCell } from "pdfmake/interfaces";
import { largest, sum } from "../../engine/internal.ts";
import { paperPalette as colours } from "../picture.ts";
import { cellText, cellTone, isNumeric, withoutExtras, type Column, type Row, type Table } from "../table.ts";
import { lettered, type Measure } from "./fonts.ts";
import { fontSizes, pageWidth } from "./page.ts";

const padding = 3;
const smallestFont = 5.5;
/** In ems. A longer word is broken. */
const longestWord = 9;
/** In ems. Columns further apart than this are hard to read across. */
const mostSpare = 7;

/** Rules between rows, a darker one under the headings, and none upright. */
export const ruled = (headerRows: number): CustomTableLayout => ({
  hLineWidth: (i) => (i === 0 ? 0 : i === headerRows ? 0.7 : i < headerRows ? 0 : 0.3),
  hLineColor: (i) => (i === headerRows ? colours.ink : colours.grid),
  vLineWidth: () => 0,
  paddingLeft: () => padding,
  paddingRight: () => padding,
  paddingTop: () => 1.6,
  paddingBottom: () => 1.6,
});

/** In ems: the narrowest that a column may be, and the width at which nothing in it wraps. */
interface Extent {
  least: number;
  whole: number;
}

function extent(column: Column, texts: readonly string[], indent: number, measure: Measure): Extent {
  const heading = largest(column.heading.split(" "), (word) => measure(word, true), measure(column.unit ?? ""));
  const distinct = new Set(texts);
  const whole = largest(distinct, (text) => measure(text, isNumeric(column) || column.status || text === "Total"));
  const word = largest(distinct, (text) => largest(text.split(" "), (part) => measure(part)));
  const least = Math.max(heading, isNumeric(column) || whole < longestWord ? whole : Math.min(longestWord, word));
  return { least: least + indent, whole: Math.max(least, whole, measure(column.heading, true)) + indent };
}

/** The largest lettering at which the table fits the page, its columns' widths then, and the ems to spare in each. */
function fit(extents: readonly Extent[]): {
  fontSize: number;
  widths: number[];
  spare: number;
} {
  const room = pageWidth - 2 * padding * extents.length;
  const [least, whole] = [sum(extents, (own) => own.least), sum(extents, (own) => own.whole)];
  const fontSize = Math.max(smallestFont, Math.min(fontSizes.table, Math.floor((10 * room) / least) / 10));
  const ems = room / fontSize;
  const widthOf = (own: Extent): number => {
    if (ems <= least) return (own.least * ems) / least;
    if (ems >= whole) return own.whole + Math.min(mostSpare, (ems - whole) / extents.length);
    // Short columns are made whole first, so that only long text wraps.
    const wants = extents.map((each) => each.whole - each.least).sort((a, b) => a - b);
    const share = largest(
      wants.keys(),
      (i) => (ems - least - sum(wants.slice(0, i), (want) => want)) / (wants.length - i),
    );
    return own.least + Math.min(own.whole - own.least, share);
  };
  return { fontSize, spare: (ems - whole) / extents.length, widths: extents.map((own) => widthOf(own) * fontSize) };
}

/** The title and headings repeat on every page. */
export function tableContent(whole: Table, measure: Measure): Content {
  const { title, columns, rows, notes = [] } = withoutExtras(whole);
  const texts = rows.map(({ cells }) => cells.map((cell, i) => cellText(columns[i], cell)));
  // Text that follows a number would otherwise run into it.
  const indents = columns.map((column, i) => (i > 0 && !isNumeric(column) && isNumeric(columns[i - 1]) ? 0.8 : 0));
  const { fontSize, widths, spare } = fit(
    columns.map((column, i) =>
      extent(
        column,
        texts.map((own) => own[i]),
        indents[i],
        measure,
      ),
    ),
  );
  const placing = columns.map((column, i) =>
    isNumeric(column)
      ? { alignment: "right" as const }
      : indents[i]
        ? { marginLeft: (indents[i] + Math.min(1.5, Math.max(0, spare))) * fontSize }
        : {},
  );

  const headings = columns.map(({ heading, unit }, i): TableCell => ({
    stack: [{ text: lettered(heading), bold: true }, ...(unit ? [{ text: lettered(unit), color: colours.muted }] : [])],
    ...placing[i],
  }));
  const rowOf = ({ cells, total, tone }: Row, row: number): TableCell[] =>
    cells.map((cell, i) => {
      const own = cellTone(columns[i], cell);
      return {
        text: lettered(texts[row][i]),
        ...placing[i],
        ...(total ? { bold: true } : {}),
        ...(own === "fail" || own === "warn" ? { bold: true, color: colours[own] } : {}),
        ...(tone === "fail" ? { fillColor: colours.failTint, fillOpacity: 0.45 } : {}),
      };
    });
  const caption: TableCell = {
    text: lettered(title),
    bold: true,
    fontSize: fontSizes.body,
    colSpan: columns.length,
    marginLeft: -padding,
  };
  const head = title ? [[caption, ...columns.slice(1).map(() => ({}))], headings] : [headings];
  const body = [...head, ...rows.map(rowOf)];
  return {
    stack: [
      {
        table: {
          headerRows: head.length,
          keepWithHeaderRows: Math.min(3, rows.length),
          dontBreakRows: true,
          widths,
          body,
        },
        layout: ruled(head.length),
        fontSize,
        lineHeight: 1,
      },
      ...(notes.length > 0 ? [{ text: lettered(notes.join(" ")), style: "note", marginTop: 3 }] : []),
    ],
    unbreakable: rows.length <= 16 && sum(texts, (own) => own.join("").length) < 2500,
  };
}
