import { render } from "preact";
import { allowSoundOnGesture } from "../audio/output.ts";
import { readPageData } from "../page-data.ts";
import { openShelf } from "../projects/shelf.ts";
import "../workspace/controls/controls.css";
import { lazy } from "../workspace/controls/lazy.tsx";
import "../workspace/layout/layout.css";
import { openTutorial } from "../workspace/tutorial/open-tutorial.tsx";

const PlayPage = lazy(async () => (await import("../projects/PlayPage.tsx")).PlayPage);

allowSoundOnGesture();

const shelf = openShelf(readPageData());
const root = document.getElementById("workspace")!;
if (shelf.page.tutorial) void openTutorial(shelf, shelf.page.tutorial.name, root);
else render(<PlayPage shelf={shelf} />, root);
