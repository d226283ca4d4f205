// The grid, which lies behind the model.
import type { Point } from "../../engine/index.ts";
import type { Bounds, CameraController } from "./camera.ts";
import { path, type Mark } from "./marks.ts";
import type { Ink } from "./palette.ts";

/** m. The first is the pitch of a panel's cavities. */
const pitches = [0.25, 1, 5, 25, 100, 500];
/** Pixels between the closest lines. */
const leastGap = 9;

function lines(min: Point, max: Point, pitch: number, ink: Ink, place = (point: Point): Point => point): Mark[] {
  return [0, 1].flatMap((axis) => {
    const first = Math.ceil(min[axis] / pitch);
    return Array.from({ length: Math.floor(max[axis] / pitch) - first + 1 }, (_, i) => {
      const ends = [min, max].map((end) => place(end.with(axis, (first + i) * pitch) as Point));
      return path(ends, 0, { ink });
    });
  });
}

export function gridMarks(camera: CameraController, bounds: Bounds): Mark[] {
  if (!camera.flat) {
    const pitch = pitches.find((each) => each >= 1 && each / camera.pixelAt(bounds.min) > leastGap) ?? 500;
    const rounded = (point: number[], beyond: number): Point => [
      pitch * Math.round(point[0] / pitch + beyond),
      pitch * Math.round(point[1] / pitch + beyond),
    ];
    return lines(rounded(bounds.min, -2), rounded(bounds.max, 2), pitch, "gridStrong");
  }
  const pixel = camera.pixelAt(bounds.min);
  const [left, bottom] = camera.rayAt([0, camera.height]).origin;
  const [right, top] = camera.rayAt([camera.width, 0]).origin;
  // On the middle of a pixel, a line is sharp.
  const sharp = (value: number, edge: number): number => edge + (Math.floor((value - edge) / pixel) + 0.5) * pixel;
  const place = ([x, y]: Point): Point => [sharp(x, left), sharp(y, top)];
  const finest = Math.min(
    pitches.findIndex((pitch) => pitch / pixel >= leastGap),
    pitches.length - 2,
  );
  return (["grid", "gridStrong"] as const).flatMap((ink, i) =>
    lines([left, bottom], [right, top], pitches[finest + i], ink, place),
  );
}
