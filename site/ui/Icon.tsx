import type { JSX } from "preact";

const PATHS = {
  run: "M7 4.5v15l12.5-7.5z",
  flag: "M5 21V4c5-3 9 3 15 0v10c-6 3-10-3-15 0",
  stop: "M6 6h12v12H6z",
  close: "M6 6l12 12M18 6L6 18",
  back: "M20 12H5M11 6l-6 6 6 6",
  up: "M12 19V5M6 11l6-6 6 6",
  down: "M12 5v14M6 13l6 6 6-6",
  help: "M12 2.5a9.5 9.5 0 1 0 .01 0M9.2 9.5a2.8 2.8 0 1 1 4.3 2.4c-1 .6-1.5 1-1.5 1.9M12 17.2v.1",
  more: "M5 11.5v1M12 11.5v1M19 11.5v1",
  image: "M4 5h16v14H4zM4 16l5-5 4 4 2-2 5 4M15.5 9v.1",
  sound: "M4 10v4h4l5 4V6l-5 4zM16.5 9a4 4 0 0 1 0 6M19 6a8 8 0 0 1 0 12",
  other: "M6 3h8l4 4v14H6zM14 3v4h4",
  history: "M4 12a8 8 0 1 0 3-6.2L4 9M4 4v5h5M12 8v4.5l3 1.5",
  saved: "M5 12.5l4.5 4.5L19 7.5",
  warning: "M12 4l9 16H3zM12 10v4.5M12 17.5v.1",
  upload: "M12 16V4M7 9l5-5 5 5M4 16v4h16v-4",
  download: "M12 4v12M7 11l5 5 5-5M4 16v4h16v-4",
  fullScreen: "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
  leaveFullScreen: "M9 4v5H4M20 9h-5V4M15 20v-5h5M4 15h5v5",
  add: "M12 5v14M5 12h14",
  rename: "M4 20l1-5L16 4l4 4L9 19zM14 6l4 4",
  crop: "M7 3v14h14M3 7h14v14",
  delete: "M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13",
  copy: "M9 9h11v11H9zM15 5V4H4v11h1",
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class={`line-icon workspace-icon icon-${name}`} viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
