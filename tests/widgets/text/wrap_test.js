import assert from "node:assert/strict";
import { StockFont } from "../../../core/widgets/text/stock_font.ts";
import { wrapText } from "../../../core/widgets/text/wrap.ts";

/** Each character is 7 wide, so a line holds five. */
const FONT = new StockFont("mono-11px");

const CASES = {
  "aa bb cc": { edubart: "aa bb|cc", otcv8: "aa bb| cc", mehah: "aa |bb cc" },
  "aa bbb c": { edubart: "aa|bbb c", otcv8: "aa|bbb| c", mehah: "aa |bbb c" },
  "a bcdefghi": { edubart: "a|bcde-|fghi", otcv8: "a|bcde-|fghi", mehah: "a |bcdef|ghi" },
  "ab-cde": { edubart: "ab-c-|de", otcv8: "ab-cd-|e", mehah: "ab-|cde" },
  "a\nb c": { edubart: "a|b c", otcv8: "a|b c", mehah: "a|b c" },
};

for (const family of ["edubart", "otcv8", "mehah"]) {
  Deno.test(`text wraps as in the ${family} family`, () => {
    for (const [text, expected] of Object.entries(CASES)) {
      assert.equal(wrapText(FONT, text, 35, family).replaceAll("\n", "|"), expected[family], text);
    }
  });
}
