// Any number of upright boxes, as instances of one.
import { BoxGeometry, InstancedBufferGeometry, InstancedInterleavedBuffer, InterleavedBufferAttribute } from "three";
import type { Point } from "../../engine/index.ts";
import type { Block } from "./marks.ts";
import { channelsOf, edge, patterns, type Pattern } from "./solid-material.ts";

export interface Solid extends Block {
  colour: string;
  pattern?: Pattern;
  edges?: number;
}

const stride = 12;

export class SolidsGeometry extends InstancedBufferGeometry {
  /** Coordinates are stored from the origin given, since single precision cannot hold a survey grid's. */
  constructor(solids: readonly Solid[], [x, y]: Point) {
    super();
    const values = new Float32Array(stride * solids.length);
    solids.forEach(({ from, to, thickness, bottom, top, colour, pattern = "plain", edges = edge.all }, i) => {
      values.set([from[0] - x, from[1] - y, to[0] - x, to[1] - y, thickness, bottom, top, edges], stride * i);
      values.set([...channelsOf(colour), patterns[pattern]], stride * i + 8);
    });
    const [box, buffer] = [new BoxGeometry(), new InstancedInterleavedBuffer(values, stride)];
    this.setIndex(box.index);
    for (const name of ["position", "normal"]) this.setAttribute(name, box.getAttribute(name));
    ["ends", "section", "paint"].forEach((name, i) =>
      this.setAttribute(name, new InterleavedBufferAttribute(buffer, 4, 4 * i)),
    );
    this.instanceCount = solids.length;
  }
}
