"""A file that is uploaded into a field, and travels with the form until that is saved."""

import zlib
from base64 import urlsafe_b64decode, urlsafe_b64encode
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from django.http import QueryDict

from calculations.design.attachments import Attachment, TextFile
from calculations.sheet.errors import InputError
from projects.forms.nodes import Node
from projects.language import say


class UploadNode(Node):
    template = "forms/upload.html"
    attachment: Attachment | None = None

    @property
    def rule(self) -> TextFile:
        assert isinstance(self.spec.rule, TextFile)
        return self.spec.rule

    @property
    def packed(self) -> str:
        """The text for a hidden field: small, and safe from a browser's change of line ends."""
        assert self.attachment
        return urlsafe_b64encode(zlib.compress(self.attachment.text.encode(), 1)).decode()

    @property
    def size(self) -> int:
        return len(self.attachment.text.encode()) if self.attachment else 0

    def show(self, value: Any) -> None:
        self.attachment = self.rule.read(value) if value else None

    def receive(self, post: QueryDict) -> None:
        # A damaged hidden field leaves no file, and the model then asks for one.
        with suppress(ValueError, zlib.error):
            packed, unpacker = post.get(f"{self.name}:held", ""), zlib.decompressobj()
            content = unpacker.decompress(urlsafe_b64decode(packed), self.rule.largest + 1)
            if unpacker.eof:
                self.attachment = self.rule.upload(post.get(f"{self.name}:name", ""), content)

    def attach(self, files: Mapping[str, Any]) -> None:
        """A file that is refused leaves the earlier one in place."""
        if self.name in files:
            upload = files[self.name]
            try:
                self.attachment = self.rule.upload(upload.name, upload.read(self.rule.largest + 1))
            except InputError as error:
                self.errors += [f"{upload.name}: {say(each.message)}" for each in error.problems]

    def clean(self) -> Any:
        return self.attachment and self.attachment.model_dump()
