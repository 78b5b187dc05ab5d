from prestress_wb import api
from tests.core.test_slips import beam, exported, kinds


def test_a_doubt_and_a_unit_last_in_a_document_until_their_values_are_edited(document, reopen):
    made = api.make_beam(beam('[[load]]\npoint = "1.500 kN"\nat = "10 mm"'), document)
    name = made.Name
    again = reopen(document).getObject(name)
    assert kinds(api.model_of(again)) == kinds(exported(api.model_of(again))) == {"separator"}
    (load,) = api.children(again, "Load")
    load.Point = "1500 kN"
    assert kinds(api.model_of(again)) == set()
    load.At = 12
    assert kinds(api.model_of(again)) == {"position"}
