import type { Parent, Root, RootContent } from "mdast";
import { lineOf, type Note } from "./notes.ts";

/** Becomes a `div` of one class. */
interface Box extends Parent {
  type: "box";
}

declare module "mdast" {
  interface RootContentMap {
    box: Box;
  }
}

export const TASK_CLASSES = ["learner-task", "learner-task-intro", "learner-task-help"] as const;

function box(name: (typeof TASK_CLASSES)[number], children: RootContent[] = []): Box {
  return { type: "box", data: { hName: "div", hProperties: { className: [name] } }, children };
}

function groupTasks(parent: Parent, note: Note): void {
  const grouped: RootContent[] = [];
  let open: { line: number; task: Box; part: Box } | undefined;
  const abandon = (before: string): void => {
    const hint = `add {{< /learner-task >}} before ${before}`;
    if (open) note("error", "unclosed-task", open.line, "this task is not closed", hint);
    open = undefined;
  };
  for (const child of parent.children) {
    const name = child.type === "shortcode" ? child.name : undefined;
    const line = child.type === "shortcode" ? child.line : lineOf(child);
    if (name === "learner-task") {
      abandon(`the next task, at line ${line}`);
      const part = box("learner-task-intro");
      open = { line, part, task: box("learner-task", [part]) };
      grouped.push(open.task);
    } else if (name === "learner-task-help" || name === "/learner-task") {
      const hint = "start the task with {{< learner-task >}}";
      if (!open) note("error", "unopened-task", line, `{{< ${name} >}} is not inside a task`, hint);
      else if (name === "/learner-task") open = undefined;
      else open.task.children.push((open.part = box("learner-task-help")));
    } else {
      if (child.type === "heading" && child.depth === 2) abandon(`the next chapter, at line ${line}`);
      if ("children" in child && child.type !== "paragraph") groupTasks(child, note);
      (open?.part.children ?? grouped).push(child);
    }
  }
  abandon(
    parent.type === "root" ? "the end of the text" : "the end of the list item or quotation that it is in",
  );
  parent.children = grouped;
}

/** Gathers what lies between `learner-task` and `/learner-task` into its intro and its levels of help. */
export function remarkTasks(note: Note) {
  return (tree: Root): void => groupTasks(tree, note);
}
