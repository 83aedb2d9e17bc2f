/// <reference lib="dom" />
// Takes the files that are dropped or picked, and keeps the list of open projects.
import { EXAMPLE_FILE } from "./assets.ts";
import { Converter } from "./converter.ts";
import { byId, create } from "./dom.ts";
import { reportProblem } from "./problems.ts";
import { projectOf } from "./project.ts";
import { Workspace } from "./workspace.ts";

const converter = new Converter(), workspace = new Workspace(converter);
const list = byId("projects"), picker = byId<HTMLInputElement>("picker");
let sourceCount = 0;

/** Gives each file a card, and shows the first one that opens. */
async function openAll(files: File[]): Promise<void> {
  const cards = files.map(({ name }) =>
    create("button", { disabled: true, title: name }, create("progress"), create("span", {}, name))
  );
  list.append(...cards);
  let isShown = false;
  for (const [i, file] of files.entries()) {
    if (await open(file, cards[i]!) && !isShown) {
      cards[i]!.click();
      isShown = true;
    }
  }
}

async function open(file: File, card: HTMLButtonElement): Promise<boolean> {
  try {
    // A copy, since a browser refuses to read a file again once it has been saved anew.
    const source = { id: ++sourceCount, file: new File([await file.arrayBuffer()], file.name) };
    const project = projectOf(source, await converter.run("open", source));
    card.firstChild!.replaceWith(create("img", { src: project.previewUrl, alt: "" }));
    card.disabled = false;
    card.onclick = () => {
      for (const other of list.children) other.setAttribute("aria-current", `${other === card}`);
      card.scrollIntoView({ block: "nearest", inline: "nearest" });
      byId("welcome").hidden = true;
      workspace.show(project);
    };
    return true;
  } catch (error) {
    card.remove();
    reportProblem(file.name, error);
    return false;
  }
}

byId("open").onclick = byId("open-more").onclick = () => picker.click();
picker.onchange = () => {
  openAll([...picker.files!]);
  // So that picking the same file again is a change.
  picker.value = "";
};
byId("example").onclick = () =>
  fetch(EXAMPLE_FILE).then((response) => response.blob()).then(
    (content) => openAll([new File([content], EXAMPLE_FILE)]),
    (error) => reportProblem(EXAMPLE_FILE, error),
  );

document.ondragover = (event) => {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  document.body.classList.add("dragging");
};
document.ondragleave = () => document.body.classList.remove("dragging");
document.ondrop = (event) => {
  event.preventDefault();
  document.body.classList.remove("dragging");
  openAll([...event.dataTransfer?.files ?? []]);
};
