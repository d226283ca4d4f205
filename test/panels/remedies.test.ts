import { produce } from "immer";
import { expect, test } from "vitest";
import { analyse } from "../../engine/analyse.ts";
import { remediesFor } from "../../engine/internal.ts";
import { applyRemedy, setPierType } from "../../renderer/panels/pier/remedies.ts";
import { piersNamed } from "../../renderer/panels/reveal.ts";
import { building, example, pierOf } from "../support/buildings.ts";

const analysed = (building) => ({ building, result: analyse(building) });
const remedied = (before, pier) =>
  analysed(
    produce(before.building, (draft) =>
      applyRemedy(draft, before, pier, remediesFor(before.building, before.result, pier)[0]),
    ),
  );

test("a pier that breaks a detailing rule is offered the least that the rule allows", () => {
  // Draft 10.1.2: at least every fourth cavity is filled and reinforced.
  const before = analysed(building({ wallTypes: { full: { fillEvery: 6 } } }));
  const pier = pierOf(before.result, "W1");
  expect(pier.status).toBe("fail");
  expect(remediesFor(before.building, before.result, pier)[0].type).toMatchObject({
    fillEvery: 4,
    barsPerCavity: 1,
    barDiameter: 10,
    leaves: 1,
  });
  const { result } = remedied(before, pier);
  expect([pierOf(result, "W1").status, pierOf(result, "W2").status]).toEqual(["ok", "fail"]);
});

test("a double wall halves the axial ratio, and is carried down to the ground", () => {
  const before = analysed(example("apartments", { method: "storey" }));
  const pier = before.result.piers.find(({ storey, status }) => storey === "2" && status === "fail");
  const [remedy] = remediesFor(before.building, before.result, pier);
  expect(remedy.type.leaves).toBe(2);
  expect(remedy.ratio).toBeCloseTo(pier.ratios.axial / 2, 9);
  const { result } = remedied(before, pier);
  const doubled = result.piers.filter(({ thickness }) => thickness === 0.248);
  expect(doubled.map(({ storey, id, status }) => [storey, id, status])).toEqual([
    ["1", pier.id, "ok"],
    ["2", pier.id, "ok"],
  ]);
});

test("a type given to half of a split pier reaches the whole panel, and the selection finds it again", () => {
  const before = analysed(example("apartments-zone-v", { method: "storey" }));
  const half = before.result.piers.find(({ id }) => /\da$/.test(id));
  const whole = { storey: half.storey, pier: half.id.slice(0, -1) };
  expect(piersNamed(before.result, whole).map(({ id }) => id)).toEqual([half.id, `${whole.pier}b`]);

  const changed = produce(before.building, (draft) => {
    setPierType(draft, before.building, half, "2-8");
    draft.analysis.resegment = false;
  });
  const [healed, ...others] = piersNamed(analyse(changed), { storey: half.storey, pier: half.id });
  expect([healed.id, healed.type, others]).toEqual([whole.pier, "2-8", []]);
});
