import { lua, testEachFinds } from "./findings.js";

const styles = (...lines) => lua("", { "a.otui": lines.join("\n") });
const commentAt = (line) => new RegExp(`^warning a.otui:${line} .* reads this comment as data`);

testEachFinds({
  "the comment that breaks a client's parser, and not an earlier one in Lua": [
    styles(
      "Box < Panel",
      "  @onClick: |",
      "    -- This one is Lua's.",
      "    self:hide()",
      "  Label",
      "--    text: old",
      "    text: new",
    ),
    commentAt(6),
  ],
  "the line of a comment that follows the mark of a block": [
    styles("Box < Panel", "  @onClick: | -- hides it", "      self:hide()"),
    commentAt(2),
  ],
});
