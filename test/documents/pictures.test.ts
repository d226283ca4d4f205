import fc from "fast-check";
import { expect, test } from "vitest";
import { buildingView } from "../../documents/charts/building.ts";
import { cavityPicture } from "../../documents/charts/cavities.ts";
import { curveChart, designChart } from "../../documents/charts/curve.ts";
import { interactionChart, sectionCharts } from "../../documents/charts/interaction.ts";
import { spectrumChart } from "../../documents/charts/spectrum.ts";
import { driftChart, overturningChart, shearChart } from "../../documents/charts/storeys.ts";
import { oneLine } from "../../documents/figures.ts";
import { line, text } from "../../documents/picture.ts";
import { writeSvg } from "../../documents/svg.ts";
import { gfrgTypeSchema } from "../../engine/model/wall-types/gfrg.ts";
import { gfrgProperties } from "../../engine/walls/gfrg/section.ts";
import { building, pierOf, rectangle, ring } from "../support/buildings.ts";
import { analysed, analysedExample, readXml } from "./samples.ts";

const shapesOf = ({ layers }, name) =>
  layers.filter((layer) => !name || layer.name === name).flatMap(({ shapes }) => shapes);
const gfrg = (detail) => gfrgTypeSchema.parse({ system: "gfrg", ...detail });

/** Reads a point off a chart by the labels on its axes, as a person would. */
function reader(chart) {
  const labels = shapesOf(chart, "axes").filter(({ kind, text }) => kind === "text" && /^−?[\d.]+$/.test(text));
  const scales = ["middle", "end"].map((anchor, axis) => {
    const [a, b] = labels
      .filter((label) => label.anchor === anchor)
      .map(({ at, text }) => [at[axis], Number(text.replace("−", "-"))]);
    return (place) => a[1] + ((place - a[0]) * (b[1] - a[1])) / (b[0] - a[0]);
  });
  return (point) => point.map((place, axis) => scales[axis](place));
}

test("a curve read off its chart gives the hand-calculated capacities", () => {
  // 1.0 m, all filled: tension 8 × 113.1 × 415 / 1.15 = 326.5 kN; p D = 1360 / 1.5 = 906.7 kN; 600 − 13.75 × 124 / 6 = 315.8 kN.
  const chart = curveChart(gfrgProperties(gfrg({ barsPerCavity: 2, barDiameter: 12, concrete: "M25" }), 1));
  const [curve, limit] = shapesOf(chart, "data").map(({ points }) => points.map(reader(chart)));
  expect(curve[0][1]).toBeCloseTo(-326.5, 1);
  expect(curve.at(-1)[1]).toBeCloseTo(906.7, 1);
  expect(limit[0][1]).toBeCloseTo(315.8, 1);
});

test("the spectrum has IS 1893's plateau and fall, with the manual's periods on it", () => {
  const { building, result } = analysedExample("manual-house");
  const chart = spectrumChart(building, result);
  const [curve, alongX] = shapesOf(chart, "data").map(({ points = [] }) => points.map(reader(chart)));
  const rounded = (points) => points.map((point) => point.map((value) => Number(value.toFixed(3)) + 0));
  expect(rounded([...curve.slice(0, 3), curve.at(-1)])).toEqual([
    [0, 1],
    [0.1, 2.5],
    [0.55, 2.5],
    [1, 1.36],
  ]);
  expect(rounded(alongX)[1]).toEqual([0.127, 2.5]);
});

test("a pier's chart shows every combination, and marks the governing one by its outcome", () => {
  const { building, result } = analysedExample("setback");
  const pier = result.piers.find(({ ratios }) => ratios.interaction > 1);
  const chart = interactionChart(building, result, pier);
  const dots = shapesOf(chart, "data").filter(({ kind }) => kind === "circle");
  // Each combination at the foot and at the top, and then the governing one.
  expect(dots).toHaveLength(2 * (1 + 6 * result.designCases.length) + 1);
  const [M, P] = reader(chart)(dots.at(-1).centre);
  expect(M).toBeCloseTo(pier.governing.interaction.M, 6);
  expect(P).toBeCloseTo(pier.governing.interaction.P, 6);
  expect(dots.at(-1).fill).toBe("fail");
});

test("a 3 m pier with every fourth cavity filled is drawn with four cores in twelve cavities", () => {
  const { building, result } = analysedExample("manual-house");
  const shapes = shapesOf(cavityPicture(building, result, pierOf(result, "1Y")), "section");
  const count = (role) => shapes.filter(({ fill }) => fill === role).length;
  expect(["concrete", "paper", "steel"].map(count)).toEqual([4, 8, 4]);
});

test("the view draws near walls over far ones, wherever the building stands", () => {
  const viewAt = (corner) => {
    const made = analysed(building({ walls: ring(rectangle(3, 3, corner)) }));
    return buildingView(made.building, made.result);
  };
  const feet = shapesOf(viewAt([0, 0]), "1")
    .filter(({ kind }) => kind === "polygon")
    .map(({ points }) => points[0][1] + points[1][1]);
  expect(Math.min(...feet.slice(0, 2))).toBeGreaterThan(Math.max(...feet.slice(2)));
  expect(writeSvg(viewAt([712_345, 3_456_789]))).toBe(writeSvg(viewAt([0, 0])));
});

test.each(["manual-house", "mixed", "setback", "infill-frame"])("every chart of %s stays inside its box", (name) => {
  const { building, result } = analysedExample(name);
  const charts = [
    ...[shearChart, overturningChart, driftChart].map((chart) => chart(result)),
    ...[spectrumChart, buildingView].map((chart) => chart(building, result)),
    ...sectionCharts(building, result),
    ...result.piers.flatMap((pier) => cavityPicture(building, result, pier) ?? []),
    designChart(gfrg({ leaves: 2 }), 3.5),
    curveChart(gfrgProperties(gfrg({ fillEvery: 0 }), 0.25)),
  ];
  for (const chart of charts) {
    const { minX, minY, maxX, maxY } = chart.box;
    const points = shapesOf(chart).flatMap((shape) => shape.points ?? [shape.centre ?? shape.at]);
    expect(
      points.filter(([x, y]) => !(x >= minX && x <= maxX && y >= minY && y <= maxY)),
      chart.title,
    ).toEqual([]);
  }
});

test("SVG has y downwards, takes a theme's colours, and keeps any text as text", () => {
  const box = { minX: 10, minY: 10, maxX: 20, maxY: 15 };
  const anyText = fc.oneof(fc.string({ unit: "binary" }), fc.constantFrom('</text><script>"&', "भूतल\n&amp;"));
  fc.assert(
    fc.property(anyText, (words) => {
      const pier = { storey: 'a\n"b"', pier: "<1>" };
      const shapes = [
        line(
          [
            [10, 10],
            [20, 15],
          ],
          { stroke: "fail", pier },
        ),
        text([12, 12], words, 1),
      ];
      const svg = writeSvg(
        { title: words, box, layers: [{ name: words, shapes }] },
        { width: 100, palette: { fail: "var(--fail)" } },
      );
      const elements = readXml(svg);
      expect(elements.map(({ name }) => name)).toEqual(["svg", "g", "path", "text"]);
      expect(elements[2].attributes).toMatchObject({
        d: "M0 50L100 0",
        stroke: "var(--fail)",
        "data-storey": pier.storey,
        "data-pier": pier.pier,
      });
      expect(elements[3].text).toBe(oneLine(words).trim());
    }),
    { seed: 8 },
  );
});
