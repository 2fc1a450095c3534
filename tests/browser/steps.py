"""What a user does in the browser, by the words on the page."""

import re
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import expect

from tests.servers import wait_for

PASSWORD = "acqua-limpida-77"


def field(scope, label):
    return scope.get_by_label(re.compile(rf"^{re.escape(label)}( \*)?$")).first


def fill(scope, values):
    for label, value in values.items():
        field(scope, label).fill(value)


def press(scope, name):
    scope.get_by_role("button", name=name, exact=True).first.click()


def follow(page, name):
    page.get_by_role("link", name=name, exact=True).first.click()


@contextmanager
def redrawing(page):
    """Waits until the server has drawn the form's fields again."""
    page.evaluate("document.querySelector('#fields .members').dataset.old = ''")
    yield
    expect(page.locator("#fields [data-old]")).to_have_count(0)
    # Quick changes queue a redraw each.
    wait_for(lambda: page.evaluate("redraws.length === 0"))
    expect(page.locator(".htmx-settling, .htmx-added")).to_have_count(0)


def add_row(page, noun):
    with redrawing(page):
        press(page, f"+ {noun}")


def choose(page, label, option, within=None):
    """In a list that changes the other fields. `option` is a key, or the words shown."""
    with redrawing(page):
        field(within or page, label).select_option(option)


def unfold(page):
    page.get_by_text("Altre opzioni").click()


@contextmanager
def creating(page, label, button="Crea"):
    """The form of the part that a field names, in its dialog. It is saved at the end."""
    page.get_by_role("button", name=f"{button}: {label}", exact=True).last.click()
    frame = page.locator("#aside iframe").element_handle().content_frame()
    frame.wait_for_url("**/aside/**")
    yield frame
    with redrawing(page):
        press(frame, "Salva")


def new_calculation(page, kind):
    follow(page, "Calcoli")
    follow(page, "Nuovo calcolo")
    page.locator(".kind").filter(has=page.get_by_text(kind, exact=True)).click()


def save_and_wait(page):
    press(page, "Salva e calcola")
    expect(page.locator("#stored[data-state=done]")).to_be_visible()


def sign(page, button):
    expect(field(page, "La tua password")).to_be_visible()
    fill(page, {"La tua password": PASSWORD})
    press(page, button)


def fill_account(page, username, first_name, last_name):
    fill(page, {"Nome utente": username, "Nome": first_name, "Cognome": last_name})
    fill(page, {"Password": PASSWORD, "Ripeti la password": PASSWORD})


def start_a_project(page, site):
    page.goto(site.url)
    fill_account(page, "autore", "Utente", "Autore")
    press(page, "Crea l’utenza")
    follow(page, "Nuovo progetto")
    fill(page, {"Titolo del progetto": "Depuratore di Dego", "Codice elaborato": "ED.03"})
    press(page, "Crea il progetto")


def add_member(page, username, role):
    """As the administrator, who comes back to the project."""
    project = page.url.split("/")[4]
    follow(page, "Utenti")
    follow(page, "Nuovo utente")
    fill_account(page, username, "Utente", username.title())
    press(page, "Salva")
    page.goto(page.url.replace("/users/", f"/projects/{project}/members/"))
    field(page.locator("#add-member"), f" {role}").check()
    press(page, "Aggiungi")


def log_in_as(page, username):
    press(page, "Esci")
    fill(page, {"Nome utente": username, "Password": PASSWORD})
    press(page, "Accedi")


def download(page, link):
    with page.expect_download() as arriving:
        follow(page, link)
    return Path(arriving.value.path()).read_bytes()


def enter_flow(page):
    follow(page, "Portate")
    follow(page, "Nuova portata")
    fill(page, {"Sigla": "q", "Nome": "Portata ai sedimentatori", "Valore della portata": "2 050"})
    field(page, "Unità di misura").select_option("m³/h")
    press(page, "Salva")


def enter_section_e(page):
    follow(page, "Tubazioni")
    follow(page, "Nuova tubazione")
    fill(page, {"Sigla": "E", "Nome": "Collegamento ai sedimentatori", "Tubo": "DN 600 acciaio"})
    fill(page, {"Diametro interno": "600", "Lunghezza": "85", "ε assegnata": "0,3"})
    for kind, details in [
        ("Imbocco a spigolo vivo", {}),
        ("Curva", {"Quantità": "4", "Angolo": "45", "r/D": "1"}),
        ("Curva", {"Angolo": "90", "r/D": "1"}),
        ("Sbocco a spigolo vivo", {}),
    ]:
        add_row(page, "Pezzo speciale")
        row = page.locator(".row .row").last
        with redrawing(page):
            field(row, "Tipo").select_option(label=kind)
        fill(row, details)
    press(page, "Salva")


def enter_section_f(page):
    follow(page, "Unità d’impianto")
    follow(page, "Nuova unità")
    fill(page, {"Sigla": "F", "Nome": "Sedimentazione secondaria"})
    with redrawing(page):
        field(page, "Manufatto di uscita").select_option(label="Stramazzi triangolari")
    fill(page, {"Quota del vertice": "103,95", "Numero di stramazzi": "251"})
    press(page, "Salva")


def type_the_profile(page):
    follow(page, "Calcoli")
    follow(page, "Nuovo calcolo")
    page.get_by_role("link", name="Profilo idraulico d’impianto").click()
    fill(page, {"Sigla": "profilo", "Nome": "Profilo idraulico"})
    field(page, "Portata in ingresso alla linea").select_option("q")
    for noun, code in [("Tubazione", "E"), ("Unità d’impianto", "F")]:
        add_row(page, noun)
        row = page.locator(".row").last
        field(row, noun).select_option(code)
        fill(row, {"Linee uguali": "2"})


def enter_the_design(page, site):
    start_a_project(page, site)
    enter_flow(page)
    enter_section_e(page)
    enter_section_f(page)
    type_the_profile(page)
