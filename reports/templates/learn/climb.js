// Chapter 3: the whole algorithm, one table at a time, on a tree that the reader can change.
{
  const figure = one("#climb-figure");
  const shelf = one(".tables", figure);
  /** @type {Step[]} */
  let steps = [];
  let at = 0;
  const editor = new TreeEditor(figure, (tree) => {
    steps = [];
    optimalBroadcast(tree, false, steps);
    go(0);
  });
  editor.name = (x) => editor.tree.labels?.[x] ?? `${x + 1}`;

  /** A table W. @param {Part} part @param {string} caption @param {string} tone */
  function table(part, caption, tone, buttons = false) {
    /** @param {number} entry @param {number} a @param {number} c */
    const cell = (entry, a, c) =>
      buttons
        ? `<td><button type="button" data-at="${a},${c}" aria-label="W(${a}, ${c}) = ${entry}">${entry}</button></td>`
        : `<td data-at="${a},${c}">${entry}</td>`;
    const head = part.W.map((_, c) => `<th scope="col">c=${c}</th>`).join("");
    const rows = part.W.map(
      (row, a) =>
        `<tr><th scope="row">a=${a}</th>${row.map((entry, c) => cell(entry, a, c)).join("")}</tr>`,
    );
    const element = document.createElement("table");
    element.className = `w ${tone}`;
    element.innerHTML = `<caption>${caption}</caption><tr><td></td>${head}</tr>${rows.join("")}`;
    return element;
  }

  /**
   * Where an entry comes from: a sentence, and the entry that it reads in each earlier table.
   * @param {Step} step @param {number} a @param {number} c @returns {[string, number[][]]}
   */
  function origin({ part, operands: [first, second] }, a, c) {
    const entry = `<b>W(${a}, ${c}) = ${part.W[a][c]}</b>`;
    if (!first) {
      const why = a ? "it has depth 0, and must keep away" : "its value is below c, and obeys (B1)";
      return [`${entry}, since ${why}.`, []];
    }
    if (!second) {
      const [s, t] = [Math.max(a - 1, 0), Math.min(c + 1, part.W.length - 1)];
      return [`${entry} is the old W(${s}, ${t}).`, [[s, t]]];
    }
    const span = range(Math.max(0, c - a + 1)).map((i) => a + i);
    const deals = c <= a ? [[a, c, a, c]] : span.flatMap((s) => span.map((t) => [s, t, t, s]));
    const [s, t, s2, t2] =
      deals.find(([s, t, s2, t2]) => first.W[s][t] + second.W[s2][t2] === part.W[a][c]) ?? [];
    const sum = `W₁(${s}, ${t}) + W₂(${s2}, ${t2}) = ${first.W[s][t]} + ${second.W[s2][t2]}`;
    const why = c <= a ? "Here c ≤ a, so we just add" : `A best deal is s = ${s}, t = ${t}`;
    return [
      `${entry}. ${why}: ${sum}.`,
      [
        [s, t],
        [s2, t2],
      ],
    ];
  }

  /** @param {number} number */
  function go(number) {
    at = Math.max(0, Math.min(number, steps.length - 1));
    const step = steps[at];
    const { part, operands, u } = step;
    const captions = operands.length === 2 ? ["W₁, so far", "W₂, the branch"] : ["the old table"];
    const earlier = operands.map((each, i) => table(each, captions[i], i ? "second" : "first"));
    const result = table(part, "the new table: click an entry", "both", true);
    shelf.replaceChildren(...earlier, result);
    const [name, last] = [editor.name(u), part.W.length - 1];
    const rule = [
      `The vertex ${name} alone.`,
      `One step up: the branch as ${name} sees it.`,
      `Join the branch to the part at ${name}.`,
    ][operands.length];
    const end =
      at === steps.length - 1 ? ` That is the whole tree, so the answer is W(0, ${last}).` : "";
    one(".task", figure).textContent = `Step ${at + 1} of ${steps.length}. ${rule}${end}`;

    /** @param {number} a @param {number} c */
    function choose(a, c) {
      const [sentence, read] = origin(step, a, c);
      frame(result, a, c);
      read.forEach(([s, t], i) => {
        frame(earlier[i], s, t);
      });
      /** @type {Values} */
      const f = {};
      part.recover(a, c, f);
      const toneOf = (/** @type {number} */ x) =>
        operands[1]?.vertices.includes(x) ? "second part" : "first part";
      editor.board.paint(f, { tone: (x) => (part.vertices.includes(x) ? toneOf(x) : "barred") });
      tell(figure, sentence);
    }
    onEntry(result, choose);
    choose(0, last);
  }

  onButton(figure, "back", () => go(at - 1));
  onButton(figure, "next", () => go(at + 1));
  onButton(figure, "end", () => go(steps.length));
  onButton(figure, "mine", () => editor.show(ownTree.tree));
  onButton(figure, "clear", () => editor.show(lesson.climb));
  editor.show(lesson.climb);
}
