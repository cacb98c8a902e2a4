// Runs code-server on the loopback address, with our extension and nothing of the user's.

import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import readline from "node:readline";
import { CODE_SERVER, VSIX } from "./environment";

const START_TIMEOUT_MS = 60_000;

const USER_SETTINGS = {
  "editor.inlayHints.enabled": "off",
  "editor.minimap.enabled": false,
  // Typed text arrives as it is.
  "editor.autoClosingBrackets": "never",
  "editor.quickSuggestions": { other: "off" },
  "extensions.ignoreRecommendations": true,
  "files.autoSave": "off",
  "security.workspace.trust.startupPrompt": "never",
  "telemetry.telemetryLevel": "off",
  "workbench.colorTheme": "Default Light Modern",
  "workbench.startupEditor": "none",
};

export interface CodeServer {
  origin: string;
  logs: string;
  stop(): Promise<void>;
}

/** All that it writes goes below `home`. */
export async function startCodeServer(home: string, isTrusted: boolean): Promise<CodeServer> {
  const data = path.join(home, "data");
  fs.mkdirSync(path.join(data, "User"), { recursive: true });
  fs.writeFileSync(path.join(data, "User/settings.json"), JSON.stringify(USER_SETTINGS));
  const env = { PATH: process.env.PATH, HOME: home, EXTENSIONS_GALLERY: "{}" };
  const args = [CODE_SERVER, `--user-data-dir=${data}`];
  execFileSync(process.execPath, [...args, `--install-extension=${VSIX}`], { env });

  args.push("--bind-addr=127.0.0.1:0", "--auth=none", "--disable-proxy");
  args.push("--disable-telemetry", "--disable-update-check");
  if (isTrusted) {
    args.push("--disable-workspace-trust");
  }
  // A process group of its own lets `stop` end the extension host and our server too.
  const child = spawn(process.execPath, args, {
    env,
    detached: true,
    stdio: ["ignore", "pipe", "ignore"],
  });
  const exited = once(child, "exit");
  const kill = () => {
    killGroup(child);
  };
  // Ctrl-C does not reach that group.
  const interrupt = () => process.exit(1);
  process.once("exit", kill).once("SIGINT", interrupt).once("SIGTERM", interrupt);
  const stop = async () => {
    process.off("exit", kill).off("SIGINT", interrupt).off("SIGTERM", interrupt);
    kill();
    await exited;
  };

  const output: string[] = [];
  const signal = AbortSignal.timeout(START_TIMEOUT_MS);
  for await (const line of readline.createInterface({ input: child.stdout, signal })) {
    const origin = /listening on (http:\/\/127\.0\.0\.1:\d+)/.exec(line)?.[1];
    if (origin) {
      child.stdout.resume();
      return { origin, logs: path.join(data, "logs"), stop };
    }
    output.push(line);
  }
  await stop();
  throw new Error(`code-server did not start:\n${output.join("\n")}`);
}

function killGroup({ pid, exitCode, signalCode }: ChildProcess): void {
  if (pid !== undefined && exitCode === null && signalCode === null) {
    process.kill(-pid, "SIGKILL");
  }
}
