import re

from playwright.sync_api import expect

from tests import pdfs
from tests.browser import steps
from tests.browser.steps import download, field, fill, follow, press, save_and_wait, sign


def solved_design(page, site):
    steps.enter_the_design(page, site)
    save_and_wait(page)


def open_from_the_inbox(page, name):
    page.get_by_role("link", name=re.compile("^Da fare")).click()
    follow(page, name)


def test_a_report_is_returned_revised_and_approved(page, site):
    solved_design(page, site)
    steps.add_member(page, "revisore", "Revisore")
    follow(page, "Revisioni e firme")
    press(page, "Prepara il PDF da firmare")
    sign(page, "Firma e invia")

    steps.log_in_as(page, "revisore")
    open_from_the_inbox(page, "Depuratore di Dego, rev. 0")
    follow(page, "Profilo idraulico")
    expect(page.locator(".inputs").nth(2)).to_contain_text(re.compile(r"Diametro interno\s*600"))
    page.get_by_role("row", name="4 × Curva, 45°").get_by_role("button").first.click()
    expect(page.get_by_role("dialog").locator("math")).to_be_visible()
    press(page, "Chiudi")
    fill(page, {"Nuovo commento": "Il rilievo indica un DN 350."})
    press(page, "Aggiungi il commento")
    follow(page, "Torna all’esame")
    fill(page, {"Motivo della restituzione": "Diametro da correggere."})
    press(page, "Restituisci all’autore")

    steps.log_in_as(page, "autore")
    open_from_the_inbox(page, "Depuratore di Dego, rev. 0")
    fill(page, {"La tua risposta": "Corretto."})
    press(page, "Rispondi")
    follow(page, "Tubazioni")
    follow(page, "Collegamento ai sedimentatori")
    fill(page, {"Diametro interno": "350"})
    press(page, "Salva")
    follow(page, "Calcoli")
    expect(page.locator("#calculations .badge.bad")).to_be_visible()
    follow(page, "Revisioni e firme")
    fill(page, {"Motivo dell’emissione": "Diametro", "Giustificazione": "Tubazione esistente."})
    press(page, "Prepara il PDF da firmare")
    sign(page, "Firma e invia")

    steps.log_in_as(page, "revisore")
    open_from_the_inbox(page, "Depuratore di Dego, rev. 1")
    expect(page.locator("#failed-checks")).to_contain_text("Tubazione esistente.")
    expect(page.locator("#changes")).to_contain_text("600 mm → 350 mm")
    expect(page.locator("#changes .badge.bad")).to_be_visible()
    press(page, "Segna come risolto")
    page.get_by_role("checkbox", name="Velocità massima").check()
    sign(page, "Approva e firma")
    expect(page.locator("h1")).to_contain_text("Approvata")
    cover, *others = pdfs.pages(download(page, "Scarica il PDF"))
    assert all(words in cover for words in ("Restituita", "Diametro", "Utente Revisore"))
    assert "Tubazione esistente." in " ".join(others)


def test_a_checklist_goes_from_offer_to_sign_off(page, site):
    solved_design(page, site)
    follow(page, "Check-list")
    press(page, "Avvia MD LG007B")
    expect(page.locator("#item-1").get_by_role("radio", name="Sì")).to_be_checked()
    expect(page.locator("#item-1").get_by_role("link")).to_have_text("Profilo idraulico")

    late = page.locator("#item-2")
    late.locator("summary").click()
    field(late, "Assegnata a").select_option(label="Utente Autore")
    fill(late, {"Scadenza": "2020-01-31"})
    survey = {"name": "rilievo.txt", "mimeType": "text/plain", "buffer": b"103,20"}
    field(late, "Allega un file").set_input_files(survey)
    press(page, "Salva")
    assert download(page, "rilievo.txt") == b"103,20"

    follow(page, "Cruscotto")
    follow(page, "1, dal 31/01/2020")
    for item in page.locator(".item").all():
        if item.get_by_role("radio", name="Aperta").is_checked():
            item.get_by_role("radio", name="Sì").check()
    press(page, "Salva e chiudi la check-list")
    expect(page.locator("h1")).to_contain_text("Chiusa")
    press(page, "Stampa")
    expect(page.get_by_role("link", name="Scarica il PDF")).to_be_visible()
    printed = " ".join(pdfs.pages(download(page, "Scarica il PDF")))
    assert all(words in printed for words in ("MD LG007B", "rilievo.txt", "Utente Autore"))
