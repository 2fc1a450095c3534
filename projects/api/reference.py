"""The OpenAPI document as the reference page shows it.

Swagger UI takes seconds over each operation of a 3.1 document, and unfolds every schema under it
before it draws any. So it gets 3.0, with a calculation as an outline and an example of each kind.
"""

import json
from functools import cache
from typing import Any

from django.urls import reverse

from calculations.design.fields import Schema
from calculations.examples import sample
from calculations.kinds.registry import KINDS
from projects.api.openapi import openapi_json

_OUTLINE = {"$ref": "#/components/schemas/AnyCalculation"}


@cache
def reference_document() -> Schema:
    document: Schema = json.loads(openapi_json(), object_hook=_simplified)
    document["openapi"] = "3.0.3"
    schemas = document["components"]["schemas"]
    schemas["AnyCalculation"] = _outline(schemas)
    examples = {kind: {"value": _example(kind)} for kind in KINDS}
    for operations in document["paths"].values():
        for operation in operations.values():
            for body in operation.get("requestBody", {}).get("content", {}).values():
                if body["schema"] == _OUTLINE:
                    body["examples"] = examples
    document["info"]["description"] += (
        f"- To generate a client, use the whole [OpenAPI 3.1 document]({reverse('api:schema')}).\n"
    )
    return document


def _simplified(schema: Schema) -> Schema:
    if schema.get("discriminator", {}).get("mapping", {}).keys() == KINDS.keys():
        return _OUTLINE
    if "const" in schema:
        schema["enum"] = [schema.pop("const")]
    if "prefixItems" in schema:
        schema["items"] = {"anyOf": schema.pop("prefixItems")}
    if isinstance(schema.get("type"), list):
        schema["anyOf"] = [{"type": each} for each in schema.pop("type")]
    if {"type": "null"} in schema.get("anyOf", ()):
        schema["anyOf"].remove({"type": "null"})
        schema["nullable"] = True
    return schema


def _outline(schemas: Schema) -> Schema:
    """What all kinds have in common."""
    models = {key: kind.inputs.__name__ for key, kind in KINDS.items()}
    listed = "".join(f"\n- `{key}`: {model}" for key, model in models.items())
    any_one = schemas[f"{next(iter(models.values()))}Calculation"]
    properties = any_one["properties"] | {
        "kind": {"type": "string", "enum": list(KINDS)},
        "inputs": {"type": "object", "description": f"By kind, under *Schemas* below:\n{listed}"},
    }
    return {
        "type": "object",
        "properties": properties,
        "required": ["id", "name", "kind", "inputs"],
    }


def _example(kind: str) -> Any:
    return next(each for each in sample(kind)["calculations"] if each["kind"] == kind)
