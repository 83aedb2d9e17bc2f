import { checkLimit } from "../../base/limits.ts";
import { TextBuffer } from "../../base/text_buffer.ts";
import type { Bounds } from "../../geometry/drawing.ts";
import { DEFAULT_PRECISION } from "../../svg/writer/options.ts";
import { PDF_LIMITS } from "../limits.ts";
import type { State } from "./state.ts";

/**
 * Collects the elements of a page, group, mask or tile, in mm. Around each it keeps open the groups
 * that it needs, so that neighbours share them.
 */
export class Canvas {
  /** The part that can be seen. */
  readonly bounds: Bounds;
  /** For each stretch of marked content that is open, the start tag of its layer, if it is one. */
  readonly marks: (string | undefined)[] = [];
  readonly #out = new TextBuffer(DEFAULT_PRECISION);
  #openTags: string[] = [];
  /** How many of the open groups the next element may share. */
  #sharable = 0;

  constructor(bounds: Bounds) {
    this.bounds = bounds;
  }

  /** Where to write an element that reaches no further than `box`. */
  place({ blend, clips, mask }: State, box: Bounds): TextBuffer {
    const tags = this.marks.filter((tag) => tag !== undefined);
    const layerCount = tags.length;
    // Inside a clip or mask, an element would have nothing to blend with.
    if (blend) tags.push(`<g style="mix-blend-mode:${blend}">\n`);
    for (const clip of clips) if (!clip.spares(box)) tags.push(clip.startTag());
    const sharable = blend ? layerCount : tags.length;
    if (mask) tags.push(`<g mask="url(#${mask})">\n`);
    checkLimit(tags.length, PDF_LIMITS.nesting, "clips and layers inside one another");
    this.#open(tags);
    this.#sharable = sharable;
    return this.#out;
  }

  toSvg(): string {
    this.#open([]);
    return this.#out.toString();
  }

  #open(tags: string[]): void {
    let shared = 0;
    while (shared < this.#sharable && tags[shared] === this.#openTags[shared]) shared++;
    for (let i = shared; i < this.#openTags.length; i++) this.#out.ascii("</g>\n");
    for (let i = shared; i < tags.length; i++) this.#out.text(tags[i]!);
    this.#openTags = tags;
    this.#sharable = 0;
  }
}
