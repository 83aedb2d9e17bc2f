import { assertEquals } from "@std/assert";
import { drawingToSvg } from "../../../mod.ts";
import { svg2png } from "../../entries/png.ts";
import { readPng } from "../../testing/pictures.ts";
import { draw, layer, path, project, rect, shape } from "../../testing/projects.ts";
import { forScreen } from "./for_screen.ts";

Deno.test("page: joining shapes for the screen keeps holes and stray lines", async () => {
  const grid = Array.from(
    { length: 900 },
    (_, i) => rect({ W: 1, H: 1, at: `${i % 30 * 2 + 0.5} ${Math.floor(i / 30) * 2 + 0.5}` }),
  );
  const drawing = draw(project(
    layer(0, { type: "Scan" }) + rect({ W: 40, H: 40, at: "20 20" }) + grid.join("") +
      rect({ Cr: 3, at: "30 70" }) + shape("Ellipse", { Rx: 5, Ry: 5, at: "10 70" }) +
      path("V40 65V55 65V55 75", "LineOpen"),
  ));
  const joined = forScreen(drawing);
  assertEquals(joined.layers[0].shapes.length, 5);
  const [before, after] = await Promise.all(
    [drawing, joined].map(async (each) =>
      readPng(await svg2png(drawingToSvg(each, { strokeWidth: 2 }), { width: 59 * 2 })).data
    ),
  );
  assertEquals(after.filter((value, i) => Math.abs(value - before[i]) > 32).length, 0);
});
