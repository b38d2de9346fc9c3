// The page's script and style, as text. `deno task generate` makes the script from client/.
import script from "./client.bundle.js" with { type: "text" };
import caseStyle from "./style/case.css" with { type: "text" };
import findingsStyle from "./style/findings.css" with { type: "text" };
import historyStyle from "./style/history.css" with { type: "text" };
import tablesStyle from "./style/tables.css" with { type: "text" };
import texelsStyle from "./style/texels.css" with { type: "text" };
import themeStyle from "./style/theme.css" with { type: "text" };

export const SCRIPT: string = script;
export const STYLE: string = [themeStyle, findingsStyle, historyStyle, tablesStyle, caseStyle, texelsStyle].join("\n");
