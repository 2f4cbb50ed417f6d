// The filters, and the lines of a map that belong to the box in hand.
const claimList = one("section#page-claims");
const textFilter = /** @type {HTMLInputElement} */ (one(".filter [type=search]", claimList));
const verdictFilters = /** @type {HTMLInputElement[]} */ (all(".filter [name=verdict]", claimList));
const ownerFilter = field(claimList, "whose");

// NFKC turns mathematical letters and subscripts into those that a keyboard types.
/** @param {string} text */
const searchable = (text) => text.normalize("NFKC").toLowerCase();
const claims = all("article.claim").map((element) => ({
  element,
  text: searchable(
    all(".margin, h3, .statement, .proof, .explanation, dd:not(.ids)", element)
      .map((part) => part.textContent)
      .join(" "),
  ),
}));

function filter() {
  const verdict = verdictFilters.find((input) => input.checked)?.value;
  const words = searchable(textFilter.value).split(/\s+/).filter(Boolean);
  for (const { element, text } of claims) {
    const wanted =
      (!verdict || element.dataset.verdict === verdict) &&
      (!ownerFilter.value || element.dataset.whose === ownerFilter.value);
    element.hidden = !(wanted && words.every((word) => text.includes(word)));
  }
  const active = Boolean(verdict || ownerFilter.value || words.length);
  for (const aside of all(".aside", claimList)) aside.hidden = active;
  for (const group of all(".group")) group.hidden = !group.querySelector(".claim:not([hidden])");
  const shown = claims.filter(({ element }) => !element.hidden).length;
  one(".filtered", claimList).textContent = active
    ? `The filter shows ${shown} of ${claims.length} claims.`
    : "";
}

function filterBy(verdict = "", whose = "") {
  ownerFilter.value = whose;
  for (const input of verdictFilters) input.checked = input.value === verdict;
  textFilter.value = "";
  filter();
}

one(".filter", claimList).addEventListener("input", () => {
  filter();
  // The filter stays in view while the list scrolls, so go back to the first match.
  const status = one(".filtered", claimList);
  if (status.getBoundingClientRect().top < 0) status.scrollIntoView();
});
addEventListener("pageshow", filter);
for (const link of all(".tally a")) {
  link.addEventListener("click", () => filterBy(link.dataset.verdict, link.dataset.whose));
}
addEventListener("reveal", ({ target }) => {
  if (!(target instanceof Element)) return;
  if (target.closest("[hidden]")) filterBy("");
  if (!target.matches(".claim")) return;
  for (const details of all(".body > details", target)) details.setAttribute("open", "");
});

const unfold = one(".unfold", claimList);
unfold.addEventListener("click", () => {
  const open = unfold.classList.toggle("on");
  for (const details of all(".body > details", claimList)) details.toggleAttribute("open", open);
  unfold.textContent = open ? "Fold all" : "Unfold all";
});

for (const map of all("svg.map")) {
  const light = (id = "") => {
    for (const line of all("path", map)) {
      line.classList.toggle("lit", line.dataset.user === id || line.dataset.used === id);
    }
  };
  for (const box of all("a", map)) {
    for (const on of ["pointerenter", "focus"])
      box.addEventListener(on, () => light(box.dataset.id));
    for (const off of ["pointerleave", "blur"]) box.addEventListener(off, () => light());
  }
}
