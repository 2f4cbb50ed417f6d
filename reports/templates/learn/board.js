// A graph on the page. It shows the reach of one transmitter at a time, since the reaches of two
// would merge into what looks like a broken rule.

/**
 * @typedef {object} Look How a graph is laid out.
 * @property {(x: number) => number} [radius]
 * @property {(x: number) => string} [name] a word beside the vertex
 * @property {boolean} [turn] whether a wide picture may stand upright on a narrow screen
 * @property {number} [least] the scale below which the picture scrolls, and no longer shrinks
 * @property {number} [most] the largest scale
 * @property {boolean} [depths] whether to number the rows of a hanging tree
 *
 * @typedef {object} Paint What is shown on it.
 * @property {number} [focus] the vertex whose reach is shown
 * @property {(x: number) => string} [tone] more classes for a vertex
 * @property {Edge[]} [clashes] pairs whose shortest paths are drawn as broken rules
 * @property {number[]} [walk] a path to draw heavily
 * @property {number} [loudRadius] the least radius of a vertex with a value above 1
 */

class Board {
  /**
   * @param {HTMLElement} host
   * @param {(x: number, step: number) => void} [pick] gets +1 for a click and −1 for its opposite
   */
  constructor(host, pick) {
    this.host = host;
    this.pick = pick;
    /** @type {Drawing} */
    this.graph = { order: 0, edges: [] };
    /** @type {number[][]} */
    this.dist = [];
    /** @type {Point[]} */
    this.points = [];
    /** @type {Values} */
    this.f = {};
    /** @type {Look} */
    this.look = {};
    /** @type {SVGElement[]} */
    this.vertices = [];
    /** What a screen reader says of each vertex. @type {string[]} */
    this.spoken = [];
    this.svg = shape(host, "svg", { role: "group", "aria-label": host.dataset.label ?? "A graph" });
    this.reach = this.clash = this.walk = this.svg;
  }

  /** Draw a new graph. @param {Drawing} graph @param {Point[]} points @param {Look} look */
  lay(graph, points, look = {}) {
    const focused = this.vertices.findIndex((vertex) => vertex.matches(":focus"));
    /** @param {Point[]} of @param {number} axis */
    const extent = (of, axis) => {
      const values = of.map((point) => point[axis]);
      return [Math.min(...values) - 28, Math.max(...values) - Math.min(...values) + 56];
    };
    const [wide, tall] = [extent(points, 0)[1], extent(points, 1)[1]];
    const turned = look.turn && wide > tall && wide * 0.8 > innerWidth - 56;
    this.points = turned ? points.map(([x, y]) => [y, x]) : points;
    Object.assign(this, { graph, look, dist: distances(graph) });
    const name = (/** @type {number} */ x) => look.name?.(x) || `${x + 1}`;
    this.spoken = neighbours(graph).map(
      (next, x) => `Vertex ${name(x)}, next to ${next.map(name).join(", ") || "nothing"}`,
    );

    const margin = look.depths ? 62 : 0;
    const [[left, width], [top, height]] = [extent(this.points, 0), extent(this.points, 1)];
    this.svg.replaceChildren();
    this.svg.setAttribute("viewBox", `${left - margin} ${top} ${width + margin} ${height}`);
    this.svg.style.maxWidth = `${(width + margin) * (look.most ?? 1.15)}px`;
    this.svg.style.minWidth = `${(width + margin) * (look.least ?? 0)}px`;
    for (const y of look.depths ? new Set(this.points.map((point) => point[1])) : []) {
      const depth = this.dist[0][this.points.findIndex((point) => point[1] === y)];
      shape(this.svg, "path", { class: "row", d: `M${left} ${y}h${width}` });
      shape(this.svg, "text", { class: "depth", x: left - margin + 2, y }, `depth ${depth}`);
    }
    this.reach = shape(this.svg, "path", { class: "reach" });
    shape(this.svg, "path", { class: "wires", d: this.path(graph.edges) });
    this.walk = shape(this.svg, "path", { class: "walk" });
    this.clash = shape(this.svg, "path", { class: "clash" });
    this.vertices = range(graph.order).map((x) => this.vertex(x));
    if (focused >= 0) this.vertices[Math.min(focused, graph.order - 1)].focus();
  }

  /** @param {Edge[]} edges */
  path(edges) {
    return edges.map(([x, y]) => `M${this.points[x]}L${this.points[y]}`).join("");
  }

  /** @param {number} x */
  vertex(x) {
    const r = this.look.radius?.(x) ?? 15;
    const vertex = shape(this.svg, "g", { role: "img", transform: `translate(${this.points[x]})` });
    if (this.pick) shape(vertex, "circle", { class: "target", r: r + 9 });
    shape(vertex, "circle", { class: "disc", r });
    shape(vertex, "text", { class: "value", "font-size": r * 1.15 });
    const name = this.look.name?.(x) ?? "";
    if (name) shape(vertex, "text", { class: "name", x: r + 4, y: -r - 1 }, name);
    const preview = () => this.f[x] && !this.host.matches(".still") && this.showReach(x);
    vertex.addEventListener("pointerenter", preview);
    if (this.pick) this.listen(vertex, x, this.pick, preview);
    return vertex;
  }

  /**
   * The board is one stop for the Tab key. Left and right move between its vertices.
   * @param {SVGElement} vertex @param {number} x
   * @param {(x: number, step: number) => void} pick @param {() => void} preview
   */
  listen(vertex, x, pick, preview) {
    vertex.setAttribute("role", "button");
    vertex.tabIndex = x === 0 ? 0 : -1;
    vertex.addEventListener("focus", () => {
      for (const other of this.vertices) other.tabIndex = other === vertex ? 0 : -1;
      preview();
    });
    vertex.addEventListener("click", (event) => pick(x, event.shiftKey ? -1 : 1));
    vertex.addEventListener("contextmenu", (event) => {
      event.preventDefault();
      pick(x, -1);
    });
    vertex.addEventListener("keydown", (event) => {
      const move = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
      const step = { Enter: 1, " ": 1, ArrowUp: 1, ArrowDown: -1, Backspace: -1 }[event.key];
      if (move) this.vertices.at((x + move) % this.vertices.length)?.focus();
      else if (step) pick(x, step);
      else return;
      event.preventDefault();
    });
  }

  /** Show values on the graph. @param {Values} f @param {Paint} paint */
  paint(f, { focus = -1, tone, clashes = [], walk = [], loudRadius = 11 } = {}) {
    this.f = f;
    this.vertices.forEach((vertex, x) => {
      vertex.setAttribute("class", `vertex ${f[x] ? "on" : ""} ${tone?.(x) ?? ""}`);
      const [disc, value] = [vertex.querySelector(".disc"), vertex.querySelector(".value")];
      const r = this.look.radius?.(x) ?? 15;
      const shown = f[x] > 1 ? Math.max(r, loudRadius) : r;
      disc?.setAttribute("r", `${shown}`);
      value?.setAttribute("font-size", `${shown * 1.15}`);
      value?.replaceChildren(f[x] && shown >= 7 ? `${f[x]}` : "");
      vertex.setAttribute("aria-label", `${this.spoken[x]}; value ${f[x] ?? 0}`);
    });
    /** @param {Edge} edge */
    const between = ([v, w]) =>
      clashes.some(([x, y]) =>
        [v, w].every((z) => this.dist[x][z] + this.dist[z][y] === this.dist[x][y]),
      );
    this.clash.setAttribute("d", this.path(this.graph.edges.filter(between)));
    this.walk.setAttribute("d", this.path(walk.slice(1).map((y, i) => [walk[i], y])));
    this.showReach(focus);
  }

  /** Shade all that x reaches. @param {number} x */
  showReach(x) {
    const value = this.f[x] ?? 0;
    /** @param {Edge} edge */
    const reached = ([v, w]) => value > 0 && Math.min(this.dist[x][v], this.dist[x][w]) < value;
    this.reach.setAttribute("d", this.path(this.graph.edges.filter(reached)));
    this.vertices.forEach((vertex, y) => {
      vertex.classList.toggle("focus", y === x && value > 0);
    });
  }
}
