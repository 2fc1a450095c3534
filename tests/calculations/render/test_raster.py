import io

import numpy as np
import pytest
from PIL import Image, ImageCms
from pypdf import PdfWriter
from weasyprint import HTML

from calculations.render.raster import check_picture, rasters
from calculations.sheet.errors import InputError
from tests.pictures import image, pdf


def first_pixel(content):
    return Image.open(io.BytesIO(rasters(content)[0].content)).getpixel((5, 5))


def tiff(*colours, **options):
    others = [Image.new("RGB", (300, 200), each) for each in colours[1:]]
    return image("TIFF", colour=colours[0], save_all=True, append_images=others, **options)


def with_a_page_of_unknown_compression():
    before, tag, after = tiff("red", "blue").rpartition(bytes.fromhex("0301 0300 01000000"))
    return before + tag + b"\x63" + after[1:]


def locked():
    writer, file = PdfWriter(io.BytesIO(pdf())), io.BytesIO()
    writer.encrypt("secret")
    writer.write(file)
    return file.getvalue()


@pytest.mark.parametrize(
    "content",
    [
        *(image(kind) for kind in ("PNG", "JPEG", "TIFF", "BMP", "GIF", "WEBP", "PDF")),
        image("JPEG", mode="CMYK", colour=(0, 255, 255, 0)),
        image("PNG", mode="P"),
    ],
    ids=range(9),
)
def test_red_stays_red_however_it_was_saved(content):
    assert first_pixel(content) == pytest.approx((255, 0, 0), abs=4)


def test_transparency_is_white_and_a_16_bit_grey_is_grey():
    assert first_pixel(image(mode="RGBA", colour=(0, 0, 0, 0))) == (255, 255, 255)
    assert first_pixel(image(mode="I;16", colour=32768)) == (128, 128, 128)


def test_a_phones_photo_stands_upright_and_loses_its_metadata():
    exif = Image.Exif()
    exif[0x0112], exif[0x010F] = 6, "Maker"
    (raster,) = rasters(image("JPEG", exif=exif))
    assert (raster.width, raster.height, b"Maker" in raster.content) == (200, 300, False)


def test_a_pdf_gives_its_pages_and_wide_ones_can_be_turned():
    assert [(each.width, each.height) for each in rasters(pdf(2), upright=True)] == [
        (1560, 2340)
    ] * 2


def test_a_wide_drawing_is_turned_and_a_wide_photograph_is_not():
    assert [rasters(image(kind), upright=True)[0].width for kind in ("PNG", "JPEG")] == [200, 300]


def test_a_scanners_tiff_gives_every_page_and_a_maps_tiff_none_of_its_previews():
    pages = rasters(tiff("red", "blue"))
    assert [first_pixel(each.content) for each in pages] == [(255, 0, 0), (0, 0, 255)]
    assert len(rasters(tiff("red", "blue", tiffinfo={254: 1}))) == 1


def test_what_was_typed_into_a_pdf_form_is_printed():
    def ink(typed):
        field = f'<input style="border: 0; font-size: 40pt" value="{typed}">'
        (page,) = rasters(HTML(string=field).write_pdf(pdf_forms=True))
        return (np.array(Image.open(io.BytesIO(page.content))) < 255).sum()

    assert ink("") == 0 < ink("46,3")


def test_a_scanned_page_stays_about_as_light_as_its_file_and_a_clean_one_stays_sharp():
    grain = np.random.default_rng(1).normal(230, 5, (2340, 400, 3)).astype("uint8")
    Image.fromarray(grain).save(scan := io.BytesIO(), "PDF")
    assert len(rasters(scan.getvalue())[0].content) < 3 * len(scan.getvalue())
    assert rasters(HTML(string="Scheda").write_pdf())[0].media_type == "image/png"


def test_colours_are_those_of_the_pictures_profile_unless_it_is_damaged():
    usual = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
    swapped = usual.replace(b"rXYZ", b"____").replace(b"gXYZ", b"rXYZ").replace(b"____", b"gXYZ")
    assert first_pixel(image(icc_profile=swapped)) == pytest.approx((0, 255, 0), abs=4)
    assert first_pixel(image(icc_profile=usual[:99])) == (255, 0, 0)


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: b"", "not a readable"),
        (lambda: b"<svg xmlns='http://www.w3.org/2000/svg'/>", "not a readable"),
        (lambda: image()[:90], "not a readable"),
        (lambda: b"%PDF-1.7 nothing", "damaged"),
        (locked, "locked by a password"),
        (lambda: pdf(41), "more than {count} pages"),
        (lambda: tiff(*["red"] * 41), "more than {count} pages"),
        (lambda: tiff("red", "blue")[:-9000], "not a readable"),
        (with_a_page_of_unknown_compression, "not a readable"),
        (lambda: image(size=(8000, 8000), mode="1", colour=0), "million pixels"),
        (lambda: image(size=(20000, 20000), mode="1", colour=0), "million pixels"),
        (lambda: image() + bytes(10 * 2**20), "larger than"),
    ],
)
def test_what_cannot_be_printed_is_refused_with_its_cause(make, cause):
    with pytest.raises(InputError, match=cause.replace("{", r"\{")):
        check_picture(make())
