import type { ConversionError } from "../base/errors.ts";
import type { Converter } from "./converter.ts";
import { byId, create } from "./dom.ts";
import type { Upload } from "./messages.ts";
import { OpenFile } from "./open_file.ts";
import { askPassword } from "./password.ts";
import { reportProblem } from "./problems.ts";
import { Workspace } from "./workspace.ts";

const FONT_NAME = /\.(?:[ot]tf|[ot]tc|woff2?)$/i;

/** The open files, each with a card, and the fonts that were given for all of them. */
export class FileList {
  readonly #converter: Converter;
  readonly #workspace: Workspace;
  readonly #cards = new Map<OpenFile, HTMLElement>();
  readonly #fonts: Upload[] = [];
  #current: OpenFile | undefined;
  #uploadCount = 0;
  /** One drop is taken at a time, so that two never ask for a password at once. */
  #queue: Promise<void> = Promise.resolve();

  constructor(converter: Converter) {
    this.#converter = converter;
    this.#workspace = new Workspace(converter, () => [...this.#cards.keys()]);
  }

  /** Takes fonts and drawings, and shows the first drawing that opens. */
  add(files: File[]): void {
    const waiting = new Map(
      files.filter(({ name }) => !FONT_NAME.test(name)).map((file) => [file, waitingCard(file)]),
    );
    byId("files").append(...waiting.values());
    this.#queue = this.#queue.then(async () => {
      await this.#addFonts(files.filter((file) => !waiting.has(file)));
      let isShown = false;
      for (const [file, card] of waiting) {
        const opened = await this.#open(file).catch((error) => reportProblem(file.name, error));
        if (!opened) {
          card.remove();
          continue;
        }
        card.replaceWith(this.#cardOf(opened));
        if (!isShown) this.#show(opened);
        isShown = true;
      }
    });
  }

  async #addFonts(files: File[]): Promise<void> {
    for (const file of files) {
      try {
        const font = await this.#copyOf(file);
        await this.#converter.run("checkFont", font);
        this.#fonts.push(font);
      } catch (error) {
        reportProblem(file.name, error);
      }
    }
    const names = this.#fonts.map(({ file }) => file.name).join(", ");
    for (const line of document.querySelectorAll(".font-names")) {
      line.textContent = names && `Your fonts: ${names}`;
    }
    if (files.length > 0 && this.#current) this.#workspace.reread();
  }

  /** Gives nothing for a locked file whose viewer has no password. */
  async #open(file: File): Promise<OpenFile | undefined> {
    const opened = new OpenFile(await this.#copyOf(file), this.#fonts);
    while (true) {
      try {
        await opened.summarise(this.#converter);
        return opened;
      } catch (error) {
        const { code } = error as ConversionError;
        if (code !== "needs-password" && code !== "wrong-password") throw error;
        const password = await askPassword(file.name, code === "wrong-password");
        if (password === undefined) return;
        opened.reading = { password };
      }
    }
  }

  /** A browser refuses to read a file again once it has been saved anew. */
  async #copyOf(file: File): Promise<Upload> {
    return { id: ++this.#uploadCount, file: new File([await file.arrayBuffer()], file.name) };
  }

  #cardOf(file: OpenFile): HTMLElement {
    const show = create(
      "button",
      { title: file.name },
      file.preview,
      create("span", {}, file.name),
    );
    show.onclick = () => this.#show(file);
    const close = create("button", { className: "close", onclick: () => this.#close(file) }, "×");
    close.setAttribute("aria-label", `Close ${file.name}`);
    const card = create("div", { className: "card" }, show, close);
    this.#cards.set(file, card);
    return card;
  }

  #show(file: OpenFile | undefined): void {
    this.#current = file;
    for (const [other, card] of this.#cards) card.setAttribute("aria-current", `${other === file}`);
    if (file) this.#cards.get(file)!.scrollIntoView({ block: "nearest", inline: "nearest" });
    byId("welcome").hidden = file !== undefined;
    this.#workspace.show(file);
  }

  #close(file: OpenFile): void {
    const files = [...this.#cards.keys()];
    const at = files.indexOf(file);
    const neighbour = files[at + 1] ?? files[at - 1];
    this.#cards.get(file)!.remove();
    this.#cards.delete(file);
    URL.revokeObjectURL(file.preview.src);
    if (file === this.#current) this.#show(neighbour);
    // The button that had the focus is gone.
    (neighbour ? this.#cards.get(neighbour)!.querySelector("button")! : byId("open")).focus();
  }
}

function waitingCard({ name }: File): HTMLElement {
  const button = create("button", { disabled: true }, create("progress"), create("span", {}, name));
  return create("div", { className: "card" }, button);
}
