from collections.abc import Iterator

from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import URLPattern, path, re_path, register_converter
from django.urls.converters import StringConverter
from django.utils import translation
from django.utils.translation import gettext as _
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_safe

from calculations.design.fields import CODE_PATTERN
from projects.api.endpoint import Endpoint, language_of
from projects.api.errors import Failure
from projects.api.operations import Operation
from projects.api.registry import OPERATIONS


class CodeConverter(StringConverter):
    regex = CODE_PATTERN


class UsernameConverter(StringConverter):
    regex = r"[^/\x00]+"


register_converter(CodeConverter, "code")
register_converter(UsernameConverter, "username")


@login_not_required
@require_safe
def schema(request: HttpRequest) -> HttpResponse:
    from projects.api.openapi import openapi_json  # Few requests need the generator.

    return HttpResponse(openapi_json(), "application/json")


@login_not_required
@require_safe
def docs(request: HttpRequest) -> HttpResponse:
    from projects.api.reference import reference_document

    return render(request, "api/docs.html", {"document": reference_document()})


@csrf_exempt
@login_not_required
def unknown(request: HttpRequest) -> HttpResponse:
    with translation.override(language_of(request)):
        reason = _("The API has no such address. Each one ends in a slash.")
    return Failure("not_found", reason).response()


def _endpoints() -> Iterator[URLPattern]:
    by_route: dict[str, list[Operation]] = {}
    for operation in OPERATIONS:
        by_route.setdefault(operation.route, []).append(operation)
    for route, operations in by_route.items():
        yield path(f"v1/{route}", Endpoint.of(operations).as_view())


app_name = "api"
urlpatterns = [
    path("v1/schema/", schema, name="schema"),
    path("v1/docs/", docs, name="docs"),
    *_endpoints(),
    re_path("", unknown, name="unknown"),
]
