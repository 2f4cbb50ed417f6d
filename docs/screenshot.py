"""Make report.png, the first screen of a report, and lesson.png, a figure of the lesson beside it.

    bcast verify --out build/verify && python docs/screenshot.py build/verify/index.html

Needs playwright, and chromium on the PATH.
"""

import shutil
import sys
from pathlib import Path

from playwright.sync_api import sync_playwright

WIDTH = 1080


def main(report: Path) -> None:
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(
            executable_path=shutil.which("chromium") or sys.exit("chromium is not on the PATH"),
            args=["--disable-lcd-text"],  # grey edges on letters make a smaller file
        )
        page = browser.new_page(viewport={"width": WIDTH, "height": 1000}, color_scheme="light")
        page.goto(report.resolve().as_uri())
        bottom = page.locator(".mains").evaluate("cards => cards.getBoundingClientRect().bottom")
        page.screenshot(
            path=Path(__file__).parent / "guide/report.png",
            clip={"x": 0, "y": 0, "width": WIDTH, "height": round(bottom) + 24},
        )
        page.goto(report.with_name("learn.html").resolve().as_uri())
        page.locator("#join-figure").screenshot(path=Path(__file__).parent / "guide/lesson.png")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]))
