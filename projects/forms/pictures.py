"""A picture. It is stored as soon as it is chosen; the form goes on with its name and digest."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from django.http import QueryDict

from calculations.project.pictures import LARGEST_PICTURE, Picture, PictureFile
from calculations.sheet.errors import InputError
from projects.forms.nodes import Node
from projects.language import say


class PictureNode(Node):
    template = "forms/picture.html"
    megabytes = LARGEST_PICTURE >> 20
    picture: Picture | None = None

    def show(self, value: Any) -> None:
        self.picture = PictureFile().read(value) if value else None

    def receive(self, post: QueryDict) -> None:
        self.picture = None
        if f"{self.name}:remove" not in post:
            with suppress(InputError):
                self.show({key: post.get(f"{self.name}:{key}") for key in Picture.model_fields})

    def attach(self, files: Mapping[str, Any]) -> None:
        """A file that is refused leaves the earlier one in place."""
        if (upload := files.get(self.name)) and self.choices.keep_picture:
            try:
                content = upload.read(LARGEST_PICTURE + 1)
                self.picture = self.choices.keep_picture(upload.name, content)
            except InputError as error:
                self.errors += [f"{upload.name}: {say(each.message)}" for each in error.problems]

    def clean(self) -> Any:
        return self.picture and self.picture.model_dump()
