"""Manta's design, typed into the forms in the order of its report."""

from contextlib import contextmanager

from tests.browser.steps import (
    add_row,
    choose,
    creating,
    field,
    fill,
    new_calculation,
    save_and_wait,
    unfold,
)

# The report prints 167 and computes with 4000 m³ a day.
RAIN = "166,667 m3/h"
SINGLE_DELIVERY = [
    ("Piede di accoppiamento", {}),
    ("Gomito standard in acciaio, 90°", {}),
    ("Saracinesca aperta", {}),
    ("Valvola di ritegno (ζ=3/V)", {"ζ assegnato": "2,4"}),
    ("Giunzione a T, senza portate assegnate", {}),
]
COMMON_DELIVERY = [
    ("Gomito in PEAD, 45°", {"Quantità": "40"}),
    ("Gomito in PEAD, 90°", {"Quantità": "10"}),
    ("Misuratore di portata elettromagnetico", {}),
]


@contextmanager
def calculating(page, kind):
    new_calculation(page, kind)
    yield
    save_and_wait(page)


def design_flows(page):
    with calculating(page, "Portate nere"):
        fill(page, {"Popolazione servita": "4000", "Dotazione idrica": "200"})
        fill(page, {"Coefficiente di afflusso": "100 %"})
        choose(page, "Sistema fognario", "combined")


def screen_and_by_pass(page):
    with calculating(page, "Griglia"):
        with creating(page, "Portata") as flow:
            fill(flow, {"Nome": "Portata alla grigliatura", "Valore della portata": "560 m3/h"})
        fill(page, {"Larghezza delle barre b": "8", "Spaziatura s": "6"})
        fill(page, {"Inclinazione sull’orizzontale α": "75", "Passaggio libero m": "50"})
        fill(page, {"Larghezza del canale": "700 mm", "Livello di valle": "0,43"})
        unfold(page)
        fill(page, {"Livello massimo ammesso a monte": "0,67"})
    with calculating(page, "Stramazzo"):
        with creating(page, "Portata") as flow:
            fill(flow, {"Nome": "Portata al by-pass", "Valore della portata": "393 m3/h"})
        fill(page, {"Quota della soglia": "375,45", "Lunghezza della soglia L": "1"})
        choose(page, "Formule", "manta")


def pipe_run(form, pipe, length, material, fittings):
    choose(form, "Da catalogo", pipe)
    choose(form, "Formula", "hazen_williams")
    field(form, "Materiale").select_option(material)
    fill(form, {"Lunghezza": length})
    for kind, details in fittings:
        add_row(form, "Pezzo speciale")
        choose(form, "Tipo", kind, within=form.locator(".row .row").last)
        fill(form.locator(".row .row").last, details)


def pumping(page):
    with calculating(page, "Prevalenza delle pompe"):
        fill(page, {"Pompe in funzione": "2", "Livello in aspirazione": "374,05"})
        fill(page, {"Quota di recapito": "350,75"})
        with creating(page, "Portata totale") as flow:
            fill(flow, {"Nome": "Portata di pioggia", "Valore della portata": RAIN})
        with creating(page, "Mandata singola") as form:
            pipe_run(form, "STEEL-S40-150", "10", "stainless", SINGLE_DELIVERY)
        with creating(page, "Mandata comune") as form:
            pipe_run(form, "PE-SDR11-225", "2434", "plastic", COMMON_DELIVERY)


def gravity_pipe(page):
    with calculating(page, "Condotta a gravità o canale"):
        field(page, "Portata di progetto").select_option("Q3")
        field(page, "Tubo").select_option("PVC-PN16-315")
        field(page, "Materiale").select_option("manta.plastic")
        fill(page, {"Pendenza del fondo": "1,95", "Lunghezza": "220"})
        fill(page, {"Quota di fondo all’imbocco": "350,75"})


def wet_well(page):
    with calculating(page, "Vasca di sollevamento"):
        field(page, "Portata in arrivo").select_option("Q3")
        field(page, "Condotta premente").select_option("T2")
        fill(page, {"Portata di una pompa": "83,5 m3/h", "Pompe in servizio": "2"})
        fill(page, {"Avviamenti orari ammessi": "5", "Lunghezza": "8", "Larghezza": "8"})
        fill(page, {"Scorrimento del collettore in arrivo": "376,55", "Altezza utile": "2"})
        fill(page, {"Sommergenza minima delle pompe": "0,8"})


def buried_pipe(page):
    with calculating(page, "Tubazione flessibile interrata"):
        choose(page, "Da catalogo", "PE-SDR11-225")
        fill(page, {"Rigidità anulare SN": "16", "Ricoprimento": "1"})
        fill(page, {"Larghezza della trincea": "0,8"})
        unfold(page)
        fill(page, {"γt assegnato": "15"})


CHAPTERS = [design_flows, screen_and_by_pass, pumping, gravity_pipe, wet_well, buried_pipe]
