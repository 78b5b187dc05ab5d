"""A record's fields, with where each of a code's values comes from."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from functools import cache
from typing import Any

from prestress_wb.core.codes.common.parameters import CommonParameters
from prestress_wb.core.codes.sources import source_of_parameter
from prestress_wb.core.model import CompositeRules
from prestress_wb.core.model.fields import Spec, specs


@cache
def sourced_specs(kind: Any) -> Mapping[str, Spec]:
    """Like `specs`, but every parameter has its `source`."""
    if not issubclass(kind, CommonParameters | CompositeRules):
        return specs(kind)
    usual = kind()
    return {
        name: replace(spec, source=source_of_parameter(usual, name)) for name, spec in specs(kind).items()
    }
