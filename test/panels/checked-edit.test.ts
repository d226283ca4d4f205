import fc from "fast-check";
import { beforeEach, expect, test } from "vitest";
import { readBuilding, writeBuilding } from "../../engine/index.ts";
import { analysisFields, nameFields, tieBeamFields } from "../../renderer/panels/forms/building.ts";
import { projectFields, rateFields } from "../../renderer/panels/forms/handover.ts";
import { openingFields } from "../../renderer/elements/opening/fields.ts";
import { wallFields } from "../../renderer/elements/wall/fields.ts";
import { seismicFields, siteFields, townFields, windFields } from "../../renderer/panels/forms/site.ts";
import { checkedEdit } from "../../renderer/state/checked-edit.ts";
import { loadBuilding, undo, useDocument } from "../../renderer/state/document.ts";
import { derive, setKey, writeField } from "../../renderer/ui/fields.ts";
import { example } from "../support/buildings.ts";

const drawn = () => useDocument.getState().building;
const enter = (fields, key, value, target = (building) => building) =>
  checkedEdit("Change", (draft) =>
    writeField(
      fields.find((field) => field.key === key),
      target(draft),
      value,
      draft,
    ),
  );
const firstWall = (building) => building.plans.typical.walls[0];

beforeEach(() => loadBuilding(example("house")));

test("a value that the file would refuse changes nothing, and the reason names no key", () => {
  const before = drawn();
  expect(checkedEdit("Change", (draft) => setKey(draft.storeys[0], "height", 3000))).toBe(
    "Must be from 0.5 to 20 m, not 3000. Is it in millimetres? Lengths are in metres",
  );
  expect(enter(seismicFields, "site.importance", 0)).toBe("Must be from 0.1 to 10, not 0");
  expect(enter(wallFields(0, []), "id", "X2", firstWall)).toBe('"X2" is already in use');
  expect(drawn()).toBe(before);
  expect(useDocument.getState().past).toEqual([]);
});

test("an opening that would not fit its wall is refused", () => {
  const window = (building) => firstWall(building).openings[0];
  expect(enter(openingFields(0), "at", 8.5, window)).toMatch(/^The window .*past/);
  expect(enter(openingFields(0), "width", 4, window)).toMatch(/overlap/);
  expect(enter(openingFields(0), "width", 1.5, window)).toBeUndefined();
  expect(window(drawn())).toMatchObject({ at: 1.15, width: 1.5 });
});

test("a new part of the file gets its defaults, and what was not touched stays the same object", () => {
  const before = drawn();
  enter(siteFields, "site.wind.speed", 44);
  expect(drawn().site.wind).toMatchObject({ speed: 44, terrain: 2, k1: 1 });
  expect(drawn().plans).toBe(before.plans);
  enter(siteFields, "site.wind.speed", undefined);
  expect(drawn()).toEqual(before);
  undo();
  undo();
  expect(drawn()).toBe(before);
});

test("a town fills in its zone and wind speed (IS 1893 Annex E; IS 875-3 Annex A)", () => {
  enter(townFields, "site.town", "chennai");
  expect(drawn().site).toMatchObject({ town: "Chennai", zone: "III", wind: { speed: 50 } });
  enter(townFields, "site.town", "Guwa");
  expect(drawn().site).toMatchObject({ town: "Guwahati", zone: "V", wind: { speed: 50 } });
  enter(townFields, "site.town", "Salem");
  expect(drawn().site.wind).toBeUndefined();
  enter(townFields, "site.town", "A village");
  expect(drawn().site).toMatchObject({ town: "A village", zone: "III" });
});

test("a typed -0 is kept as the 0 that the file holds", () => {
  for (const key of ["rates.panel", "rates.precast"]) enter(rateFields, key, -0);
  expect([drawn().rates.panel, drawn().rates.precast]).toEqual([0, 0]);
});

test("whatever is entered in the building's fields, it saves and opens as itself", () => {
  const fields = [
    nameFields,
    townFields,
    siteFields,
    seismicFields,
    windFields,
    analysisFields,
    tieBeamFields,
    rateFields,
    projectFields,
  ].flat();
  const valueFor = (field) =>
    ({
      number: () => fc.oneof(fc.double(), fc.double({ min: 0, max: 2 }), fc.integer({ min: -1, max: 60 })),
      text: () => fc.string({ unit: "grapheme" }),
      flag: () => fc.boolean(),
      choice: () => fc.constantFrom(...derive(field.options, drawn(), drawn()).map(({ value }) => value)),
    })[field.kind]();
  const entry = fc
    .constantFrom(...fields)
    .chain((field) =>
      fc.tuple(
        fc.constant(field.key),
        field.absent === undefined ? valueFor(field) : fc.option(valueFor(field), { nil: undefined }),
      ),
    );
  fc.assert(
    fc.property(fc.array(entry, { minLength: 5, maxLength: 15 }), (entries) => {
      loadBuilding(example("house"));
      for (const [key, value] of entries) enter(fields, key, value);
      expect(readBuilding(writeBuilding(drawn()))).toEqual(drawn());
    }),
    { seed: 4, numRuns: 60 },
  );
});
