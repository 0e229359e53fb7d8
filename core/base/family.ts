/** What differs between the families of OTClient, apart from the names of their functions. */
import type { Log } from "./problems/log.ts";
import type { Place } from "./problems/problem.ts";

export const FAMILY_NAMES = ["edubart", "mehah", "otcv8"] as const;
export type FamilyName = typeof FAMILY_NAMES[number];

/** In a checkout's root, for a fork whose engine has no source. */
export const FORK_FILE = "othost-engine.txt";

export interface Family {
  /** Undefined with no client, or with a tree that is of no known family. */
  readonly name: FamilyName | undefined;
  /** `g_dispatcher`'s functions take a label for the profiler before the callback. */
  readonly timersTakeLabel: boolean;
  /** A top-level `$var-NAME: value` in an `.otui` file holds for every later one. */
  readonly hasStyleVariables: boolean;
  /** Each style also goes by its name in lower case. */
  readonly hasLowerCaseStyles: boolean;
  /** `widget.ID` is the child with that id. */
  readonly hasChildFields: boolean;
  /** Such a child hides a method of the same name. */
  readonly childHidesMethod: boolean;
  /** `onGeometryChange` gets the new rectangle before the old one. */
  readonly givesNewRectFirst: boolean;
}

export const FAMILIES: Readonly<Record<FamilyName, Family>> = {
  edubart: {
    name: "edubart",
    timersTakeLabel: false,
    hasStyleVariables: false,
    hasLowerCaseStyles: false,
    hasChildFields: false,
    childHidesMethod: false,
    givesNewRectFirst: false,
  },
  mehah: {
    name: "mehah",
    timersTakeLabel: false,
    hasStyleVariables: false,
    hasLowerCaseStyles: true,
    hasChildFields: true,
    childHidesMethod: true,
    givesNewRectFirst: true,
  },
  otcv8: {
    name: "otcv8",
    timersTakeLabel: true,
    hasStyleVariables: true,
    hasLowerCaseStyles: false,
    hasChildFields: true,
    childHidesMethod: true,
    givesNewRectFirst: false,
  },
};

/** Takes every family's forms. Where they clash, it does as most of them do, or as the oldest. */
export const ANY_FAMILY: Family = {
  name: undefined,
  timersTakeLabel: true,
  hasStyleVariables: true,
  hasLowerCaseStyles: true,
  hasChildFields: true,
  childHidesMethod: false,
  givesNewRectFirst: false,
};

const FORMS = {
  timersTakeLabel: { what: "a label before a timer's callback", fix: "leave the label out" },
  hasStyleVariables: { what: "$var- variables", fix: "write the value itself" },
  hasLowerCaseStyles: { what: "a style's name in lower case", fix: "write it as it is declared" },
  hasChildFields: { what: "a child as a field of its parent", fix: "use getChildById" },
};

/** Tells `check` of a form that not every family takes, unless the client at hand does. */
export function noteForm(log: Log, family: Family, form: keyof typeof FORMS, place?: Place): void {
  if (!log.onFamilyForm || (family.name !== undefined && family[form])) return;
  const families = FAMILY_NAMES.filter((name) => FAMILIES[name][form]);
  log.onFamilyForm({ ...FORMS[form], families, place });
}
