// What a user does and sees in a VS Code window. All knowledge of its HTML is here.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import type { Locator, Page } from "playwright-core";

const TIMEOUT_MS = 60_000;

export class Workbench {
  constructor(
    private readonly page: Page,
    readonly folder: string,
  ) {
    page.setDefaultTimeout(TIMEOUT_MS);
  }

  /** Opens the folder, and then one of its files. */
  async load(origin: string, file: string): Promise<void> {
    await this.page.goto(`${origin}/?folder=${encodeURIComponent(this.folder)}`);
    const explorer = this.page.locator(".explorer-folders-view");
    // File icons come from an extension. Before extensions are known, a notebook opens as JSON.
    await this.page.locator(".monaco-workbench.file-icons-enabled").waitFor();
    for (const name of file.split("/")) {
      await explorer.getByText(name, { exact: true }).click();
    }
    await this.editorGroup(0).locator(".view-line").first().waitFor();
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) {
      await this.page.keyboard.press(key);
    }
  }

  async type(text: string): Promise<void> {
    await this.page.keyboard.type(text);
  }

  /** Selects a word of the leftmost editor. */
  async select(word: string): Promise<void> {
    const token = this.editorGroup(0).locator(".view-line").getByText(word).first();
    await token.dblclick();
  }

  async runCommand(title: string): Promise<void> {
    await this.press("F1");
    await this.page.locator(".quick-input-box input").fill(`>${title}`);
    await this.pick(title);
  }

  async pick(label: string): Promise<void> {
    await this.page.locator(".quick-input-list .label-name", { hasText: label }).first().click();
  }

  /** Takes the suggestion of the input box that has this prompt. */
  async accept(prompt: string): Promise<void> {
    await this.page.locator(".quick-input-message", { hasText: prompt }).waitFor();
    await this.press("Enter");
  }

  async applyQuickFix(title: string): Promise<void> {
    await this.press("ControlOrMeta+.");
    await this.page.locator(".action-widget .focused", { hasText: title }).waitFor();
    await this.press("Enter");
  }

  async showProblems(): Promise<void> {
    await this.runCommand("Problems: Focus on Problems View");
  }

  async goToFirstProblem(): Promise<void> {
    await this.page.locator(".markers-panel .marker-message").first().dblclick();
    await this.editorGroup(0).locator(".monaco-editor.focused").waitFor();
  }

  async trustWorkspace(): Promise<void> {
    await this.page.locator(".statusbar-item", { hasText: "Restricted Mode" }).click();
    await this.page
      .locator(".workspace-trust-editor .monaco-button", { hasText: /^Trust$/ })
      .click();
  }

  /** A line for each row of the Problems view: its severity, message, code and position. */
  async problems(): Promise<string> {
    const rows = await this.page.locator(".markers-panel .marker-icon").evaluateAll((icons) =>
      icons.map((icon) => {
        const severity = icon.querySelector(".codicon-error") ? "error" : "warning";
        return `${severity}: ${icon.closest(".monaco-list-row")?.textContent ?? ""}`;
      }),
    );
    return withPlainSpaces(rows.join("\n"));
  }

  async status(): Promise<string> {
    return this.textOf(this.page.locator('.statusbar-item[id$="qsharp-analyzer.edition"]'));
  }

  async notifications(): Promise<string> {
    return this.textOf(this.page.locator(".notification-list-item-message"));
  }

  /** The visible text of the editor in this column, counted from 0. */
  async editorText(column: number): Promise<string> {
    const lines = await this.editorGroup(column)
      .locator(".view-line")
      .evaluateAll((elements: HTMLElement[]) =>
        // Lines are placed by their style, in any order.
        elements
          .sort((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top)
          .map((line) => line.textContent),
      );
    return withPlainSpaces(lines.join("\n"));
  }

  fileText(file: string): string {
    return fs.readFileSync(path.resolve(this.folder, file), "utf8");
  }

  private editorGroup(column: number): Locator {
    const group = this.page.locator(".editor-group-container").nth(column);
    // A notebook is drawn over its group, and is not a part of it.
    return column === 0 ? group.or(this.page.locator(".notebookOverlay")) : group;
  }

  private async textOf(elements: Locator): Promise<string> {
    const texts = await elements.allTextContents();
    return withPlainSpaces(texts.map((text) => text.trim()).join("\n"));
  }
}

/** Waits until `read` gives the expected text, and fails with the last one if it never does. */
export async function eventually(
  read: () => string | Promise<string>,
  expected: string | RegExp,
): Promise<void> {
  const deadline = Date.now() + TIMEOUT_MS;
  const fits = (text: string) =>
    typeof expected === "string" ? text === expected : expected.test(text);
  let actual = await read();
  while (!fits(actual)) {
    assert.ok(Date.now() < deadline, `expected:\n${String(expected)}\nfound:\n${actual}`);
    await setTimeout(100);
    actual = await read();
  }
}

function withPlainSpaces(text: string): string {
  return text.replaceAll("\u00a0", " ");
}
