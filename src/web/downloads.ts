import { Converter } from "./converter.ts";
import { byId, create } from "./dom.ts";
import type { Download, Offer } from "./messages.ts";
import type { OpenFile } from "./open_file.ts";
import { reportProblem } from "./problems.ts";

/** How long a browser gets to start saving a file. */
const KEEP_MS = 60_000;

/** The format and its buttons. They have a worker of their own, so the drawing stays alive meanwhile. */
export class Downloads {
  readonly #converter = new Converter();
  readonly #format = byId<HTMLSelectElement>("format");
  readonly #one = byId<HTMLButtonElement>("download");
  readonly #all = byId<HTMLButtonElement>("zip");
  readonly #work = byId("work");
  readonly #progress = byId<HTMLProgressElement>("progress");
  #file: OpenFile | undefined;
  #offers: readonly Offer[] = [];
  /** The format that the viewer last picked, which holds for every file that can become it. */
  #picked: string | undefined;

  constructor(allFiles: () => OpenFile[]) {
    this.#converter.onProgress = (share) => this.#progress.value = share;
    byId("cancel").onclick = () => this.#converter.stop();
    this.#format.onchange = () => {
      this.#picked = this.#format.value;
      this.#showState();
    };
    this.#one.onclick = () => {
      const { name, task } = this.#file!;
      this.#save(name, this.#converter.run("download", task, this.#format.value));
    };
    this.#all.onclick = () => {
      const tasks = allFiles().map(({ task }) => task);
      this.#save("The ZIP", this.#converter.run("zip", tasks, this.#format.value));
    };
  }

  offer(file: OpenFile, offers: readonly Offer[]): void {
    this.#file = file;
    this.#offers = offers;
    this.#format.replaceChildren(
      ...offers.map(({ id, label }) =>
        create("option", { value: id, selected: id === this.#picked }, label)
      ),
    );
    this.#showState();
  }

  /** Offers nothing, until there is a drawing again. */
  withdraw(): void {
    this.#offers = [];
    byId("download-notes").replaceChildren();
    this.#showState();
  }

  async #save(subject: string, making: Promise<Download>): Promise<void> {
    const focused = document.activeElement as HTMLElement;
    byId("download-notes").replaceChildren();
    this.#progress.removeAttribute("value");
    this.#setBusy(true);
    try {
      const { file, notes } = await making;
      const href = URL.createObjectURL(file);
      create("a", { href, download: file.name }).click();
      setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
      byId("download-notes").append(...notes.map((note) => create("li", {}, `${note}.`)));
    } catch (error) {
      if ((error as Error).name !== "AbortError") reportProblem(subject, error);
    }
    this.#setBusy(false);
    // A button loses the focus while it is disabled.
    if (document.activeElement === document.body) focused.focus();
  }

  #setBusy(busy: boolean): void {
    this.#work.hidden = !busy;
    this.#showState();
  }

  #showState(): void {
    const offer = this.#offers.find(({ id }) => id === this.#format.value);
    const isBusy = !this.#work.hidden;
    this.#one.disabled = isBusy || !offer?.hasContent;
    this.#all.disabled = isBusy || !offer;
    byId("as-seen").hidden = !offer?.asSeen;
  }
}
