import { withoutLinks } from "../src/logic/text";
import { check } from "./check";

check(withoutLinks, {
  "links are broken": ["[a](command:b) [c](file:d)", "[a] (command:b) [c] (file:d)"],
  "other brackets stay": ["F(qs[0])", "F(qs[0])"],
});
