from playwright.sync_api import expect

from tests import pdfs
from tests.browser import manta, steps
from tests.browser.steps import creating, download, field, fill, follow, press, sign


def tab_to(page, target):
    """With the keyboard alone, and within a patience of forty presses."""
    for _press in range(40):
        if target.evaluate("each => each === document.activeElement"):
            return
        page.keyboard.press("Tab")
    raise AssertionError(f"The keyboard does not reach {target}")


def enter_on(page, role, name):
    tab_to(page, page.get_by_role(role, name=name).first)
    page.keyboard.press("Enter")


def test_a_first_pipe_and_its_pdf_take_one_form_and_no_mouse(page, site):
    steps.start_a_project(page, site)
    enter_on(page, "link", "Condotta a gravità o canale")
    expect(field(page, "Portata di progetto")).to_be_focused()
    enter_on(page, "button", "Crea: Portata di progetto")
    expect(field(page.frame_locator("#aside iframe"), "Valore della portata")).to_be_focused()
    with steps.redrawing(page):
        page.keyboard.type("167 m3/h\n")
    for label, typed in [
        ("Tubo", "PVC DE 315 PN16"),
        ("Pendenza del fondo", "1,95"),
        ("Ks assegnato", "120"),
    ]:
        tab_to(page, field(page, label))
        page.keyboard.type(typed)
    page.keyboard.press("Enter")
    # Manta prints a depth of 0.099 m for this pipe.
    expect(page.locator("#stored .headlines")).to_contain_text("0,099")
    expect(page.locator("#stored .verdict")).to_contain_text("Verifiche soddisfatte")
    enter_on(page, "button", "Anteprima della relazione")
    expect(page.get_by_role("link", name="Scarica la bozza")).to_be_visible()
    assert "0,099" in " ".join(pdfs.pages(download(page, "Scarica la bozza")))


def test_a_part_is_changed_from_the_form_that_names_it_and_nothing_typed_is_lost(page, site):
    steps.start_a_project(page, site)
    steps.new_calculation(page, "Stramazzo")
    fill(page, {"Quota della soglia": "10", "Lunghezza della soglia L": "1"})
    steps.unfold(page)
    with creating(page, "Portata") as flow:
        fill(flow, {"Nome": "Sfiorata", "Valore della portata": "100"})
    expect(page.locator("#preview .headlines")).to_contain_text("100,0")
    with creating(page, "Portata", button="Modifica") as flow:
        expect(field(flow, "Sigla")).not_to_be_editable()
        fill(flow, {"Valore della portata": "250"})
    expect(page.locator("#preview .headlines")).to_contain_text("250,0")
    expect(field(page, "Salto libero minimo")).to_be_visible()

    press(page, "Crea: Portata")
    frame = page.frame_locator("#aside iframe")
    expect(field(frame, "Nome")).to_be_focused()
    page.keyboard.press("Escape")
    expect(page.locator("#aside")).to_be_hidden()
    expect(field(page, "Portata")).to_have_value("Q1")
    expect(field(page, "Quota della soglia")).to_have_value("10")


def test_manta_is_typed_in_and_issued_and_its_reviewer_is_shown_a_wrong_roughness(page, site):
    steps.start_a_project(page, site)
    for chapter in manta.CHAPTERS:
        chapter(page)
    follow(page, "Calcoli")
    # The by-pass's head and level, the depth at gravity, the well's volume and the deflection.
    for printed in ("0,154", "375,60", "0,099", "128,0", "1,28%"):
        expect(page.locator("#calculations")).to_contain_text(printed)

    follow(page, "Prevalenza delle pompe")
    # The annex's losses of the common main.
    expect(page.locator("#stored")).to_contain_text("31,17")
    with creating(page, "Mandata comune", button="Modifica") as run:
        fill(run, {"C assegnato": "165"})
    steps.save_and_wait(page)
    follow(page, "Calcoli")
    expect(page.locator("#calculations .working")).to_have_count(0)
    steps.add_member(page, "revisore", "Revisore")
    follow(page, "Revisioni e firme")
    press(page, "Prepara il PDF da firmare")
    sign(page, "Firma e invia")

    steps.log_in_as(page, "revisore")
    follow(page, "Depuratore di Dego, rev. 0")
    expect(page.locator("#own-coefficients")).to_contain_text("C = 165")
    expect(page.locator(".notice.warning").filter(has_text="165")).to_contain_text("150")
    fill(page, {"Motivo della restituzione": "La scabrezza della premente è troppo favorevole."})
    press(page, "Restituisci all’autore")
    expect(page.locator("h1")).to_contain_text("Restituita")
