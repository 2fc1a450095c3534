"""Users' pictures, decoded and written anew: nothing of their file but pixels reaches a report."""

import io
import struct
import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass
from itertools import islice

import pypdfium2
from PIL import Image, ImageCms, ImageFile, ImageOps, ImageSequence

from calculations.project.pictures import LARGEST_PICTURE
from calculations.sheet.errors import InputError, refusal
from calculations.sheet.text import _

MOST_PIXELS = 60_000_000
MOST_PAGES = 40
# The long side of an A4 page at 200 dpi.
_LONGEST_SIDE = 2340
_FORMATS = ("PNG", "JPEG", "TIFF", "BMP", "GIF", "WEBP")
_PHOTOS = ("JPEG", "MPO", "WEBP")
# The tag by which a TIFF tells a preview or a mask from a page.
_SUBFILE_TYPE, _NO_PAGE = 254, 0b101
# PDFium must not be used from two threads at once.
PDFIUM_LOCK = threading.Lock()


@dataclass(frozen=True)
class Raster:
    content: bytes
    media_type: str
    width: int
    height: int


def check_picture(content: bytes) -> None:
    if len(content) > LARGEST_PICTURE:
        raise refusal(_("The file is larger than {size} MB.", size=LARGEST_PICTURE >> 20))
    if _is_pdf(content):
        with _pdf(content) as pdf:
            for page in pdf:  # PDFium finds that a page is damaged only as it loads it.
                page.close()
        return
    for _page in _image_pages(content):
        pass


def rasters(content: bytes, most: int = MOST_PAGES, *, upright: bool = False) -> list[Raster]:
    """An image, or the pages of a PDF or a TIFF.

    With `upright`, wide ones are turned to fill a page, but for photographs.
    """
    if not _is_pdf(content):
        pages = islice(_image_pages(content), most)
        return [_written(image, is_photo=is_photo, upright=upright) for image, is_photo in pages]
    with _pdf(content) as pdf:
        drawn = (page.render(_LONGEST_SIDE / max(page.get_size())) for page in islice(pdf, most))
        return [_written(each.to_pil(), is_photo=False, upright=upright) for each in drawn]


def _is_pdf(content: bytes) -> bool:
    return content.lstrip(b"\xef\xbb\xbf\r\n\t ").startswith(b"%PDF-")


@contextmanager
def _pdf(content: bytes) -> Iterator[pypdfium2.PdfDocument]:
    try:
        with PDFIUM_LOCK, closing(pypdfium2.PdfDocument(content)) as pdf:
            # Or what was typed into a form, and any signature, would be left out.
            pdf.init_forms()
            if len(pdf) > MOST_PAGES:
                raise refusal(_("The PDF has more than {count} pages.", count=MOST_PAGES))
            yield pdf
    except pypdfium2.PdfiumError:
        raise refusal(_("The PDF is damaged, or locked by a password.")) from None


def _image_pages(content: bytes) -> Iterator[tuple[Image.Image, bool]]:
    """Each with whether it was saved as a photograph."""
    too_many = refusal(
        _("The image has more than {count} million pixels.", count=MOST_PIXELS // 10**6)
    )
    # Importing WeasyPrint turns this on, and half a file would then pass for a picture.
    ImageFile.LOAD_TRUNCATED_IMAGES = False
    try:
        file = Image.open(io.BytesIO(content), formats=_FORMATS)
        for image in _scanned_pages(file) if file.format == "TIFF" else [file]:
            if image.width * image.height > MOST_PIXELS:
                raise too_many
            image.draft(None, (_LONGEST_SIDE, _LONGEST_SIDE))
            yield _on_white(_in_screen_colours(_as_taken(image))), file.format in _PHOTOS
    except InputError:
        raise
    except Image.DecompressionBombError:
        raise too_many from None
    except (OSError, ValueError, SyntaxError, TypeError, KeyError, EOFError, struct.error):
        message = _("This is not a readable PNG, JPEG, TIFF, BMP, GIF, WebP or PDF file.")
        raise refusal(message) from None


def _scanned_pages(tiff: Image.Image) -> Iterator[Image.Image]:
    for index, frame in enumerate(ImageSequence.Iterator(tiff)):
        if index == MOST_PAGES:
            raise refusal(_("The TIFF has more than {count} pages.", count=MOST_PAGES))
        if index == 0 or not frame.getexif().get(_SUBFILE_TYPE, 0) & _NO_PAGE:
            yield frame


def _as_taken(image: Image.Image) -> Image.Image:
    """Turned as its camera says. Pillow would write the tags back, and fail on an odd one."""
    image.load()
    image.getexif()
    image.info.pop("exif", None)
    ImageOps.exif_transpose(image, in_place=True)
    return image


def _in_screen_colours(image: Image.Image) -> Image.Image:
    """Without its profile, a logo made for the press would come out garish."""
    if image.mode in ("RGB", "CMYK") and (profile := image.info.get("icc_profile")):
        with suppress(ImageCms.PyCMSError):
            screen = ImageCms.createProfile("sRGB")
            shown = ImageCms.profileToProfile(image, io.BytesIO(profile), screen, outputMode="RGB")
            return shown or image
    return image


def _on_white(image: Image.Image) -> Image.Image:
    if image.mode.startswith("I"):
        # A 16-bit scan: converting it as it is would clip all but the darkest greys to white.
        image = image.convert("I").point(lambda level: level / 256)
    if not image.has_transparency_data:
        return image.convert("RGB")
    paper = Image.new("RGBA", image.size, "white")
    return Image.alpha_composite(paper, image.convert("RGBA")).convert("RGB")


def _written(image: Image.Image, *, is_photo: bool, upright: bool) -> Raster:
    """PNG keeps lines sharp, but makes a scan or an aerial view several times as heavy."""
    image.thumbnail((_LONGEST_SIDE, _LONGEST_SIDE))
    if upright and not is_photo and image.width > image.height:
        image = image.transpose(Image.Transpose.ROTATE_90)
    image.info.clear()
    jpeg = _encoded(image, "jpeg")
    if is_photo:
        return jpeg
    png = _encoded(image, "png")
    return png if len(png.content) <= 2 * len(jpeg.content) else jpeg


def _encoded(image: Image.Image, kind: str) -> Raster:
    image.save(output := io.BytesIO(), kind, quality=82)
    return Raster(output.getvalue(), f"image/{kind}", image.width, image.height)
