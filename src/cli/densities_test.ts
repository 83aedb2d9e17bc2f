import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { command } from "../testing/command.ts";
import { filesUnder, inFolder } from "../testing/folder.ts";
import { readPng, sizeOf } from "../testing/pictures.ts";
import { fixture, testFile } from "../testing/projects.ts";

const WIDE = '<svg viewBox="0 0 20 10"><rect width="20" height="10"/></svg>';
// The format that users store. Every release must go on reading it.
const CONFIG = `{
  "server": { "port": 8080 },
  "input": [{
    "description": "Bar icons",
    "imageList": ["/svg/ic_add.svg", "svg\\\\box.lbrn2"],
    "sizes": { "mdpi": { "width": 32, "height": 32 }, "xhdpi": { "width": 64, "height": 48 } }
  }],
  "outputFolder": "res"
}`;
const FILES = { "app/svg/ic_add.svg": WIDE, "app/svg/box.lbrn2": fixture("mirror_x") };

Deno.test("densities: writes each picture at exactly its sizes, centred", async () => {
  const annotated = `\ufeff// icons\r\n${CONFIG.replace('"res"', '"/res",')}`;
  for (const config of [CONFIG, annotated]) {
    await inFolder({ ...FILES, "app/c.json": config }, (folder) => {
      const { code, stderr } = command(folder, "densities app/c.json");
      assertEquals([code, stderr], [0, ""]);
      const read = (name) => Deno.readFileSync(`${folder}/app/res/${name}`);
      assertEquals(filesUnder(`${folder}/app/res`).map((name) => [name, ...sizeOf(read(name))]), [
        ["drawable-mdpi/box.png", 32, 32],
        ["drawable-mdpi/ic_add.png", 32, 32],
        ["drawable-xhdpi/box.png", 64, 48],
        ["drawable-xhdpi/ic_add.png", 64, 48],
      ]);
      const icon = readPng(read("drawable-mdpi/ic_add.png"));
      assertEquals([7, 8, 23, 24].map((y) => icon.at(0, y)[3]), [0, 255, 255, 0]);
    });
  }
});

Deno.test("densities: the first release's config gives its four pictures", () => {
  const names = ["densities.json", "source.lbrn2", "layers.svg"];
  return inFolder(
    Object.fromEntries(names.map((name) => [name, testFile(`v1/${name}`)])),
    (folder) => {
      assertEquals(command(folder, "densities densities.json").code, 0);
      const sizes = filesUnder(`${folder}/res`)
        .map((name) => sizeOf(Deno.readFileSync(`${folder}/res/${name}`)));
      assertEquals(sizes, [[20, 12], [20, 12], [40, 24], [40, 24]]);
    },
  );
});

Deno.test("densities: the whole config is checked first, and errors name the key", async () => {
  const faults = [
    ['"width": 64', '"width": 0', 3, /input\[0\]\.sizes\.xhdpi\.width is 0/],
    ["xhdpi", "xdpi", 3, /sizes\.xdpi is no density/],
    ["outputFolder", "output", 3, /outputFolder is missing/],
    ["box.lbrn2", "gone.svg", 2, /input\[0\]\.imageList\[1\] names no file/],
    ["svg\\\\box.lbrn2", "bad.svg", 3, /bad\.svg: Cannot read/],
    ["svg\\\\box.lbrn2", "ic_add.svg", 3, /for both input\[0\]\.imageList\[0\] and/],
    ['"Bar icons",', '"Bar icons"', 3, /c\.json: .*line 5/],
  ];
  for (const [from, to, exitCode, message] of faults) {
    const files = {
      ...FILES,
      "app/bad.svg": "<svg",
      "app/ic_add.svg": WIDE,
      "app/c.json": CONFIG.replace(from, to),
    };
    await inFolder(files, (folder) => {
      const { code, stderr } = command(folder, "densities app/c.json");
      assertMatch(stderr, message);
      assertEquals([code, filesUnder(folder)], [exitCode, Object.keys(files).sort()]);
    });
  }
});

Deno.test("densities: the short form writes all six, and warns of a name that Android rejects", () =>
  inFolder({ "My-Icon.svg": WIDE }, (folder) => {
    assertMatch(
      command(folder, "densities My-Icon.svg --dp 24 --out-dir res").stderr,
      /android-name/,
    );
    const sides = ["l", "m", "h", "xh", "xxh", "xxxh"]
      .map((density) =>
        sizeOf(Deno.readFileSync(`${folder}/res/drawable-${density}dpi/My-Icon.png`))
      );
    assertEquals(sides, [18, 24, 36, 48, 72, 96].map((side) => [side, side]));
  }));

Deno.test("densities: a config that its code page makes unreadable is told to be UTF-8", () =>
  inFolder({ "c.json": Uint8Array.of(0x22, 0x95, 0x5c, 0x22) }, (folder) => {
    assertStringIncludes(command(folder, "densities c.json").stderr, "it is not UTF-8");
  }));
