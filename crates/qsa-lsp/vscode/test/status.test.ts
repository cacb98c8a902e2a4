import { describePackage } from "../src/logic/status";
import { check } from "./check";
import { aPackage } from "./fixtures";

check(describePackage, {
  "a pinned release": [
    aPackage({ editionSource: "manifest", release: "0.12" }),
    {
      text: "Q# 0.11",
      tooltip:
        "Edition 0.11 (release 0.12), from the project's manifest\nTarget profile unrestricted",
    },
  ],
  "a profile that restricts": [
    aPackage({ edition: "modern", targetProfile: "base" }),
    {
      text: "Q# modern · base",
      tooltip: "Edition modern, detected from the code\nTarget profile base",
    },
  ],
});
