import ejs from "ejs";
import { readAsset } from "../assets.js";
import { banner } from "./output.js";

/** In these templates `<%= %>` prints a whole string literal of the file's language, so that values stay text. */
export function renderSwift(template: string, values: object): string {
  return render(template, values, (text) => {
    const escaped = text
      .replace(/["\\]/g, "\\$&")
      .replace(/\p{Cc}/gu, (unit) => `\\u{${unit.charCodeAt(0).toString(16)}}`);
    return `"${escaped}"`;
  });
}

export function renderRuby(template: string, values: object): string {
  return render(template, values, (text) => `'${text.replace(/['\\]/g, "\\$&")}'`);
}

export function renderPlist(template: string, values: object): string {
  return render(template, values, (text) => `<string>${ejs.escapeXML(text)}</string>`);
}

function render(template: string, values: object, literal: (text: string) => string): string {
  const text = readAsset(`generators/templates/package/${template}.ejs`);
  return ejs.render(text, { banner, ...values }, { escape: literal });
}
