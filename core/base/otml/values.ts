/** Typed values of nodes. Each throws a `FileError` that says what was expected. */
import { FileError } from "../problems/errors.ts";
import type { OtmlNode } from "./node.ts";

export function badValue(node: OtmlNode, expected: string): FileError {
  return new FileError(node, `"${node.tag}" must be ${expected}, not "${node.text}"`, {
    fix: "write the value in that form",
  });
}

export function booleanOf(node: OtmlNode): boolean {
  if (!/^(?:true|false)$/i.test(node.text)) throw badValue(node, "true or false");
  return node.text.toLowerCase() === "true";
}

/** From `least` to `most` whole numbers, separated by spaces. */
export function integersOf(node: OtmlNode, least: number, most = least): number[] {
  const words = node.text.trim().split(/\s+/);
  if (words.length < least || words.length > most || words.some((w) => !/^[+-]?\d+$/.test(w))) {
    const count = least === most ? least : `${least} to ${most}`;
    throw badValue(node, most === 1 ? "a whole number" : `${count} whole numbers`);
  }
  return words.map((word) => Number(word) | 0);
}

export function integerOf(node: OtmlNode): number {
  return integersOf(node, 1)[0];
}

export function numberOf(node: OtmlNode): number {
  const number = Number(node.text);
  if (node.text === "" || !Number.isFinite(number)) throw badValue(node, "a number");
  return number;
}

/** The items of a list, or a lone value as a list of one. */
export function itemsOf(node: OtmlNode | undefined): OtmlNode[] {
  if (!node) return [];
  return (node.hasChildren ? node.children : [node]).filter((item) => item.value !== "");
}
