import { assertEquals } from "@std/assert";
import { linkedElement } from "../element.ts";
import { readSvg } from "../read_svg.ts";

const read = (content: string) =>
  readSvg(`<svg xmlns="http://www.w3.org/2000/svg">${content}</svg>`, () => {});

Deno.test("cascade: what a <use> shows takes its variables, through another <use> too", async () => {
  const document = await read(`<style>defs > path { fill: var(--c, blue) }</style>
    <defs><path id="p"/><use id="q" href="#p"/></defs>
    <use id="a" href="#p" style="--c:red"/><use id="b" href="#p"/>
    <g style="--c:lime"><use id="c" href="#q"/></g>
    <g id="loop"><use href="#loop" style="--c:red"/></g>`);
  const fills = ["a", "b", "c"].map((id) => {
    let shown = document.byId.get(id)!;
    while (shown.name === "use") shown = linkedElement(document, shown)!;
    return shown.style.fill;
  });
  assertEquals(fills, ["red", "blue", "lime"]);
});

Deno.test("cascade: HTML with the attribute hidden is not shown", async () => {
  const { byId } = await read('<foreignObject><p id="p" hidden="">a</p></foreignObject>');
  assertEquals(byId.get("p")!.style.display, "none");
});
