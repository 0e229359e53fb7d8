import type { SystemServices } from "../system.ts";
import { readBindingsXml } from "./bindings_xml.ts";
import { DisplayStrings } from "./display_strings.ts";
import { LAYERS } from "./layers.ts";
import { loadBindingsXml } from "./xml_actions.ts";

export function installEso(
  { vm, bridge, log, callers, runner, sources, keybinds, keys }: SystemServices,
): void {
  const context = { vm, log, callers, sources, keybinds, keys, strings: new DisplayStrings() };
  bridge.install(context, LAYERS);
  runner.onPrepare.push((module) => loadBindingsXml(context, module));
  runner.formats.push({
    pattern: /\/bindings\.xml$/i,
    parse: (text, path) => readBindingsXml(text, path, () => {}),
  });
}
