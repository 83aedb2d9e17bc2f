import { formatNumber } from "../../base/text_buffer.ts";
import { Box } from "../../geometry/bounds.ts";
import type { Layer } from "../../geometry/drawing.ts";
import { fillRegionsOf } from "../../geometry/fill_regions.ts";
import { boxAround } from "../plan/patches.ts";
import { centreOf } from "../point.ts";
import type { Fault, FindingPlace } from "./finding.ts";

/** Half of the last digit of a message. */
const SLACK_MM = 0.005;

/** The area that a machine's head can reach. */
export interface Bed {
  /** Its extent in x. */
  readonly widthMm: number;
  /** Its extent in y. */
  readonly heightMm: number;
}

/** Only sizes are compared, since a job can be started anywhere on the bed. */
export function findOffBed(layers: readonly Layer[], bed: Bed): Fault | undefined {
  const boxes = layers.map(burntBoxOf);
  const job = boxes.reduce((all, box) => all.addBounds(box), new Box());
  const widthMm = job.maxX - job.minX;
  const heightMm = job.maxY - job.minY;
  const isTooWide = widthMm > bed.widthMm + SLACK_MM;
  const isTooHigh = heightMm > bed.heightMm + SLACK_MM;
  if (!isTooWide && !isTooHigh) return;

  const places: FindingPlace[] = [];
  const beyond = (edge: object): void => {
    const bounds = { ...job, ...edge };
    places.push({ ...centreOf(bounds), bounds });
  };
  if (isTooWide) beyond({ minX: job.minX + bed.widthMm });
  if (isTooHigh) beyond({ minY: job.minY + bed.heightMm });
  const furthest = boxes.findIndex((box) =>
    isTooWide ? box.maxX === job.maxX : box.maxY === job.maxY
  );
  const fitsTurned = widthMm <= bed.heightMm + SLACK_MM && heightMm <= bed.widthMm + SLACK_MM;
  return {
    code: "off-bed",
    layer: layers[furthest]!,
    statement: `goes off the bed of ${sizeOf(bed)}, since the job is ` +
      sizeOf({ widthMm, heightMm }) + (fitsTurned ? "; it would fit if turned by 90°" : ""),
    places,
  };
}

function burntBoxOf({ mode, shapes }: Layer): Box {
  if (mode !== "fill") return boxAround(shapes);
  const { regions, others } = fillRegionsOf(shapes);
  return boxAround([...regions.flat(), ...others.filter(({ kind }) => kind !== "path")]);
}

function sizeOf({ widthMm, heightMm }: Bed): string {
  return `${formatNumber(widthMm, 2)} x ${formatNumber(heightMm, 2)} mm`;
}
