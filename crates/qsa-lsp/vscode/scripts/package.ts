// Packs the extension for this platform into `QSA_VSIX`, with the `qsa` at `QSA_SERVER` in it.
// It is put together in a folder of its own, so that it holds nothing but what is named here.

import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { createVSIX } from "@vscode/vsce";
import * as esbuild from "esbuild";
import manifest from "../package.json";

const ROOT = path.resolve(__dirname, "..");

async function pack(server: string, vsix: string, stage: string): Promise<void> {
  const { metafile } = await esbuild.build({
    absWorkingDir: ROOT,
    entryPoints: ["src/extension.ts"],
    outfile: path.join(stage, manifest.main),
    bundle: true,
    platform: "node",
    target: "node20",
    external: ["vscode"],
    metafile: true,
  });
  fs.writeFileSync(path.join(stage, "NOTICES.txt"), notices(Object.keys(metafile.inputs)));
  for (const source of ["package.json", "README.md", "language", "../../../LICENSE"]) {
    const copy = path.join(stage, path.basename(source));
    fs.cpSync(path.join(ROOT, source), copy, { recursive: true });
  }
  fs.cpSync(server, path.join(stage, "server", `qsa${path.extname(server)}`));
  // Without this file, vsce warns that the package may hold too much.
  fs.writeFileSync(path.join(stage, ".vscodeignore"), "");

  await createVSIX({
    cwd: stage,
    packagePath: vsix,
    target: `${process.platform}-${process.arch === "arm" ? "armhf" : process.arch}`,
    dependencies: false,
    allowMissingRepository: true,
  });
}

/** The licences of the packages that these bundled files are from. */
function notices(files: string[]): string {
  const packageFolder = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;
  const folders = new Set(files.flatMap((file) => packageFolder.exec(file)?.[0] ?? []));
  const sections = [...folders].sort().map((folder) => {
    const licence = fs.readdirSync(path.join(ROOT, folder)).find((it) => /^licen[cs]e/i.test(it));
    if (!licence) {
      throw new Error(`${folder} is bundled, and has no licence file`);
    }
    const text = fs.readFileSync(path.join(ROOT, folder, licence), "utf8");
    return `${path.basename(folder)}\n\n${text}`;
  });
  return sections.join("\n\n");
}

async function main(): Promise<void> {
  const { QSA_SERVER: server, QSA_VSIX: vsix } = process.env;
  if (!server || !vsix) {
    throw new Error("QSA_SERVER and QSA_VSIX are not set; run `cargo xtask dist`");
  }
  const stage = fs.mkdtempSync(path.join(os.tmpdir(), "qsa-vsix-"));
  try {
    await pack(path.resolve(server), path.resolve(vsix), stage);
  } finally {
    fs.rmSync(stage, { recursive: true });
  }
}

main().catch((error: unknown) => {
  console.error(error);
  process.exitCode = 1;
});
