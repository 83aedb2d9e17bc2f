// What becomes of layers for which a project has no room.
import type { WarningHandler } from "../../base/warnings.ts";
import type { Shape } from "../../geometry/drawing.ts";
import { rgbDistance } from "../../geometry/rgb.ts";
import { runsOf } from "../../geometry/runs.ts";
import { listLabels } from "../../geometry/select_layers.ts";
import type { ProjectLayer } from "./assign_layers.ts";

/** What a layer should share with the one that takes its shapes, from the most to the least. */
type Likeness = (layer: ProjectLayer) => string;

const SAME_SETTINGS: Likeness = (layer) =>
  JSON.stringify([SAME_KIND(layer), runsOf(layer), layer.repeat, layer.notApplied]);
const SAME_KIND: Likeness = ({ mode, output, visible }) => `${mode} ${output} ${visible}`;

/**
 * At most `room` of the layers, each with its own shapes and those of the layers merged into it. A
 * cut never becomes a fill, and what is switched off stays off.
 */
export function mergeLayers(
  layers: readonly ProjectLayer[],
  room: number,
  warn: WarningHandler,
): Map<ProjectLayer, readonly Shape[]> {
  if (layers.length <= room) return new Map(layers.map((layer) => [layer, layer.shapes]));
  const kinds = gather(layers, SAME_KIND);
  const settings = gather(layers, SAME_SETTINGS);
  const firstOfEach = [...kinds.values(), ...settings.values()].map((alike) => alike[0]!);
  const hosts = [...new Set([...firstOfEach, ...layers])].slice(0, room);
  const guestsOf = new Map(hosts.map((host): [ProjectLayer, ProjectLayer[]] => [host, []]));
  const hostsByKind = gather(hosts, SAME_KIND);
  const hostsBySettings = gather(hosts, SAME_SETTINGS);
  for (const guest of layers.filter((layer) => !guestsOf.has(layer))) {
    const alike = hostsBySettings.get(SAME_SETTINGS(guest)) ?? hostsByKind.get(SAME_KIND(guest));
    guestsOf.get(nearestInColor(guest, alike ?? hosts))!.push(guest);
  }
  const merged = new Map<ProjectLayer, readonly Shape[]>();
  for (const [host, guests] of guestsOf) {
    merged.set(host, [host, ...guests].flatMap(({ shapes }) => shapes));
    if (guests.length > 0) warn({ code: "layers-merged", message: describe(host, guests, room) });
  }
  return merged;
}

function gather(layers: readonly ProjectLayer[], likeness: Likeness): Map<string, ProjectLayer[]> {
  const alike = new Map<string, ProjectLayer[]>();
  for (const layer of layers) {
    const key = likeness(layer);
    if (!alike.has(key)) alike.set(key, []);
    alike.get(key)!.push(layer);
  }
  return alike;
}

function nearestInColor({ rgb }: ProjectLayer, hosts: ProjectLayer[]): ProjectLayer {
  return hosts.reduce((a, b) => rgbDistance(rgb, b.rgb) < rgbDistance(rgb, a.rgb) ? b : a);
}

function describe(host: ProjectLayer, guests: ProjectLayer[], room: number): string {
  const kind = host.mode === "tool" ? "tool layers" : "layers";
  const overlaps = host.mode.startsWith("fill") ? "; where their fills overlap, they cancel" : "";
  return `A project has only ${room} ${kind}, so layer ${host.label} takes the shapes of ` +
    `${listLabels(guests.map(({ label }) => label))}, and runs them with its settings${overlaps}`;
}
