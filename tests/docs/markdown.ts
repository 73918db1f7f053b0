const FENCE = /^( *)(`{3,}|~{3,})(.*)\n([\s\S]*?)^ *\2[`~]* *$/gm;

/** The fenced blocks of a page. `adjacent` says that only blank lines part one from the block before it. */
function fencedBlocks(markdown) {
  let end;
  return [...markdown.matchAll(FENCE)].map((match) => {
    const [whole, indent, , info, body] = match;
    const [language, ...marks] = info.trim().split(/\s+/);
    const adjacent = end !== undefined && markdown.slice(end, match.index).trim() === "";
    end = match.index + whole.length;
    const line = markdown.slice(0, match.index).split("\n").length;
    return { language, marks, line, adjacent, text: body.replace(new RegExp(`^${indent}`, "gm"), "") };
  });
}

/** The TypeScript blocks of a page: the line of the fence, the code, whether it runs, and the output shown for it. */
export function codeBlocks(markdown) {
  return fencedBlocks(markdown).flatMap(({ language, marks, line, text }, i, all) => {
    if (language !== "ts" && language !== "typescript") return [];
    const runs = !marks.includes("no-run");
    const next = all[i + 1];
    const output = runs && next?.adjacent && next.language === "text" ? next.text : undefined;
    return [{ line, code: text, runs, output }];
  });
}

/** The targets of the links and images that point into the repository. */
export function relativeLinks(markdown) {
  const prose = markdown.replace(FENCE, "").replace(/(`+).+?\1/g, "");
  return [...prose.matchAll(/\]\(([^)\s]+)[^)]*\)|^\[[^\]^]+\]: +(\S+)|\b(?:src|href)="([^"]+)"/gm)]
    .map(([, inline, reference, html]) => inline ?? reference ?? html)
    .filter((target) => !/^[a-z]+:/i.test(target));
}

/** The anchors that GitHub gives to the headings of a page. */
export function anchors(markdown) {
  const seen = new Map();
  return [...markdown.replace(FENCE, "").matchAll(/^#+ +(.+)$/gm)].map(([, heading]) => {
    const slug = heading
      .trim()
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, "")
      .replaceAll(" ", "-");
    const repeats = seen.get(slug) ?? 0;
    seen.set(slug, repeats + 1);
    return repeats === 0 ? slug : `${slug}-${repeats}`;
  });
}
