// Declares the tests of every file but those that its arguments name, and a test for each example
// in a doc comment, as `deno test --doc` would. scripts/test.ts says why.
import { isTest, sourceFiles } from "./source_files.ts";

const EXAMPLE = /^ *\* ```ts\r?\n([^]*?)^ *\* ```/gm;
const COMMENT_MARGIN = /^ *\* ?/gm;

for (const name of sourceFiles().filter((name) => !Deno.args.includes(name))) {
  const address = new URL(`../${name}`, import.meta.url);
  if (isTest(name)) await import(address.href);
  else declareExamples(name, Deno.readTextFileSync(address));
}

function declareExamples(name: string, source: string): void {
  for (const { 1: example, index } of source.matchAll(EXAMPLE)) {
    const line = source.slice(0, index).split("\n").length;
    const code = encodeURIComponent(example!.replace(COMMENT_MARGIN, ""));
    Deno.test(`example: ${name}:${line}`, async () => {
      await import(`data:application/typescript,${code}`);
    });
  }
}
