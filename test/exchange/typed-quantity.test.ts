import fc from "fast-check";
import { expect, test } from "vitest";
import { readQuantity } from "../../exchange/typed-quantity.ts";

// By hand, from 1 in = 25.4 mm, 1 lb = 0.45359237 kg and g = 9.80665 m/s².
test.each([
  ["3.5", "m", 3.5],
  [" 3,5 ", "m", 3.5],
  ["0,125", "m", 0.125],
  ["3500 mm", "m", 3.5],
  ["3 500 MM", "m", 3.5],
  ["3.5m", "mm", 3500],
  ["1,234.5", "", 1234.5],
  ["1.234,5", "", 1234.5],
  ["1,00,000", "", 100000],
  ["−2", "m", -2],
  ["1.5E+03", "mm", 1500],
  ["३.५", "m", 3.5],
  [`11'6"`, "m", 3.5052],
  [`11'-6"`, "m", 3.5052],
  [`-11’ 6”`, "m", -3.5052],
  ["11'6", "m", 3.5052],
  ["11 ft 6 in", "m", 3.5052],
  [`11' 6 1/2"`, "m", 3.5179],
  [`11'6½"`, "m", 3.5179],
  [`11' 1/2"`, "m", 3.3655],
  [`6-1/2"`, "mm", 165.1],
  [`12' - 2'`, "m", 3.048],
  [`12' - 20'`, "m", -2.4384],
  ["10'", "m", 3.048],
  ["7/2", "m", 3.5],
  ["7/2 m", "mm", 3500],
  ["=3+0.25*2", "m", 3.5],
  ["3 m + 200 mm", "m", 3.2],
  ["3 + 200mm", "m", 3.2],
  ["(3000+500) mm", "m", 3.5],
  ["2 x 1200mm", "m", 2.4],
  ["1200mm x 2", "m", 2.4],
  ["2 kN/m²", "kN/m²", 2],
  ["2000 N/m^2", "kN/m²", 2],
  ["200 kg per sq. m", "kN/m²", 1.96133],
  ["25 kN/m3 * 120 mm", "kN/m²", 3],
  ["20 N/mm2", "MPa", 20],
  ["5 kN-m", "kNm", 5],
  ["2 t", "kN", 19.6133],
  ["0.4 s", "s", 0.4],
  ["5 %", "%", 5],
  ["1.5 t/m2", "kN/m²", 14.709975],
  ["2 kgf/cm2", "MPa", 0.196133],
  ["(12 ft - 9 in)/2", "m", 1.7145],
  [`12' - 9"`, "m", 3.8862],
  ["12 ft-9 in", "m", 3.8862],
  ["3 m + 200", "mm", 3200],
  ["2 MN", "kN", 2000],
  ["1.5 bar", "kN/m²", 150],
  ["2 chains", "m", 40.2336],
  ["180 km/h", "m/s", 50],
  ["100 mph", "m/s", 44.704],
  ["30°", "°", 30],
  ["50 grad", "°", 45],
  ["-2^2", "", -4],
  ["10^-3 km", "m", 1],
  ["10³ mm", "m", 1],
  ["((3 m)^2 + (400 cm)^2)^0.5", "m", 5],
  ["6 m * 50%", "m", 3],
  ["80 ₹/kg", "₹/kg", 80],
])("%s in %s is %d", (typed, unit, value) => {
  expect(readQuantity(typed, unit)).toEqual({ value });
});

test.each([
  ["", "m", "A number is needed"],
  ["3,500", "mm", "could be 3500 or 3.500"],
  ["3 kN", "m", "cannot be converted to m: it is a force, not a length"],
  ["2 kN/m", "kN/m²", "it is a force per length, not a pressure"],
  ["12 ft - 9 in", "m", "feet and inches, or feet less inches"],
  ["2 ton", "kN", "not a known unit"],
  ["2 MT", "kN", "not a known unit"],
  ["2 Mg/m3", "kN/m³", "not a known unit"],
  ["2 Rm", "m", "not a known unit"],
  ["2^(1 m)", "m", "A power takes no unit"],
  ["sqrt(4)", "m", "not a number"],
  ["2 constructor", "m", "not a known unit"],
  ["3; 4", "m", "not understood"],
  ["3 m", "", "takes no unit"],
  ["3 furlong", "m", "not a known unit"],
  ["1/0", "m", "no finite value"],
  ["1.2.3", "m", "not a number"],
  ["3 4", "m", "not understood"],
  ["(3", "m", "bracket"],
  ["3 +", "m", "missing"],
  ["3 m + 2 kN", "m", "a length and a force, which cannot be added"],
])("%s in %s is refused", (typed, unit, cause) => {
  expect(readQuantity(typed, unit).error).toContain(cause);
});

test("pounds on a square foot are converted", () => {
  expect(readQuantity("250 psf", "kN/m²").value).toBeCloseTo((0.25 * 0.45359237 * 9.80665) / 0.3048 ** 2, 12);
});

test("the decimal mark settles a single separator", () => {
  expect(readQuantity("1,500", "mm", ",").value).toBe(1.5);
  expect(readQuantity("1,500", "mm", ".").value).toBe(1500);
  expect(readQuantity("1.500", "mm", ",").value).toBe(1500);
});

test("any text gives a finite number or a reason", () => {
  const piece = fc.constantFrom(..."0123456789.,+-*/^()'\" ex²", "mm", "ft", "kN", "in");
  fc.assert(
    fc.property(fc.oneof(fc.string({ unit: piece, maxLength: 40 }), fc.string({ unit: "binary" })), (typed) => {
      const { value, error } = readQuantity(typed, "m");
      expect(Number.isFinite(value)).toBe(error === undefined);
    }),
    { seed: 1, numRuns: 3000 },
  );
});
