import re
from pathlib import Path

import pytest
import schemathesis
from django.core.handlers.wsgi import WSGIHandler
from django.core.signals import request_finished, request_started
from django.db import close_old_connections, transaction
from drf_spectacular.validation import validate_schema
from hypothesis import HealthCheck, Phase, given, seed, settings
from schemathesis.specs.openapi import checks

from calculations.examples import NAMES, example, sample
from calculations.kinds.registry import KINDS
from projects.api.errors import STATUS
from projects.api.reference import reference_document
from projects.api.registry import OPERATIONS
from projects.team.models import Role
from projects.team.services import set_roles
from tests.projects.api.caller import ANYWAY, Caller
from tests.projects.api.contract import Breach, check, described, openapi

CHECKS = [
    schemathesis.checks.not_a_server_error,
    checks.status_code_conformance,
    checks.content_type_conformance,
    checks.response_headers_conformance,
    checks.response_schema_conformance,
]


def body_of(operation):
    return described()[operation]["requestBody"]["content"]["application/json"]["schema"]


def test_the_document_is_valid_openapi_and_says_what_each_operation_does():
    validate_schema(openapi())
    assert described().keys() == {each.name for each in OPERATIONS}
    assert all(each["summary"] and "{" not in each["summary"] for each in described().values())


@pytest.mark.parametrize("kind", KINDS)
def test_each_kind_has_its_real_inputs_in_the_schema(kind):
    calculation = next(each for each in sample(kind)["calculations"] if each["kind"] == kind)
    check(calculation, body_of("add_calculation"))
    with pytest.raises(Breach):
        check(calculation | {"inputs": {"other": 1}}, body_of("add_calculation"))
    published = openapi()["components"]["schemas"][KINDS[kind].inputs.__name__]
    assert published["properties"].keys() == KINDS[kind].inputs.model_fields.keys()


@pytest.mark.parametrize("name", NAMES)
def test_each_example_follows_the_schema(name):
    check(example(name), body_of("import_project"))


def test_the_reference_page_has_every_operation_and_a_true_example_of_each_kind():
    paths = reference_document()["paths"].values()
    shown = {each["operationId"]: each for path in paths for each in path.values()}
    assert shown.keys() == described().keys()
    examples = shown["add_calculation"]["requestBody"]["content"]["application/json"]["examples"]
    assert [each["value"]["kind"] for each in examples.values()] == list(KINDS)
    for each in examples.values():
        check(each["value"], body_of("add_calculation"))


def test_the_manual_has_every_code_of_error():
    manual = (Path(__file__).parents[3] / "docs" / "api.md").read_text()
    for code, status in STATUS.items():
        assert re.search(rf"(?m)^\| [^|]*{status}[^|]* \| [^|]*`{code}`", manual), code


@pytest.fixture
def site():
    """The site as WSGI, leaving the test's connection open as Django's own client does."""
    for signal in (request_started, request_finished):
        signal.disconnect(close_old_connections)
    yield WSGIHandler()
    for signal in (request_started, request_finished):
        signal.connect(close_old_connections)


def test_schemathesis_finds_no_server_error_and_no_breach(site, furnished, places, administrator):
    """Addresses lead to things that exist, and each request is undone, so that they all go deep."""
    set_roles(administrator, furnished.project, administrator, Role.values)
    headers = {"Authorization": f"Bearer {Caller(administrator).token}", **ANYWAY}
    schema = schemathesis.openapi.from_wsgi("/api/v1/schema/", site)
    for operation in OPERATIONS:
        fuzz(schema.find_operation_by_id(operation.name), places(operation), headers)


def fuzz(operation, places, headers):
    known = {each.name: places[each.name] for each in operation.path_parameters}
    for mode in (
        schemathesis.GenerationMode if operation.body else [schemathesis.GenerationMode.POSITIVE]
    ):

        @seed(7)
        @settings(
            max_examples=3 if operation.body else 1,
            phases=[Phase.generate],
            database=None,
            deadline=None,
            suppress_health_check=list(HealthCheck),
        )
        @given(operation.as_strategy(mode, path_parameters=known, headers=headers))
        def attempt(case):
            with transaction.atomic():
                case.validate_response(case.call(), checks=CHECKS)
                transaction.set_rollback(True)

        attempt()
