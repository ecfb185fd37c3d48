export type ToDrawing = { readonly type: "drawing-event" };
export type FromDrawing = { readonly type: "drawing" };
