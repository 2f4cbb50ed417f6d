// The exercises: their pictures, hints that come one at a time, and answers that are checked.
{
  const { tree, join, H } = lesson.exercises;
  for (const host of all("[data-picture]")) {
    const solved = Boolean(host.closest(".answer, .answers"));
    if (host.dataset.picture === "join") {
      const f = solved ? join.joined.behind[join.a][join.c] : {};
      joinBoard(host, join).paint(f, { tone: byPart(join) });
    } else {
      const board = new Board(host);
      const isTree = host.dataset.picture === "tree";
      const points = isTree ? lesson.points.exerciseTree : lesson.points.exerciseH;
      board.lay(isTree ? tree : H, points, { radius: () => 13, most: 0.85 });
      board.paint(!solved ? {} : isTree ? (tree.broadcast ?? {}) : constant(H.marked ?? []));
    }
  }

  for (const button of all('[data-do="more"]')) {
    const hints = all(".hints li", button.closest("figure, .exercise") ?? document);
    button.addEventListener("click", () => {
      hints.find((hint) => hint.hidden)?.removeAttribute("hidden");
      button.textContent = hints.some((hint) => hint.hidden) ? "Another hint" : "No more hints";
    });
  }

  for (const form of all("form.exercise")) {
    const inputs = /** @type {HTMLInputElement[]} */ (all("input[data-right]", form));
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      remember(
        form.id,
        inputs.map((input) => input.value),
      );
      /** @param {HTMLInputElement} input */
      const typed = (input) => input.value.trim().replace("−", "-");
      const wrong = inputs.find((input) => +typed(input) !== Number(input.dataset.right));
      if (inputs.some((input) => !/^-?\d+$/.test(typed(input)))) {
        tell(form, "Put a whole number into each box.");
      } else if (wrong) {
        const slip = all("[data-slip]", form).find((note) => note.dataset.slip === typed(wrong));
        const note = slip?.innerHTML ?? `Look at ${wrong.dataset.name} again, or take a hint.`;
        tell(form, `<b>Not yet.</b> ${note}`, "bad");
      } else {
        tell(form, "<b>Right.</b>", "good");
        one(".answer", form).setAttribute("open", "");
      }
    });
    /** What the reader had checked before a reload. @type {string[]} */
    const checked = recall(form.id, []);
    checked.forEach((value, i) => {
      inputs[i].value = value;
    });
    if (checked.length) form.dispatchEvent(new Event("submit", { cancelable: true }));
  }
}
