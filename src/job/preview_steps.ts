// A job's plan as the few hundred steps that a preview can play.
import type { Box } from "../geometry/bounds.ts";
import type { Layer, Shape } from "../geometry/drawing.ts";
import { type Cut, type Move, secondsOf } from "./plan/moves.ts";
import { boxAround } from "./plan/patches.ts";
import { planJob } from "./plan/plan_job.ts";

/** Moves that take less than this share of the job are played together, which a browser can manage. */
const MIN_SHARE = 1 / 400;

interface Work {
  readonly layer: Layer;
  /** What the laser would take, with the travel to it. */
  seconds: number;
}

/** Lines that are traced at the same time. */
export interface Trace extends Work {
  readonly cuts: Cut[];
}

/** Fills, pictures or text, uncovered from the bottom up. */
export interface Sweep extends Work {
  readonly shapes: Shape[];
  readonly box: Box;
}

export type Step = Trace | Sweep;

export function previewSteps(layers: readonly Layer[]): Step[] {
  const stages = planJob(layers);
  const shortest = MIN_SHARE * stages.reduce((sum, { moves }) => sum + secondsOf(moves), 0);
  return stages.flatMap(({ layer, moves }) => {
    const steps: Step[] = [];
    for (const move of moves) {
      const step = stepOf(layer, move);
      const last = steps.at(-1);
      const areBrief = last && Math.max(last.seconds, step.seconds) < shortest;
      if (!areBrief || !absorb(last, step)) steps.push(step);
    }
    return steps;
  });
}

function stepOf(layer: Layer, move: Move): Step {
  const { seconds } = move;
  if ("path" in move) return { layer, seconds, cuts: [move] };
  return { layer, seconds, shapes: [...move.shapes], box: boxAround(move.shapes) };
}

/** Makes the next step a part of one of its kind, and tells whether it could. */
function absorb(step: Step, next: Step): boolean {
  if ("cuts" in step && "cuts" in next) step.cuts.push(...next.cuts);
  else if ("shapes" in step && "shapes" in next) {
    for (const shape of next.shapes) step.shapes.push(shape);
    step.box.addBounds(next.box);
  } else return false;
  step.seconds += next.seconds;
  return true;
}
