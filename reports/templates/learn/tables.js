// Chapter 3: the broadcast behind an entry, the deals of a join, and the paper's two pairs.

/** Hang a join's tree on a board, with its second part on the right. @param {HTMLElement} host @param {Join} join */
function joinBoard(host, join) {
  const board = new Board(host);
  const points = hanging(join.tree, join.second.vertices);
  board.lay(join.tree, points, { depths: true, most: 1, name: (x) => (x ? "" : "u") });
  return board;
}

/** @param {Join} join @returns {(x: number) => string} */
const byPart = (join) => (x) => (join.second.vertices.includes(x) ? "second part" : "first part");

/** Frame one entry of a table. @param {Element} table @param {number} a @param {number} c */
function frame(table, a, c) {
  for (const cell of all("[data-at]", table)) {
    const here = cell.dataset.at === `${a},${c}`;
    cell.classList.toggle("framed", here);
    if (cell.matches("button")) {
      cell.setAttribute("aria-pressed", `${here}`);
      cell.tabIndex = here ? 0 : -1;
    }
  }
}

/** Let clicks and arrow keys choose an entry. @param {HTMLElement} table @param {(a: number, c: number) => void} choose */
function onEntry(table, choose) {
  for (const cell of all("button[data-at]", table)) {
    const [a, c] = (cell.dataset.at ?? "").split(",").map(Number);
    cell.addEventListener("click", () => choose(a, c));
    cell.addEventListener("keydown", (event) => {
      const moves = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };
      const [, move] = Object.entries(moves).find(([key]) => key === event.key) ?? [];
      if (!move) return;
      event.preventDefault();
      const [next] = all(`[data-at="${a + move[0]},${c + move[1]}"]`, table);
      next?.focus();
      next?.click();
    });
  }
}

/** Show the broadcast behind W(a, c) of the whole example. @param {Board} board @param {number} a @param {number} c */
function showEntry(board, a, c) {
  board.paint(lesson.join.joined.behind[a][c], {
    tone: (x) => (board.dist[0][x] < a ? "barred" : ""),
  });
  return lesson.join.joined.W[a][c];
}

{
  const figure = one("#entry-figure");
  const board = joinBoard(one(".board", figure), lesson.join);
  /** @param {number} a @param {number} c */
  function choose(a, c) {
    frame(figure, a, c);
    const where = a ? `Transmitters have depth ${a} or more` : "No depth is ruled out by a";
    const loud = `each value stays below its depth + ${c}`;
    const silenced = a + c < 2 ? ` So even the value 1 needs depth ${2 - c} or more.` : "";
    const entry = `<b>W(${a}, ${c}) = ${showEntry(board, a, c)}.</b>`;
    tell(figure, `${entry} ${where}, and ${loud}.${silenced}`);
  }
  onEntry(one("table", figure), choose);
  choose(lesson.join.a, lesson.join.c);
}

{
  const figure = one("#clash-figure");
  const { first, second, a, c } = lesson.join;
  const board = joinBoard(one(".board", figure), lesson.join);
  const f = { ...first.behind[a][c], ...second.behind[a][c] };
  const { clashes } = violations(board.dist, f);
  const [[x, y]] = clashes;
  board.paint(f, { clashes, tone: byPart(lesson.join) });
  const [loud, hearer] = [x, y].map((z) => `${f[z]} at depth ${board.dist[0][z]}`);
  const apart = `They are only ${board.dist[x][y]} steps apart, along the dotted line.`;
  tell(figure, `<b>The ${hearer} hears the ${loud}.</b> ${apart}`, "bad");
}

{
  const figure = one("#join-figure");
  const { first, second, joined: both } = lesson.join;
  const board = joinBoard(one(".board", figure), lesson.join);
  const [table1, table2, table] = [".first", ".second", ".both"].map((s) =>
    one(`table${s}`, figure),
  );
  const list = one(".deals", figure);

  /** @param {number} a @param {number} c */
  function choose(a, c) {
    frame(table, a, c);
    const span = range(Math.max(0, c - a + 1)).map((i) => a + i);
    // Each candidate is the entry of W₁ and the entry of W₂ that it adds.
    const candidates = c <= a ? [[a, c, a, c]] : span.flatMap((s) => span.map((t) => [s, t, t, s]));
    list.style.setProperty("--columns", `${Math.max(1, span.length)}`);
    const buttons = candidates.map(([s, t, a2, c2]) => {
      const [w1, w2] = [first.W[s][t], second.W[a2][c2]];
      const lost = both.W[a][c] - w1 - w2;
      const button = document.createElement("button");
      button.className = lost ? "lost" : "won";
      const name = c <= a ? "no deal needed" : `s=${s} t=${t}`;
      button.innerHTML = `<small>${name}</small><span><i class="first">${w1}</i>+<i class="second">${w2}</i>=<b>${w1 + w2}</b></span>`;
      button.addEventListener("click", () => {
        for (const other of buttons) other.setAttribute("aria-pressed", `${other === button}`);
        frame(table1, s, t);
        frame(table2, a2, c2);
        board.paint(
          { ...first.behind[s][t], ...second.behind[a2][c2] },
          { tone: byPart(lesson.join) },
        );
        const sum = `W₁(${s}, ${t}) + W₂(${a2}, ${c2}) = ${w1} + ${w2} = ${w1 + w2}`;
        const deal =
          c <= a
            ? "Here c ≤ a, so the parts cannot hear each other"
            : `Part 1 transmits only from depth ${s} down, and part 2 only from depth ${t}`;
        const end = lost
          ? `This deal loses by ${lost}.`
          : `<b>This wins: W(${a}, ${c}) = ${w1 + w2}.</b>`;
        tell(figure, `${deal}: ${sum}. ${end}`, lost ? "" : "good");
      });
      return button;
    });
    list.replaceChildren(...buttons);
    buttons.find((button) => button.matches(".won"))?.click();
  }
  onEntry(table, choose);
  choose(lesson.join.a, lesson.join.c);
}

/** The path 0, 1, ..., n − 1. @param {number} n @returns {Drawing} */
const pathGraph = (n) => ({ order: n, edges: range(n - 1).map((x) => [x, x + 1]) });

{
  const figure = one("#beta-figure");
  const board = joinBoard(one(".beside .board", figure), lesson.join);
  const [room, steps] = [new Board(one(".room", figure)), range(6)];
  room.lay(
    pathGraph(steps.length),
    steps.map((e) => [56 * e, 0]),
    { name: (e) => (e ? "" : "u"), most: 1 },
  );
  onInput(figure, () => {
    const [pIn, qIn, pOut, qOut] = ["pIn", "qIn", "pOut", "qOut"].map((name) =>
      slider(figure, name),
    );
    const promised = steps.map((e) => (e ? g(pOut, qOut, e) : 0));
    room.paint(promised, { tone: (e) => (promised[e] ? "promised" : e ? "barred" : "") });
    const near = [0, pIn + 1, qOut - pOut];
    const loud = [qIn - pIn, Math.max(pOut, 0) + 1];
    const [a, c] = [Math.max(...near), Math.min(...loud)];
    const [nears, louds] = [near, loud].map((terms) => terms.map(signed).join(", "));
    const entry = `<b>β = W(${a}, ${c}) = ${showEntry(board, a, c)}</b>`;
    tell(figure, `a = max(${nears}) = ${a} and c = min(${louds}) = ${c}, so ${entry}.`);
  });
}
