import { assertEquals, assertMatch } from "@std/assert";
import path from "node:path";
import { command } from "../testing/command.ts";
import { filesUnder, inFolder } from "../testing/folder.ts";
import { fixture } from "../testing/projects.ts";
import { expand } from "./patterns.ts";

const NAMES = ["a.lbrn2", "ab.lbrn2", ".hidden.lbrn2", "x/b[1].lbrn2", "y/c.lbrn"];
const FILES = Object.fromEntries(NAMES.map((name) => [name, fixture("mirror_x")]));

Deno.test("patterns: * and ? match within a name, and all else stands for itself", () =>
  inFolder(FILES, (folder) => {
    const found = (pattern) =>
      expand(path.join(folder, pattern)).map((name) =>
        path.relative(folder, name).replace("\\", "/")
      );
    assertEquals(found("*.lbrn2"), ["a.lbrn2", "ab.lbrn2"]);
    assertEquals(found("?.lbrn2"), ["a.lbrn2"]);
    assertEquals(found("*/*.lbrn*"), ["x/b[1].lbrn2", "y/c.lbrn"]);
    assertEquals(found("*/b[1].lbrn2"), ["x/b[1].lbrn2"]);
    assertEquals(found("*.dxf"), ["*.dxf"]);
  }));

Deno.test("patterns: the command expands one, and never takes a match for its output", () =>
  inFolder(FILES, (folder) => {
    assertEquals(command(folder, "*.lbrn2 --out-dir out").code, 0);
    assertEquals(filesUnder(`${folder}/out`), ["a.svg", "ab.svg"]);
    assertMatch(command(folder, "*.lbrn2").stderr, /2 files .* use --out-dir/);
    assertMatch(command(folder, "*.dxf").stderr, /no file matches it/);
  }));
