// The client's source, as text. `deno bundle` inlines these imports, so a package needs no file beside it.
import cards from "./client/cards.js" with { type: "text" };
import caseList from "./client/case_list.js" with { type: "text" };
import caseView from "./client/case_view.js" with { type: "text" };
import changes from "./client/changes.js" with { type: "text" };
import dom from "./client/dom.js" with { type: "text" };
import filters from "./client/filters.js" with { type: "text" };
import keyboard from "./client/keyboard.js" with { type: "text" };
import main from "./client/main.js" with { type: "text" };
import matrix from "./client/matrix.js" with { type: "text" };
import model from "./client/model.js" with { type: "text" };
import selection from "./client/selection.js" with { type: "text" };
import slots from "./client/slots.js" with { type: "text" };
import state from "./client/state.js" with { type: "text" };
import status from "./client/status.js" with { type: "text" };
import steps from "./client/steps.js" with { type: "text" };
import trend from "./client/trend.js" with { type: "text" };
import caseStyle from "./style/case.css" with { type: "text" };
import overviewStyle from "./style/overview.css" with { type: "text" };
import tablesStyle from "./style/tables.css" with { type: "text" };
import themeStyle from "./style/theme.css" with { type: "text" };

// The modules are joined into one scope, so each follows those whose constants it reads while loading, and no two may
// have a top-level name in common.
const FOUNDATIONS = [dom, status, model, state, selection];
const VIEWS = [changes, trend, cards, filters, matrix, caseList, slots, steps, caseView, keyboard];

export const SCRIPT: string = [...FOUNDATIONS, ...VIEWS, main].join("\n").replace(/^import [^;]+;\n|^export /gm, "");
export const STYLE: string = [themeStyle, overviewStyle, tablesStyle, caseStyle].join("\n");
