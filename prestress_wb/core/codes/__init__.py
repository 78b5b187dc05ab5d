"""Design codes, each a package behind the `Code` protocol."""

from __future__ import annotations

from functools import lru_cache
from importlib import import_module
from typing import TYPE_CHECKING

from prestress_wb.core.errors import within
from prestress_wb.core.model import Model
from prestress_wb.core.model.fields import Record, match_word

if TYPE_CHECKING:
    from prestress_wb.core.codes.protocol import Code

_PACKAGES = {"BPEL91": "bpel", "EC2": "ec2"}
CODE_NAMES = tuple(_PACKAGES)


def code_named(name: object) -> type[Code]:
    plain = str(name).upper().replace(" ", "")
    with within("code"):
        package = import_module(f"{__name__}.{_PACKAGES[match_word(plain, CODE_NAMES)]}")
    code: type[Code] = package.CODE
    return code


def parameters_of(model: Model) -> Record:
    """The code's adjustable values for this beam, defaults included."""
    return model.parameters or _defaults(model.code)


@lru_cache(maxsize=8)
def _defaults(code: str) -> Record:
    return code_named(code).Parameters()
