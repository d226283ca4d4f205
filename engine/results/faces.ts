// What loads a wall out of its plane, and what holds it. Units as in members.ts.

/** A tie beam that spans sideways where no slab holds it. Loads are in kN/m; `load` and `moment` are factored. */
export interface SidewaysTie {
  length: number;
  /** How many of its ends a slab or cross wall holds. */
  heldEnds: number;
  face: number;
  axial: number;
  load: number;
  moment: number;
  /** Of its section laid on its side: b and d in mm, and the steel in tension. */
  width: number;
  depth: number;
  area: number;
  capacity: number;
  ratio: number;
}

/** How a pier spans out of its plane, where no slab holds its top or its foot. */
export interface WallSpan {
  /** What holds it: the tie beam, floors that are further apart than its storey's, or its foot alone. */
  kind: "tie-beam" | "floors" | "cantilever";
  /** Between holds, or of the cantilever. */
  height: number;
  /** Of the top of that height. */
  level: number;
  /** Whether a wall stands on it where it is not held. */
  carries: boolean;
  tie: SidewaysTie;
}

/** What loads one pier out of its plane, whatever its wall type. */
export interface FaceLoad {
  /** The simple span: the height between holds, or twice that of a cantilever. */
  height: number;
  /** Set unless it spans from floor to floor. `sideways` is a partition or infill that spans between its ends. */
  spans?: "cantilever" | "sideways";
  length: number;
  panelLength: number;
  /** Less vents, if it has any. */
  netLength?: number;
  outer: boolean;
  /** kN/m², with the pressure coefficient; 0 on an inner wall, or with no wind speed. */
  wind: number;
  /** The fraction of its own weight that shakes it. */
  inertia: number;
  /** The width of face whose wind, and whose weight, it carries. */
  windWidth: number;
  inertiaWidth: number;
  /** Whether the panel's strength and the cores' are added. */
  together: boolean;
  /** The way of the lateral load that bends a pier; absent for a skew one, which either way does. */
  across?: "x" | "y";
  /** The unfactored reaction of a slab on one side only, and how far off centre it bears. */
  slab?: { dead: number; live: number; eccentricity: number };
}

/** The combination that governs a pier's axial load with face load. Factored, per metre. */
export interface AxialWithFace {
  combination: string;
  action: "seismic" | "wind";
  P: number;
  faceMoment: number;
  /** Of a slab on one side only. */
  reaction: number;
  M: number;
  ratio: number;
}

/** The draft's formula at the top of a pier with a slab on one side; kN/m on one leaf, factored. `withAxial` decides. */
export interface EccentricLoad {
  slab: number;
  above: number;
  slabEccentricity: number;
  eccentricity: number;
  capacity: number;
  ratio: number;
}
