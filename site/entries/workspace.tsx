import { render } from "preact";
import { allowSoundOnGesture } from "../ui/audio-output.ts";
import { allowPageTranslation } from "../ui/page-translation.ts";
import { readPageData } from "../ui/page-data.ts";
import { openStorage } from "../storage/projects.ts";
import "../ui/components.css";
import { lazy } from "../ui/lazy.tsx";
import "../workspace/layout/layout.css";
import { openTutorial } from "../workspace/open-tutorial.tsx";

const PlayPage = lazy(async () => (await import("../workspace/PlayPage.tsx")).PlayPage);

allowSoundOnGesture();
allowPageTranslation();

const storage = openStorage(readPageData());
const root = document.getElementById("workspace")!;
if (storage.page.tutorial) void openTutorial(storage, storage.page.tutorial.name, root);
else render(<PlayPage storage={storage} />, root);
