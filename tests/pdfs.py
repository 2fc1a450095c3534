"""What poppler, a reader that shares no code with ours, finds in a PDF."""

import subprocess
import tempfile
from pathlib import Path
from typing import NamedTuple

import lxml.html


def poppler(tool, pdf, *before, after=()):
    with tempfile.NamedTemporaryFile(suffix=".pdf") as file:
        file.write(pdf)
        file.flush()
        return subprocess.run(
            [tool, *before, file.name, *after], capture_output=True, text=True
        ).stdout


def pages(pdf):
    """The text of each page, with all white space made single spaces."""
    text = poppler("pdftotext", pdf, "-layout", after=["-"])
    return [" ".join(page.split()) for page in text.split("\f")[:-1]]


class Word(NamedTuple):
    """In millimetres from the top left corner of the page."""

    text: str
    left: float
    top: float
    right: float
    bottom: float


def placed_words(pdf):
    """The words of each page."""
    boxes = lxml.html.fromstring(poppler("pdftotext", pdf, "-bbox", after=["-"]))
    edges = ("xmin", "ymin", "xmax", "ymax")
    return [
        [Word(word.text, *(float(word.get(edge)) / 72 * 25.4 for edge in edges)) for word in page]
        for page in boxes.iter("page")
    ]


def signatures(pdf, trusting):
    """pdfsig's account of each signed field, with one PEM certificate as the trust root."""
    with tempfile.TemporaryDirectory() as store:
        Path(store, "root.pem").write_bytes(trusting)
        certutil = ["certutil", "-d", f"sql:{store}"]
        subprocess.run([*certutil, "-N", "--empty-password"], check=True)
        root = ["-A", "-n", "root", "-t", "CT,C,C", "-i", f"{store}/root.pem"]
        subprocess.run([*certutil, *root], check=True)
        report = poppler("pdfsig", pdf, "-nssdir", f"sql:{store}")
    return [part for part in report.split("Signature #")[1:] if "is not signed" not in part]


def is_valid_and_trusted(signature):
    return "Signature is Valid" in signature and "Certificate is Trusted" in signature
