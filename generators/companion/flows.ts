import type { KotlinMember, KotlinType } from "../kotlin/model.js";
import { flowOf } from "../kotlin/types.js";
import { overriddenBy, typesIn } from "./declarations.js";
import { tokenize, words } from "./tokens.js";

/** The header has its own spelling for these, whether or not anything else mentions them. */
const builtIn =
  /^kotlin\.(?:Any|Unit|Nothing|String|Boolean|Float|Double|U?(?:Byte|Short|Int|Long)|collections\.(?:Mutable)?(?:List|Set|Map))$/;

const membersOfAny = words("equals hashCode toString");

const choices = words("if when try as ?:");
const plainOperators = words("== != === !== <= >= && || is / %");
const plainBuilders = words("launch async update runCatching buildString buildList module startKoin");
const plainCalls = words("toString hashCode joinToString isEmpty isNotEmpty launchIn println");

/** Whether the member may be a Flow whose element only the compiler can name in the header. */
export function needsElement(member: KotlinMember): boolean {
  if (member.kind === "constructor") return false;
  if (member.type) {
    return typesIn([flowOf(member.type)?.element]).some(
      (type) => type.kind === "class" && !type.declaration && !builtIn.test(type.name),
    );
  }
  if (member.modifiers.has("const") || (member.modifiers.has("override") && membersOfAny.has(member.name)))
    return false;
  return [...overriddenBy(member)].every(({ type }) => !type || admitsFlow(type)) && !isPlainlyNoFlow(member);
}

function admitsFlow(type: KotlinType): boolean {
  return (
    type.kind === "parameter" || flowOf(type) !== undefined || (type.kind === "class" && type.name === "kotlin.Any")
  );
}

/** Judges by the outermost operator or the last call. Erring here costs an element type, never the build. */
function isPlainlyNoFlow({ initializer = "", receiver }: KotlinMember): boolean {
  const tokens = tokenize(initializer) ?? [];
  const texts = tokens.map(({ text }) => text);
  if (texts.some((text) => choices.has(text))) return false;
  if (texts.some((text) => plainOperators.has(text)) || texts[0] === "{") return true;
  if (texts.includes(">") && !texts.includes("<")) return true;

  const last = tokens.findLastIndex(({ kind }) => kind === "name");
  // Type arguments are names too, and the callee stands before them.
  const start = texts.includes(">", last) ? texts.indexOf("<", texts.lastIndexOf(")", last) + 1) - 1 : last;
  const [name = "", ...after] = texts.slice(Math.max(0, start));
  if (name === "apply") return start === 0 && !receiver;
  if (after.includes("{") && plainBuilders.has(name)) return true;
  const isCall = after.at(-1) === ")" || after.at(-1) === "}";
  return plainCalls.has(name) || (isCall && /^[A-Z]/.test(name) && !name.includes("Flow"));
}
