import fs from "node:fs";
import path from "node:path";
import { check } from "./check";
import { tokenize } from "./tokenize";

const qsharp = (text: string) => tokenize("source.qsharp", text);

check(qsharp, {
  "an operation": [
    "operation Turn(q : Qubit)",
    "‹operation storage.type› ‹Turn entity.name.function›(q : ‹Qubit support.type.primitive›)",
  ],
  "a type": ["struct Größe {}", "‹struct storage.type› ‹Größe entity.name.type› {}"],
  "a namespace": ["open A.B;", "‹open keyword.control.import› ‹A.B entity.name.namespace›;"],
  "a type parameter": ["x : 'T[]", "x : ‹'T entity.name.type.parameter›[]"],
  "an attribute": ["@EntryPoint()", "‹@EntryPoint entity.name.function.decorator›()"],
  "a functor": ["Adjoint S(q)", "‹Adjoint keyword.other.functor› ‹S entity.name.function›(q)"],
  "a keyword before parentheses is no call": ["using (q)", "‹using storage.type› (q)"],
  "a keyword inside a name is none": ["format_if, Ones, éin", "format_if, Ones, éin"],
  "three slashes document": ["/// a", "‹/// a comment.line.documentation›"],
  "four do not": ["//// a", "‹//// a comment.line.double-slash›"],
  "whole numbers": ["0xFF, 0b1_0L, x1", "‹0xFF constant.numeric›, ‹0b1_0L constant.numeric›, x1"],
  "other numbers": [
    "1., .5, 1e-3, 2.0i",
    "‹1. constant.numeric›, ‹.5 constant.numeric›, ‹1e-3 constant.numeric›, ‹2.0i constant.numeric›",
  ],
  "the dots of a range": [
    "0..2...",
    "‹0 constant.numeric›‹.. keyword.operator›‹2 constant.numeric›‹... keyword.operator›",
  ],
  "an update": ["a w/= i <- x", "a ‹w/= keyword.operator› i ‹<- keyword.operator› x"],
  "a division is no update": ["raw/ n", "raw‹/ keyword.operator› n"],
  "nor is a comment": ["w// a", "w‹// a comment.line.double-slash›"],
  "a string has no holes or comments": [
    '"{a} //" b',
    '‹" string.quoted.double›‹{a} // string.quoted.double›‹" string.quoted.double› b',
  ],
  "an escaped quote": [
    '"\\"" b',
    '‹" string.quoted.double›‹\\" constant.character.escape›‹" string.quoted.double› b',
  ],
  "a hole holds code, blocks included": [
    '$"{ {One} }" b',
    '‹$" string.interpolated›‹{ punctuation.section.embedded› {‹One constant.language›} ' +
      '‹} punctuation.section.embedded›‹" string.interpolated› b',
  ],
});

check((text: string) => tokenize("source.python", text), {
  "a %%qsharp cell is Q# to its end": [
    "%%qsharp\nOne\n\n# Zero",
    "‹%%qsharp keyword.control.directive›\n‹One constant.language›\n\n# ‹Zero constant.language›",
  ],
  "the magic counts only at the start": ["One\n%%qsharp\nOne", "One\n%%qsharp\nOne"],
});

async function uncolouredKeywords(file: string): Promise<string[]> {
  const source = fs.readFileSync(path.join(__dirname, "../../..", file), "utf8");
  const keywords = source.match(/(?<=\wKw ")\w+/g);
  if (!keywords) {
    throw new Error(`${file} lists no keywords`);
  }
  const tokens = await Promise.all(keywords.map(qsharp));
  return tokens.filter((token) => keywords.includes(token));
}

check(uncolouredKeywords, {
  "each keyword of the parser has a colour": ["qsa-syntax/src/kind.rs", []],
});
