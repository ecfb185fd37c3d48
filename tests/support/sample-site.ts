import sharp from "sharp";
import { scratchRepository } from "./repository.ts";

export const picture = (background, width = 48) =>
  sharp({ create: { width, height: 36, channels: 3, background } })
    .png()
    .toBuffer();

export const MANY_WORDS = "Words to scroll past, one paragraph after another.\n\n".repeat(40);

export const KITE_TEXT = `# Kite &lt;b>flying&lt;/b> & more

Fly a kite. See [the string](#the-string), [the other tutorial](/learn/maze/) and [a picture](sky.png).

{{< run-finished-project >}}

---

## The sky

![A blue sky](sky.png#img-float-right) ![Far away](https://example.org/far.png)

{{< commit sky >}}

\`\`\`scratch
when green flag clicked
forever
  say [<b>Hi</b>]
end
\`\`\`

> A kite needs wind.

| Key | Does |
|---|---|
| <kbd>a</kbd> | Left |

- [x] Find a field

${MANY_WORDS}
## Wind

The breeze is gusty when \`x <img src=x onerror=alert(1)>\` holds.

### The string

{{< commit wind >}}

{{< alternative kite-loop >}}

${MANY_WORDS}
## Landing

{{< learner-task >}}

Bring it down.

{{< learner-task-help >}}

{{< commit land >}}

{{< /learner-task >}}

## Thanks

{{< exclude-from-progress-trail >}}

{{< asset-credits >}}
`;

/** Two tutorials, `kite` (checked out) and `maze`, which between them hold every kind of markup. */
export async function sampleRepository() {
  const repository = scratchRepository();
  const metadata = (difficulty) => JSON.stringify({ difficulty });
  repository.tutorial("maze", {
    steps: { wall: 'print("wall")\n' },
    files: { "metadata.json": metadata("Beginner") },
  });
  const sky = 'print("sky")\n';
  repository.tutorial("kite", {
    steps: { sky, wind: `${sky}wind = 1  # gentle\n`, land: `${sky}wind = 0  # gentle\n` },
    text: KITE_TEXT,
    files: {
      "metadata.json": metadata("advanced"),
      "summary.md": "![Sky](sky.png)\n\n# Kite\n\nUp it goes.\n",
      "tutorial-assets/sky.png": await picture("skyblue"),
      "project-assets/kite.png": await picture("red"),
    },
  });
  repository.git("switch", "-q", "-c", "kite-loop", "kite~3");
  repository.commit("{#loop} Use a loop", { "kite/code.py": `${sky}for wind in range(2):\n    pass\n` });
  repository.git("switch", "-q", "kite");
  return repository;
}
