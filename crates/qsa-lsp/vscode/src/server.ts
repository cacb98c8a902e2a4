// Starts, restarts and asks the language server.

import { execFile } from "node:child_process";
import { promisify } from "node:util";
import * as vscode from "vscode";
import {
  LanguageClient,
  type LanguageClientOptions,
  MessageType,
  ShowMessageNotification,
  State,
  type StaticFeature,
} from "vscode-languageclient/node";
import { SELECTOR } from "./documents";
import { causeOf } from "./logic/text";
import { notify, type Severity } from "./notify";
import type { Answers } from "./protocol";
import * as settings from "./settings";

const VERSION_TIMEOUT_MS = 10_000;

/**
 * Makes the server push diagnostics. The client would pull at once only for visible documents,
 * and poll the whole workspace for the others every two seconds.
 */
const PUSHED_DIAGNOSTICS: StaticFeature = {
  fillClientCapabilities(capabilities) {
    delete capabilities.textDocument?.diagnostic;
  },
  initialize: () => undefined,
  getState: () => ({ kind: "static" }),
  clear: () => undefined,
};

export class Server {
  private client: LanguageClient | undefined;
  /** Starts and stops wait for each other, so that two servers never run. */
  private transitions = Promise.resolve();
  private readonly stateChanged = new vscode.EventEmitter<void>();
  readonly onDidChangeState = this.stateChanged.event;

  constructor(
    private readonly extensionPath: string,
    readonly log: vscode.LogOutputChannel,
  ) {}

  get program(): string {
    return settings.program(this.extensionPath);
  }

  /** Starts the server, after stopping any that runs. The user is told of a failure. */
  restart(): Promise<void> {
    return this.enqueue(async () => {
      await this.stopClient();
      await this.startClient();
    });
  }

  stop(): Promise<void> {
    return this.enqueue(() => this.stopClient());
  }

  async ask<Method extends keyof Answers>(
    method: Method,
    document: vscode.Uri,
  ): Promise<Answers[Method]> {
    await this.transitions;
    if (this.client?.state !== State.Running) {
      throw new Error("the Q# server is not running");
    }
    const uri = this.client.code2ProtocolConverter.asUri(document);
    return this.client.sendRequest(method, { textDocument: { uri } });
  }

  private enqueue(transition: () => Promise<void>): Promise<void> {
    this.transitions = this.transitions.then(transition).catch((error: unknown) => {
      void notify("error", `Cannot start the Q# server: ${causeOf(error)}`);
    });
    return this.transitions;
  }

  private async startClient(): Promise<void> {
    const command = this.program;
    // The client would try a wrong path five times, and then not say what is wrong with it.
    const version = await promisify(execFile)(command, ["--version"], {
      timeout: VERSION_TIMEOUT_MS,
    });
    this.log.info(`Starting ${version.stdout.trim()} from ${command}`);

    const executable = { command, args: ["lsp"] };
    const client = new LanguageClient(settings.SECTION, "Q# Analyzer", executable, this.options());
    client.registerFeature(PUSHED_DIAGNOSTICS);
    client.onNotification(ShowMessageNotification.type, ({ type, message }) => {
      void notify(severityOf(type), message);
    });
    client.onDidChangeState(() => {
      this.stateChanged.fire();
    });
    this.client = client;
    await client.start();
  }

  private async stopClient(): Promise<void> {
    const client = this.client;
    this.client = undefined;
    try {
      await client?.dispose();
    } catch (error) {
      // A server that hangs is the usual reason for a restart.
      this.log.warn(`The server did not stop in order: ${causeOf(error)}`);
    }
  }

  private options(): LanguageClientOptions {
    return {
      documentSelector: SELECTOR,
      outputChannel: this.log,
      // Without these the server would load each project twice: before and after it has asked.
      initializationOptions: settings.serverSettings,
      middleware: {
        workspace: {
          configuration: ({ items }) => items.map(() => settings.serverSettings()),
          // The notification would carry the whole section. Without one, the server asks.
          didChangeConfiguration: (_sections, next) => next(undefined),
        },
      },
    };
  }
}

function severityOf(type: MessageType): Severity {
  switch (type) {
    case MessageType.Error:
      return "error";
    case MessageType.Warning:
      return "warning";
    default:
      return "info";
  }
}
