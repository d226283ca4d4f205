import { describe, expect, test } from "vitest";
import { loadQuantities } from "../../renderer/state/quantities.ts";
import { headingOf, snap } from "../../renderer/tools/snap.ts";
import { readTyped, typedPlace } from "../../renderer/tools/typed.ts";

await loadQuantities();

// One wall off the grid, from (0.1, 0.1) to (4.2, 0.1); one skew wall; one traced line. 50 pixels to the metre.
const targets = {
  points: [
    { at: [0.1, 0.1], kind: "end", name: "End" },
    { at: [4.2, 0.1], kind: "end", name: "End" },
    { at: [2.15, 0.1], kind: "middle", name: "Midpoint" },
  ],
  lines: [
    { from: [0.1, 0.1], to: [4.2, 0.1], name: "Wall" },
    { from: [10, 0], to: [14, 3], name: "Wall" },
  ],
  underlay: [{ from: [6.13, 5], to: [6.13, 9.07] }],
};
const snapped = (at, options = {}) => snap(at, targets, { pixel: 0.02, ...options });

describe("snapping", () => {
  test.each([
    ["the grid", [2.6, 3.4], {}, [2.5, 3.5]],
    ["an end", [4.3, 0.2], {}, [4.2, 0.1]],
    ["a midpoint", [2.2, 0.12], {}, [2.15, 0.1]],
    ["a wall, where the grid crosses it", [3.05, 0.2], {}, [3, 0.1]],
    ["a skew wall, by whole cavities", [10.85, 0.55], {}, [10.8, 0.6]],
    ["a right angle, by whole cavities", [1.2, 4.2], { from: [1.1, 1.1] }, [1.1, 4.1]],
    ["a right angle that reaches a wall", [1.15, 0.15], { from: [1.1, 3.3] }, [1.1, 0.1]],
    ["square to a skew wall", [10.85, 3.1], { from: [12, 1.5] }, [10.8, 3.1]],
    ["level with an end", [4.25, 3.05], { from: [0.1, 3] }, [4.2, 3]],
    ["the underlay", [6.2, 7.05], {}, [6.13, 7]],
    ["the underlay's end", [6.2, 9], {}, [6.13, 9.07]],
    ["an axis, when locked", [9, 6], { from: [1, 5], locked: true }, [9, 5]],
    ["50 mm, when zoomed in", [2.61, 3.41], { pixel: 0.002 }, [2.6, 3.4]],
    ["nothing, when free", [4.2504, 0.12], { free: true }, [4.25, 0.12]],
  ])("to %s", (_, at, options, expected) => {
    expect(snapped(at, options).at).toEqual(expected);
  });
});

describe("typing", () => {
  const place = (text) => typedPlace(readTyped(text), [1, 1], headingOf([1, 1], snapped([1.3, 4])));

  test.each([
    ["3.5", [1, 4.5]],
    ["3,5", [1, 4.5]],
    ["3500 mm", [1, 4.5]],
    ["7/2", [1, 4.5]],
    [`11'6"`, [1, 4.5052]],
    ["-2", [1, -1]],
    ["4 x 3", [5, 4]],
    ["2 < 60°", [2, 2.732051]],
    ["6; 2,5", [6, 2.5]],
    ["6, 2.5", [6, 2.5]],
  ])("%s", (text, expected) => {
    expect(place(text)).toEqual(expected);
  });

  test.each(["3 kN", "3 x", "1; 2; 3", "", "1e12; 0"])("%j is refused in words", (text) => {
    expect(place(text)).toMatch(/\w+ \w+/);
  });

  test("millimetres typed as metres are asked about", () => {
    expect(place("3500")).toContain("type 3500 mm");
  });
});
