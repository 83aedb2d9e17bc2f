import type { Converter } from "./converter.ts";
import { byId } from "./dom.ts";
import { Downloads } from "./downloads.ts";
import { ZOOM_STEP } from "./gestures.ts";
import { layerRow } from "./layer_list.ts";
import type { View } from "./messages.ts";
import { reportProblem } from "./problems.ts";
import { choiceOf, hasJob, type Project } from "./project.ts";
import { Stage } from "./stage.ts";
import { formatSize, type Unit } from "./units.ts";
import { warningRow } from "./warning_list.ts";

/** The drawing of one project at a time, and the panel beside it. */
export class Workspace {
  readonly #converter: Converter;
  readonly #stage = new Stage(byId("stage"));
  readonly #downloads = new Downloads();
  readonly #tabs = byId<HTMLInputElement>("tabs");
  readonly #play = byId<HTMLButtonElement>("play");
  #project!: Project;
  #view: View | undefined;
  #playing = false;
  /** Counts the changes, so that a drawing that comes too late is dropped. */
  #changes = 0;

  constructor(converter: Converter) {
    this.#converter = converter;
    byId("zoom-in").onclick = () => this.#stage.zoom(ZOOM_STEP);
    byId("zoom-out").onclick = () => this.#stage.zoom(1 / ZOOM_STEP);
    byId("fit").onclick = () => this.#stage.fit();
    byId("units").onchange = () => {
      if (!this.#project) return;
      this.#showLayers();
      this.#showSize();
    };
    this.#play.onclick = () => {
      this.#playing = !this.#playing;
      this.#redraw();
    };
    this.#tabs.onchange = () => {
      this.#project.tabs = this.#tabs.checked;
      this.#showWarnings();
      this.#redraw();
    };
  }

  show(project: Project): void {
    [this.#project, this.#view, this.#playing] = [project, undefined, false];
    const { report: { appVersion, notes }, thumbnail } = project;
    byId("workspace").hidden = false;
    byId("name").textContent = project.source.file.name;
    byId("origin").textContent = appVersion && `A project for LightBurn ${appVersion}`;
    byId("notes").textContent = notes;
    byId("notes-section").hidden = !notes.trim();
    byId<HTMLImageElement>("ours").src = project.previewUrl;
    if (thumbnail) byId<HTMLImageElement>("theirs").src = `data:image/png;base64,${thumbnail}`;
    byId("theirs").hidden = !thumbnail;
    byId("no-thumbnail").hidden = Boolean(thumbnail);
    this.#tabs.checked = project.tabs;
    this.#stage.lay(project.extent);
    this.#showLayers();
    this.#showWarnings();
    this.#showSize();
    this.#redraw();
  }

  get #unit(): Unit {
    return byId("units").querySelector<HTMLInputElement>(":checked")!.value as Unit;
  }

  #showLayers(): void {
    const { report, shown } = this.#project;
    byId("layers").replaceChildren(...report.layers.map((layer) =>
      layerRow(layer, {
        unit: this.#unit,
        shown: shown.has(layer),
        onSwitch: (on) => {
          shown[on ? "add" : "delete"](layer);
          this.#redraw();
        },
      })
    ));
  }

  #showWarnings(): void {
    const { report: { warnings }, tabs } = this.#project;
    const others = warnings.filter(({ code }) => code !== "tabs-ignored");
    byId("warnings").replaceChildren(...(tabs ? others : warnings).map(warningRow));
    byId("warnings-section").hidden = warnings.length === 0;
    byId("tabs-choice").hidden = others.length === warnings.length;
  }

  #showSize(): void {
    const view = this.#view;
    byId("size").textContent = !view
      ? "Drawing…"
      : this.#project.shown.size
      ? formatSize(view.widthMm, view.heightMm, this.#unit)
      : "No layer is shown";
  }

  async #redraw(): Promise<void> {
    const project = this.#project, change = ++this.#changes;
    this.#playing &&= hasJob(project);
    this.#play.disabled = !hasJob(project);
    this.#play.textContent = this.#playing ? "Stop" : "Play the job";
    this.#downloads.offer(project);
    byId("stage").setAttribute("aria-busy", "true");
    const view = await this.#converter.run("view", project.source, choiceOf(project), this.#playing)
      .catch((error) => reportProblem(project.source.file.name, error));
    if (change !== this.#changes) return;
    byId("stage").setAttribute("aria-busy", "false");
    // The last drawing no longer matches the switches, so it must not stay.
    if (!view) {
      byId("size").textContent = "Cannot be drawn";
      return this.#stage.lay(project.extent);
    }
    this.#view = view;
    this.#stage.show(view.svg);
    this.#showSize();
  }
}
