// `lbrn2-to-svg densities CONFIG.json`, and `densities IN... --dp N --out-dir DIR`
import { quote } from "../base/quote.ts";
import { inputFormatOfName, stemOf } from "../convert/recognise.ts";
import { READING_OPTIONS } from "../convert/route.ts";
import { path } from "./builtins.ts";
import { DENSITIES, type DensityPlan, type Drawable, readDensityConfig } from "./density_config.ts";
import { EXIT, Failure, usage } from "./failure.ts";
import { checkUses } from "./flags.ts";
import { type OutputFile, runJob } from "./job.ts";
import { Outputs, uninterrupted } from "./output.ts";
import { checkStrict, describeWarning } from "./remarks.ts";
import { inputsOf, type Settings } from "./settings.ts";
import { complain, say } from "./terminal.ts";

const JAVA_WORDS =
  ("abstract assert boolean break byte case catch char class const continue default do double else " +
    "enum extends false final finally float for goto if implements import instanceof int interface long native new null " +
    "package private protected public return short static strictfp super switch synchronized this throw throws transient " +
    "true try void volatile while").split(" ");

export async function writeDensities(names: string[], settings: Settings): Promise<void> {
  checkUses(settings, [
    "densities",
    "backgroundColor",
    "fit",
    "margin",
    "strokeWidth",
    ...READING_OPTIONS,
  ]);
  const plan = planOf(names, settings), warnings = new Set(plan.warnings);
  const files = new Map<string, Drawable>();
  for (const drawable of plan.drawables) {
    const name = stemOf(path.basename(drawable.input));
    if (!/^[a-z_][a-z\d_]*$/.test(name) || JAVA_WORDS.includes(name)) {
      const message = `Android rejects the name ${quote(name)}: ` +
        "use a-z, 0-9 and _, with no digit first and no Java keyword";
      warnings.add(describeWarning(drawable.input, { code: "android-name", message }));
    }
    const output = path.join(plan.outputFolder, `drawable-${drawable.density}`, `${name}.png`),
      rival = files.get(output);
    if (
      rival &&
      (rival.input !== drawable.input || rival.width !== drawable.width ||
        rival.height !== drawable.height)
    ) {
      throw new Failure(
        settings.dp ? EXIT.usage : EXIT.parse,
        `Cannot write ${output} for both ${rival.key} and ${drawable.key}`,
      );
    }
    files.set(output, drawable);
  }

  // Everything is drawn before anything is written, so that a bad picture leaves no half set.
  const pictures: OutputFile[] = [];
  try {
    for (const [output, { input, width, height }] of files) {
      const targets = [{ format: "png", name: output } as const];
      const outcome = await runJob({ input, targets, asSeen: inputFormatOfName(input) === "svg" }, {
        ...settings,
        strict: false,
        width,
        height,
      });
      for (const warning of outcome.warnings) warnings.add(warning);
      if (outcome.failure) throw new Failure(outcome.failure.exitCode, outcome.failure.message);
      pictures.push(...outcome.files!);
    }
  } finally {
    for (const warning of warnings) complain("warning", warning);
  }
  checkStrict(settings, names.join(", "), warnings.size);
  const outputs = new Outputs(
    inputsOf([...names, ...plan.drawables.map(({ input }) => input)], settings),
  );
  await uninterrupted(() => pictures.forEach((png) => outputs.write(png, { makeFolder: true })));
  if (!settings.quiet) {
    say(
      `${pictures.length} PNG${pictures.length === 1 ? "" : "s"} written to ${plan.outputFolder}`,
    );
  }
}

function planOf(names: string[], { dp, outDir }: Settings): DensityPlan {
  const [first] = names;
  if (first && !dp && names.length === 1 && !inputFormatOfName(first)) {
    return readDensityConfig(first, outDir);
  }
  if (!first || !dp || !outDir) {
    throw usage(
      "Name a config, or pictures with --dp and --out-dir: densities icon.svg --dp 24 --out-dir res",
    );
  }
  const drawables = names.flatMap((input) =>
    [...DENSITIES].map(([density, factor]) => {
      const side = Math.round(dp * factor);
      return { input, density, width: side, height: side, key: input };
    })
  );
  return { outputFolder: outDir, drawables, warnings: [] };
}
