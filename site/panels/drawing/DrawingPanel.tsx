import type { VNode } from "preact";
import type { Workspace } from "../../session/workspace.ts";
import { DrawingView } from "./DrawingView.tsx";
import { FullScreenFrame } from "./FullScreenFrame.tsx";

export function DrawingPanel({ workspace }: { readonly workspace: Workspace }): VNode {
  return (
    <FullScreenFrame workspace={workspace}>
      {(buttons) => <DrawingView workspace={workspace} buttons={buttons} />}
    </FullScreenFrame>
  );
}
