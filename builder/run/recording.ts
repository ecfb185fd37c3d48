import { Picture } from "../../runtime/libraries/drawing/picture.ts";
import { toSvg } from "../../runtime/libraries/drawing/svg.ts";
import type { Exit, FromEngine, ProgramFile } from "../../runtime/contracts/engine-protocol.ts";
import type { Appearance, StageFrame } from "../../runtime/contracts/stage-messages.ts";
import { fault } from "../common/diagnostic.ts";
import { writeFileAtomically } from "../output/write.ts";

export interface OutputFiles {
  readonly png?: string;
  readonly svg?: string;
  readonly robotLog?: string;
}

function whyNoPicture(exit: Exit): string {
  if (exit.status !== "error") return "only a program that shows a Pytch stage or draws has a picture";
  return ["Timeout", "MemoryError", "EngineError"].includes(exit.error.type)
    ? "the program had shown nothing yet, or was too busy to hand over its picture when it was ended"
    : "the program failed before it showed anything; mend that error first";
}

/** What a headless run showed and sent, to be saved when it has ended. */
export class Recording {
  private readonly picture = new Picture();
  private readonly packets: string[] = [];
  private looks: readonly Appearance[] = [];
  private frame: StageFrame | undefined;

  constructor(private readonly files: readonly ProgramFile[]) {}

  receive(message: FromEngine): void {
    this.picture.receive(message);
    if (message.type === "stage") this.looks = message.looks;
    else if (message.type === "frame") this.frame = message;
    else if (message.type === "robot-packet") this.packets.push(`${message.hex}\n`);
  }

  async save({ png, svg, robotLog }: OutputFiles, exit: Exit): Promise<void> {
    if (robotLog) await writeFileAtomically(robotLog, this.packets.join(""));
    const file = png ?? svg;
    if (!file) return;
    const markup = await this.svg();
    if (!markup) {
      const hint = whyNoPicture(exit);
      throw fault({ code: "nothing-drawn", file, message: "there is no picture to save", hint });
    }
    if (svg) await writeFileAtomically(svg, markup);
    if (!png) return;
    const { default: sharp } = await import("sharp");
    await writeFileAtomically(png, await sharp(Buffer.from(markup), { unlimited: true }).png().toBuffer());
  }

  private async svg(): Promise<string | undefined> {
    if (this.picture.opened) return toSvg(this.picture);
    return this.frame && (await import("./stage-picture.ts")).stageSvg(this.frame, this.looks, this.files);
  }
}
