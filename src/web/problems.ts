import { byId, create } from "./dom.ts";

/** Says what went wrong with a file, until it is dismissed. */
export function reportProblem(fileName: string, error: unknown): void {
  const text = create("p", {}, create("strong", {}, fileName), `: ${(error as Error).message}`);
  const dismiss = create("button", { onclick: () => row.remove() }, "Dismiss");
  const row = create("div", { className: "row" }, text, dismiss);
  byId("problems").append(row);
}
