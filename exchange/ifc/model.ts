// The IFC 4 entities that every element is made from: placements, solids and property sets.
import type { Point } from "../../engine/index.ts";
import type { Region } from "../../engine/internal.ts";
import { StepFile, derived, enumerated, globalId, integer, typed, type Token, type Value } from "./step.ts";

/** Names a thing within the building, for its GlobalId. */
export type Path = readonly (string | number)[];

/** Those that are undefined are left out. A number is a ratio, unless it is `typed`. */
export type Properties = Record<string, Token | string | number | boolean | undefined>;

/** An IfcLabel holds at most 255 characters. */
export const label = (text: string): string => [...text].slice(0, 255).join("");

export const length = (metres: number): Token => typed("IfcLengthMeasure", metres);

export class IfcModel extends StepFile {
  readonly context: Token;
  private readonly body: Token;
  private readonly project: string;

  constructor(project: string) {
    super();
    this.project = project;
    this.context = this.add("IfcGeometricRepresentationContext", null, "Model", integer(3), 1e-5, this.axes(), null);
    const inherited = [derived, derived, derived, derived];
    const view = [null, enumerated("MODEL_VIEW"), null];
    this.body = this.add("IfcGeometricRepresentationSubContext", "Body", "Model", ...inherited, this.context, ...view);
  }

  /** An entity with an identity. `attributes` are those after its description. */
  rooted(type: string, path: Path, name: string | null, ...attributes: Value[]): Token {
    return this.add(type, globalId([this.project, type, ...path]), null, name && label(name), null, ...attributes);
  }

  private axes(at: readonly number[] = [0, 0, 0], along?: Point): Token {
    const turned = along
      ? [
          [0, 0, 1],
          [...along, 0],
        ].map((axis) => this.share("IfcDirection", axis))
      : [null, null];
    return this.share("IfcAxis2Placement3D", this.share("IfcCartesianPoint", at), ...turned);
  }

  /** With its own X axis `along`. */
  placement(within: Token | null, at?: readonly number[], along?: Point): Token {
    return this.add("IfcLocalPlacement", within, this.axes(at, along));
  }

  private ring(points: readonly Point[]): Token {
    const corners = points.map((point) => this.share("IfcCartesianPoint", point));
    return this.share("IfcPolyline", [...corners, corners[0]]);
  }

  private shape(kind: string, items: Token[]): Token | null {
    if (items.length === 0) return null;
    return this.add("IfcProductDefinitionShape", null, null, [
      this.add("IfcShapeRepresentation", this.body, "Body", kind, items),
    ]);
  }

  /** Regions in plan, raised from `foot` by `height`. */
  prisms(regions: readonly Region[], foot: number, height: number): Token | null {
    const solids = regions.map(({ outline, holes }) => {
      const head = [enumerated("AREA"), null, this.ring(outline)];
      const profile =
        holes.length > 0
          ? this.share(
              "IfcArbitraryProfileDefWithVoids",
              ...head,
              holes.map((hole) => this.ring(hole)),
            )
          : this.share("IfcArbitraryClosedProfileDef", ...head);
      return this.add(
        "IfcExtrudedAreaSolid",
        profile,
        this.axes([0, 0, foot]),
        this.share("IfcDirection", [0, 0, 1]),
        height,
      );
    });
    return this.shape("SweptSolid", solids);
  }

  /** Flat convex faces in space. */
  surface(faces: readonly (readonly number[])[][]): Token | null {
    let first = 1;
    const triangles = faces.flatMap((face) => {
      const base = (first += face.length) - face.length;
      return face.slice(2).map((_, i) => [base, base + i + 1, base + i + 2].map(integer));
    });
    if (triangles.length === 0) return null;
    const points = this.add("IfcCartesianPointList3D", faces.flat());
    return this.shape("Tessellation", [this.add("IfcTriangulatedFaceSet", points, null, null, triangles, null)]);
  }

  describe(owner: Token, path: Path, name: string, properties: Properties): void {
    const nominal = (value: Token | string | number | boolean): Token => {
      if (typeof value === "object") return value;
      if (typeof value === "string") return typed(value.length > 255 ? "IfcText" : "IfcLabel", value);
      return typed(typeof value === "number" ? "IfcRatioMeasure" : "IfcBoolean", value);
    };
    const values = Object.entries(properties).flatMap(([key, value]) =>
      value === undefined ? [] : [this.share("IfcPropertySingleValue", key, null, nominal(value), null)],
    );
    const set = this.rooted("IfcPropertySet", [...path, name], name, values);
    this.rooted("IfcRelDefinesByProperties", [...path, name], null, [owner], set);
  }
}
