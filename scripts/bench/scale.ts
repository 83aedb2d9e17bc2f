// Inputs ten times as large as any real one, through the npm build's command.
import fs from "node:fs";
import path from "node:path";
import { type Bench, median, race, report } from "./measure.ts";
import { node, peakMb } from "./node.ts";

/** A spiral as one path, spelled as LightBurn spells lines. */
function spiral(points: number): string {
  const vertices = Array.from({ length: points }, (_, i) => {
    const radius = 200 * i / points;
    return `V${(radius * Math.cos(i / 50)).toFixed(5)} ${
      (radius * Math.sin(i / 50)).toFixed(5)
    }c0x1c1x1`;
  });
  return `<LightBurnProject><Shape Type="Path" CutIndex="0"><VertList>${vertices.join("")}` +
    "</VertList><PrimList>LineOpen</PrimList></Shape></LightBurnProject>";
}

export async function run({ projects, command, scratch }: Bench): Promise<void> {
  const countOf = (xml: string): number => xml.split("<Shape ").length - 1;
  const largest = projects.map(({ file }) => fs.readFileSync(file, "utf8"))
    .reduce((a, b) => countOf(a) > countOf(b) ? a : b);
  const tenfold = largest.replace(/<Shape [^]*<\/Shape>/, (shapes) => shapes.repeat(10));
  const pairs = {
    [`${countOf(tenfold)} shapes`]: [largest, tenfold],
    "a path of 1000000 points": [spiral(100_000), spiral(1_000_000)],
  };
  for (const [what, texts] of Object.entries(pairs)) {
    const [small, large] = texts.map((xml, i) => {
      const file = path.join(scratch, `scale-${i}.lbrn2`);
      fs.writeFileSync(file, xml);
      return [command(), file, "--quiet"];
    }) as [string[], string[]];
    const ms = await race(5, { small: () => node(...small), large: () => node(...large) });
    report(`Time for ${what} over a tenth of that`, ms.large, ms.small, "ms", "12 or less");
    const peak = median([0, 1, 2].map(() => peakMb(...large)));
    report(`Peak memory for ${what} over the file`, peak, texts[1]!.length / 1e6, "MB", "under 15");
  }
}
