import { PerspectiveCamera, Vector3 } from "three";
import type { Point } from "../../engine/index.ts";
import { largest } from "../../engine/internal.ts";
import { clamp } from "../editing/segments.ts";
import { cornersOfBounds, middleOf, type Bounds, type CameraController, type Ray } from "./camera.ts";
import type { Point3 } from "./marks.ts";

/** Degrees, from top to bottom. Narrow, so that walls stay nearly upright. */
const fieldOfView = 24;
const spread = Math.tan((fieldOfView * Math.PI) / 360);
const radiansPerPixel = 0.007;
/** Pixels. */
const margin = 28;

export class OrbitCamera implements CameraController {
  readonly flat = false;
  width = 1;
  height = 1;
  private readonly target = new Vector3();
  private distance = 30;
  /** Of the eye: anticlockwise from X, and above the horizon. */
  private bearing = -2.15;
  private elevation = 0.55;
  private readonly back = new Vector3();
  private readonly right = new Vector3();
  private readonly up = new Vector3();
  private readonly scratch = new Vector3();
  private readonly three = new PerspectiveCamera(fieldOfView);

  constructor() {
    this.turn([0, 0]);
    this.three.up.set(0, 0, 1);
  }

  /** Pixels. */
  private get focalLength(): number {
    return this.height / 2 / spread;
  }

  private get eye(): Vector3 {
    return this.target.clone().addScaledVector(this.back, this.distance);
  }

  /** Right, up and away from the eye. */
  private seen(point: Point3): Point3 {
    const offset = this.scratch.set(...point).sub(this.target);
    return [offset.dot(this.right), offset.dot(this.up), this.distance - offset.dot(this.back)];
  }

  project(point: Point3): Point | undefined {
    const [x, y, depth] = this.seen(point);
    const scale = this.focalLength / depth;
    return depth > 0.2 ? [this.width / 2 + x * scale, this.height / 2 - y * scale] : undefined;
  }

  pixelAt(point: Point3): number {
    return Math.max(0.2, this.seen(point)[2]) / this.focalLength;
  }

  rayAt([x, y]: Point): Ray {
    const direction = new Vector3()
      .addScaledVector(this.right, x - this.width / 2)
      .addScaledVector(this.up, this.height / 2 - y)
      .addScaledVector(this.back, -this.focalLength);
    return { origin: this.eye.toArray(), direction: direction.normalize().toArray() };
  }

  pan([x, y]: Point): void {
    const pixel = this.distance / this.focalLength;
    this.target.addScaledVector(this.right, -x * pixel).addScaledVector(this.up, y * pixel);
  }

  turn([x, y]: Point): void {
    this.bearing -= x * radiansPerPixel;
    this.elevation = clamp(this.elevation + y * radiansPerPixel, 0, 1.5);
    const level = Math.cos(this.elevation);
    this.back.set(Math.cos(this.bearing) * level, Math.sin(this.bearing) * level, Math.sin(this.elevation));
    this.right.set(-Math.sin(this.bearing), Math.cos(this.bearing), 0);
    this.up.crossVectors(this.back, this.right);
  }

  zoom(factor: number, [x, y]: Point): void {
    const offset: Point = [x - this.width / 2, y - this.height / 2];
    this.pan([-offset[0], -offset[1]]);
    this.distance = clamp(this.distance / factor, 2, 5000);
    this.pan(offset);
  }

  fit(bounds: Bounds): void {
    this.target.set(...middleOf(bounds));
    const [across, upwards] = [this.width, this.height].map(
      (pixels) => this.focalLength / Math.max(pixels / 2 - margin, pixels / 4),
    );
    const needed = (corner: Point3): number => {
      const [x, y, depth] = this.seen(corner);
      return Math.max(Math.abs(x) * across, Math.abs(y) * upwards) + this.distance - depth;
    };
    this.distance = largest(cornersOfBounds(bounds), needed, 2);
    // The legend is at the foot, and a building seen from above looks top-heavy.
    this.pan([0, -12]);
  }

  threeCamera(bounds: Bounds): PerspectiveCamera {
    const depths = cornersOfBounds(bounds).map((corner) => this.seen(corner)[2]);
    const far = Math.max(1, ...depths) + 50;
    const near = Math.max(0.2, 0.5 * Math.min(...depths) - 5);
    Object.assign(this.three, { aspect: this.width / this.height, near, far });
    this.three.position.copy(this.eye);
    this.three.lookAt(this.target);
    this.three.updateProjectionMatrix();
    return this.three;
  }
}
