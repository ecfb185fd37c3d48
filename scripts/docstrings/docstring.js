// The parts of one docstring. docs/reference.md describes the format.

/** A paragraph that only the reference shows. These come after the description. */
const FOR_REFERENCE = /\n[ \t]*\n[ \t]*(?=>>> |Scratch: |Topic \w+: )/;

/** The description that a docstring starts with, and the paragraphs after it. */
export function splitDocstring(text) {
  const [description, ...paragraphs] = text.split(FOR_REFERENCE);
  return { description, paragraphs };
}

function exampleIn(lines, fail) {
  const [heading, category, block] = /^Scratch: (\w+) (\w+)$/.exec(lines[0]) ?? [];
  const code = lines.slice(heading ? 1 : 0).map((line) => {
    if (!/^(>>>|\.\.\.)( |$)/.test(line))
      fail(`"${line}" is in an example, so start it with ">>> " or "... "`);
    return line.slice(4);
  });
  return { code: code.join("\n"), ...(heading && { scratch: { category, block } }) };
}

function topicIn(line, fail) {
  const [, topic, names] = /^Topic (\w+): (.*)$/.exec(line) ?? fail(`write "${line}" as "Topic KEY: NAMES"`);
  return names.split(" ").map((name) => [name, topic]);
}

/** `topics` pairs names with their topics. `fail` is called with what is wrong, and must throw. */
export function readDocstring(text, fail) {
  const { description, paragraphs } = splitDocstring(text);
  const [summary, ...details] = description.split(/\n\s*\n/).map((part) => part.replace(/\s+/g, " ").trim());
  const [, suffix, doc] = /^(?:(\(.*?\)) )?(.*)$/.exec(summary);
  const [examples, topics] = [[], []];
  for (const paragraph of paragraphs) {
    const lines = paragraph.trim().split(/\s*\n\s*/);
    if (lines[0].startsWith("Topic ")) topics.push(...lines.flatMap((line) => topicIn(line, fail)));
    else examples.push(exampleIn(lines, fail));
  }
  return { suffix, doc, details: details.join(" "), examples, topics };
}
