import { parseDeclaration, type Declaration, type ParseError } from "..";

export function parsed(text: string): Declaration {
  const result = parseDeclaration(text);
  if (!result.ok) throw new Error(`${text}: ${result.error.message}`);
  return result.declaration;
}

export function errorOf(text: string): ParseError {
  const result = parseDeclaration(text);
  if (result.ok) throw new Error(`${text} parsed as ${JSON.stringify(result.declaration)}`);
  return result.error;
}
