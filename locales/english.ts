import blocks from "./en/blocks.json";
import consolePanel from "./en/console.json";
import display from "./en/display.json";
import drawing from "./en/drawing.json";
import editor from "./en/editor.json";
import errors from "./en/errors.json";
import files from "./en/files.json";
import following from "./en/following.json";
import hats from "./en/hats.json";
import oldBrowser from "./en/old-browser.json";
import pages from "./en/pages.json";
import printing from "./en/printing.json";
import projects from "./en/projects.json";
import reader from "./en/reader.json";
import reference from "./en/reference.json";
import robot from "./en/robot.json";
import runner from "./en/runner.json";
import scripts from "./en/scripts.json";
import stage from "./en/stage.json";
import steps from "./en/steps.json";
import workspace from "./en/workspace.json";
import zipNotes from "./en/zip-notes.json";
import zip from "./en/zip.json";

/** English defines the areas and their keys. The client's build leaves this file's wording out. */
export const ENGLISH = {
  blocks,
  console: consolePanel,
  display,
  drawing,
  editor,
  errors,
  files,
  following,
  hats,
  "old-browser": oldBrowser,
  pages,
  printing,
  projects,
  reader,
  reference,
  robot,
  runner,
  scripts,
  stage,
  steps,
  workspace,
  zip,
  "zip-notes": zipNotes,
};
