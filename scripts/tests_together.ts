// Declares the tests of every file that its arguments name. scripts/test.ts says why.
for (const name of Deno.args) await import(new URL(`../${name}`, import.meta.url).href);
