"""The lines of a file, with as much look-ahead as it takes to recognise its format."""

import re
from collections import deque
from collections.abc import Iterator
from functools import cached_property
from itertools import count, islice

from bcast.files.context import Lines
from bcast.files.decoding import Block

# nauty's programs report on stderr in lines such as ">Z 11 graphs generated".
COMMENTS = ("#", "%", "//", ">A ", ">Z ")

_NOT_BLANK = re.compile(r"\S.*")
_CONTENT = re.compile(rf"^[^\S\n]*+(?!{'|'.join(COMMENTS)})(\S.*)", re.MULTILINE)


class Text:
    """Numbered lines. Iterating uses them up unless they are held; all else only looks ahead."""

    def __init__(self, blocks: Iterator[Block]) -> None:
        self._coming = blocks
        self._seen: deque[Block] = deque()
        self._held = False
        self._content: list[tuple[int, str]] = []
        self._more_content = self._find(_CONTENT)

    def __iter__(self) -> Iterator[tuple[int, str]]:
        for number, block in self.blocks():
            yield from enumerate(block.split("\n"), number)

    def blocks(self) -> Iterator[Block]:
        """The lines in the blocks in which they came. It is like iterating."""
        return self._look() if self._held else self._use()

    def hold(self) -> "Text":
        """Read to the end, and keep the lines. Input past the limits is refused at once."""
        self._seen.extend(self._coming)
        self._held = True
        return self

    @property
    def arrived(self) -> int:
        """The number of the last line that can be seen without waiting for a pipe."""
        number, block = self._seen[-1]
        return number + block.count("\n")

    @cached_property
    def top(self) -> list[tuple[int, str]]:
        """The first lines that are not blank, trimmed, up to the first that is no comment."""
        lines = []
        for number, line in islice(self._find(_NOT_BLANK), 100):
            lines.append((number, line))
            if not line.startswith(COMMENTS):
                break
        return lines

    @property
    def first(self) -> str:
        """The first line that is not blank, trimmed. It may be a comment."""
        return self.top[0][1] if self.top else ""

    def content(self) -> Iterator[tuple[int, str]]:
        """The lines that are neither blank nor comments, trimmed. For the start of a file."""
        for i in count():
            if i == len(self._content):
                if (line := next(self._more_content, None)) is None:
                    return
                self._content.append(line)
            yield self._content[i]

    def start(self, lines: int) -> list[str]:
        """That many lines of content, or all if there are fewer."""
        return [line for _, (_, line) in zip(range(lines), self.content(), strict=False)]

    def has(self, pattern: str) -> bool:
        """Whether the pattern occurs anywhere, with ^ and $ for the ends of a line."""
        return any(re.search(pattern, block, re.MULTILINE) for _, block in self.hold()._seen)

    def _find(self, pattern: re.Pattern[str]) -> Iterator[tuple[int, str]]:
        for number, block in self._look():
            at = 0
            for found in pattern.finditer(block):
                number, at = number + block.count("\n", at, found.start()), found.start()
                yield number, found[0].strip()

    def _look(self) -> Iterator[Block]:
        for i in count():
            if i == len(self._seen):
                if (block := next(self._coming, None)) is None:
                    return
                self._seen.append(block)
            yield self._seen[i]

    def _use(self) -> Iterator[Block]:
        self._content.clear()
        while self._seen:
            yield self._seen.popleft()
        yield from self._coming


def without_comments(lines: Lines) -> Iterator[tuple[int, str]]:
    """The lines that are neither blank nor comments, trimmed."""
    for number, line in lines:
        if (line := line.strip()) and not line.startswith(COMMENTS):
            yield number, line
