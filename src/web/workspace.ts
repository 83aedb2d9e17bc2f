import { formatTime } from "../base/format_time.ts";
import type { Converter } from "./converter.ts";
import { byId } from "./dom.ts";
import { Downloads } from "./downloads.ts";
import { formatSize, type ShownUnit } from "./figures.ts";
import { onReadChoice, showSummary } from "./file_panel.ts";
import { type FindingActions, findingRow, fixedRow } from "./finding_list.ts";
import { ZOOM_STEP } from "./gestures.ts";
import { LayerList } from "./layer_list.ts";
import type { Assessment, Changes, Fix, ReadChoice, View } from "./messages.ts";
import type { OpenFile } from "./open_file.ts";
import { reportProblem } from "./problems.ts";
import { Stage } from "./stage.ts";

/** The drawing of one file at a time, and the panel beside it. */
export class Workspace {
  readonly #converter: Converter;
  readonly #downloads: Downloads;
  readonly #stage = new Stage(byId("stage"));
  readonly #play = byId<HTMLButtonElement>("play");
  readonly #layers = new LayerList(byId("layers"), {
    showOnly: (layers) => this.#change({ layers }),
    edit: (edit) => {
      this.#file!.edit(edit);
      this.#refresh();
    },
  });
  #file: OpenFile | undefined;
  #view: View | undefined;
  #assessment: Assessment | undefined;
  #playing = false;
  /** Whether the panel is yet to show the file as it is read now. */
  #mustRead = false;
  /** Counts the changes, so that an answer that comes too late is dropped. */
  #turn = 0;

  constructor(converter: Converter, allFiles: () => OpenFile[]) {
    this.#converter = converter;
    this.#downloads = new Downloads(allFiles);
    byId("zoom-in").onclick = () => this.#stage.zoom(ZOOM_STEP);
    byId("zoom-out").onclick = () => this.#stage.zoom(1 / ZOOM_STEP);
    byId("fit").onclick = () => this.#stage.fit();
    byId("units").onchange = () => this.#showFigures();
    this.#play.onclick = () => {
      this.#playing = !this.#playing;
      this.#refresh();
    };
    onReadChoice((choice) => this.#choose(choice));
  }

  show(file: OpenFile | undefined): void {
    this.#file = file;
    byId("workspace").hidden = !file;
    this.reread();
  }

  /** Shows the file anew, after a change in how it is read. */
  reread(): void {
    this.#mustRead = true;
    this.#playing = false;
    this.#clear();
    this.#refresh();
  }

  #choose(choice: ReadChoice): void {
    const file = this.#file!;
    file.reading = { ...file.reading, ...choice };
    // Another page has other layers, and another unit other gaps.
    if ("page" in choice) file.changes = {};
    else file.changes = { ...file.changes, join: undefined };
    this.reread();
  }

  #change(changes: Changes): void {
    this.#file!.changes = { ...this.#file!.changes, ...changes };
    this.#refresh();
  }

  /** Asks for the summary if that is due, then the view, then what takes longer. */
  async #refresh(): Promise<void> {
    const file = this.#file;
    const turn = ++this.#turn;
    if (!file) return;
    byId("stage").setAttribute("aria-busy", "true");
    try {
      if (this.#mustRead) {
        const summary = await file.summarise(this.#converter);
        if (turn !== this.#turn) return;
        this.#mustRead = false;
        showSummary(file, summary);
        this.#stage.lay(summary.extent);
      }
      const view = await this.#converter.run("view", file.task, this.#playing);
      if (turn !== this.#turn) return;
      this.#showView(file, view);
      const assessment = await this.#converter.run("assess", file.task).catch((error) =>
        reportProblem(file.name, error)
      );
      if (turn !== this.#turn) return;
      this.#showAssessment(view, assessment ?? undefined);
    } catch (error) {
      if (turn !== this.#turn) return;
      reportProblem(file.name, error);
      // The last drawing no longer matches the choices, so it must not stay.
      this.#stage.clear();
      this.#downloads.withdraw();
      byId("size").textContent = "Cannot be drawn";
    }
    byId("stage").setAttribute("aria-busy", "false");
  }

  #clear(): void {
    this.#view = undefined;
    this.#assessment = undefined;
    this.#stage.clear();
    this.#layers.clear();
    this.#downloads.withdraw();
    this.#play.disabled = true;
    byId("findings").replaceChildren();
    byId("time").textContent = "";
    byId("size").textContent = "Drawing…";
  }

  #showView(file: OpenFile, view: View): void {
    this.#view = view;
    this.#playing &&= view.hasJob;
    this.#play.disabled = !view.hasJob;
    this.#play.textContent = this.#playing ? "Stop" : "Play the job";
    this.#stage.show(view.svg);
    this.#downloads.offer(file, view.outputs);
    this.#showFigures();
  }

  #showAssessment({ fixed, hasJob }: View, assessment: Assessment | undefined): void {
    this.#assessment = assessment;
    const actions: FindingActions = {
      change: (changes) => this.#change(changes),
      pointOut: (place) => {
        this.#stage.pointOut(place);
        // On a phone the drawing is above the panel, and may be out of sight.
        byId("stage").scrollIntoView({ block: "nearest" });
      },
    };
    byId("findings").replaceChildren(
      ...assessment?.findings.map((finding) => findingRow(finding, actions)) ?? [],
      ...Object.entries(fixed).map(([fix, sentence]) => fixedRow(fix as Fix, sentence, actions)),
    );
    byId("time").textContent = assessment && hasJob ? timeOf(assessment) : "";
    this.#showFigures();
  }

  /** All that is given in the unit that the viewer chose. */
  #showFigures(): void {
    if (!this.#view) return;
    const { layers, widthMm, heightMm } = this.#view;
    const unit = byId("units").querySelector<HTMLInputElement>(":checked")!.value as ShownUnit;
    this.#layers.show(layers, this.#assessment?.layers ?? new Map(), unit);
    byId("size").textContent = layers.some(({ shown }) => shown)
      ? formatSize(widthMm, heightMm, unit)
      : "No layer is shown";
  }
}

function timeOf({ seconds }: Assessment): string {
  if (seconds === null) return "Give each layer a speed to see the job’s time.";
  return `Estimated time: ${formatTime(seconds)}`;
}
