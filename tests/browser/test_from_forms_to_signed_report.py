import pytest
from playwright.sync_api import expect

from tests import pdfs
from tests.browser import steps
from tests.browser.steps import PASSWORD, download, field, fill, follow, press
from tests.signers import Device


@pytest.mark.parametrize("site", ["embedded", "postgresql-redis"], indirect=True)
def test_degos_sections_e_and_f_go_from_an_empty_project_to_a_signed_report(page, site, tmp_path):
    steps.start_a_project(page, site)
    follow(page, "Convenzioni")
    fill(page, {"Accelerazione di gravità": "9,806", "Costante di Colebrook": "3,715"})
    press(page, "Salva")
    steps.enter_flow(page)
    steps.enter_section_e(page)
    steps.enter_section_f(page)
    steps.type_the_profile(page)
    press(page, "Salva e calcola")
    stored = page.locator("#stored[data-state=done]")
    expect(stored.locator(".headlines")).to_contain_text("104,27")
    expect(stored.get_by_role("row", name="4 × Curva, 45°")).to_contain_text("3,93")

    steps.add_member(page, "revisore", "Revisore")

    follow(page, "Testo e capitoli")
    fill(page, {"Premessa": "Verifica del collegamento ai sedimentatori."})
    press(page, "Salva e mostra l’anteprima")
    expect(page.get_by_role("link", name="Scarica la bozza")).to_be_visible()
    assert "BOZZA" in pdfs.pages(download(page, "Scarica la bozza"))[0]
    follow(page, "Passa alla firma")
    press(page, "Prepara il PDF da firmare")
    expect(field(page, "La tua password")).to_be_visible()
    fill(page, {"La tua password": PASSWORD})
    press(page, "Firma e invia")
    expect(page.locator("h1")).to_contain_text("In esame")
    expect(page.get_by_role("button", name="Approva e firma")).to_have_count(0)

    steps.log_in_as(page, "revisore")
    follow(page, "Depuratore di Dego, rev. 0")
    fill(page, {"La tua password": PASSWORD})
    press(page, "Approva e firma")
    expect(page.locator("h1")).to_contain_text("Approvata")

    pdf = download(page, "Scarica il PDF")
    author, approver = pdfs.signatures(pdf, download(page, "Scarica il certificato dell’autorità"))
    for signature, name in [(author, "Utente Autore"), (approver, "Utente Revisore")]:
        assert pdfs.is_valid_and_trusted(signature), signature
        assert f"Common Name: {name}" in signature
        assert "ETSI.CAdES.detached" in signature
    assert "- Total document signed" in approver
    text = " ".join(pdfs.pages(pdf))
    assert "104,27" in text
    assert "Verifica del collegamento ai sedimentatori." in text
    assert "BOZZA" not in text

    page.goto(f"{page.url.partition('?')[0]}signed/")
    envelope = Device(tmp_path, "Scheda di prova", usage="content_commitment").cms(pdf)
    send(page, envelope, "Controlla e carica")
    assert download(page, "Scarica il .pdf.p7m") == envelope
    follow(page, "Verifica firme")
    send(page, envelope, "Verifica il file")
    expect(page.locator("main")).to_contain_text("dà gli stessi risultati")
    expect(page.get_by_text("Emesso da questa installazione")).to_have_count(2)
    expect(page.get_by_text("Emittente non tra le autorità attendibili")).to_have_count(1)


def send(page, content, button):
    file = {"name": "relazione.pdf.p7m", "mimeType": "application/pkcs7-mime", "buffer": content}
    field(page, "File firmato").set_input_files(file)
    press(page, button)
