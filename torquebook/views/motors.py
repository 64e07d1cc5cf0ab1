"""A family in; its table of standard motors out, with the coupling computed for each."""

from dataclasses import dataclass

from markupsafe import Markup

from torquebook.cells import ON_REQUEST
from torquebook.content.schema.motors import Motor, MotorTableFile
from torquebook.language.language import Language
from torquebook.model.catalogue import Family, Product
from torquebook.selection.motors import coupling_for


@dataclass(frozen=True)
class MotorCell:
    """With no `product`, `size` says that the coupling is on request."""

    power: str
    torque: str
    size: str
    product: Product | None


@dataclass(frozen=True)
class Frame:
    """`rows` have a cell for each number of poles, None where there is no such motor."""

    name: str
    shafts: list[str]
    rows: list[list[MotorCell | None]]


@dataclass(frozen=True)
class MotorTable:
    title: Markup
    text: list[Markup]
    speeds: list[tuple[Markup, str]]
    frames: list[Frame]
    has_two_shafts: bool
    has_earlier_edition: bool


def motor_table(lang: Language, family: Family) -> MotorTable | None:
    file = lang.catalogue.selection.motors
    if file is None or not family.file.motor_table:
        return None
    by_frame: dict[str, list[Motor]] = {}
    for motor in file.motors:
        by_frame.setdefault(motor.frame, []).append(motor)
    frames = [_frame(lang, family, file, motors) for motors in by_frame.values()]
    cells = [cell for frame in frames for row in frame.rows for cell in row if cell]
    return MotorTable(
        lang.text(file.title),
        [lang.text(paragraph) for paragraph in file.text],
        [(poles_name(lang, poles), lang.amount(n, "1/min")) for poles, n in file.speeds.items()],
        frames,
        any(len(frame.shafts) > 1 for frame in frames),
        any(cell.product and cell.product.earlier_edition for cell in cells),
    )


def poles_name(lang: Language, poles: float) -> Markup:
    return lang.tn("of an electric motor", "{count} pole", "{count} poles", int(poles))


def _frame(lang: Language, family: Family, file: MotorTableFile, motors: list[Motor]) -> Frame:
    def cell(motor: Motor) -> MotorCell:
        product = coupling_for(motor, family, file)
        size = product.size if product else lang.cell(ON_REQUEST)
        if product and len(family.file.motor_table) > 1:
            size = f"{product.version.file.name}\N{NO-BREAK SPACE}{size}"
        return MotorCell(lang.number(motor.P), lang.number(motor.T), size, product)

    columns = [[cell(m) for m in motors if m.poles == poles] for poles in file.speeds]
    rows = [
        [column[index] if index < len(column) else None for column in columns]
        for index in range(max(map(len, columns)))
    ]
    by_poles = sorted(motors, key=lambda motor: motor.poles)
    shafts = dict.fromkeys(f"{lang.number(m.d)}×{lang.number(m.l)}" for m in by_poles)
    return Frame(motors[0].frame, list(shafts), rows)
