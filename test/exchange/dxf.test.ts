// Expected coordinates are worked by hand from Autodesk's DXF reference.
import DxfParser from "dxf-parser";
import { describe, expect, test } from "vitest";
import { boxOf } from "../../engine/base/points.ts";
import { readDrawing } from "../../exchange/dxf/drawing.ts";
import { subjectOf } from "../../exchange/dxf/names.ts";
import { curvesOf, segmentsOf } from "../../exchange/dxf/strokes.ts";
import {
  arc,
  block,
  bytesOf,
  corners,
  downward,
  dxf,
  importText,
  insert,
  line,
  polyline,
  room,
  tags,
} from "./support/dxf.ts";

const read = (entities, parts?) => readDrawing(bytesOf(dxf(entities, parts)));
const rounded = (values) => values.map((value) => Number(value.toFixed(6)) + 0);
const linesOf = (entities, parts?) => rounded(read(entities, parts).layers.flatMap((layer) => layer.lines));
const namesOf = ({ layers }) => layers.map(({ name }) => name);
function extentOf(entities, parts?) {
  const [layer] = read(entities, parts).layers;
  return rounded(Object.values(boxOf([...segmentsOf(layer.lines), ...curvesOf(layer)].flat())));
}

describe("entities", () => {
  test("a downward extrusion mirrors a polyline, an arc and an insertion, but not a line", () => {
    expect(
      linesOf([
        polyline(
          "A",
          [
            [1000, 5],
            [4000, 5],
          ],
          false,
          ...downward,
        ),
      ]),
    ).toEqual([-1000, 5, -4000, 5]);
    expect(linesOf([line("A", [1000, 5], [4000, 5], ...downward)])).toEqual([1000, 5, 4000, 5]);
    expect(extentOf([arc("A", [10, 0], 2, 0, 90, ...downward)])).toEqual([-12, 0, -10, 2]);
    const blocks = [block("B", [line("0", [0, 0], [3, 1])])];
    expect(linesOf([insert("A", "B", [10, 0], { more: downward })], { blocks })).toEqual([-10, 0, -13, 1]);
  });

  test("a bulge of 1 is a half circle, anticlockwise", () => {
    expect(
      extentOf([
        polyline(
          "A",
          [
            [0, 0, 1],
            [4, 0],
          ],
          false,
        ),
      ]),
    ).toEqual([0, -2, 4, 0]);
    expect(
      extentOf([
        polyline(
          "A",
          [
            [0, 0, -1],
            [4, 0],
          ],
          false,
        ),
      ]),
    ).toEqual([0, 0, 4, 2]);
  });

  test("an R12 polyline closes", () => {
    const vertices = corners(0, 0, 2, 1).map(([x, y]) => tags(0, "VERTEX", 8, "A", 10, x, 20, y));
    const old = [tags(0, "POLYLINE", 8, "A", 66, 1, 70, 1), ...vertices, tags(0, "SEQEND")];
    expect(linesOf(old)).toEqual([0, 0, 2, 0, 2, 0, 2, 1, 2, 1, 0, 1, 0, 1, 0, 0]);
  });

  test("an ellipse, a solid and a hatch give their outlines", () => {
    expect(extentOf([tags(0, "ELLIPSE", 10, 1, 20, 1, 11, 0, 21, 4, 40, 0.5, 41, 0, 42, 2 * Math.PI)])).toEqual([
      -1, -3, 3, 5,
    ]);
    expect(linesOf([tags(0, "SOLID", 10, 0, 20, 0, 11, 2, 21, 0, 12, 0, 22, 1, 13, 2, 23, 1)]).slice(4, 8)).toEqual([
      2, 0, 2, 1,
    ]);
    const loop = tags(92, 3, 72, 0, 73, 1, 93, 3, 10, 0, 20, 0, 10, 2, 20, 0, 10, 2, 20, 1, 97, 0);
    const edges = tags(92, 1, 93, 1, 72, 1, 10, 5, 20, 5, 11, 6, 21, 7, 97, 0);
    const hatch = tags(0, "HATCH", 10, 0, 20, 0, 91, 2) + loop + edges + tags(75, 0, 98, 1, 10, 99, 20, 99);
    expect(linesOf([hatch])).toEqual([0, 0, 2, 0, 2, 0, 2, 1, 2, 1, 0, 0, 5, 5, 6, 7]);
  });

  test("a multiline gives each of its lines", () => {
    const vertex = (x) =>
      tags(11, x, 21, 0, 12, 1, 22, 0, 13, 0, 23, 1, 74, 2, 41, 100, 41, 0, 75, 0, 74, 2, 41, -100, 41, 0, 75, 0);
    expect(linesOf([tags(0, "MLINE", 71, 1, 72, 2, 73, 2) + vertex(0) + vertex(3000)])).toEqual([
      0, 100, 3000, 100, 0, -100, 3000, -100,
    ]);
  });

  test("a straight spline is a line, and a parabola is a curve", () => {
    const spline = (y) =>
      tags(
        0,
        "SPLINE",
        71,
        2,
        ...[0, 0, 0, 1, 1, 1].flatMap((knot) => [40, knot]),
        10,
        0,
        20,
        0,
        10,
        2,
        20,
        y,
        10,
        4,
        20,
        0,
      );
    expect(linesOf([spline(0)])).toEqual([0, 0, 4, 0]);
    expect(linesOf([spline(2)])).toEqual([]);
    expect(extentOf([spline(2)])).toEqual([0, 0, 4, 1]);
  });

  test("paper space, invisible entities and text are passed over; unknown kinds are counted", () => {
    const drawing = read([
      line("A", [0, 0], [1, 0]),
      line("B", [0, 0], [1, 0], 67, 1),
      line("C", [0, 0], [1, 0], 60, 1),
      tags(0, "TEXT", 0, "AEC_WALL"),
    ]);
    expect(namesOf(drawing)).toEqual(["A"]);
    expect([...drawing.unread]).toEqual([["AEC_WALL", 1]]);
  });

  test("lines and polylines agree with dxf-parser", () => {
    const text = dxf([line("A", [1.5, -2e3], [7, 8]), polyline("A", corners(0.25, 1, 9, 4), false)]);
    const theirs = new DxfParser()
      .parseSync(text)
      .entities.flatMap(({ vertices }) =>
        vertices.slice(1).flatMap((to, i) => [vertices[i].x, vertices[i].y, to.x, to.y]),
      );
    expect(readDrawing(bytesOf(text)).layers[0].lines).toEqual(theirs);
  });
});

describe("blocks", () => {
  test("are nested, scaled, turned and mirrored about their base points", () => {
    const blocks = [
      block("inner", [line("0", [1, 1], [3, 2])], [1, 1]),
      block("Outer", [insert("0", "INNER", [10, 0], { scale: [-2, 3] })]),
    ];
    // Inner: (0, 0) to (2, 1). In outer: (10, 0) to (6, 3). Turned by 90° at (100, 200): (100, 210) to (97, 206).
    expect(linesOf([insert("A", "outer", [100, 200], { angle: 90 })], { blocks })).toEqual([100, 210, 97, 206]);
  });

  test("repeat in rows and columns", () => {
    const blocks = [block("B", [line("0", [0, 0], [1, 0])])];
    expect(linesOf([insert("A", "B", [0, 0], { more: [70, 2, 71, 2, 44, 10, 45, 5] })], { blocks })).toEqual([
      0, 0, 1, 0, 0, 5, 1, 5, 10, 0, 11, 0, 10, 5, 11, 5,
    ]);
  });

  test("take the layer of their insertion for layer 0, and are set apart by their names", () => {
    const blocks = [
      block("B", [line("0", [0, 0], [1, 0]), line("Own", [0, 0], [1, 0])]),
      block("Door900", [line("0", [0, 0], [1, 0])]),
    ];
    expect(namesOf(read([insert("Walls", "B"), insert("WALLS", "Door900")], { blocks }))).toEqual([
      "Own",
      "Walls",
      "WALLS (door blocks)",
    ]);
  });

  test("that are missing are named", () => {
    expect(importText(dxf([...room(), insert("0", "site")])).notes[0].message).toContain('does not hold: "site"');
  });

  test("that refer to themselves are refused", () => {
    const blocks = [block("A", [insert("0", "B")]), block("B", [insert("0", "A")])];
    expect(() => read([insert("0", "A")], { blocks })).toThrow('block "A" refers to itself ("A" → "B" → "A")');
  });

  const chain = (depth, copies, leaf) =>
    Array.from({ length: depth }, (_, i) =>
      block(`B${i}`, i === 0 ? leaf : Array(copies).fill(insert("0", `B${i - 1}`))),
    );

  test.each([
    ["a billion lines", chain(10, 10, [line("0", [0, 0], [1, 0])]), "2 million entities"],
    ["a billion empty blocks", chain(10, 10, []), "2 million entities"],
    [
      "a vast array",
      [block("B0", []), block("B1", [insert("0", "B0", [0, 0], { more: [70, 30000, 71, 30000] })])],
      "2 million entities",
    ],
    [
      "long polylines",
      chain(6, 10, [
        polyline(
          "0",
          Array.from({ length: 100 }, (_, i) => [i, i % 2]),
        ),
      ]),
      "4,000,000 lines",
    ],
    ["deep nesting", chain(5000, 1, []), "limit of 32"],
  ])("holding %s are refused before they are expanded", (_, blocks, limit) => {
    expect(() => read([insert("0", `B${blocks.length - 1}`)], { blocks })).toThrow(limit);
  });
});

describe("text", () => {
  const withName = (page, bytes) => {
    const [before, after] = dxf([line("@", [0, 0], [1, 0])], { header: [9, "$DWGCODEPAGE", 3, page] }).split("@");
    return namesOf(readDrawing(Buffer.concat([Buffer.from(before), Buffer.from(bytes), Buffer.from(after)])))[0];
  };

  test.each([
    ["ANSI_1252", [0x57, 0xe4, 0x6e, 0x64, 0x65, 0x96, 0x80], "Wände–€"],
    ["ANSI_1251", [0xd1, 0xf2, 0xe5, 0xed, 0xfb], "Стены"],
    ["ANSI_936", [0xc7, 0xbd], "墙"],
    ["ANSI_1252", "दीवार", "दीवार"],
    ["ANSI_1252", "\\U+0926\\U+0940\\U+0935\\U+093E\\U+0930", "दीवार"],
    ["ANSI_1252", "\\M+5C7BD", "墙"],
  ])("a layer's name is read in %s", (page, bytes, name) => expect(withName(page, bytes)).toBe(name));

  const clean = dxf(room());
  test.each([
    ["CRLF", clean.replaceAll("\n", "\r\n")],
    ["CR", clean.replaceAll("\n", "\r")],
    ["doubled CR", clean.replaceAll("\n", "\r\r\n")],
    ["padded codes", clean.replace(/^(?=.)/gm, "  ")],
    ["a mark and a comment", `\ufeff999\nMade by hand\n${clean}\x1a`],
    ["UTF-16", Buffer.from(`\ufeff${clean}`, "utf16le")],
    ["decimal commas", clean.replaceAll("6100", "6100,0")],
    ["no EOF", clean.replace("0\nEOF\n", "")],
  ])("a file with %s reads like a clean one", (_, text) =>
    expect(importText(text).building).toEqual(importText(clean).building),
  );

  test.each(
    [
      ["", "The file is empty"],
      ["AC1032\0\0\0", "DWG drawing, which cannot be read. In the CAD program choose Save As"],
      ["AutoCAD Binary DXF\r\n\x1a\0", "binary DXF, which cannot be read. In the CAD program choose Save As"],
      ["%PDF-1.7", "This is a PDF"],
      ["<html>", "not a DXF drawing"],
      [clean.slice(0, -60), "truncated"],
      [clean.slice(0, 30), "truncated"],
      [clean.replace("6100", "6l00"), 'Line 36: "6l00" in this LWPOLYLINE is not a usable number'],
      [clean.replace("6100", "1e999"), "not a usable number"],
      [dxf([tags(0, "AEC_WALL")]), "no lines or arcs. Entities of kinds that are not read were left out: 1 AEC_WALL"],
      [new Uint8Array(50 * 2 ** 20 + 1).fill(48), "the limit is 50 MB"],
    ].map(([text, cause]) => [cause, text]),
  )("refuses with: %s", (cause, text) => expect(() => importText(text)).toThrow(cause));
});

test.each([
  [
    "wall",
    [
      "A-WALL",
      "ExtWalls",
      "MURS",
      "Wände",
      "plan$0$A-WALL-FULL",
      "door plan|Wall",
      "Стены",
      "दीवार",
      "Lightweight wall",
    ],
  ],
  ["door", ["A-DOOR", "Portes", "Türen", "WALL-DOOR"]],
  ["window", ["A-GLAZ", "WIN", "Fenêtres"]],
  ["opening", ["A-OPENING", "DOORS & WINDOWS"]],
  ["other", ["A-WALL-PATT", "WALL TEXT", "Compound wall", "A-DOOR-IDEN", "S-STEM-WALL"]],
  [undefined, ["0", "Layer 1", "Outdoor", "Murphy"]],
])("names that mean %s", (subject, names) => expect(names.map(subjectOf)).toEqual(names.map(() => subject)));
