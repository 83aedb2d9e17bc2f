// A fill and a picture in one place are both burnt, so the fill must not hide the picture.
import { Box } from "./bounds.ts";
import type { Layer, Shape } from "./drawing.ts";

/** The opacity of a fill that lies over a picture. Blending would not do: black covers in any mode. */
export const SEE_THROUGH_OPACITY = 0.5;

/** Says whether shapes that are filled as one, such as a region, reach over a picture. */
export type PictureTest = (shapes: readonly Shape[]) => boolean;

/** The test for the pictures that these layers show. It goes by the boxes around both. */
export function overPictureIn(layers: readonly Layer[]): PictureTest {
  const pictures = layers.filter(({ visible }) => visible)
    .flatMap(({ shapes }) => shapes.filter(({ kind }) => kind === "picture"))
    .map((picture) => new Box().addShape(picture));
  if (pictures.length === 0) return () => false;
  return (shapes) =>
    shapes.some((shape) => {
      if (shape.kind === "picture") return false;
      const { minX, minY, maxX, maxY } = new Box().addShape(shape);
      return pictures.some((picture) =>
        minX < picture.maxX && maxX > picture.minX && minY < picture.maxY && maxY > picture.minY
      );
    });
}
