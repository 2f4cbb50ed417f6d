"""The lesson, played in Chromium by mouse, touch and keyboard."""

import random

import networkx as nx
import pytest

import bcast
import generators
from bcast.paper import bounds
from bcast.solvers import brute
from bcast.solvers.tree import plain
from reports import lesson_page

pytestmark = pytest.mark.browser

PHONE = {"width": 390, "has_touch": True, "is_mobile": True}


@pytest.fixture(scope="module")
def html(lesson):
    return lesson_page.render(lesson)


def status(page, figure):
    return page.inner_text(f"{figure} .status")


def vertex(page, figure, x):
    return page.locator(f"{figure} .vertex").nth(x)


def test_the_pages_solver_agrees_with_pythons(visit, html):
    trees = [T for n in range(1, 11) for T in generators.all_trees(n)]
    shapes = random.Random(0).choices(list(generators.TREE_SHAPES), k=100)
    trees += [generators.shaped_tree(s, 11 + i // 2, seed=i) for i, s in enumerate(shapes)]
    trees += [generators.random_tree(11 + i // 2, seed=i) for i in range(100)]
    answers = visit(html).evaluate(
        "trees => trees.map(tree => [optimalBroadcast(tree), independenceNumber(tree)])",
        [{"order": len(T), "edges": [list(edge) for edge in T.edges]} for T in trees],
    )
    assert len(answers) == 401
    for T, (values, alpha) in zip(trees, answers, strict=True):
        f = {int(x): value for x, value in values.items()}
        assert bcast.is_independent_broadcast(T, f)
        assert sum(f.values()) == bcast.broadcast_independence_number(T)
        assert len(T) > 10 or alpha == brute.independence_number(T)


def test_every_level_can_be_won_by_keyboard(visit, html, lesson):
    page = visit(html)
    vertex(page, "#play-figure", 0).focus()
    for level in lesson.levels:
        for x in range(level.tree.order):
            for _ in range(level.tree.broadcast.get(x, 0)):
                assert "Solved" not in status(page, "#play-figure")
                page.keyboard.press("ArrowUp")
            page.keyboard.press("ArrowRight")
        assert status(page, "#play-figure").startswith("Solved!")
        if level is not lesson.levels[-1]:
            page.press("#play-figure [data-do=next]", "Enter")
    assert page.locator("#play-figure .done").count() == len(lesson.levels)


@pytest.mark.parametrize("device", [{}, PHONE], ids=["mouse", "touch"])
def test_the_broken_rule_is_named(visit, html, lesson, device):
    page, n = visit(html, **device), lesson.levels[0].tree.order
    press = (lambda it: it.tap()) if device else (lambda it: it.click())
    for _ in range(n):
        press(vertex(page, "#play-figure", 0))
    assert status(page, "#play-figure").startswith("Rule 1 is broken")
    press(page.locator("#play-figure [data-do=lower]"))
    assert status(page, "#play-figure").startswith("Both rules hold")
    press(vertex(page, "#play-figure", n - 1))
    assert f"hears the {n - 1}, which is only {n - 1} steps" in status(page, "#play-figure")


def test_growing_pruning_and_pasting(visit, html):
    page, figure = visit(html), "#grow-figure"
    page.click(f"{figure} [data-do=clear]")
    for x in (0, 1, 2, 3):
        vertex(page, figure, x).click()
    assert status(page, figure) == "5 vertices. αb = 3 + 3 = 6"
    vertex(page, figure, 3).click(button="right")
    assert status(page, figure) == "3 vertices. αb = 2"
    page.click(f"{figure} summary")
    for text, answer in {
        "\n".join(nx.generate_edgelist(nx.path_graph(60))): "60 vertices. αb = 58 + 58 = 116",
        "[(0, 1), (0, 2), (0, 3)]": "4 vertices. αb = 1 + 1 + 1 = 3",
        "\n".join(nx.generate_edgelist(nx.path_graph(61))): "That is 61 vertices",
        "a b\nb c\nc a": "it has a cycle",
        "a b\nc d": "no path joins a and c",
        "a b\nb c 7": "Line 2 has 3 names",
        "a a": "joins a to itself",
        "": "Type the edges",
    }.items():
        page.fill(f"{figure} textarea", text)
        page.click(f"{figure} [data-do=paste]")
        assert answer in status(page, figure)


@pytest.mark.parametrize("device", [{}, PHONE], ids=["mouse", "touch"])
def test_dragging_the_outside_transmitter_shows_its_pair_and_g(visit, html, device):
    page = visit(html, **device)
    page.locator("#pair-figure").scroll_into_view_if_needed()
    start, goal = (
        {"x": box["x"] + box["width"] / 2, "y": box["y"] + box["height"] / 2}
        for part in (".handle .disc", ".vertex .disc")
        for box in [page.locator(f"#pair-figure {part}").first.bounding_box()]
    )
    if device:
        touch = page.context.new_cdp_session(page)
        for kind, points in (("touchStart", [start]), ("touchMove", [goal]), ("touchEnd", [])):
            touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
    else:
        page.mouse.move(**start)
        page.mouse.down()
        page.mouse.move(**goal)
    page.get_by_text("p = 4 − 1 = 3").wait_for(timeout=5000)
    page.fill("#pair-figure [name=value]", "2")
    shown = page.locator("#pair-figure .bar + text").all_text_contents()
    assert shown == [str(bounds.g(bounds.imposed(2, 1), d)) for d in range(4)]


def test_every_entry_of_the_join_has_a_winning_deal_with_its_broadcast(visit, html, lesson):
    seen = visit(html).evaluate("""() => all("#join-figure .both button").map(entry => {
      entry.click();
      const values = all("#join-figure .value").map(text => +text.textContent);
      return [values.reduce((x, y) => x + y), all(".deals .won").length, all(".lost").length];
    })""")
    assert [total for total, _, _ in seen] == [w for row in lesson.join.joined.W for w in row]
    assert all(won for _, won, _ in seen)
    assert seen[5 * lesson.join.a + lesson.join.c][1:] == [1, 3]


def test_the_clash_the_column_0_and_the_promised_room_are_shown(visit, html):
    page = visit(html, fragment="#beta")
    assert status(page, "#clash-figure").startswith("The 4 at depth 2 hears the 5 at depth 3.")
    page.click('#entry-figure [data-at="0,0"]')
    assert "No depth is ruled out by a" in status(page, "#entry-figure")
    page.fill("[name=pOut]", "2")  # the link has opened the optional section
    shown = page.locator(".room .value").all_text_contents()[1:]
    assert [int(text or 0) for text in shown] == [bounds.g((2, 3), e) for e in range(1, 6)]


def test_an_independent_set_adds_up_and_every_trade_ends_without_loss(visit, html, lesson):
    page = visit(html)
    for x in lesson.hardness.H.marked:
        vertex(page, "#reduce-figure", x).click()
    assert page.locator(".sum b").all_inner_texts() == ["2", "9", "126", "137"]
    assert page.locator("#reduce-figure .on").count() == 2 + 137
    for counted in ([], ["1", "2"], []):
        page.click("#trade-figure [data-do=next]")
        assert page.locator(".counters text").all_text_contents() == counted
    for trade in lesson.hardness.trades:
        page.locator(f"[value={lesson.hardness.roles[trade.start]}]").dispatch_event("click")
        page.fill("#trade-figure [name=value]", str(trade.value))
        assert f"from {trade.value} to {len(trade.quiet)}:" in status(page, "#trade-figure")


def test_the_referee_accepts_counterexamples_only(visit, html, lesson):
    page = visit(html)
    for search in lesson.searches:
        figure = f"#referee-{search.conjecture}"
        assert "holds here" in status(page, figure)
        page.click(f"{figure} [data-do=answer]")
        assert status(page, figure).startswith("A counterexample!")
    page.click("#referee-leaves [data-do=clear]")
    for x in (1, 1, 1, 2, 2, 2):  # as the last hint says
        assert not page.is_visible("#referee-leaves .moral")
        vertex(page, "#referee-leaves", x).click()
    assert page.is_visible("#referee-leaves .moral")
    page.fill("[name=p2]", "3")
    assert "holds here" in status(page, "#referee-minimum")
    page.fill("[name=q2]", "5")
    assert "gives 2 at depth 4, not 4" in status(page, "#referee-minimum")
    page.click("#referee-minimum [data-do=answer]")
    assert "gives 1 at depth 3, not 3" in status(page, "#referee-minimum")


def test_an_exercise_answers_the_usual_slip(visit, html, lesson):
    page, join = visit(html), lesson.exercises.join
    W1, W2, W = (table.W[join.a][join.c] for table in (join.first, join.second, join.joined))
    for typed, reply in (("x", "whole number"), (W1 + W2, "hear each other"), (W, "Right.")):
        page.fill("#exercise-2 input", str(typed))
        page.keyboard.press("Enter")
        assert reply in status(page, "#exercise-2")


def test_print_gives_a_worksheet_with_the_answers_apart(visit, html):
    page = visit(html)
    assert not page.is_visible(".worksheet")
    page.emulate_media(media="print")
    assert not page.is_visible(".lesson")
    assert page.locator(".questions > li:visible").count() == 6
    assert page.locator(".questions .vertex.on").count() == 0
    assert page.locator(".answers").evaluate("it => getComputedStyle(it).breakBefore") == "page"


def test_stepping_through_the_readers_tree_ends_on_its_table(visit, html):
    page, figure = visit(html), "#climb-figure"
    page.click("#grow-figure [data-do=clear]")
    for x in (0, 1, 1, 0, 4):
        vertex(page, "#grow-figure", x).click()
    page.click(f"{figure} [data-do=mine]")
    for number in range(1, 3 * 6 - 1):
        assert page.inner_text(f"{figure} .task").startswith(f"Step {number} of 16.")
        page.click(f"{figure} [data-do=next]")
    W = plain.whole_tree(nx.Graph([(0, 1), (1, 2), (1, 3), (0, 4), (4, 5)]), 0).W
    seen = page.evaluate("""() => all("#climb-figure .both button").map(entry => {
      entry.click();
      const values = all("#climb-figure .value").map(text => +text.textContent);
      const read = all("#climb-figure td.framed").map(cell => +cell.textContent);
      return [+entry.textContent, ...[values, read].map(each => each.reduce((x, y) => x + y))];
    })""")
    assert seen == [[entry] * 3 for row in W for entry in row]


def test_progress_outlasts_a_reload(visit, html, lesson):
    page = visit(html)
    for x, value in lesson.levels[0].tree.broadcast.items():
        for _ in range(value):
            vertex(page, "#play-figure", x).click()
    page.click("#play-figure [data-do=next]")
    page.click("#play-figure [data-do=answer]")
    page.click("#grow-figure [data-do=clear]")
    page.fill("#exercise-1 input", str(sum(lesson.exercises.tree.broadcast.values())))
    page.keyboard.press("Enter")
    page.reload()
    assert page.locator("#play-figure .done").all_inner_texts() == ["Level 1"]
    assert status(page, "#play-figure").startswith("One best answer.")
    assert status(page, "#grow-figure").startswith("1 vertex.")
    assert status(page, "#exercise-1") == "Right."


def test_a_screen_reader_hears_the_neighbours(visit, html):
    label = vertex(visit(html), "#play-figure", 1).get_attribute("aria-label")
    assert label == "Vertex 2, next to 1, 3; value 0"
