// Chapter 1: raise and lower values until the weight is α_b.
{
  const figure = one("#play-figure");
  const board = new Board(one(".board", figure), change);
  /** The reader's values on each level. @type {Values[]} */
  const attempts = recall(
    "attempts",
    lesson.levels.map(() => ({})),
  );
  /** The levels that the reader has solved. @type {number[]} */
  const solved = recall("solved", []);
  let current = 0;
  let selected = -1;

  /** @param {number} x @param {number} step */
  function change(x, step) {
    if (x < 0) return;
    const f = attempts[current];
    const oneTooMany = Math.max(...board.dist[x]) + 1;
    f[x] = Math.max(0, (f[x] ?? 0) + step) % (oneTooMany + 1);
    selected = x;
    draw();
  }

  /** @param {boolean} given whether the page, and not the reader, set the values */
  function draw(given = false) {
    const [level, f] = [lesson.levels[current], attempts[current]];
    const { tooLoud, clashes } = violations(board.dist, f);
    const broken = new Set([...tooLoud, ...clashes.flat()]);
    board.paint(f, {
      focus: selected,
      clashes,
      tone: (x) => (broken.has(x) ? "broken" : x === selected ? "selected" : ""),
    });
    const won = !broken.size && weight(f) === level.optimum;
    one(".score b", figure).textContent = `${weight(f)}`;
    one(".score span", figure).textContent = `${level.optimum}`;
    const bar = one(".meter i", figure);
    bar.style.width = `${Math.min(100, (100 * weight(f)) / level.optimum)}%`;
    bar.className = broken.size ? "bad" : won ? "good" : "";
    one('[data-do="next"]', figure).hidden = !won || current === lesson.levels.length - 1;
    if (clashes.length) {
      const [x, y] = clashes.find((pair) => pair.includes(selected)) ?? clashes[0];
      const apart = counted(board.dist[x][y], "step");
      const text = `A transmitter hears the ${f[x]}, which is only ${apart} away.`;
      tell(figure, `<b>Rule 2 is broken.</b> ${text}`, "bad");
    } else if (tooLoud.length) {
      const furthest = counted(Math.max(...board.dist[tooLoud[0]]), "step");
      const text = `The furthest vertex is ${furthest} away, so ${f[tooLoud[0]]} is too loud.`;
      tell(figure, `<b>Rule 1 is broken.</b> ${text}`, "bad");
    } else if (won) {
      const moral = one(`[data-level="${current}"] .moral`, figure).innerHTML;
      tell(figure, `<b>${given ? "One best answer." : "Solved!"}</b> ${moral}`, "good");
      if (!given && !solved.includes(current)) solved.push(current);
    } else if (weight(f) === 0) {
      tell(figure, "Click a vertex to switch it on, and again to make it louder.");
    } else {
      tell(figure, `Both rules hold. There is a way to get ${level.optimum - weight(f)} more.`);
    }
    for (const level of solved) all(".tabs label", figure)[level].classList.add("done");
    remember("attempts", attempts);
    remember("solved", solved);
    remember("level", current);
  }

  function open() {
    current = +chosen(figure);
    selected = -1;
    for (const text of all("[data-level]", figure))
      text.hidden = text.dataset.level !== `${current}`;
    board.lay(lesson.levels[current].tree, lesson.points.levels[current], { turn: true });
    draw(!solved.includes(current)); // an optimum that is not marked as solved was shown
  }

  all(".tabs input", figure)[recall("level", 0)].click();
  onInput(figure, open);
  onButton(figure, "lower", () => change(selected, -1));
  onButton(figure, "raise", () => change(selected, 1));
  onButton(figure, "clear", () => {
    attempts[current] = {};
    draw();
  });
  onButton(figure, "hint", () => {
    tell(figure, one(`[data-level="${current}"] .hint`, figure).innerHTML);
  });
  onButton(figure, "answer", () => {
    attempts[current] = { ...lesson.levels[current].tree.broadcast };
    [selected] = transmitters(attempts[current]);
    draw(true);
  });
  onButton(figure, "next", () => {
    all(".tabs input", figure)[current + 1].click();
    board.vertices[0].focus({ preventScroll: true });
  });
}
