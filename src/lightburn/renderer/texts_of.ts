import type { Lbrn2ProjectInput, Lbrn2Shape, Lbrn2TextStyle } from "../parser/project.ts";
import { listOf } from "./list_of.ts";

/** Every text in a project, and whether its outline is stored. */
export function textsOf(
  project: Lbrn2ProjectInput,
): { style: Lbrn2TextStyle; outlined: boolean }[] {
  const texts: { style: Lbrn2TextStyle; outlined: boolean }[] = [];
  function visit(shape: Lbrn2Shape): void {
    if (shape.Type === "Group") shape.Children?.forEach(visit);
    else if (shape.Type === "Text") texts.push({ style: shape, outlined: false });
    else if (shape.Type === "Path" && shape.Text) texts.push({ style: shape.Text, outlined: true });
  }
  listOf(project.LightBurnProject.Shape).forEach(visit);
  return texts;
}

/** Whether drawing the project sets any text. */
export function needsFonts(project: Lbrn2ProjectInput): boolean {
  return textsOf(project).some(({ outlined }) => !outlined);
}
