// Plays what Windows does differently, on any system.
import { assertEquals, assertMatch } from "@std/assert";
import { command } from "../testing/command.ts";
import { filesUnder, inFolder } from "../testing/folder.ts";
import { fixture } from "../testing/projects.ts";
import { HELP } from "./help.ts";

/** As under Deno on Windows: a console has no status, and takes text only through its stream. */
const CONSOLE = `
  const fs = process.getBuiltinModule("node:fs");
  Object.defineProperty(process, "platform", { value: "win32" });
  for (const name of ["fstatSync", "writeSync"]) {
    const real = fs[name];
    fs[name] = (file, ...rest) => {
      if (file === 1 || file === 2) throw new Error("Incorrect function. (os error 1)");
      return real(file, ...rest);
    };
  }
  for (const name of ["stdout", "stderr"]) {
    const write = (text) => Deno[name].writeSync(new TextEncoder().encode(text));
    Object.defineProperty(process, name, { value: { isTTY: true, write } });
  }`;
const FILES = { "console.js": CONSOLE, "a.lbrn2": fixture("tabs") };
const inConsole = (folder, args) =>
  command(folder, args, { permissions: ["-A", "--preload=./console.js"] });

Deno.test("windows: a console on which fstat throws gets the help, reports and errors", () =>
  inFolder(FILES, (folder) => {
    const help = inConsole(folder, "--help");
    assertEquals([help.code, help.stdout], [0, HELP]);
    const { code, stdout, stderr } = inConsole(folder, "a.lbrn2");
    assertEquals([code, stdout], [0, "SVG written to a.svg\n"]);
    assertMatch(stderr, /^warning: /);
    assertMatch(inConsole(folder, "a.lbrn2 - --format pdf").stderr, /PDF to a terminal/);
  }));

Deno.test("windows: NUL takes an output, and a pattern ignores case", () =>
  inFolder(FILES, (folder) => {
    assertEquals(inConsole(folder, "*.LBRN2 NUL --format svg,dxf").code, 0);
    assertEquals(filesUnder(folder), Object.keys(FILES).sort());
  }));
