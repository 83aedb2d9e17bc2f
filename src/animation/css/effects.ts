import { ANIMATION_PARTS, longhandsOf } from "../../svg/document/css/shorthands.ts";
import { splitOutside, unquote } from "../../svg/document/css/split.ts";
import { substitute } from "../../svg/document/css/substitute.ts";
import { plainValue } from "../../svg/document/css/values.ts";
import { type Keyframe, type SvgElement, valueOf } from "../../svg/document/element.ts";
import { asTransform, TRANSFORM_PROPERTIES } from "../../svg/document/placement.ts";
import { readTransform } from "../../svg/document/transform_list.ts";
import { quote } from "../../base/quote.ts";
import { type Easing, locate, readEasing } from "../easing.ts";
import { type Effect, EPSILON, type Stage } from "../effect.ts";
import { readClock } from "../smil/timing.ts";
import { currentText } from "../value.ts";
import { blendProperty } from "./blend_property.ts";

/** One property's keyframes. A value that is missing is the element's own. */
type Track = { offset: number; value?: string; easing: Easing }[];

/** CSS animations lie on top of SMIL's. */
const RANK = Number.MAX_VALUE;
const NOT_PLAYED = /^(?:--|perspective|box-shadow$|text-shadow$)/;

/** The document's CSS animations. */
export function cssEffects(stage: Stage): Effect[] {
  return stage.document.elements.flatMap((target) =>
    splitOutside(target.style["animation-name"] ?? "", /,/).flatMap((name, index) => {
      const keyframes = stage.document.keyframes.get(unquote(name));
      if (!keyframes && name !== "none") {
        stage.unplayable(`The animation ${quote(name)} has no @keyframes`);
      }
      return keyframes ? effectOf(target, index, keyframes, stage) : [];
    })
  );
}

function effectOf(target: SvgElement, index: number, keyframes: Keyframe[], stage: Stage): Effect {
  const setting = (name: string): string => {
    const list = splitOutside(target.style[`animation-${name}`] ?? "", /,/);
    return list[index % list.length] ?? ANIMATION_PARTS.find(([part]) => part === name)![2];
  };
  const duration = Math.max(0, readClock(setting("duration")) || 0),
    delay = readClock(setting("delay")) || 0;
  const count = setting("iteration-count") === "infinite"
    ? Infinity
    : Number(setting("iteration-count")) || 0;
  const direction = setting("direction"),
    fill = setting("fill-mode"),
    paused = setting("play-state") === "paused";
  const alternates = direction.startsWith("alternate"), length = duration && duration * count;
  const tracks = tracksOf(keyframes, target, setting("timing-function"), stage);
  const endless = length === Infinity && !paused;
  return {
    target,
    course: {
      settles: paused ? 0 : Math.max(0, endless ? delay : delay + length),
      period: endless ? duration * (alternates ? 2 : 1) : 0,
    },
    rankAt: () => RANK,
    applyAt(time) {
      const elapsed = (paused ? 0 : time) - delay,
        before = elapsed < -EPSILON,
        after = elapsed > length - EPSILON;
      if (fill !== "both" && (before && fill !== "backwards" || after && fill !== "forwards")) {
        return;
      }
      const repeats = before ? 0 : after ? (count < Infinity ? count : 1) : elapsed / duration;
      const repeat = Math.max(0, Math.floor(repeats + (after ? -EPSILON : EPSILON)));
      const reversed = direction.endsWith("reverse") !== (alternates && repeat % 2 === 1);
      const progress = Math.max(0, Math.min(1, reversed ? repeat + 1 - repeats : repeats - repeat));
      for (const [property, track] of tracks) {
        const [at, share] = locate(track.map(({ offset }) => offset), progress);
        const own = ownValue(target, property), from = track[at]!, to = track[at + 1]!;
        target.style[property] = blendProperty(
          target,
          property,
          from.value ?? own,
          to.value ?? own,
          from.easing(share, before),
          stage,
        );
      }
    },
  };
}

/** To CSS a missing radius is `auto`, which switches and does not blend. To SMIL it is 0. */
function ownValue(target: SvgElement, property: string): string {
  return /^r[xy]$/.test(property)
    ? valueOf(target, property) ?? "auto"
    : currentText(target, property);
}

function tracksOf(
  keyframes: Keyframe[],
  target: SvgElement,
  timing: string,
  stage: Stage,
): Map<string, Track> {
  const easingOf = (text: string): Easing => {
    const easing = readEasing(text);
    if (!easing) stage.unplayable(`The timing function ${quote(text)} is played as ease`);
    return easing ?? readEasing("ease")!;
  };
  const tracks = new Map<string, Track>();
  for (const { offset, declarations } of keyframes) {
    const values = new Map(
      declarations.filter(({ important }) => !important)
        .flatMap(({ property, value }) => longhandsOf(property, substitute(value, target) ?? "")),
    );
    const easing = easingOf(values.get("animation-timing-function") || timing);
    for (const [property, stated] of values) {
      const value = plainValue(stated, target, property, stage.readColor);
      if (!value || property.startsWith("animation") || target.important?.has(property)) continue;
      const unreadable = TRANSFORM_PROPERTIES.includes(property) &&
        !readTransform(asTransform(property, value));
      if (unreadable || NOT_PLAYED.test(property)) {
        stage.unplayable(`The keyframe ${quote(`${property}: ${value}`)} is not played`);
        continue;
      }
      const earlier = (tracks.get(property) ?? []).filter((frame) => frame.offset < offset);
      tracks.set(property, [...earlier, { offset, value, easing }]);
    }
  }
  for (const track of tracks.values()) {
    if (track[0]!.offset > 0) track.unshift({ offset: 0, easing: easingOf(timing) });
    if (track.at(-1)!.offset < 1) track.push({ offset: 1, easing: easingOf(timing) });
  }
  return tracks;
}
