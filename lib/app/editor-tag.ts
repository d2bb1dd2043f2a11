import { readHeader } from "../gosource";
import { BANNER } from "../print/banner";
import { EDITOR_TAG } from "./app";

const FULL_ONLY = `//go:build ${EDITOR_TAG}\n\n`;

/** A file of ours, made to be seen only with the editor's tag. */
export function onlyForEditor(text: string): string {
  const { constraint } = readHeader(text);
  if (constraint === undefined) return afterBanner(text, FULL_ONLY);
  const operand = constraint.includes("||") ? `(${constraint})` : constraint;
  return text.replace(/^\/\/go:build .*/m, () => `//go:build ${EDITOR_TAG} && ${operand}`);
}

/** A generated file as its index knows it. */
export function withoutEditorTag(text: string): string {
  const end = text.indexOf("\npackage ");
  const head = text.slice(0, end).replace(`\n${FULL_ONLY.trimEnd()}\n`, "");
  return end < 0 ? text : head.replace(`${EDITOR_TAG} && `, "") + text.slice(end);
}

export function notForEditor(shaken: string): string {
  return afterBanner(shaken, `//go:build !${EDITOR_TAG}\n\n`);
}

function afterBanner(text: string, lines: string): string {
  const start = `${BANNER}\n\n`;
  return start + lines + text.slice(start.length);
}
