import type { Note } from "../../base/findings.ts";
import { LIMITS } from "../../base/limits.ts";
import type { PathShape } from "../../geometry/drawing.ts";
import type { Matrix } from "../../geometry/matrix.ts";
import { PathBuilder } from "../../geometry/path_builder.ts";
import { placePolygon } from "../../geometry/primitives.ts";
import { cosSin } from "../../geometry/turn.ts";
import type { Lbrn2Polygon, Lbrn2Star } from "../parser/project.ts";
import { ValueError } from "../parser/value_error.ts";

export function drawPolygon({ Rx, Ry, N }: Lbrn2Polygon, matrix: Matrix): PathShape {
  checkCorners(N, 3);
  return placePolygon(Rx, Ry, N, matrix);
}

export function drawStar({ Rx, Ry, N, Ra, Bu }: Lbrn2Star, matrix: Matrix, note: Note): PathShape {
  checkCorners(N, 2);
  if (Bu) note("unsupported-feature", "drawn with straight sides, without its bulge");
  const corners: number[] = [];
  for (let i = 0; i < 2 * N; i++) {
    const [cos, sin] = cosSin(i / (2 * N));
    const share = i % 2 === 0 ? 1 : Ra;
    corners.push(share * Rx * sin, -share * Ry * cos);
  }
  const path = new PathBuilder();
  path.polygon(corners);
  return path.finish(matrix);
}

function checkCorners(count: number, least: number): void {
  if (Number.isInteger(count) && count >= least && count <= LIMITS.polygonSides) return;
  throw new ValueError(
    `its N of ${count} is not a whole number from ${least} to ${LIMITS.polygonSides}`,
  );
}
