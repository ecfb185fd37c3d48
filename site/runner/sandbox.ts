import type { EngineInfo } from "../../runtime/contracts/engines.ts";
import { fetchOk } from "../offline/fetch-ok.ts";
import { openSandboxPage } from "./sandbox-page.ts";
import { encodePath } from "../../runtime/text/url.ts";

/** An engine that has been downloaded, from which any number of workers can be made. */
export interface Sandbox {
  /** A new worker that has been sent `init`. */
  createWorker(): Worker;
  /** Downloads one more of the engine's files, once. */
  download(name: string): Promise<Files>;
  close(): void;
}

type Files = Record<string, Uint8Array>;

async function downloadFiles(folder: string, names: readonly string[]): Promise<Files> {
  const bytesOf = async (name: string): Promise<[string, Uint8Array]> => {
    const response = await fetchOk(folder + encodePath(name));
    return [name, new Uint8Array(await response.arrayBuffer())];
  };
  return Object.fromEntries(await Promise.all(names.map(bytesOf)));
}

async function downloadEngine(folder: string, engine: EngineInfo): Promise<object> {
  const [script, files] = await Promise.all([
    fetchOk(`${folder}worker.js`).then((response) => response.text()),
    downloadFiles(folder, engine.files),
  ]);
  return { type: "init", script, files };
}

/**
 * A worker made from a `data:` URL has an origin of its own, so it sees none of the site's storage.
 * It inherits the content policy of the document that creates it, so sandbox.html creates it.
 */
export async function openSandbox(enginesUrl: string, engine: EngineInfo): Promise<Sandbox> {
  const opening = openSandboxPage(`${enginesUrl}sandbox.html`);
  const close = (): void => void opening.then(({ frame }) => frame.remove()).catch(() => {});
  const folder = `${enginesUrl}${engine.name}/`;
  const downloads = new Map<string, Promise<Files>>();
  try {
    const [init, { frame, source }] = await Promise.all([downloadEngine(folder, engine), opening]);
    const { Worker } = frame.contentWindow as Window & typeof globalThis;
    return {
      createWorker() {
        const worker = new Worker(`data:text/javascript,${encodeURIComponent(source)}`);
        worker.postMessage(init);
        return worker;
      },
      download(name) {
        const files = downloads.get(name) ?? downloadFiles(folder, [name]);
        downloads.set(name, files);
        files.catch(() => downloads.delete(name));
        return files;
      },
      close,
    };
  } catch (error) {
    close();
    throw error;
  }
}
