// Seeded property tests. The expected values are worked out here, by brute force.
import { assert, assertEquals, assertInstanceOf } from "@std/assert";
import { parse } from "@std/xml/parse";
import { ConversionError, inspectLbrn2, lbrn2ToSvg, parseLbrn2 } from "../../mod.ts";
import { Box } from "../geometry/bounds.ts";
import { clusterBoxes } from "../geometry/clusters.ts";
import { toNumber } from "./parser/scanner.ts";
import {
  assertNear,
  draw,
  fixture,
  group,
  path,
  project,
  rect,
  shape,
} from "../testing/projects.ts";
import { seeded } from "../testing/random.ts";

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const STEPS = 4000;

function randomVertices(random) {
  const coordinate = () => +random(-50, 50).toFixed(4);
  return times(2 + Math.floor(random(0, 4)), () => times(6, coordinate));
}

const vertList = (vertices) =>
  vertices.map(([x, y, a, b, c, d]) => `V${x} ${y}c0x${a}c0y${b}c1x${c}c1y${d}`).join("");

/** Each gives a shape's XML for a matrix, and many points on its outline. */
const MAKERS = {
  curves(random, at) {
    const vertices = randomVertices(random);
    const points = vertices.slice(1).flatMap((to, i) =>
      times(STEPS + 1, (step) => {
        const t = step / STEPS, u = 1 - t, from = vertices[i];
        return [0, 1].map((axis) =>
          u ** 3 * from[axis] + 3 * u * t * (u * from[axis + 2] + t * to[axis + 4]) +
          t ** 3 * to[axis]
        );
      })
    );
    const primitives = times(vertices.length - 1, (i) => `B${i} ${i + 1}`).join("");
    return [path(vertList(vertices), primitives, { at }), points];
  },
  ellipses(random, at) {
    const Rx = random(1, 80), Ry = random(1, 80), turn = 2 * Math.PI / STEPS;
    const points = times(STEPS, (i) => [Rx * Math.cos(i * turn), Ry * Math.sin(i * turn)]);
    return [shape("Ellipse", { Rx, Ry, at }), points];
  },
  "rounded rectangles"(random, at) {
    const W = random(20, 80), H = random(20, 80), Cr = random(0, 10);
    const points = times(STEPS, (i) => {
      const angle = (i + 0.5) * 2 * Math.PI / STEPS;
      return [[Math.cos(angle), W], [Math.sin(angle), H]]
        .map(([share, side]) => Cr * share + Math.sign(share) * (side / 2 - Cr));
    });
    return [rect({ W, H, Cr, at }), points];
  },
};

for (const [name, make] of Object.entries(MAKERS)) {
  Deno.test(`property: the bounds of ${name} under nested matrices are right to 0.001 mm`, () => {
    const random = seeded(7);
    for (let round = 0; round < 40; round++) {
      const matrices = times(3, () => {
        const [a, b, c, d, e, f] = times(6, (i) => i < 4 ? random(-1.3, 1.3) : random(-99, 99));
        return [[a, b, c, d, e, f], [a, 0, 0, d, e, f], [0, b, c, 0, e, f]][round % 3];
      });
      const [xml, points] = make(random, matrices[0].join(" "));
      const MirrorX = round & 1, MirrorY = round >> 1 & 1, expected = new Box();
      for (let [x, y] of points) {
        for (const [a, b, c, d, e, f] of matrices) [x, y] = [a * x + c * y + e, b * x + d * y + f];
        expected.addPoint(MirrorX ? -x : x, MirrorY ? y : -y);
      }
      const nested = group(matrices[2].join(" "), group(matrices[1].join(" "), xml));
      assertNear(draw(project(nested, { MirrorX, MirrorY })).box, Object.values(expected), 0.001);
    }
  });
}

Deno.test("property: a path draws the same from lists as from elements", () => {
  const random = seeded(11);
  for (let round = 0; round < 200; round++) {
    const vertices = randomVertices(random), index = () => Math.floor(random(0, vertices.length));
    const primitives = times(1 + round % 6, () => [random() < 0.5 ? "L" : "B", index(), index()]);
    const lists = path(vertList(vertices), primitives.map(([T, a, b]) => `${T}${a} ${b}`).join(""));
    const elements = [
      ...vertices.map(([x, y, a, b, c, d]) =>
        `<V vx="${x}" vy="${y}" c0x="${a}" c0y="${b}" c1x="${c}" c1y="${d}"/>`
      ),
      ...primitives.map(([T, a, b]) => `<P T="${T}" p0="${a}" p1="${b}"/>`),
    ];
    const { shapes } = draw(project(lists));
    assertEquals(shapes.length, 1);
    assertEquals(draw(project(shape("Path", {}, elements.join("")))).shapes, shapes);
  }
});

Deno.test("property: the scanner reads a number as JavaScript does", () => {
  const random = seeded(13);
  for (let i = 0; i < 20_000; i++) {
    const value = random(-1, 1) * 10 ** Math.floor(random(-8, 12));
    const text = i % 5 ? value.toFixed(i % 19) : value.toExponential(i % 17);
    assertEquals(toNumber(text), Number(text) + 0, text);
  }
});

Deno.test("property: boxes that overlap are always in one cluster", () => {
  const random = seeded(17);
  for (let round = 0; round < 100; round++) {
    const boxes = times(40, () => {
      const x = random(0, 100), y = random(0, 100);
      return new Box().addPoint(x, y).addPoint(x + random(0, 15), y + random(0, 15));
    });
    const clusters = clusterBoxes(boxes, (box) => box);
    const owners = boxes.map((_, i) => clusters.findIndex((cluster) => cluster.includes(i)));
    assertEquals(clusters.flat().length, boxes.length);
    boxes.forEach((a, i) =>
      boxes.forEach((b, j) => {
        const overlap = a.minX <= b.maxX && b.minX <= a.maxX && a.minY <= b.maxY &&
          b.minY <= a.maxY;
        assert(!overlap || owners[i] === owners[j]);
      })
    );
  }
});

Deno.test("property: a damaged fixture gives a well-formed drawing or our own error", () => {
  const random = seeded(19), pick = (list) => list[Math.floor(random(0, list.length))];
  const pieces = [
    "",
    "-",
    "0",
    "1e308",
    "-1e-320",
    "NaN",
    "9999999999",
    ",",
    " ",
    "V",
    "L",
    "<",
    '"',
  ];
  const texts = ["tabs", "qr_code", "picture_reused", "hole_across_shapes", "handle_at_one"]
    .concat("list_from_hidden_shape", "text_without_outline")
    .map((name) => new TextDecoder().decode(fixture(name)));
  const outcomes = { drawn: 0, refused: 0 };
  for (let round = 0; round < 3000; round++) {
    let text = pick(texts);
    for (let edit = 0; edit <= round % 3; edit++) {
      // Most edits go for a number, so that many files stay well-formed.
      const { index, 0: found } = pick([...text.matchAll(round % 4 ? /-?\d+/g : /[^]{1,9}/g)]);
      text = text.slice(0, index) + pick(pieces) + text.slice(index + found.length);
    }
    let svg, report;
    try {
      svg = lbrn2ToSvg(parseLbrn2(text), { tabs: true });
      report = inspectLbrn2(parseLbrn2(text), { tabs: true });
    } catch (error) {
      assertInstanceOf(error, ConversionError, `${error.stack}\n${text}`);
      outcomes.refused++;
      continue;
    }
    assertEquals(parse(svg).root.name.raw, "svg");
    const geometry = svg.replace(/ (?:inkscape:label|font-family|xlink:href)="[^"]*"|>[^<]+</g, "");
    assert(!/NaN|Infinity|undefined/.test(geometry), `${geometry}\n${text}`);
    assert(
      report.layers.every((layer) => layer.cutLengthMm + layer.filledAreaMm2 < Infinity),
      text,
    );
    outcomes.drawn++;
  }
  assert(outcomes.drawn > 1000 && outcomes.refused > 300, JSON.stringify(outcomes));
});
