// In 3D, marks are painted over the model. One that lies behind a wall or floor is dashed, as on a drawing.
import { between } from "../../engine/internal.ts";
import type { CameraController } from "./camera.ts";
import { raised, type Block, type Mark } from "./marks.ts";
import type { SceneModel, SceneStorey } from "./model.ts";
import { intersectSolids } from "./picking.ts";
import { intersectBlock } from "./raycast.ts";

/** Each costs a search of every wall, on every frame of an orbit. */
const mostBlocks = 24;
/** m. What is no further than this behind a face is part of it. */
const skin = 0.15;

export function dashedWhereHidden(
  marks: readonly Mark[],
  model: SceneModel,
  storeys: readonly SceneStorey[],
  camera: CameraController,
): readonly Mark[] {
  if (camera.flat || marks.filter(({ kind }) => kind === "block").length > mostBlocks) return marks;
  const isHidden = (block: Block): boolean =>
    [0.5, 0.85].every((up) => {
      const screen = camera.project(
        raised(between(block.from, block.to, 0.5), block.bottom + up * (block.top - block.bottom)),
      );
      const ray = screen && camera.rayAt(screen);
      return (
        ray &&
        intersectSolids({ model, storeys, ray, projection: camera }) + skin < (intersectBlock(ray, block, camera) ?? 0)
      );
    });
  return marks.map((mark) =>
    mark.kind === "block" && isHidden(mark.block) ? { ...mark, dashed: true, fill: 0 } : mark,
  );
}
