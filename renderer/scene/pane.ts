// One camera's window on the scene: the grid behind, the model, and the marks in front. Each is redrawn only on change.
import { WebGLRenderer } from "three";
import type { Point } from "../../engine/index.ts";
import { annotationsOf } from "./annotations.ts";
import { gridMarks } from "./backdrop.ts";
import { storeysShown, type Frame } from "./frame.ts";
import { dashedWhereHidden } from "./hidden.ts";
import { boundsOf, cornersOfBounds, middleOf, type Bounds, type CameraController } from "./camera.ts";
import type { Mark, Point3 } from "./marks.ts";
import { paintMarks } from "./painter.ts";
import type { Stage } from "./stage.ts";

/** Whether any input differs from the last call's. */
function changeDetector(): (...inputs: unknown[]) => boolean {
  let last: unknown[] = [];
  return (...inputs) => {
    const changed = inputs.length !== last.length || inputs.some((input, i) => input !== last[i]);
    last = inputs;
    return changed;
  };
}

export class Pane {
  private readonly canvases = [0, 1, 2].map(() => document.createElement("canvas"));
  private readonly renderer: WebGLRenderer;
  private annotations = { behind: [] as Mark[], inFront: [] as Mark[] };
  private readonly changed = {
    annotations: changeDetector(),
    behind: changeDetector(),
    model: changeDetector(),
    inFront: changeDetector(),
  };
  /** Counts the camera's movements. */
  private moves = 0;
  /** Until the user moves the camera, it keeps the whole building in view. */
  private following = true;
  private fitted?: Bounds;

  constructor(
    readonly element: HTMLElement,
    readonly camera: CameraController,
    private readonly invalidate: () => void,
  ) {
    const canvas = this.canvases[1];
    this.renderer = new WebGLRenderer({ canvas, antialias: true, alpha: true });
    canvas.addEventListener("webglcontextrestored", () => this.redraw());
    element.prepend(...this.canvases);
  }

  redraw(): void {
    this.moves++;
    this.invalidate();
  }

  moveCamera(move: (camera: CameraController) => void): void {
    move(this.camera);
    this.following = false;
    this.redraw();
  }

  /** On the next frame. */
  fit(): void {
    this.fitted = undefined;
    this.following = true;
    this.redraw();
  }

  /** A pane that is being drawn in moves only to bring back what has left it. */
  keepUp({ framed }: Frame, inUse: boolean): void {
    const feet = cornersOfBounds(framed).filter(([, , z]) => z === framed.min[2]);
    if (this.following && (!inUse || !feet.every((corner) => this.sees(corner)))) this.fit();
  }

  sees(point: Point3): boolean {
    const [x, y] = this.camera.project(point) ?? [-1, -1];
    return x >= 0 && y >= 0 && x <= this.camera.width && y <= this.camera.height;
  }

  /** Moves only if the points are out of sight, or too small to make out. */
  reveal(points: readonly Point3[]): void {
    if (points.length === 0) return;
    const close = boundsOf(points, 5);
    const tiny = this.camera.pixelAt(middleOf(close)) > (this.camera.flat ? 0.12 : 0.2);
    if (tiny || !points.every((point) => this.sees(point))) this.moveCamera((camera) => camera.fit(close));
  }

  /** Always moves, unlike `reveal`. */
  closeIn(points: readonly Point3[]): void {
    this.moveCamera((camera) => camera.fit(boundsOf(points, 3)));
  }

  include(point: Point3, bounds: Bounds): void {
    if (!this.sees(point)) this.moveCamera((camera) => camera.fit(boundsOf([point, ...cornersOfBounds(bounds)], 1)));
  }

  /** Takes the element's size. Returns false while it has none. */
  measure({ framed }: Frame): boolean {
    const { camera } = this;
    const { clientWidth: width, clientHeight: height } = this.element;
    if (width === 0 || height === 0) return false;
    const resized =
      width !== camera.width || height !== camera.height || devicePixelRatio !== this.renderer.getPixelRatio();
    if (resized) {
      Object.assign(camera, { width, height });
      this.renderer.setDrawingBufferSize(width, height, devicePixelRatio);
      this.moves++;
    }
    const taller = !camera.flat && this.fitted?.max[2] !== framed.max[2];
    if (this.following && (resized || taller || !this.fitted)) {
      camera.fit((this.fitted = framed));
      this.moves++;
    }
    return true;
  }

  draw(frame: Frame, stage: Stage, gesture: readonly Mark[], swing: number, fade: number): void {
    const { camera, changed, moves } = this;
    const { model, storey, palette, colouring, layers, motion, refusals, selected, bounds } = frame;
    const [behind, , inFront] = this.canvases;
    const shown = storeysShown(frame, camera.flat);
    const picture = [model, storey, shown.length, palette, colouring, layers, motion];
    if (changed.annotations(...picture, refusals)) this.annotations = annotationsOf(frame, camera.flat);
    const { annotations } = this;

    const ghosts = annotations.behind.length > 0 && annotations.behind;
    if (changed.behind(moves, palette, ghosts, camera.flat || bounds))
      paintMarks(behind, camera, palette, [...gridMarks(camera, bounds), ...annotations.behind]);
    if (changed.model(moves, ...picture, swing, fade)) {
      stage.arrange(frame, camera, swing, fade);
      this.renderer.render(stage.scene, camera.camera(bounds));
    }
    if (changed.inFront(moves, annotations, selected, gesture)) {
      const outlines = motion ? [] : shown.flatMap(({ index }) => selected[index]);
      paintMarks(inFront, camera, palette, [
        ...annotations.inFront,
        ...dashedWhereHidden([...outlines, ...gesture], model, shown, camera),
      ]);
    }
  }

  /** Pixels from the pane's top left. */
  pointOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = this.element.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  dispose(): void {
    for (const canvas of this.canvases) canvas.remove();
    this.renderer.dispose();
    this.renderer.forceContextLoss();
  }
}
