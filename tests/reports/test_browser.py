"""The pages in Chromium. Every test also fails on a console message or a request: see `visit`."""

from pathlib import Path

import networkx as nx
import pytest

from bcast.paper import bounds
from checks.results import store
from checks.results.solve import SolvedGraph
from checks.results.sweep import SweepResults
from checks.results.verify import VerifyResults
from reports import lesson_page, solve_page, sweep_page, verify_page

pytestmark = pytest.mark.browser

STORED = Path(__file__).parents[1] / "stored" / "v1"
UNFOLD = "document.querySelectorAll('details').forEach(each => each.open = true)"

# The texts whose contrast with what lies behind them is below WCAG's 4.5.
FAINT_TEXTS = """() => {
  const pen = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
  const light = (colour) => {
    pen.fillStyle = colour;
    pen.fillRect(0, 0, 1, 1);
    const [r, g, b] = [...pen.getImageData(0, 0, 1, 1).data].map((value) => value / 255)
      .map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
    return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
  };
  const behind = (node) => {
    const shape = node.matches("text") && node.parentNode.querySelector(
      ".source > circle, a > rect, .disc:has(+ .value)");
    if (shape?.parentNode === node.parentNode && !node.matches(".name, .note")) {
      return getComputedStyle(shape).fill;
    }
    while (getComputedStyle(node).backgroundColor === "rgba(0, 0, 0, 0)") node = node.parentNode;
    return getComputedStyle(node).backgroundColor;
  };
  return [...document.querySelectorAll("body :not(script, title, math *)")]
    .filter((node) => [...node.childNodes].some((child) => child.data?.trim()))
    .filter((node) => {
      const style = getComputedStyle(node);
      const ratio = light(node.closest("svg") ? style.fill : style.color) / light(behind(node));
      return Math.max(ratio, 1 / ratio) < 4.5;
    })
    .map((node) => node.outerHTML.slice(0, 100));
}"""


@pytest.fixture(scope="module")
def report(made_up_run):
    return verify_page.render(made_up_run)


@pytest.fixture(params=["verify", "failed", "lesson", "solve", "fuzz", "sweep"])
def any_page(request, report, results, lesson, cli, tmp_path):
    if request.param == "lesson":
        return lesson_page.render(lesson, {"lemma1"})
    if request.param == "failed":
        results.claims, results.complete = results.claims[:8], False
        results.claims[1].verdict, results.claims[3].verdict = "refuted", "inconclusive"
        results.claims[3].note = "x" * 300
        return verify_page.render(results)
    if request.param == "solve":
        labels = ["<script>console.log(1)</script>", "<img src=x>", "W" * 200, *range(40)]
        fields = {"name": "n" * 99, "upper_bound": 82, "optimal": False, "method": "exact"}
        f = dict.fromkeys(labels[::2], 1)
        return solve_page.render([SolvedGraph.of(nx.path_graph(labels), f, **fields)] * 2)
    if request.param == "fuzz":
        cli("fuzz", "--minutes", "0.05", "--jobs", "1", "--out", "night")
        return (tmp_path / "night" / "index.html").read_text(encoding="utf-8")
    if request.param == "sweep":
        return sweep_page.render(store.load(STORED / "sweep.json", SweepResults))
    return report


def shown(page):
    return page.locator("article:visible").evaluate_all("all => all.map(each => each.id)")


def test_nothing_sticks_out_and_all_text_has_contrast(visit, any_page):
    page = visit(any_page)
    page.evaluate(UNFOLD)
    for width in (340, 700, 860, 1280):
        page.set_viewport_size({"width": width, "height": 720})
        assert page.evaluate("document.documentElement.scrollWidth") == width
    for scheme in ("light", "dark"):
        page.emulate_media(color_scheme=scheme)
        assert page.evaluate(FAINT_TEXTS) == []


def test_the_first_screen_has_the_picture_the_tally_and_the_main_results(visit, report):
    page = visit(report)
    for part in ("#figure-broadcast", ".tally", ".outcome", ".mains"):
        box = page.locator(part).last.bounding_box()
        assert box["y"] + box["height"] <= 720, part


def test_labels_fit_the_boxes_of_the_maps(visit, report):
    spare = (
        visit(report)
        .locator(".map a")
        .evaluate_all(
            "all => all.map(a => a.children[1].getBBox().width - a.children[2].getBBox().width)"
        )
    )
    assert min(spare) > 2


def test_a_phone_gets_each_map_as_a_list_and_the_whole_table_of_lemma_c(visit, report):
    page = visit(report, width=390)
    assert page.locator(".map:visible").count() == 0
    page.evaluate(UNFOLD)
    assert page.locator(".outline li:visible").count() == page.locator(".map a").count()
    last = page.locator("#figure-table td").last.bounding_box()
    assert last["x"] + last["width"] <= 390


def test_one_reach_at_a_time_and_pan_and_zoom(visit):
    fields = {"name": "g", "upper_bound": 3996, "optimal": True, "method": "tree"}
    graph = SolvedGraph.of(nx.path_graph(2000), {0: 1998, 1999: 1998}, **fields)
    page = visit(solve_page.render([graph]))
    bands = "all('.heard').map(band => getComputedStyle(band).display !== 'none')"
    assert page.evaluate(bands) == [True, False]
    page.locator(".source").last.focus()
    assert page.evaluate(bands) == [False, True]

    frame, width = page.locator(".scroll"), page.locator(".graph").bounding_box()["width"]
    frame.dblclick()
    frame.press("+")
    assert page.locator(".graph").bounding_box()["width"] == pytest.approx(4 * width, abs=2)
    before = frame.evaluate("it => it.scrollLeft")
    page.mouse.move(600, 500)
    page.mouse.down()
    page.mouse.move(500, 500)
    page.mouse.up()
    assert frame.evaluate("it => it.scrollLeft") == pytest.approx(before + 100, abs=2)
    page.get_by_text("Fit").click()
    assert page.locator(".graph").bounding_box()["width"] == width


@pytest.mark.parametrize("width", [1280, 390])
def test_the_zoom_button_never_ends_on_a_blank(visit, width):
    fields = {"name": "g", "upper_bound": 2000, "optimal": False, "method": "tree"}
    tree = nx.path_graph(2000)
    tree.add_edges_from((x, 2000 + x) for x in range(0, 2000, 100))
    graph = SolvedGraph.of(tree, dict.fromkeys(range(1, 2000, 2), 1), **fields)
    page = visit(solve_page.render([graph]), width=width)
    in_view = """frame => {
      const { left, right, top, bottom } = frame.getBoundingClientRect();
      const discs = all(".source circle").map((disc) => disc.getBoundingClientRect());
      return discs.some(({ x, y }) => left < x && x < right && top < y && y < bottom);
    }"""
    for _ in range(8):
        page.click(".zoom [data-factor='2']")
        assert page.locator(".scroll").evaluate(in_view)


def test_filters(visit, report, made_up_run):
    page, claims = visit(report), made_up_run.claims
    page.click(".tally [data-verdict=erratum]")
    assert shown(page) == [each.id for each in claims if each.verdict == "erratum"]
    page.get_by_role("searchbox").fill("LEMMA4-printed")
    assert shown(page) == ["lemma4-printed"]
    assert page.inner_text(".filtered") == f"The filter shows 1 of {len(claims)} claims."
    page.get_by_role("radio", name="cited").check()
    assert shown(page) == []
    page.get_by_role("searchbox").fill("")
    cited = [each.id for each in claims if each.verdict == "cited"]
    assert shown(page) == [id for id in cited if not id.startswith("cubic.")]
    page.get_by_role("combobox").select_option(label="all claims")
    assert shown(page) == cited


def test_a_link_reaches_its_claim_through_a_filter_and_unfolds_it(visit, report):
    page = visit(report, fragment="#lemma3")
    assert page.is_visible("#lemma3 pre")
    assert not page.is_visible("#lemma1 pre")
    for _ in range(2):  # the second time, the address does not change
        page.get_by_role("radio", name="cited").check()
        page.click(".map a[href='#lemma1']")
        page.locator("#lemma1 pre").wait_for()
        bar = page.locator(".filter").bounding_box()
        assert bar["y"] + bar["height"] <= page.locator("#lemma1").bounding_box()["y"] < 200


def test_the_sliders_show_what_the_real_code_computes(visit, report):
    seen = (
        visit(report)
        .locator("#figure-bounds")
        .evaluate("""figure => {
      const seen = [], sliders = [...figure.querySelectorAll("input")];
      const positions = ({min, max}) => Array.from({length: max - min + 1}, (_, i) => +min + i);
      for (const setting of sliders.map(positions).reduce(
          (all, next) => all.flatMap(some => next.map(value => [...some, value])), [[]])) {
        sliders.forEach((slider, i) => slider.value = setting[i]);
        sliders[0].dispatchEvent(new Event("input", {bubbles: true}));
        seen.push([setting, ["first", "second", "minimum"].map(name => [
          [...figure.querySelectorAll(`tr.${name} td`)].map(cell => cell.textContent).join(" "),
          figure.querySelector(`polyline.${name}`).getAttribute("points")])]);
      }
      return seen;
    }""")
    )
    assert len(seen) == len(bounds.pairs(4)) ** 2
    heights = set()
    for (p1, q1, p2, q2), rows in seen:
        pairs = [(p1, q1), (p2, q2), bounds.lemma_3_1((p1, q1), (p2, q2))]
        for pair, (cells, points) in zip(pairs, rows, strict=True):
            values = [bounds.g(pair, d) for d in range(8)]
            assert cells.replace("−", "-").split() == [*str(pair).split(), *map(str, values)]
            heights.update(zip(values, (int(p.split(",")[1]) for p in points.split()), strict=True))
    assert [value for value, _ in sorted(heights, key=lambda each: -each[1])] == list(range(15))


def test_the_dynamic_program_can_be_stepped_by_keyboard(visit, report, made_up_run):
    page = visit(report)
    page.focus("[name=step]")
    for step in made_up_run.exhibits.walkthrough.steps:
        cells = page.locator(".step:visible td").all_inner_texts()
        values = [value for row in step.beta for value in row]
        assert cells == ([str(value) for value in values] if any(values) else [])
        assert page.inner_text(".step:visible .used") == str(step.used)
        page.keyboard.press("ArrowRight")
    page.keyboard.press("Shift+Tab")
    page.keyboard.press("Enter")
    assert page.inner_text(".step:visible .story").startswith("Step 10 of 11")


def test_copy_and_download(visit, report, made_up_run):
    page = visit(report, fragment="#lemma1", permissions=["clipboard-read", "clipboard-write"])
    page.click("#lemma1 .copy")
    page.get_by_text("Copied").wait_for()
    assert page.evaluate("navigator.clipboard.readText()").startswith(
        "bcast verify --claim lemma1 "
    )
    with page.expect_download() as download:
        page.get_by_text("Download results.json").click()
    assert store.load(download.value.path(), VerifyResults) == made_up_run


def test_all_can_be_read_without_javascript(visit, report, made_up_run):
    page = visit(report, java_script_enabled=False)
    assert page.locator("article:visible").count() == len(made_up_run.claims)
    assert page.locator(".step:visible").count() == len(made_up_run.exhibits.walkthrough.steps)
    assert page.locator("button:visible, [type=range]:visible, .filter:visible").count() == 0
    page.click("#lemma1 summary:has-text('evidence')")
    assert page.is_visible("#lemma1 pre")


def test_print_unfolds_everything_on_white(visit, report):
    page = visit(report, color_scheme="dark")
    page.emulate_media(media="print")
    assert page.evaluate("""[...document.querySelectorAll("pre, .case, .step")]
        .every(each => each.checkVisibility())""")
    assert page.evaluate("getComputedStyle(document.body).backgroundColor") == "rgb(255, 255, 255)"
