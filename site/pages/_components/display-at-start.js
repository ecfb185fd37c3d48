// Applies the record of display/settings.ts before the first paint.
try {
  const { dataset } = document.documentElement;
  if (matchMedia("(prefers-contrast: more)").matches) dataset.contrast = "more";
  const key = `stepbook:${document.currentScript.dataset.base}:display:settings`;
  const { version, ...settings } = JSON.parse(localStorage.getItem(key));
  if (version === 1) Object.assign(dataset, settings);
} catch {
  // Nothing is stored, or storage is refused.
}
