// How long the head takes. It speeds up and slows down at one rate, in any direction.
import type { Path } from "../../geometry/drawing.ts";
import { norm } from "../../geometry/matrix.ts";
import { polylineOf } from "../outlines.ts";
import type { Machine } from "./machine.ts";

/** The head stops where its way turns by more than 35°, of which this is the cosine. */
const CORNER_COSINE = 0.8192;
/** A step this short is a repeated point, and its direction is rounding. */
const SPECK_MM = 1e-4;

/** A straight move of at most `speed`, which is entered and left at the given speeds. */
export function moveSeconds(
  lengthMm: number,
  speed: number,
  acceleration: number,
  entry = 0,
  exit = 0,
): number {
  const ends = (entry * entry + exit * exit) / 2;
  const peak = Math.min(speed, Math.sqrt(acceleration * lengthMm + ends));
  if (peak === 0) return 0;
  const rampsMm = (peak * peak - ends) / acceleration;
  return (2 * peak - entry - exit) / acceleration + (lengthMm - rampsMm) / peak;
}

export function travelSeconds(lengthMm: number, machine: Machine): number {
  return moveSeconds(lengthMm, machine.travelSpeed, machine.acceleration);
}

/** One pass along a subpath, from rest to rest. */
export function traceOf(
  subpath: Path,
  speed: number,
  acceleration: number,
): { lengthMm: number; seconds: number } {
  const { steps, speeds } = stepsOf(polylineOf(subpath), speed, acceleration);
  const reachable = (from: number, stepMm: number): number =>
    Math.sqrt(from * from + 2 * acceleration * stepMm);
  for (let i = steps.length - 1; i >= 0; i--) {
    speeds[i] = Math.min(speeds[i]!, reachable(speeds[i + 1]!, steps[i]!));
  }
  let lengthMm = 0;
  let seconds = 0;
  steps.forEach((stepMm, i) => {
    speeds[i + 1] = Math.min(speeds[i + 1]!, reachable(speeds[i]!, stepMm));
    lengthMm += stepMm;
    seconds += moveSeconds(stepMm, speed, acceleration, speeds[i], speeds[i + 1]);
  });
  return { lengthMm, seconds };
}

/** The lengths of a polyline's steps, and the most speed that each of its points allows. */
function stepsOf(
  points: readonly number[],
  speed: number,
  acceleration: number,
): { steps: number[]; speeds: number[] } {
  const steps: number[] = [];
  const speeds: number[] = [];
  let from = 0;
  let lastX = 0;
  let lastY = 0;
  for (let to = 2; to < points.length; to += 2) {
    const dx = points[to]! - points[from]!;
    const dy = points[to + 1]! - points[from + 1]!;
    const stepMm = norm(dx, dy);
    if (stepMm < SPECK_MM) continue;
    const lastMm = steps.at(-1) ?? 0;
    const cosine = (dx * lastX + dy * lastY) / (stepMm * lastMm);
    if (cosine >= CORNER_COSINE) {
      const radiusMm = (stepMm + lastMm) / 2 / Math.sqrt(Math.max(0, 2 - 2 * cosine));
      speeds.push(Math.min(speed, Math.sqrt(acceleration * radiusMm)));
    } else speeds.push(0);
    steps.push(stepMm);
    from = to;
    lastX = dx;
    lastY = dy;
  }
  speeds.push(0);
  return { steps, speeds };
}
