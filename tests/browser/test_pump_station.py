import math

import pytest
from playwright.sync_api import expect
from scipy.optimize import brentq

from tests.browser import steps
from tests.browser.steps import add_row, field, fill, follow, press, redrawing, save_and_wait

# A straight curve, H = 40 − 400 Q, lifts 15 m through 800 m of PE100 SDR11 at C = 150.
CURVE = [("0", "40"), ("40", "24"), ("80", "8")]
BORE_AND_WALL = {"PE-SDR11-200": (0.1636, 0.0182), "PE-SDR11-225": (0.184, 0.0205)}


def by_hand(pipe):
    """The duty flow in L/s by Hazen-Williams, and Joukowsky's surge in metres."""
    bore, wall = BORE_AND_WALL[pipe]
    flow = brentq(lambda q: 25 - 400 * q - 800 * 10.675 * (q / 150) ** 1.852 / bore**4.8704, 0, 1)
    celerity = 1425 / math.sqrt(1 + 2.03e9 * bore / (1.2e9 * wall))
    return flow * 1000, celerity * flow / (math.pi * bore**2 / 4) / 9.81


def new_calculation(page, kind, code, name):
    steps.new_calculation(page, kind)
    fill(page, {"Sigla": code, "Nome": name})


def main_results(page):
    follow(page, "Calcoli")
    expect(page.locator("#calculations .working")).to_have_count(0)
    figures = page.locator(".key-figures > :first-child strong").all_inner_texts()
    return [float(figure.split()[0].replace(",", ".")) for figure in figures]


def enter_the_station(page):
    follow(page, "Portate")
    follow(page, "Nuova portata")
    fill(page, {"Sigla": "q", "Nome": "Portata di progetto", "Valore della portata": "25"})
    press(page, "Salva")

    follow(page, "Pompe")
    follow(page, "Nuova pompa")
    fill(page, {"Sigla": "P", "Nome": "Elettropompa"})
    add_row(page, "Punto")
    for index, (flow, head) in enumerate(CURVE):
        fill(page.locator(".row").nth(index), {"Portata": flow, "Prevalenza": head})
    press(page, "Salva")

    follow(page, "Tubazioni")
    follow(page, "Nuova tubazione")
    fill(page, {"Sigla": "M", "Nome": "Premente", "Lunghezza": "800"})
    for label, choice in [("Da catalogo", "PE-SDR11-200"), ("Formula", "hazen_williams")]:
        with redrawing(page):
            field(page, label).select_option(choice)
    field(page, "Materiale").select_option("plastic")
    press(page, "Salva")

    new_calculation(page, "Stazione di sollevamento", "stazione", "Stazione")
    for label, code in [("Portata di progetto", "q"), ("Pompa", "P"), ("Mandata comune", "M")]:
        field(page, label).select_option(code)
    fill(page, {"Livello minimo in aspirazione": "10", "Livello massimo in aspirazione": "10"})
    fill(page, {"Quota di recapito": "25"})
    save_and_wait(page)


def enter_the_surge(page):
    new_calculation(page, "Colpo d’ariete", "ariete", "Arresto delle pompe")
    page.locator("[name='inputs.pipe_run']").select_option("M")
    for name, result in [("flow", "duty_flow"), ("static_head", "static_lift")]:
        with redrawing(page):
            page.locator(f"[name='inputs.{name}:mode']").select_option("result")
        page.locator(f"[name='inputs.{name}:result']").select_option(f"stazione {result}")
    with redrawing(page):
        page.locator("[name='inputs.stop']").select_option("instant")
    save_and_wait(page)


def test_duty_point_and_surge_follow_the_diameter_of_the_main(page, site):
    steps.start_a_project(page, site)
    enter_the_station(page)
    enter_the_surge(page)
    assert main_results(page) == pytest.approx(by_hand("PE-SDR11-200"), abs=0.051)

    follow(page, "Tubazioni")
    follow(page, "Premente")
    with redrawing(page):
        field(page, "Da catalogo").select_option("PE-SDR11-225")
    press(page, "Salva")
    assert main_results(page) == pytest.approx(by_hand("PE-SDR11-225"), abs=0.051)
