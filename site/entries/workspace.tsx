import { render } from "preact";
import { allowSoundOnGesture } from "../ui/audio-output.ts";
import { readPageData } from "../ui/page-data.ts";
import { openShelf } from "../storage/projects.ts";
import "../ui/controls.css";
import { lazy } from "../ui/lazy.tsx";
import "../workspace/layout/layout.css";
import { openTutorial } from "../workspace/open-tutorial.tsx";

const PlayPage = lazy(async () => (await import("../workspace/PlayPage.tsx")).PlayPage);

allowSoundOnGesture();

const shelf = openShelf(readPageData());
const root = document.getElementById("workspace")!;
if (shelf.page.tutorial) void openTutorial(shelf, shelf.page.tutorial.name, root);
else render(<PlayPage shelf={shelf} />, root);
