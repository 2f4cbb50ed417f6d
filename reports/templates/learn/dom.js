// The lesson's data, and short ways to read and change the page.

/** @type {Lesson} */
const lesson = JSON.parse(one("#lesson-data").textContent ?? "");

// Progress is kept in the browser, for each seed. Where storage is switched off, it is lost.
/** @template T @param {string} name @param {T} otherwise @returns {T} */
function recall(name, otherwise) {
  try {
    return JSON.parse(localStorage.getItem(`bcast ${lesson.key} ${name}`) ?? "null") ?? otherwise;
  } catch {
    return otherwise;
  }
}

/** @param {string} name @param {unknown} value */
function remember(name, value) {
  try {
    localStorage.setItem(`bcast ${lesson.key} ${name}`, JSON.stringify(value));
  } catch {
    // The lesson works without it.
  }
}

/** @param {ParentNode} root @param {string} action @param {() => void} act */
function onButton(root, action, act) {
  one(`[data-do="${action}"]`, root).addEventListener("click", act);
}

/** Call `draw` now, and whenever an input changes. @param {Element} root @param {() => void} draw */
function onInput(root, draw) {
  root.addEventListener("input", draw);
  draw();
}

/** The value of a slider, which is also shown beside it. @param {Element} root @param {string} name */
function slider(root, name) {
  const input = field(root, name);
  if (input.nextElementSibling) input.nextElementSibling.textContent = signed(+input.value);
  return +input.value;
}

/** The value of the chosen radio button. @param {ParentNode} root */
function chosen(root) {
  return /** @type {HTMLInputElement} */ (one("[type=radio]:checked", root)).value;
}

/**
 * Add an SVG element to a parent.
 * @param {Element} parent @param {string} tag @param {Record<string, string | number>} attributes
 */
function shape(parent, tag, attributes = {}, text = "") {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, `${value}`);
  element.textContent = text;
  return parent.appendChild(element);
}

/**
 * Answer the reader in a figure's status line. The text is ours and may hold HTML.
 * @param {ParentNode} figure @param {string} html @param {"" | "good" | "bad"} tone
 */
function tell(figure, html, tone = "") {
  const status = one(".status", figure);
  status.innerHTML = html;
  status.className = `status ${tone}`;
}

/** A number with a true minus sign. @param {number} n */
const signed = (n) => `${n}`.replace("-", "−");

/** "1 step", "2 steps". @param {number} n @param {string} noun */
const counted = (n, noun, many = `${noun}s`) => `${n} ${n === 1 ? noun : many}`;

/** 0, 1, ..., n − 1. @param {number} n */
const range = (n) => [...Array(n).keys()];

const ALPHA_B = "α<sub>b</sub>";
