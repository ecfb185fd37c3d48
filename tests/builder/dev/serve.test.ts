import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { buildSite } from "../../../builder/site-build/build.ts";
import { serveFolder } from "../../../builder/dev/serve.ts";
import { BIN } from "../../support/cli.ts";
import { scratchRepository } from "../../support/repository.ts";
import { scratchFolder, writeFiles } from "../../support/scratch.ts";

const root = scratchFolder({ "secret.txt": "secret" });
const folder = join(root, "tutorials");
let id;
beforeAll(async () => {
  const repository = scratchRepository();
  repository.tutorial("demo", { steps: { one: "x = 1\n" } });
  const options = { repositoryPath: repository.path, tipRevision: ["demo"], base: "/tutorials/" };
  id = (await buildSite({ ...options, outputDirectory: folder })).deploymentId;
});

/** Unlike `fetch`, this sends the path and the Host header as they are given. */
async function ask(target, path, headers = {}) {
  const [response] = await once(get({ ...target, path, headers, agent: false }), "response");
  return {
    status: response.statusCode,
    headers: response.headers,
    body: Buffer.concat(await response.toArray()).toString(),
  };
}

test("`stepbook serve` serves a site on loopback, under the base that it was built for", async () => {
  writeFiles(folder, { "my cat #1.svg": "<svg/>" });
  const server = spawn(process.execPath, [BIN, "serve", folder, "--port", "0"]);
  onTestFinished(() => void server.kill());
  const [, port] = /http:\/\/127\.0\.0\.1:(\d+)\/tutorials\/\n/.exec(await once(server.stdout, "data"));
  const at = (path, headers) => ask({ host: "127.0.0.1", port }, path, headers);

  expect(await at("/tutorials/learn/demo/1/?x")).toMatchObject({
    status: 200,
    body: expect.stringContaining("Chapter one"),
  });
  expect((await at("/tutorials/my%20cat%20%231.svg")).headers["content-type"]).toBe("image/svg+xml");
  expect((await at("/")).headers.location).toBe("/tutorials/");
  expect((await at("/tutorials/learn/demo")).headers.location).toBe("/tutorials/learn/demo/");
  for (const path of [
    "nothing/",
    "../secret.txt",
    "%2e%2e%2fsecret.txt",
    "..%5csecret.txt",
    ".stepbook-site/ledger.json",
    "%",
  ]) {
    expect(await at(`/tutorials/${path}`)).toMatchObject({
      status: 404,
      body: expect.stringContaining("Page not found"),
    });
  }
  expect((await at("/tutorials/", { host: "rebound.example" })).status).toBe(403);
  await expect(serveFolder(folder, { port: Number(port) })).rejects.toThrow(`port ${port} is in use`);
  await expect(serveFolder(root, {})).rejects.toThrow("there is no site in this folder");
});

test.skipIf(spawnSync("nginx", ["-v"]).error)(
  "nginx serves it under a prefix, with the manual's recipe",
  async () => {
    const manual = readFileSync(new URL("../../../docs/deployment.md", import.meta.url), "utf8");
    const recipe = /```nginx\n([^]*?)```/.exec(manual)[1].replace("/srv/www", root);
    const socketPath = join(root, "nginx.sock");
    const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map(
      (kind) => `${kind}_temp_path ${root}/temp;`,
    );
    const http = `types { text/html html; application/json json; } access_log off; ${temporary.join(" ")}`;
    writeFiles(root, {
      "nginx.conf": `daemon off; master_process off; pid nginx.pid; events {} http { ${http} server { listen unix:${socketPath}; ${recipe} } }`,
    });
    const nginx = spawn("nginx", ["-p", root, "-c", "nginx.conf", "-e", "stderr"], { stdio: "ignore" });
    onTestFinished(() => void nginx.kill());
    const at = (path, headers) => ask({ socketPath }, `/tutorials/${path}`, headers);

    await expect
      .poll(() => at("learn/demo/1/"))
      .toMatchObject({ status: 200, headers: { "cache-control": "no-cache" } });
    expect(
      (await at(`tutorials/${id}/demo/course.json`, { "accept-encoding": "gzip" })).headers,
    ).toMatchObject({
      "cache-control": "public, max-age=31536000, immutable",
      "content-encoding": "gzip",
    });
    for (const path of ["learn/nothing/", ".stepbook-site/ledger.json"]) {
      expect(await at(path)).toMatchObject({ status: 404, body: expect.stringContaining("Page not found") });
    }
  },
);
