// Text from a report or a vector stays text, whichever format it is written into.

/** Control characters, line separators, the marks that reorder text, lone surrogates and the two non-characters. */
const UNPRINTABLE = /[\p{Cc}\p{Bidi_Control}\p{Cs}\u2028\u2029\ufffe\uffff]/gu;
const NAMED_CONTROLS: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };
const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};
const WORD_JOINER = "&#8288;";

function spellOut(character: string): string {
  const code = character.charCodeAt(0).toString(16);
  return NAMED_CONTROLS[character] ??
    (code.length <= 2 ? `\\x${code.padStart(2, "0")}` : `\\u${code.padStart(4, "0")}`);
}

/** One line for a terminal. Whatever could move the cursor, start an escape sequence or reorder text is spelled out. */
export function escapeTerminal(text: string): string {
  return text.replace(UNPRINTABLE, spellOut);
}

/** Like `escapeTerminal`, but line breaks and tabs stay. */
export function showControls(text: string): string {
  return text.replace(
    UNPRINTABLE,
    (character, at) => /^(\t|\r?\n)/.test(text.slice(at, at + 2)) ? character : spellOut(character),
  );
}

/** One character of each marker that makes a CI service take a line of a log for a command. */
const CI_MARKERS = [
  /(?<![\w>]):(?=:)/, // GitHub's ::error::, but not C++'s a::b
  /(?<=#)#(?=\w*\[)/, // GitHub's ##[error], Azure's ##vso[ and TeamCity's ##teamcity[
  /(?<=section_start|section_end):/, // GitLab's sections
];
const CI_MARKER = new RegExp(CI_MARKERS.map(({ source }) => source).join("|"), "gi");

/** Text in which no CI service finds a command. The escape is JSON's, so JSON still means what it did. */
export function defuseCiCommands(text: string): string {
  return text.replace(CI_MARKER, (character) => `\\u00${character.charCodeAt(0).toString(16)}`);
}

/** For an element's content or a quoted attribute, in XML too. What XML 1.0 forbids is spelled out. */
export function escapeHtml(text: string): string {
  // Nearly all text is an id, and a run writes thousands.
  if (/^[\w.]*$/.test(text)) return text;
  return showControls(text).replace(/[&<>"']/g, (character) => ENTITIES[character] ?? character);
}

/** One line of plain text for a paragraph, heading, list item or table cell of GitHub's Markdown. */
export function escapeMarkdown(text: string): string {
  return escapeTerminal(text.replace(/[\t\n\r]+/g, " ").trim())
    .replace(/[\\`*[\]<>|~&$#]|(?<![a-z0-9])_|_(?![a-z0-9])|^[-+=]|(?<=^\d+)[.)](?= |$)/gi, "\\$&")
    // GitHub finds mentions, references, emoji and addresses after it has undone backslashes, so these are cut in two.
    .replace(/[@#:](?=\S)|www(?=\.)|gh(?=-\d)/gi, `$&${WORD_JOINER}`);
}

/** One word for a POSIX shell, on one line, quoted only where it has to be. */
export function shellWord(text: string): string {
  if (/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(text)) return text;
  if (text.search(UNPRINTABLE) < 0) return `'${text.replaceAll("'", "'\\''")}'`;
  return `$'${text.replace(/[\\']/g, "\\$&").replace(UNPRINTABLE, octalBytes)}'`;
}

function octalBytes(character: string): string {
  return Array.from(new TextEncoder().encode(character), (byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("");
}
