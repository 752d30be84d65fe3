"""A material's name as words and sizes, so that case, order, plurals and spelling do not matter."""

import re
from typing import NamedTuple

_FILLERS = frozenset(("and", "or", "with", "in", "of", "on", "for", "the", "x", "mm", "thick", "percent"))
# Each stands for words as the tables spell them.
_SPELLINGS = {
    "rcc": "reinforced concrete",
    "pcc": "plain concrete",
    "ac": "asbestos cement",
    "ci": "cast iron",
    "ms": "mild steel",
    "gi": "galvanized",
    "cgi": "corrugated galvanized",
    "pvc": "polyvinyl chloride",
    "ismb": "mb",
    "ismc": "mc",
    "ismcp": "mcp",
    "issc": "sc",
    "brickwork": "brick masonry",
    "flyash": "fly ash",
    "glasswool": "glass wool",
    "riprap": "rip rap",
    "rockwool": "rock wool",
    "slagwool": "slag wool",
    "soyabean": "soya bean",
    "soybean": "soya bean",
    "aluminum": "aluminium",
    "fiber": "fibre",
    "galvanised": "galvanized",
    "gray": "grey",
    "pulverised": "pulverized",
    "sulfur": "sulphur",
    "vulcanised": "vulcanized",
    "lip": "lipped",
    "filling": "fill",
    "flooring": "floor",
    "plastering": "plaster",
    "roofing": "roof",
    "screeding": "screed",
    "sheeting": "sheet",
    "walling": "wall",
}
_JOINED = re.compile(
    r"\b((?:sand|lime|soap|green)(?= stone)|(?:hard|plaster)(?= board)|(?:hard|soft|ply|rose|satin|sandal)(?= wood)"
    r"|saw(?= dust)|terra(?= cotta)|rain(?= water)|(?:class|grade|type|pattern|np|p)(?= \d\b(?!\.\d))) "
)
_ANGLE = re.compile(r"\bisa ?(\d{4,6})(?!\d)")  # as ISA 10075, which is 100 by 75
_TOKEN = re.compile(r"\b(?:class|grade|type|pattern|np|p)\d\b(?!\.\d)|[^\W\d_]+|[0-9]*\.?[0-9]+")


class SearchWords(NamedTuple):
    """The words and sizes of a name. The order of the sizes counts, since 100x50 is not 50x100."""

    words: frozenset[str]
    sizes: tuple[float, ...]


def words_of(text: str) -> SearchWords:
    plain = re.sub(r"[\s_-]+", " ", re.sub(r"['’]s\b", "", text.casefold()))
    plain = _JOINED.sub(r"\1", _ANGLE.sub(_split_angle_legs, plain.replace("without lips", "plain")))
    words, sizes = set(), []
    for token in _TOKEN.findall(plain):
        if token[0] in "0123456789.":
            sizes.append(float(token))
        elif token not in _FILLERS:
            word = _singular(token)
            words.update(_SPELLINGS.get(word, word).split())
    return SearchWords(frozenset(words), tuple(sizes))


def has_sizes(wanted: SearchWords, among: SearchWords) -> bool:
    """Tell whether the wanted sizes all occur among the others, in the same order."""
    remaining = iter(among.sizes)
    return all(size in remaining for size in wanted.sizes)


def _split_angle_legs(found: re.Match[str]) -> str:
    digits = found[1]
    half = (len(digits) + 1) // 2
    return f"isa {digits[:half]} {digits[half:]}"


def _singular(word: str) -> str:
    if word.endswith(("sses", "shes", "ches", "xes", "oes")):
        return word[:-2]
    return word[:-1] if len(word) > 3 and word.endswith("s") and not word.endswith(("ss", "us", "is")) else word
