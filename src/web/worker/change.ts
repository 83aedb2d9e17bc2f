import { edited } from "../../convert/input.ts";
import type { Drawing } from "../../geometry/drawing.ts";
import { idOf, selectLayers } from "../../geometry/select_layers.ts";
import type { Changes, View } from "../messages.ts";

export interface Changed {
  /** Every layer, with its new settings. */
  readonly whole: Drawing;
  /** The layers shown, with the fixes too. */
  readonly shown: Drawing;
  readonly fixed: View["fixed"];
}

let last: { drawing: Drawing; key: string; changed: Changed } | undefined;

/** A drawing with the viewer's changes. The last is kept, since a view and its check both ask. */
export async function change(drawing: Drawing, changes: Changes): Promise<Changed> {
  const key = JSON.stringify(changes);
  if (last?.drawing === drawing && last.key === key) return last.changed;
  const whole = await edited(drawing, { set: changes.set });
  const layers = changes.layers ?? whole.layers.filter(({ visible }) => visible).map(idOf);
  const fixed: View["fixed"] = {};
  let shown = selectLayers(whole, { layers });
  // As in the command. Joined first, a line and its double would become one closed sliver.
  for (const fix of ["dedupe", "join"] as const) {
    shown = await edited(shown, { [fix]: changes[fix], onChange: (what) => fixed[fix] = what });
  }
  last = { drawing, key, changed: { whole, shown, fixed } };
  return last.changed;
}
