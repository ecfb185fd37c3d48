// The page's one AudioContext. Safari starts a context only during a tap or a key press, and a program's first sound
// comes long after that. It also stops one, as "interrupted", for a call, Siri or the lock screen.

/** The events that count as a gesture in one browser or another. On iOS the start of a touch does not. */
const GESTURES = ["pointerup", "touchend", "click", "keydown"];

let context: AudioContext | undefined;
/** Whether anything has asked for sound, and has not paused it since. */
let wanted = false;
let unlocked = false;

function resumeIfWanted(): void {
  if (wanted && context?.state !== "running") context?.resume().catch(() => {});
}

function onGesture(): void {
  if (wanted) return resumeIfWanted();
  if (unlocked && context?.state !== "interrupted") return;
  // Once started by a gesture, a context may be resumed later without one. Until then it need not keep the device busy.
  const started = audioOutput();
  started.resume().then(
    () => (wanted ? undefined : started.suspend()),
    () => {},
  );
}

/** Lets the learner's taps and keys switch sound on. Call it as the page loads, since Run may be the first tap. */
export function allowSoundOnGesture(): void {
  if (typeof AudioContext === "undefined") return;
  for (const type of GESTURES) addEventListener(type, onGesture, { capture: true, passive: true });
  document.addEventListener("visibilitychange", () => document.hidden || resumeIfWanted());
}

/** The page's AudioContext, which may be suspended. */
export function audioOutput(): AudioContext {
  if (context) return context;
  const made = (context = new AudioContext());
  made.addEventListener("statechange", () => (unlocked ||= made.state === "running"));
  return made;
}

/** Settles once sound can be heard, which may not be until the next gesture. */
export function resumeSound(): Promise<void> {
  wanted = true;
  return audioOutput()
    .resume()
    .catch(() => {});
}

/** Pauses all sound until `resumeSound`. A gesture does not resume it. */
export function pauseSound(): void {
  wanted = false;
  void context?.suspend();
}
