import { extend } from "@react-three/fiber";
import { BufferGeometry, Float32BufferAttribute } from "three";

export interface Vertices {
  position: number[];
  color?: number[];
  /** Four values for each vertex, which the contours' shader reads. */
  node?: number[];
  index?: number[];
}

/** New arguments make a new geometry, and the old one's buffers are freed. Swapping an attribute would leak them. */
export const Geometry = extend(
  class extends BufferGeometry {
    constructor({ index, ...attributes }: Vertices) {
      super();
      this.setIndex(index ?? null);
      for (const [name, values] of Object.entries(attributes))
        this.setAttribute(name, new Float32BufferAttribute(values, name === "node" ? 4 : 3));
    }
  },
);
