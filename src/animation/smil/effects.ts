import { COLOR_PROPERTIES } from "../../svg/document/colors.ts";
import { linkedElement, type SvgElement } from "../../svg/document/element.ts";
import { numbersIn } from "../../svg/document/lengths.ts";
import { quote } from "../../base/quote.ts";
import { type Effect, EPSILON, type Stage } from "../effect.ts";
import { clampFor, currentText, formatValue, listValue, readValue, type Value } from "../value.ts";
import { InvalidAnimation, readSampler } from "./key_values.ts";
import { readMotion } from "./motion.ts";
import { Schedule } from "./schedule.ts";
import { readTiming } from "./timing.ts";

type Apply = (progress: number, repeat: number) => void;

const ANIMATION = /^(?:set|animate(?:Color|Transform|Motion)?)$/;

/** The document's SMIL animations, for playing up to `seconds` at least. */
export function smilEffects(stage: Stage, seconds: number): Effect[] {
  const timings = stage.document.elements.filter(({ name }) => ANIMATION.test(name)).map((
    element,
  ) => readTiming(element, stage));
  const schedule = new Schedule(timings, seconds);
  return timings.flatMap((timing): Effect | [] => {
    const { element, simple } = timing;
    const target = element.attributes.href
      ? linkedElement(stage.document, element)
      : element.parent;
    let apply: Apply;
    try {
      if (!target) {
        throw new InvalidAnimation(`its target ${quote(element.attributes.href!)} is missing`);
      }
      apply = readAnimation(element, target, stage);
    } catch (error) {
      if (!(error instanceof InvalidAnimation)) throw error;
      stage.unplayable(
        `<${element.name}> of ${
          quote(element.attributes.attributeName ?? "motion")
        } is not played: ${error.message}`,
      );
      return [];
    }
    return {
      target,
      course: {
        ...schedule.courseOf(timing),
        accumulates: element.attributes.accumulate === "sum",
      },
      rankAt: (time) => schedule.intervalAt(timing, time)?.begin ?? 0,
      applyAt(time) {
        const interval = schedule.intervalAt(timing, time);
        if (!interval) return;
        const length = Math.min(interval.end - interval.begin, timing.repeating);
        const over = time - interval.begin > length - EPSILON;
        if (over && !timing.freezes) return;
        const repeats = Math.max(0, over ? length : time - interval.begin) / simple;
        // Frozen at the very end of a repeat, it shows that end and not the next one's start.
        const repeat = Math.max(0, Math.floor(repeats + (over ? -EPSILON : EPSILON)));
        apply(Math.max(0, Math.min(1, repeats - repeat)), repeat);
      },
    };
  });
}

function readAnimation(element: SvgElement, target: SvgElement, stage: Stage): Apply {
  if (element.name === "animateMotion") return readMotion(element, target, stage);
  const { attributeName = "", calcMode = "linear" } = element.attributes;
  const name = attributeName.trim().replace("xlink:", "");
  if (!/^[a-z][\w-]*$/i.test(name)) {
    throw new InvalidAnimation("its attributeName names no attribute");
  }
  if (name === "class" || name === "style" || name === "href" && target.name === "image") {
    throw new InvalidAnimation("that attribute is read once, before the first frame");
  }
  if (element.name === "animateTransform") return readTransform(element, target, name, calcMode);
  const read = (text: string): Value => readValue(text, target, name, stage);
  const sample = readSampler(element, read, calcMode);
  return (progress, repeat) => {
    const text = formatValue(
      clampFor(name, sample(progress, repeat, () => read(currentText(target, name)))),
    );
    target.attributes[name] = text;
    // An animated property wins over style sheets, but an animated attribute such as `r` does not.
    const isProperty = COLOR_PROPERTIES.includes(name) ||
      /-|^(?:opacity|display|visibility|filter|mask)$/.test(name);
    if (isProperty && name in target.style && !target.important?.has(name)) {
      target.style[name] = text;
    }
  };
}

function readTransform(element: SvgElement, target: SvgElement, name: string, mode: string): Apply {
  const { type = "translate", additive, values, from, to } = element.attributes;
  const read = (text: string): Value => {
    const [first = 0, second = type === "scale" ? first : 0, third = 0] = numbersIn(text);
    return listValue(
      [first, second, third].slice(0, type === "rotate" ? 3 : type.startsWith("skew") ? 1 : 2),
    );
  };
  const sample = readSampler(element, read, mode);
  const adds = additive === "sum" && (values ?? from) !== undefined ||
    (values ?? from ?? to) === undefined;
  return (progress, repeat) => {
    // Transforms add up by following one another, so the sampler is given nothing to add to.
    const step = `${type}(${formatValue(sample(progress, repeat, () => read("0")))})`;
    target.attributes[name] = adds ? `${target.attributes[name] ?? ""} ${step}` : step;
  };
}
