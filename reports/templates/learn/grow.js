// Chapter 2: a tree that the reader grows and prunes. Chapters 3 and 5 use the same editor.

class TreeEditor {
  /** @param {HTMLElement} figure @param {(tree: Drawing, f: Values) => void} report */
  constructor(figure, report) {
    this.figure = figure;
    this.report = report;
    this.board = new Board(one(".board", figure), (x, step) => this.edit(x, step));
    /** @type {Drawing} */
    this.tree = { order: 1, edges: [] };
    this.name = (/** @type {number} */ x) => this.tree.labels?.[x] ?? "";
  }

  /** @param {number} x @param {number} step */
  edit(x, step) {
    const { order, edges, labels } = this.tree;
    const tool = step < 0 ? "prune" : chosen(one(".tools", this.figure));
    if (tool === "look") {
      this.board.showReach(x);
    } else if (tool === "grow") {
      if (order === MAX_ORDER) tell(this.figure, `This page takes ${MAX_ORDER} vertices.`, "bad");
      else this.show({ order: order + 1, edges: [...edges, [x, order]], labels });
    } else if (x === 0 && neighbours(this.tree)[0].length !== 1) {
      const why = order > 1 ? "Prune the branches below the top vertex." : "One vertex must stay.";
      tell(this.figure, why, "bad");
    } else {
      const { dist } = this.board;
      const cut = (/** @type {number} */ y) => (x ? dist[0][x] + dist[x][y] === dist[0][y] : !y);
      const kept = range(order).filter((y) => !cut(y));
      kept.sort((y, z) => dist[0][y] - dist[0][z]);
      this.show({
        order: kept.length,
        edges: edges
          .filter((e) => !e.some(cut))
          .map(([y, z]) => [kept.indexOf(y), kept.indexOf(z)]),
        labels: labels && kept.map((y) => labels[y]),
      });
    }
  }

  /** @param {Drawing} tree */
  show(tree) {
    this.tree = tree;
    const f = optimalBroadcast(tree);
    const points = hanging(tree, [], 46, tree.order > 20 ? 42 : 52);
    this.board.lay(tree, points, { least: 0.45, most: 1, name: this.name });
    this.board.paint(f);
    this.report(tree, f);
  }
}

const ownTree = new TreeEditor(one("#grow-figure"), (tree, f) => {
  const values = Object.values(f).sort((x, y) => y - x);
  const sum = values.length > 1 ? `${values.join(" + ")} = ` : "";
  const order = counted(tree.order, "vertex", "vertices");
  tell(one("#grow-figure"), `${order}. ${ALPHA_B} = ${sum}<b>${weight(f)}</b>`);
  remember("tree", tree);
});

{
  const { figure } = ownTree;
  let shown = 0;
  const another = () => ownTree.show(lesson.trees[++shown % lesson.trees.length]);
  ownTree.show(recall("tree", lesson.trees[0]));
  onButton(figure, "another", another);
  onButton(figure, "clear", () => ownTree.show({ order: 1, edges: [] }));
  onButton(figure, "paste", () => {
    const tree = parseTree(field(figure, "edges").value);
    if (typeof tree !== "string") return ownTree.show(tree);
    tell(figure, "", "bad");
    one(".status", figure).textContent = tree;
  });
}
