const OWNER = /^(\((?:method|property|getter|setter)\) )[\w$]+(?=[<.[])/;
const CLASS_AS_CONSTANT = /const (\w+): DictionaryClass<\w+>/;

/**
 * TypeScript's line about a name, without the library's inner workings. It names a member after the class that
 * declares it, which is seldom the one that the snippet uses, so that class is left out.
 */
export function publicSignature(text: string): string {
  const owner = OWNER.exec(text);
  if (!owner) return text.replace(CLASS_AS_CONSTANT, "class $1");
  const member = afterTypeArguments(text.slice(owner[0].length));
  return /^[.[]/.test(member) ? owner[1] + member.replace(/^\./, "") : text;
}

function afterTypeArguments(text: string): string {
  if (!text.startsWith("<")) return text;
  let depth = 0;
  // A string or an arrow may hold a bracket that is none.
  for (const { 0: token, index } of text.matchAll(/"(?:\\.|[^"\\])*"|=>|[<>]/g)) {
    if (token === "<") depth++;
    else if (token === ">" && --depth === 0) return text.slice(index + 1);
  }
  return text;
}
