// What every later release must keep. Add to these lists, and never take from them. Change a frozen figure only to
// correct a wrong result.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import * as pierwise from "../../engine/index.ts";

const read = (name) => readFileSync(new URL(name, import.meta.url), "utf8");

function* leaves(value, path = []) {
  if (value && typeof value === "object")
    for (const [key, inner] of Object.entries(value)) yield* leaves(inner, [...path, key]);
  else yield [path, value];
}

const valueAt = (value, path) => path.reduce((inner, key) => inner?.[key], value);

/** The keys of a JSON Schema that none of the values has. */
function unusedKeys(schema, values, path = "") {
  const kinds = schema.anyOf ?? schema.oneOf;
  if (kinds)
    return kinds.flatMap((kind) => {
      const system = kind.properties?.system?.const;
      return unusedKeys(
        kind,
        values.filter((value) => !system || value.system === system),
        path,
      );
    });
  if (schema.properties)
    return Object.entries(schema.properties).flatMap(([key, inner]) => {
      const found = values.map((value) => value[key]).filter((value) => value !== undefined);
      return found.length > 0 ? unusedKeys(inner, found, `${path}.${key}`) : [`${path}.${key}`];
    });
  const each = schema.items ?? schema.additionalProperties;
  return each ? unusedKeys(each, values.flatMap(Object.values), path) : [];
}

describe("a building saved in format version 1", () => {
  const saved = JSON.parse(read("version-1.pierwise"));
  const building = pierwise.readBuilding(read("version-1.pierwise"));
  const added = JSON.parse(read("version-1-additions.pierwise"));

  test("uses every key; a new key needs a frozen file of its own", () => {
    expect(unusedKeys(pierwise.buildingJsonSchema(), [saved, added])).toEqual([]);
  });

  test("opens whole, and saves whole", () => {
    expect(JSON.parse(pierwise.writeBuilding(building))).toMatchObject(saved);
    expect(JSON.parse(pierwise.writeBuilding(pierwise.parseBuilding(added)))).toMatchObject(added);
  });

  test("gives its result, with every key", () => {
    const result = pierwise.analyse(building);
    const prose = /^(message|reason|note|advice|notChecked|description|title|label|values|measure)$/;
    const changed = [...leaves(JSON.parse(read("version-1.result.json")))].filter(([path, frozen]) => {
      const now = valueAt(result, path);
      if (typeof frozen === "number") return !(Math.abs(now - frozen) <= 1e-6 * (1 + Math.abs(frozen)));
      return path.some((key) => prose.test(key)) ? typeof now !== "string" : now !== frozen;
    });
    expect(changed.map(([path]) => path.join(".")).slice(0, 20)).toEqual([]);
  });
});

test("the library keeps its exports", () => {
  const names = `BuildingError analyse buildingJsonSchema compareSystems designBuilding explainDiaphragm explainInfill
    explainMember explainPier explainSeismic explainStorey explainWind limits newBuilding parseBuilding pierCavities
    pierDemands pierStresses quantitiesOf readBuilding towns writeBuilding catalogue explainFloorCut`;
  expect(Object.keys(pierwise)).toEqual(expect.arrayContaining(names.split(/\s+/)));
});

const flags = {
  open: "--browser --serve",
  analyse: "--method --loading --mesh --no-resegment --vertical --json --pier --member",
  design: "--method --loading --mesh --no-resegment --vertical --out --concrete --steel --bars --details --lock --json",
  report: "--method --loading --mesh --no-resegment --vertical --out --short",
  export: "--method --loading --mesh --no-resegment --vertical --out --table",
  import:
    "--out --layers --opening-layers --units --box --square --sheet --storeys --height --zone --soil --template --json",
  compare: "--method --loading --mesh --no-resegment --vertical --systems --json",
  curve: "--length --fill-every --bar-every --bars --concrete --steel --leaves --eccentricity --chart --json --out",
};

test.each(Object.entries(flags))("pierwise %s keeps its flags", (name, kept) => {
  const command = new URL("../../dist/cli/pierwise.js", import.meta.url).pathname;
  const help = execFileSync(process.execPath, [command, name, "--help"], { encoding: "utf8" });
  expect(help.match(/--[a-z-]+/g)).toEqual(expect.arrayContaining(kept.split(" ")));
});
