import { coverageOf } from "../harness/vectors/coverage.ts";
import { loadSuite } from "../harness/vectors/load.ts";
import { selectByPattern } from "../harness/vectors/select.ts";
import { counted } from "../harness/wording.ts";
import { describeHole, renderRulesMarkdown, renderRulesText } from "../reports/rules.ts";
import { defineCommand, oneOf } from "./command.ts";
import { note, print, verdict } from "./output.ts";
import { SUITE_FLAG } from "./selection.ts";

export default defineCommand({
  operands: { usage: "[PATTERN...]", min: 0, max: Infinity },
  flags: {
    cases: { help: "List every case id, not only each vector" },
    format: { value: "F", help: "text (default), markdown or json" },
    ...SUITE_FLAG,
  },
  about: "A pattern is a rule's id, the leading parts of one, or a glob in which * matches anything.",
  examples: [
    ["d3d11.hazard", "The rules of one group"],
    [`"*.so_target" --cases`, "Some rules, with the id of every case"],
  ],
  run(flags, patterns) {
    const format = oneOf("format", flags.format, ["text", "markdown", "json"]) ?? "text";
    // A user's own vectors need not cover the shipped rules.
    const covered = coverageOf(loadSuite(flags.suite)).filter(({ cases }) => !flags.suite || cases.length > 0);
    const rules = selectByPattern(covered, patterns, "rule");
    if (format === "json") print(JSON.stringify(rules, null, 2));
    else if (format === "markdown") print(renderRulesMarkdown(rules));
    else print(renderRulesText(rules, { everyCase: !!flags.cases }));
    const bare = rules.filter(({ cases }) => cases.length === 0);
    for (const { id } of bare) note(`The rule ${id} has no vector.`);
    const holed = rules.filter(({ holes }) => holes?.length);
    for (const { id, holes = [] } of holed) {
      note(`The rule ${id} has ${counted(holes.length, "hole")}, such as ${describeHole(holes[0]!)}.`);
    }
    const claim = `${rules.length - bare.length} of ${counted(rules.length, "rule")} have a vector. ` +
      `Rules with a hole (a pair of settings that no case tries): ${holed.length}.`;
    return verdict(bare.length + holed.length > 0 ? 1 : 0, claim, format === "text" ? print : note);
  },
});
