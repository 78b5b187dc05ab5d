"""The faults that cosmic-ray's operators can make, and a seeded sample of them."""

import ast
import difflib
import hashlib
from collections import Counter
from pathlib import Path
from typing import NamedTuple

from cosmic_ray import plugins
from cosmic_ray.ast import ast_nodes, get_ast
from cosmic_ray.mutating import mutate_code

FOLDERS = ("prestress_wb/core/codes", "prestress_wb/core/mechanics")
_BITWISE = {"BitAnd", "BitOr", "BitXor", "LShift", "RShift"}
_IDENTITY = {"Is", "IsNot"}


class Mutant(NamedTuple):
    id: str
    """Made of the line's text, not its number, so that it outlasts edits elsewhere."""
    path: str
    line: int
    operator: str
    occurrence: int

    def source(self):
        return mutate_code(read(self.path), plugins.get_operator(self.operator)(), self.occurrence)

    def diff(self):
        lines = difflib.unified_diff(read(self.path).splitlines(), self.source().splitlines(), n=0)
        return "\n".join(line for line in list(lines)[2:] if not line.startswith("@@"))

    def statement(self):
        """The lines of its statement: a continuation line may leave no trace of its own."""
        nodes = [node for node in ast.walk(ast.parse(read(self.path))) if isinstance(node, ast.stmt)]
        spans = [_head(node) for node in nodes]
        return min((span for span in spans if self.line in span), key=len, default=[self.line])


def read(path):
    return Path(path).read_text(encoding="utf-8")


def modules():
    return sorted(path.as_posix() for folder in FOLDERS for path in Path(folder).rglob("*.py"))


def mutants_of(path):
    found = []
    source = read(path)
    texts = source.split("\n")
    # No operator acts on these leaves, which are most of the tree.
    nodes = [node for node in ast_nodes(get_ast(source)) if not _is_inert(node)]
    for name in filter(_is_plausible, plugins.operator_names()):
        operator = plugins.get_operator(name)
        if operator.arguments():
            continue
        find = operator().mutation_positions
        seen = Counter()
        for occurrence, line in enumerate(start[0] for node in nodes for start, _ in find(node)):
            text = texts[line - 1].strip()
            seen[text] += 1
            found.append(Mutant(f"{path} {name} {seen[text]} {text}", path, line, name, occurrence))
    return found


def sample(mutants, size, seed):
    """Each mutant draws its own lot, so a larger sample holds a smaller one, and an edit changes little."""
    return sorted(mutants, key=lambda mutant: hashlib.sha256(f"{seed} {mutant.id}".encode()).digest())[:size]


def _head(node):
    """A statement's lines, without the block under it."""
    last = node.body[0].lineno - 1 if hasattr(node, "body") else node.end_lineno
    return range(node.lineno, last + 1)


def _is_inert(node):
    punctuation = node.type == "operator" and node.value in "()[]{},.:="
    return punctuation or node.type in ("name", "string", "newline")


def _is_plausible(name):
    """`a << b` for `a * b` only raises a TypeError, and such mutants would flatter the score."""
    kind, *swap = name.split("_")
    if kind.endswith(("ReplaceBinaryOperator", "ReplaceComparisonOperator")):
        return all((swap[0] in family) == (swap[1] in family) for family in (_BITWISE, _IDENTITY))
    return True
