/** What `g_game.getFeature` answers once a client version has been set. */
import type { FamilyName } from "../../base/family.ts";

/** The numbers of edubart's `Game*` constants, by the version that brought them. */
// deno-fmt-ignore
const BROUGHT_BY: Record<number, readonly number[]> = {
  0: [22], 770: [42, 45, 63], 780: [43, 44, 46, 47, 48, 49], 790: [51], 840: [1, 2, 6],
  841: [3, 61], 854: [14], 860: [32], 862: [4], 870: [7, 12, 23], 910: [5, 8, 9, 10, 11, 13, 15],
  940: [17], 953: [21, 24], 960: [18, 20], 963: [52], 980: [62, 64], 981: [35, 36], 984: [40, 58],
  1000: [41, 50], 1035: [29, 53], 1036: [54, 55], 1038: [57], 1050: [59], 1053: [68], 1054: [66],
  1055: [70], 1057: [71], 1061: [60], 1071: [65], 1072: [67], 1074: [69], 1080: [73], 1092: [75],
  1093: [74], 1094: [76],
};

/** Only edubart's engine turns features on itself. The other families do it in a module. */
export function featuresOf(family: FamilyName | undefined, version: number): number[] {
  if (family !== "edubart") return [];
  return Object.entries(BROUGHT_BY)
    .filter(([since]) => Number(since) <= version)
    .flatMap(([, features]) => features);
}
