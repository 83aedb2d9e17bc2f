import { Converter } from "./converter.ts";
import { byId, create } from "./dom.ts";
import type { Format } from "./messages.ts";
import { reportProblem } from "./problems.ts";
import { choiceOf, hasJob, type Project } from "./project.ts";

/** How long a browser gets to start saving a file. */
const KEEP_MS = 60_000;

/** The download buttons. They have a worker of their own, so the drawing stays alive meanwhile. */
export class Downloads {
  readonly #converter = new Converter();
  readonly #buttons = [...byId("downloads").querySelectorAll("button")];
  readonly #work = byId("work");
  readonly #progress = byId<HTMLProgressElement>("progress");
  #project: Project | undefined;

  constructor() {
    this.#converter.onProgress = (share) => this.#progress.value = share;
    byId("cancel").onclick = () => this.#converter.stop();
    for (const button of this.#buttons) {
      button.onclick = () => this.#save(this.#project!, button.value as Format);
    }
  }

  offer(project: Project): void {
    this.#project = project;
    for (const button of this.#buttons) {
      const hasContent = button.value === "apng" ? hasJob(project) : project.shown.size > 0;
      button.disabled = !hasContent || !this.#work.hidden;
    }
  }

  async #save(project: Project, format: Format): Promise<void> {
    const { name } = project.source.file, focused = document.activeElement as HTMLElement;
    this.#progress.removeAttribute("value");
    this.#setBusy(true);
    try {
      const file = await this.#converter.run("download", project.source, choiceOf(project), format);
      const href = URL.createObjectURL(file);
      create("a", { href, download: `${name.replace(/\.lbrn2?$/i, "")}.${format}` }).click();
      setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
    } catch (error) {
      if ((error as Error).name !== "AbortError") reportProblem(name, error);
    }
    this.#setBusy(false);
    // A button loses the focus while it is disabled.
    if (document.activeElement === document.body) focused.focus();
  }

  #setBusy(busy: boolean): void {
    this.#work.hidden = !busy;
    this.offer(this.#project!);
  }
}
