/// <reference lib="dom" />
// Takes the files that are dropped or picked.
import { EXAMPLE_FILE } from "./assets.ts";
import { Converter } from "./converter.ts";
import { byId } from "./dom.ts";
import { FileList } from "./file_list.ts";
import { reportProblem } from "./problems.ts";

const list = new FileList(new Converter());
const picker = byId<HTMLInputElement>("picker");

for (const id of ["open", "open-more", "add-fonts"]) byId(id).onclick = () => picker.click();
picker.onchange = () => {
  list.add([...picker.files!]);
  // So that picking the same file again is a change.
  picker.value = "";
};
byId("example").onclick = () =>
  fetch(EXAMPLE_FILE).then((response) => response.blob()).then(
    (content) => list.add([new File([content], EXAMPLE_FILE)]),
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
  list.add([...event.dataTransfer?.files ?? []]);
};
