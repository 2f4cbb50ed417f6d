// α_b of a tree by the lesson's three rules, as in bcast/solvers/tree/plain.py.

/**
 * Some vertices, their table W[a][c], and a way to write the broadcast behind an entry into f.
 * @typedef {object} Part
 * @property {number[]} vertices
 * @property {number[][]} W
 * @property {(a: number, c: number, f: Values) => void} recover
 *
 * One rule applied at the vertex u: to no earlier part (alone), one (a step up) or two (a join).
 * @typedef {{u: number, part: Part, operands: Part[]}} Step
 */

/** The vertex u alone. @param {number} u @param {number} most @param {number} size @returns {Part} */
function alone(u, most, size) {
  const W = range(size).map((a) =>
    range(size).map((c) => (a === 0 ? Math.max(0, Math.min(c - 1, most)) : 0)),
  );
  return {
    vertices: [u],
    W,
    recover(a, c, f) {
      if (W[a][c]) f[u] = W[a][c];
    },
  };
}

/** The last column stands for all the later ones. @param {Part} part @returns {Part} */
function seenFromParent(part) {
  const size = part.W.length;
  /** @param {number} a @param {number} c @returns {[number, number]} */
  const below = (a, c) => [Math.max(a - 1, 0), Math.min(c + 1, size - 1)];
  const W = range(size).map((a) =>
    range(size)
      .map((c) => below(a, c))
      .map(([s, t]) => part.W[s][t]),
  );
  return { vertices: part.vertices, W, recover: (a, c, f) => part.recover(...below(a, c), f) };
}

/** Two neighbouring entries cover all but two deals. @param {Part} first @param {Part} second @returns {Part} */
function joined(first, second) {
  const size = first.W.length;
  /** @param {number} s @param {number} t */
  const deal = (s, t) => first.W[s][t] + second.W[t][s];
  const W = range(size).map(() => Array(size).fill(0));
  for (const a of range(size).reverse()) {
    for (const c of range(size)) {
      W[a][c] =
        c <= a
          ? first.W[a][c] + second.W[a][c]
          : Math.max(W[a + 1][c], W[a][c - 1], deal(a, c), deal(c, a));
    }
  }
  /** @type {Part["recover"]} */
  function recover(a, c, f) {
    if (c <= a) {
      first.recover(a, c, f);
      second.recover(a, c, f);
    } else if (W[a][c] === W[a + 1][c]) recover(a + 1, c, f);
    else if (W[a][c] === W[a][c - 1]) recover(a, c - 1, f);
    else {
      const [s, t] = W[a][c] === deal(a, c) ? [a, c] : [c, a];
      first.recover(s, t, f);
      second.recover(t, s, f);
    }
  }
  return { vertices: [...first.vertices, ...second.vertices], W, recover };
}

/**
 * An optimal broadcast of a tree.
 * @param {Drawing} tree @param {boolean} leavesOnly keep every other vertex silent
 * @param {Step[]} steps receives each table as it is made
 */
function optimalBroadcast(tree, leavesOnly = false, steps = []) {
  const next = neighbours(tree);
  const ecc = distances(tree).map((row) => Math.max(...row));
  const size = Math.max(...ecc) + 2;
  /** @param {number} u @param {number} parent @returns {Part} */
  function below(u, parent) {
    const most = leavesOnly && next[u].length > 1 ? 0 : ecc[u];
    /** @param {Part} part @param {Part[]} operands */
    const made = (part, ...operands) => {
      steps.push({ u, part, operands });
      return part;
    };
    const children = next[u].filter((v) => v !== parent).map((v) => below(v, u));
    let part = made(alone(u, most, size));
    for (const child of children) {
      const branch = made(seenFromParent(child), child);
      part = made(joined(part, branch), part, branch);
    }
    return part;
  }
  /** @type {Values} */
  const f = {};
  below(0, -1).recover(0, size - 1, f);
  return f;
}

/** α of a tree: take each vertex, from the deepest up, unless a child was taken. @param {Drawing} tree */
function independenceNumber(tree) {
  const [depth, next] = [distances(tree)[0], neighbours(tree)];
  const taken = new Set();
  for (const x of range(tree.order).sort((x, y) => depth[y] - depth[x])) {
    if (!next[x].some((y) => taken.has(y))) taken.add(x);
  }
  return taken.size;
}
