import type { Timeline } from "../../steps/compare/timeline.ts";
import { Indexed, NameMatch } from "./match-names.ts";
import type { NamedProgram, NameReader } from "./name-table.ts";
import { OwnNames } from "./own-names.ts";

/** Versions that differ only in their names are equally near to any program. This many of them are tried. */
const MOST_TRIED = 4;

function countShapes({ lines }: NamedProgram): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { shape } of lines) counts.set(shape, (counts.get(shape) ?? 0) + 1);
  return counts;
}

/** The names in every version of a tutorial's program. */
export class TutorialNames {
  readonly versions: readonly Indexed[];
  /** How the count of each shape of line changes from one version to the next. */
  private readonly differences: readonly (readonly (readonly [shape: string, by: number])[])[];
  private readonly paths: ReadonlySet<string>;

  constructor(
    private readonly timeline: Timeline,
    readonly read: NameReader,
  ) {
    const { changes } = timeline;
    const codes = [changes[0]?.before.code ?? "", ...changes.map(({ after }) => after.code)];
    this.versions = codes.map((code) => new Indexed(read(code)));
    this.paths = new Set(this.versions.flatMap(({ paths }) => [...paths]));
    const counts = this.versions.map(({ program }) => countShapes(program));
    this.differences = counts.map((now, index) => {
      const old = counts[index - 1] ?? new Map<string, number>();
      return [...new Set([...now.keys(), ...old.keys()])]
        .map((shape) => [shape, (now.get(shape) ?? 0) - (old.get(shape) ?? 0)] as const)
        .filter(([, by]) => by !== 0);
    });
  }

  /** For each version, the number of lines that only it or only the program has, whatever their names. */
  private distancesTo(program: NamedProgram): number[] {
    const spare = countShapes(program);
    let distance = program.lines.length;
    return this.differences.map((difference) => {
      for (const [shape, by] of difference) {
        const count = spare.get(shape) ?? 0;
        distance += Math.abs(count - by) - Math.abs(count);
        spare.set(shape, count - by);
      }
      return distance;
    });
  }

  /**
   * Infers the learner's names from the version nearest to their code. The next version accounts for a step that
   * they have begun, and the one they last finished for what they have left behind.
   */
  of(code: string, done: ReadonlySet<string>): OwnNames {
    const { versions, timeline, read } = this;
    const mine = new Indexed(read(code));
    const lastDone = timeline.changes.findLastIndex(({ step }) => step && done.has(step.slug)) + 1;
    const distances = this.distancesTo(mine.program);
    const least = Math.min(...distances);
    const nearest = [...distances.keys()]
      .filter((index) => distances[index] === least)
      .sort((a, b) => Math.abs(a - lastDone) - Math.abs(b - lastDone) || b - a)
      .slice(0, MOST_TRIED);
    const written = versions[lastDone]!.paths;
    const kept = ({ spellings }: NameMatch): number =>
      [...spellings].filter(([name, text]) => name.text === text).length;
    const { index, match } = nearest
      .map((index) => ({ index, match: new NameMatch(mine, written).against(versions[index]!) }))
      .sort((a, b) => b.match.agreement - a.match.agreement || kept(b.match) - kept(a.match))[0]!;
    for (const other of new Set([lastDone, Math.max(index, lastDone) + 1, index + 1])) {
      const isOpen = mine.program.names.some((name) => name.isBound && !match.spellings.has(name));
      if (isOpen && other !== index && versions[other]) match.against(versions[other]);
    }
    match.keepSpellings(this.paths);
    return new OwnNames(mine.program, match, read);
  }
}
