from playwright.sync_api import expect

from tests import pdfs
from tests.browser import steps
from tests.browser.steps import fill, follow, press


def test_degos_slip_is_found_from_its_printed_figures_and_reported(page, site):
    steps.enter_the_design(page, site)
    press(page, "Salva e calcola")
    expect(page.locator("#stored .headlines")).to_contain_text("104,27")

    follow(page, "Confronta con un documento")
    bends, level = (page.get_by_role("row", name=n) for n in ("4 × Curva", "Livello in testa"))
    page.get_by_role("textbox", name="Perdita distribuita").fill("12,82")
    page.get_by_role("textbox", name="Livello in testa").fill("104,23")
    page.get_by_role("textbox", name="4 × Curva").fill("0,04 kW")
    fill(bends, {"Posizione nel documento": "Tab. 3.3"})
    page.keyboard.press("Enter")
    expect(bends.locator(".error")).to_contain_text("kW")
    page.get_by_role("textbox", name="4 × Curva").fill("0,04")
    press(page, "Salva e confronta")
    expect(bends).to_contain_text("Fattore 100")
    expect(level).to_contain_text("Deriva dalla discrepanza n. 1")
    expect(page.get_by_role("row", name="Perdita distribuita")).to_contain_text("Coincidente")
    bends.get_by_role("button", name="3,9").click()
    expect(page.get_by_role("dialog")).to_contain_text("Perdita localizzata")
    press(page, "Chiudi")

    press(level, "Aggiungi un altro valore stampato per questo risultato")
    expect(level).to_have_count(2)
    expect(level.last.get_by_role("textbox").first).to_be_focused()
    page.keyboard.type("104,3")
    page.keyboard.press("Enter")
    expect(level.last).to_contain_text("Coincidente")

    follow(page, "Verifica documento")
    expect(page.locator("#discrepancies tbody tr")).to_contain_text(["Tab. 3.3", "−4,1 cm"])
    follow(page, "Documento e tolleranze")
    fill(page, {"Documento esaminato": "Relazione ED.03", "Tolleranza sulle quote": "5"})
    press(page, "Salva")
    expect(page.locator("#discrepancies tbody tr")).to_have_count(1)

    press(page, "Emetti il rapporto di verifica")
    expect(page.get_by_role("link", name="Scarica il PDF")).to_be_visible()
    with page.expect_download() as download:
        follow(page, "Scarica il PDF")
    cover, *rest = pdfs.pages(download.value.path().read_bytes())
    assert "Relazione ED.03" in cover
    assert "1 su 4" in cover
    assert "Fattore 100" in " ".join(rest)
