// Chapter 4: a vertex next to all others leaves α alone, and brings α_b down to it.
{
  const figure = one("#universal-figure");
  const board = new Board(one(".board", figure));
  onInput(figure, () => {
    const withHub = chosen(figure) === "1";
    const graph = lesson.universal[+withHub];
    const n = lesson.universal[0].order;
    /** @type {Point[]} */
    const points = [...range(n).map((x) => /** @type {Point} */ ([60 * x, 0])), [30 * (n - 1), 90]];
    board.lay(graph, points.slice(0, graph.order), { most: 1 });
    const f = graph.broadcast ?? {};
    board.paint(f);
    const why = withHub ? "A 2 would be heard everywhere." : "Shouting pays.";
    tell(figure, `α = ${graph.marked?.length} and <b>${ALPHA_B} = ${weight(f)}</b>. ${why}`);
  });
}
