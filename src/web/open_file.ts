import type { LayerEdit } from "../convert/options.ts";
import type { Converter } from "./converter.ts";
import { create } from "./dom.ts";
import type { Changes, ReadChoice, Summary, Task, Upload } from "./messages.ts";

/** A file that is open, with what its viewer has chosen. */
export class OpenFile {
  readonly upload: Upload;
  /** Its drawing, small. */
  readonly preview: HTMLImageElement = create("img", { alt: "" });
  reading: ReadChoice = {};
  changes: Changes = {};
  readonly #fonts: readonly Upload[];

  /** `fonts` is the page's one list, which grows. */
  constructor(upload: Upload, fonts: readonly Upload[]) {
    this.upload = upload;
    this.#fonts = fonts;
  }

  get name(): string {
    return this.upload.file.name;
  }

  get task(): Task {
    const { upload, reading, changes } = this;
    return { upload, fonts: [...this.#fonts], reading, changes };
  }

  /** Reads the file as it is chosen now. */
  async summarise(converter: Converter): Promise<Summary> {
    const summary = await converter.run("summarise", this.task);
    URL.revokeObjectURL(this.preview.src);
    this.preview.src = URL.createObjectURL(summary.preview);
    return summary;
  }

  edit(edit: LayerEdit): void {
    // A new mode numbers the runs anew, and starts from the layer's own so that none is lost.
    const isReplaced = ({ layer, mode, run }: LayerEdit): boolean =>
      Boolean(edit.mode && layer === edit.layer && (mode || run));
    const kept = (this.changes.set ?? []).filter((earlier) => !isReplaced(earlier));
    this.changes = { ...this.changes, set: [...kept, edit] };
  }
}
