import type { Element, ElementContent, Root, RootContent } from "hast";
import type { Highlighter } from "../../runtime/highlighting/highlight.ts";
import { nearest } from "../../runtime/text/nearest.ts";
import type { CourseStep } from "../../runtime/contracts/course.ts";
import { proseOf } from "../history/credits.ts";
import type { Step, Tutorial } from "../history/tutorial.ts";
import type { SizeBudget } from "./size-budget.ts";
import { creditElements, type RenderedCredit } from "./credits.ts";
import { countNodes } from "./depth.ts";
import { div, element, elementsIn } from "./elements.ts";
import { jrCommitElement } from "./jr-commit-element.ts";
import { jrCommitOf } from "./jr-commit.ts";
import type { Note } from "./notes.ts";
import { patchOf } from "./patch.ts";
import { renderMarkdown } from "./sanitize-html.ts";
import type { Shortcode } from "./shortcodes.ts";

/** Turns a tutorial's shortcodes into markup, in the order of the text, and keeps a list of the steps shown. */
export class ShortcodeExpander {
  readonly shown: CourseStep[] = [];
  private readonly bySlug = new Map<string, Step>();

  constructor(
    private readonly tutorial: Tutorial,
    private readonly credits: readonly RenderedCredit[],
    private readonly highlight: Highlighter,
    private readonly budget: SizeBudget,
    private readonly note: Note,
  ) {
    for (const step of tutorial.steps) if (!this.bySlug.has(step.slug)) this.bySlug.set(step.slug, step);
  }

  async expand(shortcode: Shortcode, chapter: number): Promise<ElementContent[]> {
    const { name } = shortcode;
    if (name === "run-finished-project") return [div(name, {})];
    if (name === "asset-credits") {
      for (const { markdown, paths, content } of this.credits) {
        this.budget.spendCharacters(markdown.length + paths.join().length);
        this.budget.spendElements(countNodes({ children: content }) + paths.length);
      }
      return creditElements(this.credits);
    }
    if (name === "alternative") return this.alternative(shortcode, chapter);
    const step =
      name === "commit" || name === "jr-commit" || name === "exercise" ? this.stepFor(shortcode) : undefined;
    if (!step) return [];
    if (name === "exercise") return [await this.exercise(step, shortcode, chapter)];
    return [this.show(step, shortcode, chapter, name === "jr-commit")];
  }

  private stepFor({ target, line }: Shortcode): Step | undefined {
    const step = this.bySlug.get(target);
    if (step) return step;
    const meant = nearest(target, this.bySlug.keys());
    const hint = meant
      ? `did you mean {#${meant}}?`
      : `start the subject of the step's commit with {#${target}}`;
    this.note("error", "unknown-slug", line, `no commit is tagged {#${target}}`, hint, target);
    return undefined;
  }

  private show(
    step: Step,
    shortcode: Shortcode,
    chapter: number,
    perMethod: boolean,
    extras: Partial<CourseStep> = {},
  ): Element {
    const { slug, before, after, expectedToFail } = step;
    this.budget.spendCharacters(Math.max(before.length, after.length) + (extras.check?.length ?? 0));
    const jrCommit = perMethod ? jrCommitOf(step, shortcode, this.note) : undefined;
    const { line } = shortcode;
    this.shown.push({ slug, chapter, line, before, after, jrCommit, expectedToFail, ...extras });
    if (jrCommit) return jrCommitElement(step, jrCommit, this.highlight, this.budget);
    const patch = patchOf(step, this.highlight, this.budget);
    return div("patch-container", { dataSlug: slug, dataCodeAsOfCommit: after }, [patch]);
  }

  private get perMethod(): boolean {
    return this.tutorial.metadata.programKind === "per-method";
  }

  private async exercise(step: Step, shortcode: Shortcode, chapter: number): Promise<Element> {
    const { checks } = this.tutorial;
    const { slug, message } = step;
    const check = Object.hasOwn(checks, slug) ? checks[slug] : undefined;
    if (check === undefined) {
      const hint = `write its asserts in checks/${slug}.py, and commit that`;
      this.note("error", "missing-check", shortcode.line, `the exercise {#${slug}} has no check`, hint, slug);
    }
    const inMessage: Note = (severity, code, _line, text, hint) =>
      this.note(severity, code, shortcode.line, `in the message of {#${slug}}: ${text}`, hint, slug);
    this.budget.spendCharacters(message.length);
    const hints: Element[] = [];
    for (const block of await renderMarkdown(proseOf(message.replace(/^.*/, "")), inMessage, this.budget)) {
      if (block.type !== "element") continue;
      // A list or a piece of code belongs to the paragraph that introduces it.
      if (block.tagName === "p" || hints.length === 0) hints.push(div("exercise-hint", {}));
      hints.at(-1)?.children.push(block);
    }
    return div("exercise", { dataSlug: slug }, [
      ...hints,
      this.show(step, shortcode, chapter, this.perMethod, { check }),
    ]);
  }

  private alternative(shortcode: Shortcode, chapter: number): Element[] {
    const { target: revision, line } = shortcode;
    const { alternatives } = this.tutorial;
    const steps = Object.hasOwn(alternatives, revision) ? alternatives[revision] : undefined;
    if (!steps) {
      const hint = "name the side branch, and push it along with the tutorial";
      this.note("error", "unknown-revision", line, `there is no branch, tag or commit "${revision}"`, hint);
      return [];
    }
    if (steps.length === 0) {
      const hint = "commit a step there, with a subject that starts with {#slug}";
      this.note("error", "empty-alternative", line, `"${revision}" has no steps of its own`, hint);
      return [];
    }
    const patches = steps.flatMap((step) => {
      const caption = (step.message.split("\n", 1)[0] ?? "").replace(/^\{[^}]*\}\s*/, "");
      const patch = this.show(step, shortcode, chapter, this.perMethod, { alternative: revision });
      return caption ? [element("p", { className: ["alternative-step"] }, [caption]), patch] : [patch];
    });
    const summary = element("summary", {}, ["Another way"]);
    return [
      element("details", { className: ["alternative"], dataRevision: revision }, [summary, ...patches]),
    ];
  }
}

/** Replaces the placeholder of each of a chapter's shortcodes with its patch, exercise or other markup. */
export function rehypeShortcodes(
  expander: ShortcodeExpander,
  shortcodes: readonly Shortcode[],
  chapter: number,
) {
  return async (tree: Root): Promise<undefined> => {
    const elements = elementsIn(tree);
    const pending = new Map(shortcodes.map((shortcode, index) => [String(index), shortcode]));
    const markup = new Map<RootContent, ElementContent[]>();
    for (const placeholder of elements.filter(({ properties }) => "dataShortcode" in properties)) {
      const index = String(placeholder.properties.dataShortcode);
      const shortcode = pending.get(index);
      pending.delete(index);
      markup.set(placeholder, shortcode ? await expander.expand(shortcode, chapter) : []);
    }
    for (const parent of [tree, ...elements]) {
      if (parent.children.some((child) => markup.has(child)))
        parent.children = parent.children.flatMap((child) => markup.get(child) ?? child);
    }
  };
}
