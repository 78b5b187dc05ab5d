"""Beams with waivers. Their bars are not placed, so that there is always something to take over."""

from dataclasses import replace
from functools import cache

from prestress_wb import api
from prestress_wb.core.check import Status

REASON = '=1+1;@A1 See <b>note</b> C-12 & "annex" {0}, by Éloïse\'s office'


def open_beam(uniform=5.0):
    path = api.Parabolas(points=((-300, 0, 400), (6000, 0, 150), (12300, 0, 400)))
    return api.Model(
        name="Lintel",
        beam=api.Beam(spans=(12000,), overhangs=(400, 400)),
        section=api.Rectangle(width=400, height=800),
        concrete=api.Concrete(fck=40),
        tendons=(api.Tendon(name="T1", path=path, strands=6),),
        loads=(api.Load(name="Use", uniform=uniform, case="variable"),),
    )


def open_checks(model):
    return [check for check in api.analyse(model).checks if check.status is Status.NOT_CHECKED]


@cache
def waived_beam(uniform=5.0, language="en"):
    """The first check has `REASON`; the others share one."""
    model = replace(open_beam(uniform), project=api.Project(language=language))
    first, *others = open_checks(model)
    waivers = [api.Waiver(id=check.id, reason="Bars by the precaster, drawing P-7") for check in others]
    return replace(model, waivers=(api.Waiver(id=first.id, reason=REASON), *waivers))
