import { effect } from "@preact/signals";
import type { ProgramFile } from "../../../runtime/contracts/engine-protocol.ts";
import { openingScene, type Pose } from "../../../runtime/libraries/pytch/opening-scene.ts";
import { findFile } from "../../../runtime/media-formats/find-file.ts";
import type { Workspace } from "../../session/workspace.ts";
import { loadCostume } from "./costumes.ts";
import type { StageState } from "./paint.ts";
import type { StageStore } from "./stage-store.ts";

/** The code is read once typing has paused for this long. */
const TYPING_PAUSE_MS = 200;

type Placed = Pose & Pick<ProgramFile, "bytes" | "crop">;

function sceneOf(code: string, files: readonly ProgramFile[]): Placed[] {
  return openingScene(code).flatMap((pose) => {
    const file = findFile(files, pose.file);
    return file ? { ...pose, bytes: file.bytes, crop: file.crop } : [];
  });
}

const summaryOf = (scene: readonly Placed[]): string =>
  JSON.stringify(scene.map((placed) => ({ ...placed, bytes: placed.bytes.length })));

async function pictureOf(scene: readonly Placed[]): Promise<StageState> {
  const costumes = await Promise.all(
    scene.map(({ file: name, bytes, crop }) => loadCostume({ name, bytes, crop }).catch(() => undefined)),
  );
  const looks = scene.map(({ file, origin }, index) => {
    const { width = 0, height = 0 } = costumes[index]?.size ?? {};
    const [originX = width / 2, originY = height / 2] = origin;
    return { file, label: file, width, height, originX, originY };
  });
  const sprites = new Float32Array(
    scene.flatMap(({ x, y, size, degrees }, look) => [look, x, y, size, degrees]),
  );
  return {
    looks,
    costumes,
    frame: { type: "frame", frame: 0, sprites, speech: [], watchers: [], scriptTime: 0 },
  };
}

/**
 * Keeps the program's opening picture on the stage while nothing runs. A run's last frame stays until the learner
 * changes how the program starts. Returns the function that ends this.
 */
export function showOpeningPicture({ code, files, runner }: Workspace, stage: StageStore): () => void {
  let atLastRun: string | undefined;
  const unsubscribe = runner.subscribe((event) => {
    if (event.type !== "started") return;
    const { program } = event;
    atLastRun = summaryOf(sceneOf(code.peek(), program.code === code.peek() ? program.files : files.peek()));
  });
  const stop = effect(() => {
    if (runner.state.value !== "idle") return;
    const [text, loaded] = [code.value, files.value];
    let wanted = true;
    const timer = setTimeout(async () => {
      const scene = sceneOf(text, loaded);
      if (stage.holdsRunFrame && summaryOf(scene) === atLastRun) return;
      const picture = await pictureOf(scene);
      if (wanted) stage.showOpening(picture);
    }, TYPING_PAUSE_MS);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  });
  return () => {
    unsubscribe();
    stop();
  };
}
