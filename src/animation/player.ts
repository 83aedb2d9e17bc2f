import { loadColorReader } from "../svg/document/colors.ts";
import type { SvgDocument, SvgElement } from "../svg/document/element.ts";
import { StillWriter } from "../png/rewrite/still_writer.ts";
import type { Content } from "../png/scene.ts";
import type { WarningHandler } from "../base/warnings.ts";
import { cssEffects } from "./css/effects.ts";
import type { Course, Effect, Stage } from "./effect.ts";
import { smilEffects } from "./smil/effects.ts";

const MAX_WARNINGS = 20;

/** Works out an animated SVG's still for any moment. */
export class Player {
  readonly #effects: readonly Effect[];
  readonly #unanimated = new Map<SvgElement, Pick<SvgElement, "attributes" | "style">>();
  readonly #writer: StillWriter;

  private constructor(document: SvgDocument, effects: Effect[]) {
    this.#effects = effects;
    for (const { target } of effects) {
      this.#unanimated.set(target, {
        attributes: { ...target.attributes },
        style: { ...target.style },
      });
    }
    this.#writer = new StillWriter(document, this.#unanimated.keys());
  }

  /** `seconds` is the latest moment that will be asked for. */
  static async load(document: SvgDocument, seconds: number, warn: WarningHandler): Promise<Player> {
    const reported = new Set<string>();
    const stage: Stage = {
      document,
      readColor: await loadColorReader(),
      unplayable(message) {
        if (!reported.has(message) && reported.add(message).size <= MAX_WARNINGS) {
          warn({ code: "unplayable-animation", message });
        }
      },
    };
    reportInteraction(stage);
    return new Player(document, [...smilEffects(stage, seconds), ...cssEffects(stage)]);
  }

  get courses(): Course[] {
    return this.#effects.map(({ course }) => course);
  }

  /** The content at a time, in seconds. */
  contentAt(time: number): Content {
    return (canvas) => {
      this.#seek(time);
      return this.#writer.content(canvas);
    };
  }

  /** A text that is the same for two times if all that moves is in the same state at both. */
  poseAt(time: number): string {
    this.#seek(time);
    return this.#writer.content();
  }

  #seek(time: number): void {
    for (const [element, { attributes, style }] of this.#unanimated) {
      restore(element.attributes, attributes);
      restore(element.style, style);
      element.motion = undefined;
    }
    const ranked = this.#effects.map((effect) => ({ effect, rank: effect.rankAt(time) }));
    for (const { effect } of ranked.sort((a, b) => a.rank - b.rank)) effect.applyAt(time);
  }
}

function restore(values: SvgElement["style"], saved: SvgElement["style"]): void {
  for (const name in values) if (!(name in saved)) delete values[name];
  Object.assign(values, saved);
}

function reportInteraction({ document, unplayable }: Stage): void {
  for (const selector of document.interactions) {
    unplayable(`Styles for ${selector} wait for a person, and are not played`);
  }
  for (const element of document.elements) {
    if (element.name === "script") unplayable("A <script> is not run");
    if (element.name === "discard") unplayable("<discard> is not played");
    const handler = Object.keys(element.attributes).find((name) => /^on[a-z]+$/.test(name));
    if (handler) unplayable(`The script in ${handler} is not run`);
  }
}
