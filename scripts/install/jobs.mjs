// Every kind of job, through every entry. The checks copy this file to where the package is
// installed, under the name that it has there. It uses no runtime's API, so a page can run it too.
// @ts-check
import { drawingToLbrn2, inspectLbrn2, lbrn2ToSvg, parseLbrn2 } from "@lbrn2/lbrn2-to-svg";
import { lbrn2ToApng } from "@lbrn2/lbrn2-to-svg/animation";
import { convert } from "@lbrn2/lbrn2-to-svg/convert";
import { SvgContext } from "@lbrn2/lbrn2-to-svg/draw";
import { drawingToDxf, dxfToDrawing } from "@lbrn2/lbrn2-to-svg/dxf";
import { loadFonts } from "@lbrn2/lbrn2-to-svg/fonts";
import { drawingToPdf, pdfToSvg } from "@lbrn2/lbrn2-to-svg/pdf";
import { svg2png } from "@lbrn2/lbrn2-to-svg/png";
import { svgToDrawing } from "@lbrn2/lbrn2-to-svg/svg";

/** @typedef {Record<string, string | Uint8Array>} Outputs */

const FORMATS = /** @type {const} */ (["lbrn2", "svg", "dxf", "pdf", "png"]);
/** Its decoder is a file of WebAssembly, which each way of installing must find. */
const WITH_WEBP = `<svg viewBox="0 0 4 4"><image width="2" height="2"
  href="data:image/webp;base64,UklGRhwAAABXRUJQVlA4TA8AAAAvAUAAAAdQwIj+ByKi/wEA"/></svg>`;

/**
 * @param {Record<string, Uint8Array>} samples
 * @param {Uint8Array[]} [fonts] For a page, which has no default font.
 * @returns {Promise<Outputs>} Files by their names, one of which lists the warnings.
 */
export async function doJobs(samples, fonts) {
  /** @type {Outputs} */
  const outputs = {};
  /** @type {string[]} */
  const warnings = [];
  for (const [name, bytes] of Object.entries(samples)) {
    for (const to of FORMATS.filter((format) => !name.endsWith(format))) {
      outputs[`${name}.${to}`] = await convert(bytes, {
        to,
        fonts,
        width: 200,
        onWarning: ({ code }) => warnings.push(`${name}.${to}: ${code}\n`),
      });
    }
  }
  return { ...outputs, ...await useEntries(samples, fonts), "warnings.txt": warnings.join("") };
}

/**
 * @param {Record<string, Uint8Array>} samples
 * @param {Uint8Array[]} [fonts]
 * @returns {Promise<Outputs>}
 */
async function useEntries(samples, fonts) {
  const sample = (/** @type {string} */ name) => samples[name] ?? new Uint8Array();
  const example = parseLbrn2(sample("example.lbrn2"));
  const loaded = await loadFonts(fonts ?? [], { systemFonts: false });
  const art = await svgToDrawing(sample("art.svg"), { fonts });
  const plate = await dxfToDrawing(sample("plate.dxf"), { fonts });
  const context = new SvgContext(20, 20);
  context.drawRect(2, 2, 10, 5);
  return {
    "text.svg": lbrn2ToSvg(parseLbrn2(sample("hebrew.lbrn2")), { fonts: loaded }),
    "report.json": JSON.stringify(inspectLbrn2(example).layers.map(({ name }) => name)),
    "job.apng": await lbrn2ToApng(example, { width: 60, fps: 1, fonts }),
    "art.dxf": drawingToDxf(art),
    "plate.lbrn2": drawingToLbrn2(plate),
    "plate.pdf": await drawingToPdf(plate),
    "second.svg": await pdfToSvg(sample("sheets.pdf"), { page: 2 }),
    "drawn.svg": context.toSvg(),
    "webp.png": await svg2png(WITH_WEBP),
    "drawn.png": await svg2png(context.toSvg()),
  };
}
