import type { Font } from "../engine/pdfjs.ts";
import type { Scene } from "./scene.ts";
import type { State } from "./state.ts";

type NumberField = {
  [Field in keyof State]-?: State[Field] extends number ? Field : never;
}[keyof State];

/** The operators, and keys of a graphics state's dictionary, that set one number. */
const NUMBER_FIELDS: Readonly<Record<string, NumberField>> = {
  setLineWidth: "lineWidth",
  LW: "lineWidth",
  setLineCap: "lineCap",
  LC: "lineCap",
  setLineJoin: "lineJoin",
  LJ: "lineJoin",
  setMiterLimit: "miterLimit",
  ML: "miterLimit",
  ca: "fillAlpha",
  CA: "strokeAlpha",
  setCharSpacing: "charSpacing",
  setWordSpacing: "wordSpacing",
  setLeading: "leading",
  setTextRise: "textRise",
  setTextRenderingMode: "textMode",
};

/** Carries out an operator that only changes the state. One that changes nothing seen is passed over. */
export function changeSetting(
  scene: Scene,
  state: State,
  name: string,
  [first, second]: readonly unknown[],
): unknown {
  switch (name) {
    case "setFillRGBColor":
      return state.fill = first as string;
    case "setStrokeRGBColor":
      return state.stroke = first as string;
    case "setFillTransparent":
      return state.fill = "none";
    case "setStrokeTransparent":
      return state.stroke = "none";
    case "setDash":
    case "D":
      state.dashOffset = numberOr(second, 0);
      return state.dashes = Array.isArray(first) ? first.map((length) => numberOr(length, 0)) : [];
    case "setFont":
    case "Font":
      state.fontSize = numberOr(second, 0);
      return state.font = scene.page.object<Font | string>(first as string);
    case "setHScale":
      return state.textStretch = numberOr(first, 100) / 100;
    case "BM":
      return state.blend = first === "source-over" ? undefined : first as string;
    case "TR":
      return changesColors(first) &&
        scene.note("unsupported-feature", "a transfer curve is not applied to the colours");
    default: {
      const field = NUMBER_FIELDS[name];
      return field && (state[field] = numberOr(first, state[field]));
    }
  }
}

/** Operands come straight from the file, and may be anything. */
function numberOr(value: unknown, fallback: number): number {
  return Number.isFinite(value) ? value as number : fallback;
}

function changesColors(map: unknown): boolean {
  return map instanceof Uint8Array && map.some((value, i) => Math.abs(value - i) > 1);
}
