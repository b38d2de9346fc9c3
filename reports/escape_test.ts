import assert from "node:assert/strict";
import { defuseCiCommands, escapeHtml, escapeMarkdown, escapeTerminal, shellWord, showControls } from "./escape.ts";

Deno.test("HTML cannot open a tag or leave an attribute", () => {
  assert.equal(escapeHtml(`<a b="c" d='e'>&lt;`), "&lt;a b=&quot;c&quot; d=&#39;e&#39;&gt;&amp;lt;");
});

Deno.test("XML spells out the characters that it cannot hold, and keeps the others", () => {
  assert.equal(escapeHtml("\0\x0b\ufffe\ud800 \udc00"), String.raw`\x00\x0b\ufffe\ud800 \udc00`);
  assert.equal(escapeHtml("é\t😀\n"), "é\t😀\n");
});

Deno.test("the terminal gets no escape sequence, line break or override", () => {
  assert.equal(escapeTerminal("\x1b[2J\x9b\r\n\u202e\u2066é"), String.raw`\x1b[2J\x9b\r\n\u202e\u2066é`);
});

Deno.test("text of several lines keeps its line breaks, but cannot overwrite a line", () => {
  assert.equal(showControls("a\r\nb\n\tc\rd"), "a\r\nb\n\tc\\rd");
});

Deno.test("Markdown gets no markup, and stays on its line and in its cell", () => {
  assert.equal(
    escapeMarkdown("<b> [a](b) *c* _d_ `e` ~f~ $g$"),
    "\\<b\\> \\[a\\](b) \\*c\\* \\_d\\_ \\`e\\` \\~f\\~ \\$g\\$",
  );
  assert.equal(escapeMarkdown("a\\|b\r\n    c &amp;"), "a\\\\\\|b     c \\&amp;");
  assert.deepEqual(["- a", "1. a", "    # a"].map(escapeMarkdown), ["\\- a", "1\\. a", "\\# a"]);
});

Deno.test("Markdown gets no mention, reference or address that GitHub would link", () => {
  const cut = escapeMarkdown("@me #1 GH-1 https://a.test www.a.test a@b.test").replaceAll("&#8288;", "^");
  assert.equal(cut, "@^me \\#^1 GH^-1 https:^//a.test www^.a.test a@^b.test");
});

Deno.test("Markdown leaves an id as it is", () => {
  assert.equal(escapeMarkdown("d3d11.keep_rtvs.slot_1"), "d3d11.keep_rtvs.slot_1");
});

Deno.test({
  name: "a shell reads each quoted word back as it was",
  ignore: Deno.build.os === "windows",
  fn() {
    const words = ["--a=b.c", "", "a b", "it's", "$(echo x) `echo y` $HOME", "*", "~", "a\\'\n\x1b1\u202e;", "é#"];
    const quoted = words.map(shellWord);
    const { stdout } = new Deno.Command("bash", { args: ["-c", `printf '%s\\0' ${quoted.join(" ")}`] }).outputSync();
    assert.deepEqual(new TextDecoder().decode(stdout).split("\0").slice(0, -1), words);
    assert.equal(quoted[0], "--a=b.c");
    assert.deepEqual(quoted.map(escapeTerminal), quoted);
  },
});

Deno.test("defusing a CI service's commands spares C++ names, Markdown headings and the meaning of JSON", () => {
  assert.equal(defuseCiCommands("## dxvk::DxvkError in vector<T>::at"), "## dxvk::DxvkError in vector<T>::at");
  const text = " :::error::a ###[group] ##VSO[b] section_end:1:c";
  const json = defuseCiCommands(JSON.stringify(text));
  assert.doesNotMatch(json, /::error|##\w*\[|section_end:/);
  assert.equal(JSON.parse(json), text);
});
