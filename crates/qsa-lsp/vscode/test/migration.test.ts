import { migrateArguments, outcomeOf, suggestedFolder } from "../src/logic/migration";
import type { Package } from "../src/protocol";
import { check } from "./check";
import { aPackage } from "./fixtures";

check((info: Package) => migrateArguments(info, "/new $(one)"), {
  "a manifest gives the edition": [
    aPackage({ editionSource: "manifest", manifest: "file:///my%20lab/Lab.csproj" }),
    ["migrate", "--color=never", "--out=/new $(one)", "--", "/my lab/Lab.csproj"],
  ],
  "loose files keep the editor's edition, and unsaved ones are left out": [
    aPackage({ looseFiles: ["file:///A.qs", "untitled:1", "file:///B.qs"] }),
    ["migrate", "--color=never", "--edition=0.11", "--out=/new $(one)", "--", "/A.qs", "/B.qs"],
  ],
});

check(suggestedFolder, {
  "the result goes beside the project": ["/code/lab/Lab.csproj", "/code/lab-modern"],
});

check(outcomeOf, {
  "all was migrated": [
    { exitCode: 0, stderr: "", wroteFiles: true },
    { severity: "info", message: "The project was migrated." },
  ],
  "something is left": [
    { exitCode: 1, stderr: "", wroteFiles: true },
    { severity: "warning", message: "The project was migrated, but for what is marked TODO." },
  ],
  "the input has errors": [
    { exitCode: 1, stderr: "", wroteFiles: false },
    { severity: "error", message: "Nothing was migrated, because the project has errors." },
  ],
  "a failure names its cause": [
    { exitCode: 2, stderr: "note: a\nerror: `out` is not empty\n", wroteFiles: false },
    { severity: "error", message: "The migration failed: `out` is not empty" },
  ],
  "a signal gives none": [
    { exitCode: null, stderr: "", wroteFiles: false },
    { severity: "error", message: "The migration failed: qsa ended abnormally" },
  ],
});
