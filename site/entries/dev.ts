import { followPreview } from "../reader/live-preview.ts";

followPreview();
