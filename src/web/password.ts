import { byId } from "./dom.ts";

/** Asks for a file's password. It gives nothing if the viewer gives up. */
export function askPassword(fileName: string, wasWrong: boolean): Promise<string | undefined> {
  const dialog = byId<HTMLDialogElement>("lock");
  const field = byId<HTMLInputElement>("password");
  byId("locked-name").textContent = fileName;
  byId("wrong-password").hidden = !wasWrong;
  byId("give-up").onclick = () => dialog.close();
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.addEventListener("close", () => {
      resolve(dialog.returnValue ? field.value : undefined);
      field.value = "";
    }, { once: true });
  });
}
