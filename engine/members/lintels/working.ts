// A lintel's checks, written out.
import { figure as f } from "../../base/wording.ts";
import { areaOfBars, barsText, millimetres, thickestOf } from "../../materials/bars.ts";
import { deepestAxis, loadFactor, neutralAxis } from "../../materials/concrete.ts";
import { cubeStrength, yieldStrength } from "../../materials/grades.ts";
import type { LintelResult } from "../../results/members.ts";
import { given, step, type Working } from "../../results/working.ts";
import { checked } from "../outcome.ts";
import { compositeFlexure, compositeShear, continuousDepth } from "./composite.ts";
import { compositeOf, lintelCover, lintelSection, lintelShear, shearAdvice, shearSection } from "./section.ts";

const timesLeaves = ({ leaves }: LintelResult): string => (leaves === 2 ? "2 × " : "");

function loadWorking({ clearSpan, bearing, span, loads }: LintelResult): Working {
  const total = loads.wall + loads.floor + loads.above;
  return {
    id: "load",
    title: "Span and load",
    clause: "Manual 11; draft C-2",
    note: "Simply supported, with no arching in the wall above. Each load keeps its place along the span.",
    steps: [
      step("Effective span", "L = clear + bearing", `${f(clearSpan)} + ${bearing}`, span, "m", 3),
      given("Wall over the opening", "Ww", loads.wall, "kN", 2),
      given("Floor, dead and imposed", "Wf", loads.floor, "kN", 2),
      given("Storeys above", "Wa", loads.above, "kN", 2),
      step(
        "Mean factored load",
        "wu = 1.5 (Ww + Wf + Wa) / L",
        `1.5 × ${f(total, 2)} / ${f(span)}`,
        (loadFactor * total) / span,
        "kN/m",
        2,
      ),
    ],
  };
}

function flexureWorking(lintel: LintelResult): Working {
  const { bars, depth, moment, momentCapacity } = lintel;
  const [section, area, fck] = [lintelSection(lintel), areaOfBars(bars), cubeStrength(lintel.concrete)];
  const [axis, deepest] = [neutralAxis(section, area), Math.min(deepestAxis(section), continuousDepth)];
  const used = f(Math.min(axis, deepest), 1);
  return checked(
    {
      id: "flexure",
      title: "Flexure",
      clause: "Manual 11.2, 11.3; IS 456 38.1",
      note: `The panel is ignored. The top ${continuousDepth} mm of each rib is cut away.`,
    },
    [
      given("Moment", "Mu", moment, "kNm", 2),
      step(
        "Effective depth",
        "d = D − cover − φ / 2",
        `${millimetres(depth)} − ${lintelCover} − ${thickestOf(bars)} / 2`,
        section.depth,
        "mm",
        0,
      ),
      given(`Steel, ${barsText(bars)}`, "Ast", area, "mm²", 0),
      step(
        "Neutral axis",
        "xu = 0.87 fy Ast / (0.36 fck b)",
        `0.87 × ${yieldStrength(lintel.steel)} × ${f(area, 0)} / (0.36 × ${fck} × 94)`,
        axis,
        "mm",
        1,
      ),
      given("Its limit", `min(xu,max, ${continuousDepth})`, deepest, "mm", 0),
      step(
        "Capacity",
        `MuR = ${timesLeaves(lintel)}0.36 fck b xu (d − 0.42 xu)`,
        `${timesLeaves(lintel)}0.36 × ${fck} × 94 × ${used} × (${f(section.depth)} − 0.42 × ${used})`,
        momentCapacity,
        "kNm",
        2,
      ),
    ],
    ["Mu / MuR", moment, momentCapacity],
    "Give it more depth or steel, or narrow the opening.",
  );
}

const shearWorking = (lintel: LintelResult): Working =>
  checked(
    { id: "shear", title: "Shear", clause: "Manual 11.2" },
    [
      given(
        `Shear at ${millimetres(shearSection(lintelSection(lintel)))} mm from the support`,
        "Vu",
        lintel.shear,
        "kN",
        2,
      ),
      given("Capacity, at any depth", `Vud = ${timesLeaves(lintel)}${lintelShear}`, lintel.shearCapacity, "kN", 1),
    ],
    ["Vu / Vud", lintel.shear, lintel.shearCapacity],
    `${shearAdvice}.`,
  );

function compositeWorking(lintel: LintelResult): Working {
  const together = compositeOf(lintel);
  const [{ axis, moment }, { concrete, panel }] = [compositeFlexure(together), compositeShear(together)];
  const { steelArea, cylinderStrength, depth } = together;
  const times = timesLeaves(lintel);
  return {
    id: "composite",
    title: "With the panel, by Wu and Dare",
    clause: "Wu and Dare (2006), Eqs 2, 5, 6",
    note: "For comparison: it warns and does not fail. The skins are as tested, 2 × 13 mm, with 5.4 MPa in compression and 1.9 in tension; f′c = 0.8 fck.",
    steps: [
      step(
        "Neutral axis",
        "x = (fy As + 49.4 H) / (0.85² (94 f′c + 140.4) + 49.4)",
        `(${together.yieldStrength} × ${f(steelArea, 0)} + 49.4 × ${f(depth)}) / (0.85² × (94 × ${f(cylinderStrength)} + 140.4) + 49.4)`,
        axis,
        "mm",
        1,
      ),
      step("Design moment", `φM = ${times}0.8 M`, `${times}0.8 × ${f(moment, 2)}`, lintel.composite.moment, "kNm", 2),
      step(
        "Shear in the concrete",
        "Vc = 1.1 (1.6 − h / 1000) (ρ f′c)^⅓ b h",
        `1.595 × (${f(steelArea / 14_100, 4)} × ${f(cylinderStrength)})^⅓ × 94 × 150`,
        concrete,
        "kN",
        2,
      ),
      step("Shear in the panel", "Vw = 1.9 × 26 H", `49.4 × ${f(depth)}`, panel, "kN", 2),
      step(
        "Design shear",
        `φV = ${times}0.6 (Vc + Vw)`,
        `${times}0.6 × (${f(concrete, 2)} + ${f(panel, 2)})`,
        lintel.composite.shear,
        "kN",
        2,
      ),
    ],
  };
}

export const explainLintel = (lintel: LintelResult): Working[] =>
  [loadWorking, flexureWorking, shearWorking, compositeWorking].map((write) => write(lintel));
