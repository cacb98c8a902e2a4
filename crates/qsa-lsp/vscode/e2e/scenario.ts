// A test that has a VS Code window, on a folder of its own.

import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { test } from "node:test";
import { chromium, type Page } from "playwright-core";
import { startCodeServer } from "./codeServer";
import { CHROMIUM, RESULTS } from "./environment";
import { Workbench } from "./workbench";

export interface Scenario {
  /** The workspace, by relative path. The first file is opened. */
  files: Record<string, string>;
  isTrusted?: boolean;
  /** They run in order, until one fails. Each leaves a screenshot under its name. */
  steps: Record<string, (workbench: Workbench) => Promise<void>>;
}

export function scenario(name: string, { files, isTrusted = true, steps }: Scenario): void {
  test(name, async (context) => {
    const home = fs.mkdtempSync(path.join(os.tmpdir(), "qsa-vscode-"));
    const folder = path.join(home, name);
    for (const [file, text] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
      const mode = text.startsWith("#!") ? 0o755 : 0o644;
      fs.writeFileSync(path.join(folder, file), text, { mode });
    }
    const server = await startCodeServer(home, isTrusted);
    try {
      await withPage(server.origin, async (page) => {
        const workbench = new Workbench(page, folder);
        const opening = (code: Workbench) => code.load(server.origin, Object.keys(files)[0] ?? "");
        for (const [step, run] of Object.entries({ opening, ...steps })) {
          try {
            await run(workbench);
          } catch (cause) {
            throw new Error(`the step "${step}" failed`, { cause });
          } finally {
            const screenshot = `${name} ${step}`.replace(/\W+/g, "-") + ".png";
            await page.screenshot({ path: path.join(RESULTS, screenshot), animations: "disabled" });
          }
          context.diagnostic(step);
        }
      });
    } finally {
      await server.stop();
      if (fs.existsSync(server.logs)) {
        fs.cpSync(server.logs, path.join(RESULTS, "logs", name), { recursive: true });
      }
      fs.rmSync(home, { recursive: true, maxRetries: 3 });
    }
  });
}

/** Gives `use` a page that can reach nothing but `origin`. */
async function withPage(origin: string, use: (page: Page) => Promise<void>): Promise<void> {
  const browser = await chromium.launch({
    executablePath: CHROMIUM,
    args: [
      "--disable-background-networking",
      "--disable-gpu",
      "--disable-quic",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ],
  });
  try {
    const context = await browser.newContext({ viewport: { width: 1100, height: 720 } });
    await context.route(
      (url) => url.origin !== origin,
      (route) => route.abort(),
    );
    await use(await context.newPage());
  } finally {
    await browser.close();
  }
}
