// What `cargo xtask vscode` has prepared, and where Chromium is.

import fs from "node:fs";
import path from "node:path";

/** The script that starts code-server. */
export const CODE_SERVER = variable("CODE_SERVER");
export const VSIX = variable("QSA_VSIX");
/** The folder for screenshots and logs. */
export const RESULTS = variable("QSA_RESULTS");
export const CHROMIUM = process.env.CHROMIUM ?? findChromium();

function variable(name: string): string {
  const value = process.env[name];
  if (!value) {
    throw new Error(`${name} is not set; run \`cargo xtask vscode\``);
  }
  return value;
}

function findChromium(): string {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const found = ["chromium", "chromium-browser", "google-chrome"]
    .flatMap((name) => folders.map((folder) => path.join(folder, name)))
    .find((file) => fs.existsSync(file));
  if (!found) {
    throw new Error("Chromium is not on PATH; install it, or name it in CHROMIUM");
  }
  return found;
}
