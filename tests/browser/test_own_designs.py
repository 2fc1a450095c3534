"""A reservoir and a plant, from an empty project to a submitted report."""

from playwright.sync_api import expect

from tests import pdfs
from tests.browser import steps
from tests.browser.manta import calculating
from tests.browser.steps import add_row, choose, creating, field, fill, follow, press


def issued(page):
    follow(page, "Revisioni e firme")
    press(page, "Prepara il PDF da firmare")
    steps.sign(page, "Firma e invia")
    expect(page.locator("h1")).to_contain_text("In esame")
    return " ".join(pdfs.pages(steps.download(page, "Scarica il PDF")))


def test_a_reservoir_takes_its_flows_and_levels_from_the_calculations_before_it(page, site):
    steps.start_a_project(page, site)
    with calculating(page, "Fabbisogno idropotabile"):
        fill(page, {"Popolazione servita": "3200"})
    with calculating(page, "Volume di un serbatoio"):
        fill(page, {"Interruzione dell’adduzione": "6", "Quota del fondo": "310"})
        fill(page, {"Lunghezza di una vasca": "14", "Larghezza di una vasca": "10"})
    # 3200 × 350 L × 1.5 is 1680 m³ a day: a quarter to balance it, and a quarter in reserve.
    expect(page.locator("#stored .headlines")).to_contain_text("840")
    with calculating(page, "Sfioro e scarichi di un serbatoio"):
        fill(page, {"Lunghezza della soglia L": "1,5", "Quota delle finestre": "313,5"})
        fill(page, {"Diametro interno": "200", "Quota dell’imbocco": "312,5"})
        page.get_by_label("Diametro interno").last.fill("150")
    expect(page.locator("#stored .verdict")).to_contain_text("Verifiche soddisfatte")
    # 840 m³ on 280 m² stand 3 m deep.
    assert "313,00" in issued(page)


def add_tank(page, name, crest):
    add_row(page, "Unità d’impianto")
    with creating(page, "Unità d’impianto") as unit:
        choose(unit, "Manufatto di uscita", "Stramazzo rettangolare in parete sottile")
        fill(unit, {"Nome": name, "Quota della soglia": crest, "Lunghezza della soglia L": "2"})


def test_a_plant_is_described_without_leaving_its_profile(page, site):
    steps.start_a_project(page, site)
    with calculating(page, "Profilo idraulico d’impianto"):
        with creating(page, "Portata in ingresso alla linea") as flow:
            fill(flow, {"Valore della portata": "100"})
        add_tank(page, "Ossidazione", "51")
        add_row(page, "Tubazione")
        with creating(page, "Tubazione") as run:
            choose(run, "Da catalogo", "STEEL-S40-400")
            field(run, "Materiale").select_option("steel_existing")
            fill(run, {"Nome": "Al sedimentatore", "Lunghezza": "20"})
        add_tank(page, "Sedimentazione", "50,5")
    # (0.1 / (0.4 × 2 × √(2 g)))^⅔ is 0.093 m over each crest.
    expect(page.locator("#stored .headlines")).to_contain_text("51,09")
    assert "50,59" in issued(page)
