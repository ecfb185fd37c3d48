import { doStep } from "../../runtime/following/do-step.ts";
import { Follower } from "../../runtime/following/follower.ts";
import { languageFor } from "../../runtime/following/languages.ts";
import type { StepProgress } from "../../runtime/steps/compare/compare.ts";
import type { Tutorial } from "../history/tutorial.ts";
import { renderText } from "../markdown/render.ts";

export type StepState = StepProgress["state"];

/** Judges and changes a learner's code as the workspace does. `doneSlugs` are the steps that they have had done. */
export interface TutorialFollower {
  /** The state of each step that the text shows, by its slug. */
  status(code: string, doneSlugs?: Iterable<string>): Promise<Record<string, StepState>>;
  /** The code with one step made in it. `asks` is true if the workspace would ask the learner first. */
  doStep(slug: string, code: string, doneSlugs?: Iterable<string>): Promise<{ code: string; asks: boolean }>;
}

/** The editor holds code with neither a byte order mark nor carriage returns. */
const asInEditor = (code: string): string => code.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");

export async function followTutorial(tutorial: Tutorial): Promise<TutorialFollower> {
  const [text, language] = await Promise.all([renderText(tutorial), languageFor(tutorial.engine.syntax)]);
  const steps = text.steps.filter(({ alternative }) => alternative === undefined);
  const programKind = tutorial.metadata.programKind ?? "flat";
  const follower = new Follower({ ...tutorial, programKind, steps }, language);
  return {
    async status(code, doneSlugs = []) {
      const { stepProgress } = follower.progress(asInEditor(code), new Set(doneSlugs));
      return Object.fromEntries(
        steps.map(({ slug }) => [slug, stepProgress.get(follower.changeFor(slug)!)!.state]),
      );
    },
    async doStep(slug, code, doneSlugs = []) {
      const change = follower.changeFor(slug);
      if (!change) throw new RangeError(`The text of ${tutorial.name} shows no step "${slug}".`);
      const offer = doStep(follower, change, asInEditor(code), new Set(doneSlugs));
      return { code: offer.code, asks: offer.price !== undefined };
    },
  };
}
