import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parseKotlin } from "../../../generators/kotlin/parse.js";
import { resolveKotlin } from "../../../generators/kotlin/resolve.js";
import { typeText } from "../../../generators/kotlin/types.js";

export function fixture(name: string) {
  return readFileSync(fileURLToPath(new URL(`../../fixtures/kotlin/${name}`, import.meta.url)), "utf8");
}

/** Resolves one file's text, or several by path. */
export function resolved(sources: string | Record<string, string>) {
  const files = typeof sources === "string" ? { "A.kt": sources } : sources;
  const { module, diagnostics } = resolveKotlin(Object.entries(files).map(([path, text]) => parseKotlin(path, text)));
  const members = [...module.topLevel, ...module.classes.flatMap((cls) => cls.members)];
  const found = <Item>(item: Item | undefined, name: string) => {
    if (!item) throw new Error(`Nothing is named ${name}`);
    return item;
  };
  const member = (name: string) =>
    found(
      members.find(({ qualifiedName }) => qualifiedName === name),
      name,
    );
  return {
    module,
    diagnostics,
    members,
    member,
    cls: (name: string) => found(module.classNamed(name), name),
    typeOf: (name: string) => typeText(found(member(name).type, `the type of ${name}`)),
    /** Of classes and members, without constructors. */
    names: [...module.classes, ...members]
      .filter(({ name }) => name !== "<init>")
      .map(({ qualifiedName }) => qualifiedName)
      .sort(),
  };
}

export function withoutPackages(text: string) {
  return text.replace(/\b(?:[a-z]+\.)+(?=[A-Z])/g, "");
}

/** The lines of a fixture that state what is expected of them, after `mark`. */
export function expectations(text: string, mark: string) {
  return text.split("\n").flatMap((content, index) => {
    const [code = "", expected] = content.split(` ${mark} `);
    return expected ? [{ line: index + 1, code: code.trim(), expected }] : [];
  });
}
