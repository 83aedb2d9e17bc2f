import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { pathToFileURL } from "node:url";
import { command, commandLine } from "../testing/command.ts";
import { filesUnder, inFolder } from "../testing/folder.ts";
import { fixture, project, rect } from "../testing/projects.ts";
import { READY, runOnWorkers } from "./pool.ts";

const square = (W) => project(rect({ W }));
const TREE = {
  "in/a.lbrn": square(1),
  "in/a.lbrn2": square(2),
  "in/bad.lbrn2": fixture("cut_off"),
  "in/deep/er/b.LBRN2": fixture("tabs"),
  "in/icon.svg": '<svg viewBox="0 0 4 4"/>',
  "in/notes.txt": "",
  "other/a.lbrn2": square(3),
};

Deno.test("batch: mirrors the tree, goes on past a bad file, and loses no name", () =>
  inFolder(TREE, (folder) => {
    const { code, stdout, stderr } = command(folder, "in other/a.lbrn2 --out-dir out");
    assertEquals(filesUnder(`${folder}/out`), ["a-2.svg", "a-3.svg", "a.svg", "deep/er/b.svg"]);
    ["a", "a-2", "a-3"].forEach((name, i) =>
      assertStringIncludes(Deno.readTextFileSync(`${folder}/out/${name}.svg`), `width="${i + 1}mm"`)
    );
    assertEquals([code, stdout.split("\n").at(-2)], [3, "4 converted, 1 failed"]);
    assertMatch(stderr, /^error: in.bad.lbrn2: .*\nwarning: .*b.LBRN2: .*\n$/);
  }));

Deno.test("batch: outputs and report are the same for any --jobs, and SVGs count for PNG", () =>
  inFolder(TREE, (folder) => {
    const [alone, pooled] = [1, 3].map((jobs) => {
      const report = command(folder, `in --out-dir out --format png --width 40 --jobs ${jobs}`);
      const names = filesUnder(`${folder}/out`);
      const contents = names.map((name) => Deno.readFileSync(`${folder}/out/${name}`));
      Deno.removeSync(`${folder}/out`, { recursive: true });
      return { report, names, contents };
    });
    assertEquals(alone.names, ["a-2.png", "a.png", "deep/er/b.png", "icon.png"]);
    assertEquals(pooled, alone);
  }));

Deno.test("batch: --skip-unchanged leaves outputs that are newer than their input", () =>
  inFolder(
    { "a.lbrn2": square(1), "b.lbrn2": square(2), "o/a.svg": "", "o/b.svg": "" },
    (folder) => {
      Deno.utimeSync(`${folder}/a.lbrn2`, 1000, 1000);
      Deno.utimeSync(`${folder}/o/b.svg`, 1000, 1000);
      const { stdout } = command(folder, ". --out-dir o --skip-unchanged");
      assertStringIncludes(stdout, "1 converted, 0 failed, 1 up to date");
      assertEquals(["a", "b"].map((name) => Deno.statSync(`${folder}/o/${name}.svg`).size > 0), [
        false,
        true,
      ]);
    },
  ));

const WITH_WORKERS = { sanitizeOps: false, sanitizeResources: false };

/** What comes of `count` jobs on two workers that run `source`: each one's content or exit code. */
const resultsFrom = (source, count) =>
  inFolder({ "worker.mjs": source }, async (folder) => {
    const jobs = Array.from({ length: count }, (_, i) => ({ input: `${i}`, targets: [] }));
    const results = [];
    await runOnWorkers(pathToFileURL(`${folder}/worker.mjs`).href, 2, jobs, {}, (i, outcome) => {
      assertEquals(results[i], undefined);
      results[i] = outcome.files?.[0].content ?? outcome.failure.exitCode;
    });
    return results;
  });

Deno.test("batch: a worker that dies fails its file alone", WITH_WORKERS, async () => {
  const slowToStart = `
    import { parentPort } from "node:worker_threads";
    await new Promise((resume) => setTimeout(resume, 50));
    parentPort.on("message", ({ input }) => {
      if (input === "5") process.exit(9);
      if (input === "6") throw new Error("out of luck");
      parentPort.postMessage({ warnings: [], files: [{ content: input }] });
    });
    parentPort.postMessage("${READY}");`;
  const expected = Array.from({ length: 40 }, (_, i) => i === 5 || i === 6 ? 4 : `${i}`);
  assertEquals(await resultsFrom(slowToStart, 40), expected);
});

Deno.test("batch: workers that cannot start fail every file", WITH_WORKERS, async () => {
  assertEquals(await resultsFrom("process.exit(9)", 3), [4, 4, 4]);
});

Deno.test("batch: Ctrl-C leaves only whole files", { ignore: Deno.build.os === "windows" }, () => {
  const big = project(rect().repeat(2000));
  const files = Object.fromEntries(Array.from({ length: 400 }, (_, i) => [`in/${i}.lbrn2`, big]));
  return inFolder(files, async (cwd) => {
    for (const jobs of ["1", "2"]) {
      const args = [...commandLine(), "in", "--out-dir", jobs, "--jobs", jobs];
      const child = new Deno.Command(Deno.execPath(), { args, cwd, stdout: "piped" }).spawn();
      let sent = false;
      for await (const _ of child.stdout) {
        if (!sent) child.kill("SIGINT");
        sent = true;
      }
      assertEquals((await child.status).code, 130);
      const names = filesUnder(`${cwd}/${jobs}`);
      assert(names.length > 0 && names.length < 400);
      for (const name of names) {
        assert(
          name.endsWith(".svg") &&
            Deno.readTextFileSync(`${cwd}/${jobs}/${name}`).endsWith("</svg>\n"),
        );
      }
    }
  });
});
