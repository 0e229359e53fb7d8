/** Makes widgets and styles take the forms of the client's family. */
import { type Family, noteForm } from "../../base/family.ts";
import { bytesOf, textOf } from "../../base/text/bytes.ts";
import { CONVERTERS } from "../../lua/bridge/arguments.ts";
import type { TableDeclaration } from "../../lua/bridge/declare.ts";
import { fn, type WidgetsContext } from "./context.ts";

export interface FamilyServices extends WidgetsContext {
  readonly family: Family;
}

const STYLE_VARIABLES: TableDeclaration<WidgetsContext> = {
  name: "g_ui",
  doc: "OTCv8's variables: `$var-NAME: value` at the top of an `.otui` file holds for all.",
  members: [
    fn(
      "addOTUIVar(name: string, value: string)",
      "Declares one.",
      ({ ui, callers }, name, value) => ui.styles.variables.set(name, value, callers.owner()),
    ),
    fn(
      "hasOTUIVar(name: string): boolean",
      "Whether there is one.",
      ({ ui }, name) => ui.styles.variables.get(name) !== undefined,
    ),
    fn(
      "getOTUIVar(name: string): string",
      "Its value, or an empty string.",
      ({ ui }, name) => ui.styles.variables.get(name) ?? "",
    ),
    fn(
      "getOTUIVarSafe(name: string): string",
      "Its value, or else the name.",
      ({ ui }, name) => ui.styles.variables.get(name) ?? name,
    ),
  ],
};

const TO_VARIABLE: TableDeclaration<WidgetsContext> = {
  name: "_G",
  doc: "Style variables.",
  members: [
    fn(
      "tovar(name: string): string",
      "The same as `g_ui.getOTUIVarSafe`.",
      ({ ui }, name) => ui.styles.variables.get(name) ?? name,
    ),
  ],
};

/** A variable's name passes wherever its value would. */
function takeVariablesAsArguments({ bridge, ui }: WidgetsContext): void {
  for (const type of ["Color", "Point", "Size", "Rect"] as const) {
    bridge.defineType(type, (args, index, vm) => {
      const given = args[index];
      const value = typeof given === "string" ? ui.styles.variables.get(textOf(given)) : undefined;
      const resolved = value === undefined ? args : args.with(index, bytesOf(value));
      return CONVERTERS[type]!(resolved, index, vm);
    });
  }
}

export function installFamilyForms(services: FamilyServices): void {
  const { bridge, log, family, ui: { styles } } = services;
  styles.family = family;
  styles.onLowerCase = () => noteForm(log, family, "hasLowerCaseStyles");
  bridge.prefersFallback = family.childHidesMethod;
  bridge.onFallback = () => noteForm(log, family, "hasChildFields");
  if (!family.hasStyleVariables) return;
  bridge.install<WidgetsContext>(services, STYLE_VARIABLES, TO_VARIABLE);
  takeVariablesAsArguments(services);
}
