import { childElements, linkedElement, type SvgElement } from "../../svg/document/element.ts";
import { numbersIn } from "../../svg/document/lengths.ts";
import { outlineOf } from "../../svg/document/outline.ts";
import { commandsToPath, readCommands } from "../../svg/document/path_commands.ts";
import type { Path } from "../../geometry/drawing.ts";
import { type Matrix, multiply } from "../../geometry/matrix.ts";
import { Track } from "../../geometry/track.ts";
import type { Stage } from "../effect.ts";
import { listValue } from "../value.ts";
import { InvalidAnimation, pacingOf, readSampler } from "./key_values.ts";
import { entriesOf } from "./timing.ts";

/** A place, and the direction of travel there in radians. */
type Pose = [x: number, y: number, heading: number];
type Route = (progress: number, repeat: number) => Pose;

/** Reads `<animateMotion>` as a function that moves its target. */
export function readMotion(
  element: SvgElement,
  target: SvgElement,
  stage: Stage,
): (progress: number, repeat: number) => void {
  const { path: data, rotate = "0", additive, values, from, by } = element.attributes;
  const mpath = childElements(element).find(({ name }) => name === "mpath");
  const linked = mpath && linkedElement(stage.document, mpath);
  const path = linked && outlineOf(linked) || data && commandsToPath(readCommands(data));
  const route = path ? alongPath(element, path) : throughPoints(element);
  const adds = additive === "sum" ||
    !path && by !== undefined && values === undefined && from === undefined;
  return (progress, repeat) => {
    const [e, f, heading] = route(progress, repeat);
    const angle = rotate.startsWith("auto")
      ? heading + (rotate === "auto" ? 0 : Math.PI)
      : (parseFloat(rotate) || 0) * Math.PI / 180;
    const move: Matrix = {
      a: Math.cos(angle),
      b: Math.sin(angle),
      c: -Math.sin(angle),
      d: Math.cos(angle),
      e,
      f,
    };
    target.motion = adds && target.motion ? multiply(target.motion, move) : move;
  };
}

function throughPoints(element: SvgElement): Route {
  const { values, keyPoints, calcMode = "paced" } = element.attributes;
  if (values && keyPoints) {
    return alongPath(element, commandsToPath(readCommands(`M${entriesOf(values).join(" ")}`)));
  }
  const sample = readSampler(
    element,
    (text) => listValue([...numbersIn(text), 0, 0].slice(0, 2)),
    calcMode,
  );
  const at = (progress: number, repeat: number): readonly number[] =>
    sample(progress, repeat, () => listValue([0, 0])).numbers;
  return (progress, repeat) => {
    const near = Math.min(progress, 1 - 1e-4),
      [x0, y0] = at(near, 0),
      [x1, y1] = at(near + 1e-4, 0);
    const [x, y] = at(progress, repeat);
    return [x!, y!, Math.atan2(y1! - y0!, x1! - x0!)];
  };
}

function alongPath(element: SvgElement, path: Path): Route {
  const { keyPoints, calcMode = "paced", accumulate } = element.attributes;
  if (path.points.length === 0) throw new InvalidAnimation("its path is empty");
  const track = new Track(path, 1e-5);
  function poseAt(share: number): Pose {
    if (!track.length) return [path.points[0]!, path.points[1]!, 0];
    const { x, y, cos, sin } = track.poseAt(share * track.length);
    return [x, y, Math.atan2(sin, cos)];
  }
  const shares = keyPoints ? entriesOf(keyPoints).map(Number) : [0, 1];
  const { keyTimes, keySplines } = element.attributes;
  // Without keyPoints, times apply only if there is one for each end of the path.
  const timed = keyPoints || entriesOf(keyTimes ?? "").length === 2 || keySplines && !keyTimes;
  const pacing = pacingOf(
    element,
    !timed ? "paced" : calcMode === "paced" ? "linear" : calcMode,
    shares.length,
  );
  return (progress, repeat) => {
    const [index, share] = pacing(progress), start = shares[index]!;
    const [x, y, heading] = poseAt(share ? start + (shares[index + 1]! - start) * share : start);
    const [endX, endY] = poseAt(1), times = accumulate === "sum" ? repeat : 0;
    return [x + times * endX, y + times * endY, heading];
  };
}
