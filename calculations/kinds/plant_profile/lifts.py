"""The lift needed at the head of a line, and that of the stations along it (LG.007 § 10.1)."""

from calculations.design.varying import result_name
from calculations.design.works import Works
from calculations.hydraulics.pumps import static_lift
from calculations.kinds.common.field_values import value_of
from calculations.kinds.plant_profile.inputs import PlantProfileInputs
from calculations.kinds.plant_profile.levels import Profile
from calculations.sheet.recorder import Recorder
from calculations.sheet.text import BARE_LEVEL, METRES, _


def publish(sheet: Recorder, profile: Profile, inputs: PlantProfileInputs, works: Works) -> None:
    if inputs.arrival_level is not None:
        arrival = value_of(inputs, "arrival_level", works, profile.scenario)
        _publish_head_lift(sheet, arrival, profile.elements[0].level)
    for solved, lifted in profile.lifts:
        unit, lift = solved.unit.heading, METRES(lifted.lift)
        name = result_name("plant_units", solved.code, "lift")
        sheet.publish(name, _("Static lift of {unit}", unit=unit), lift, headline=True)
        sentence = (
            _("{unit} must lift the water by {lift}, which is {head} with the losses of its main.")
            if lifted.has_main
            else _("{unit} must lift the water by {lift}.")
        )
        sheet.conclude(sentence.fill(unit=unit, lift=lift, head=METRES(lifted.head)))


def _publish_head_lift(sheet: Recorder, arrival: float, needed: float) -> None:
    label = _("Lift needed at the head")
    lift = sheet.about(label).apply(static_lift, needed, arrival)
    sheet.publish("lift", label, METRES(max(lift, 0.0)), headline=True)
    sentence = (
        _("The water arrives at level {level}, and must be lifted by {difference}.")
        if lift > 0
        else _(
            "The water arrives at level {level}: it enters by gravity, with {difference} to spare."
        )
    )
    sheet.conclude(sentence.fill(level=BARE_LEVEL(arrival), difference=METRES(abs(lift))))
