// Sets each Arial text that has a stored outline as if it had none, and compares the two boxes.
//
//   deno run -A scripts/calibrate_text.ts PROJECTS [FAMILY]
import fs from "node:fs";
import { type Bounds, type Lbrn2Shape, lbrn2ToDrawing, parseLbrn2 } from "../mod.ts";
import { loadFonts } from "../src/entries/fonts.ts";
import { projectsUnder } from "./corpus.ts";

const TOLERANCE = 0.02;
const REQUIRED_SHARE = 0.95;
const SIDES = ["minX", "minY", "maxX", "maxY"] as const;

/** Each shape with only its own groups around it. */
function isolate(shape: Lbrn2Shape): { leaf: Lbrn2Shape; alone: Lbrn2Shape }[] {
  if (shape.Type !== "Group") return [{ leaf: shape, alone: shape }];
  return shape.Children.flatMap(isolate)
    .map(({ leaf, alone }) => ({ leaf, alone: { ...shape, Children: [alone] } }));
}

const [folder = ".", family = "Arial"] = Deno.args;
const fonts = await loadFonts([], { systemFonts: family !== "Arial" });
let count = 0, within = 0;
for (const { name, file } of projectsUnder(folder)) {
  const xml = fs.readFileSync(file, "utf8");
  if (!xml.includes("<BackupPath")) continue;
  const stored = parseLbrn2(xml).LightBurnProject;
  const stripped = parseLbrn2(xml.replace(/<BackupPath[^]*?<\/BackupPath>/g, "")).LightBurnProject;
  const boundsOf = (Shape: Lbrn2Shape): Bounds =>
    lbrn2ToDrawing({ LightBurnProject: { ...stored, CutSetting: [], Shape } }, { fonts }).bounds;
  const set = stripped.Shape.flatMap(isolate);
  stored.Shape.flatMap(isolate).forEach(({ leaf, alone }, i) => {
    if (leaf.Type !== "Path" || !leaf.Text?.Font.startsWith(`${family},`)) return;
    const theirs = boundsOf(alone), ours = boundsOf(set[i]!.alone);
    const text = set[i]!.leaf;
    const heightMm = leaf.Text.H * Math.hypot(text.XForm!.c, text.XForm!.d);
    const errors = SIDES.map((side) => (ours[side] - theirs[side]) / heightMm);
    count++;
    if (errors.every((error) => Math.abs(error) <= TOLERANCE)) within++;
    else {
      const shown = errors.map((error) => `${(100 * error).toFixed(1)}%`).join(" ");
      console.log(`${name}\t${JSON.stringify(leaf.Text.Str)}\t${shown}`);
    }
  });
}
console.log(`${within} of ${count} ${family} texts are within 2% of their height on every side`);
Deno.exit(count > 0 && within >= REQUIRED_SHARE * count ? 0 : 1);
