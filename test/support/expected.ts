// Compares a result with one from a separate implementation, in test/expected.
import { readFileSync } from "node:fs";

export function expectedResult(name) {
  const expected = JSON.parse(readFileSync(new URL(`../expected/${name}.json`, import.meta.url), "utf8"));
  // That implementation takes a vented pier as whole. A 0.5 m vent leaves this one 2.6 m of its 3.1.
  for (const { id, ratios } of name.startsWith("mixed") ? expected.piers : [])
    if (id === "X3.3") for (const check of ["shear", "axial"]) ratios[check] *= 3.1 / 2.6;
  return expected;
}

/** The settings that each kind of expected file was run with. */
export const settingsOf = {
  storey: { method: "storey" },
  shell: { method: "shell", resegment: false },
  spectrum: { method: "shell", resegment: false, loading: "spectrum" },
  fine: { method: "shell", mesh: "fine" },
};

function* numbers(value, path = []) {
  if (typeof value === "number") yield [path, value];
  else if (value && typeof value === "object")
    for (const [key, inner] of Object.entries(value)) yield* numbers(inner, [...path, key]);
}

const kindOf = (path) =>
  path
    .filter((key) => !["x", "y", "0", "1"].includes(key))
    .join(".")
    .replace(/axialM../, "axial");

/** A value may differ by the tolerance times (its own size + half the largest of its kind). */
function rowDifferences(rows, tolerance) {
  const largest = new Map();
  for (const [, , want] of rows)
    for (const [path, value] of numbers(want))
      largest.set(kindOf(path), Math.max(largest.get(kindOf(path)) ?? 0, Math.abs(value)));
  const allowance = (kind, value) => {
    if (kind === "rigidityCentre") return 2 * tolerance.lateral;
    if (/^(from|to|massCentre|length|infillRatio)/.test(kind)) return 0.005;
    const fraction = /^(dead|live|envelope\.axial|ratios\.(axial|interaction))/.test(kind)
      ? tolerance.gravity
      : tolerance.lateral;
    return fraction * (Math.abs(value) + largest.get(kind) / 2);
  };
  return rows.flatMap(([label, got, want]) =>
    [...numbers(want)].flatMap(([path, value]) => {
      const found = path.reduce((inner, key) => inner?.[key], got);
      return Math.abs(found - value) <= allowance(kindOf(path), value)
        ? []
        : [`${label}: ${path.join(".")} is ${found}, not ${value}`];
    }),
  );
}

const splitsOf = ({ passes }) =>
  passes
    .map(({ split }) =>
      split
        .map(({ storey, pier }) => `${storey}/${pier}`)
        .sort()
        .join(" "),
    )
    .join(" | ");

export function differences(actual, expected) {
  const piers = new Map(actual.piers.map((pier) => [`${pier.storey}/${pier.id}`, pier]));
  const tables = [
    [["seismic", actual.seismic, expected.seismic]],
    expected.storeys.map((want, i) => [`storey ${want.name}`, actual.storeys[i], want]),
    expected.piers.map((want) => [`${want.storey}/${want.id}`, piers.get(`${want.storey}/${want.id}`), want]),
    (expected.modes ?? []).map((want, i) => [`mode ${i + 1}`, actual.modes[i], want]),
  ];
  return [
    ...(piers.size === expected.piers.length ? [] : [`${piers.size} piers, not ${expected.piers.length}`]),
    ...(splitsOf(actual) === splitsOf(expected)
      ? []
      : [`splits are "${splitsOf(actual)}", not "${splitsOf(expected)}"`]),
    ...tables.flatMap((rows) => rowDifferences(rows, expected.tolerance)),
  ];
}
