// The one planner behind the report, the check and the preview. docs/job.md states its model.
import { byJobOrder, type Layer } from "../../geometry/drawing.ts";
import { type LayerRun, runsOf } from "../../geometry/runs.ts";
import { distance, type Point } from "../point.ts";
import { type Machine, machineOf, type MachineOptions } from "./machine.ts";
import { travelSeconds } from "./motion.ts";
import { boxAround } from "./patches.ts";
import { above0, type Move, movesOf } from "./moves.ts";

/** One run of the laser over a layer. */
export interface Stage {
  readonly layer: Layer;
  readonly run: LayerRun;
}

export interface PlannedStage extends Stage {
  /** In order. Their times include the travel to them, and every pass and repeat. */
  readonly moves: readonly Move[];
  /** Without it, the times are those of a stand-in, which is good only for a preview. */
  readonly hasSpeed: boolean;
}

/** What the laser runs, in order. */
export function stagesOf(layers: readonly Layer[]): Stage[] {
  return layers.filter(({ output }) => output).sort(byJobOrder)
    .flatMap((layer) => runsOf(layer).map((run) => ({ layer, run })));
}

export function layersOf(stages: readonly Stage[]): Layer[] {
  return [...new Set(stages.map(({ layer }) => layer))];
}

/** Orders and times a job. It begins with what is nearest to its top left corner, at no cost. */
export function planJob(layers: readonly Layer[], options: MachineOptions = {}): PlannedStage[] {
  const machine = machineOf(options);
  const running = layersOf(stagesOf(layers));
  const { minX, minY } = boxAround(running.flatMap(({ shapes }) => shapes));
  const planned: PlannedStage[] = [];
  let head: Point | undefined;
  for (const layer of running) {
    const ofLayer: Move[][] = [];
    const arrival = head;
    for (const run of runsOf(layer)) {
      const moves = movesOf(layer, run, head ?? { x: minX, y: minY }, machine);
      head = moves.at(-1)?.end ?? head;
      ofLayer.push(moves);
      planned.push({ layer, run, moves, hasSpeed: above0(run.speedMmPerSecond, 0) > 0 });
    }
    addTravel(ofLayer.flat(), arrival, above0(layer.repeat, 1), machine);
  }
  return planned;
}

/** Adds the way to each move of a layer, and makes it `repeat` times. */
function addTravel(moves: Move[], head: Point | undefined, repeat: number, machine: Machine): void {
  moves.forEach((move, i) => {
    // For the first move, this is the way back from the last.
    const travel = travelSeconds(distance(moves.at(i - 1)!.end, move.start), machine);
    const arrival = i > 0
      ? travel
      : travelSeconds(distance(head ?? move.start, move.start), machine);
    move.seconds = arrival + repeat * move.seconds + (repeat - 1) * travel;
  });
}
